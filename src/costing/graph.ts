/** The steps that feed a step. */
export type Feeders<Node> = (node: Node) => Node[];

/**
 * `roots` and all that feed them, each after its feeders, keeping their order where that allows.
 * It keeps its own stack, so a route may be any number of steps deep.
 */
export function synthesisOrder<Node>(
  roots: Node[],
  feeders: Feeders<Node>,
  onLoop?: (loop: Node[]) => void,
): Node[] {
  const order: Node[] = [];
  /** Its depth while it is on the path, then -1. */
  const depths = new Map<Node, number>();
  const path: { node: Node; waiting: Node[] }[] = [];
  const enter = (node: Node) => {
    depths.set(node, path.length);
    path.push({ node, waiting: [...new Set(feeders(node))].reverse() });
  };
  for (const root of roots) {
    if (!depths.has(root)) enter(root);
    while (path.length > 0) {
      const { node, waiting } = path[path.length - 1];
      const next = waiting.pop();
      const depth = next === undefined ? undefined : depths.get(next);
      if (next === undefined) {
        path.pop();
        depths.set(node, -1);
        order.push(node);
      } else if (depth === undefined) {
        enter(next);
      } else if (depth >= 0) {
        onLoop?.(path.slice(depth).map((visit) => visit.node));
        // One report a loop: a tangle of steps would otherwise be listed once for each of its edges.
        for (let i = path.length - 1; i >= depth; i--) depths.set(path[i].node, -1);
      }
    }
  }
  return order;
}

/** Those of `ordered` that feed `last`, itself included. */
export function feeding<Node>(ordered: Node[], last: Node, feeders: Feeders<Node>): Node[] {
  const reached = new Set(synthesisOrder([last], feeders));
  return ordered.filter((node) => reached.has(node));
}
