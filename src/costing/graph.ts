const UNSEEN = -2;
const DONE = -1;

/**
 * `roots` and all the steps that feed them, each after its feeders, keeping their order where that allows.
 * Steps are indices into `feeders`. It keeps its own stack, so a route may be any number of steps deep.
 */
export function synthesisOrder(
  roots: Iterable<number>,
  feeders: number[][],
  onLoop?: (loop: number[]) => void,
): number[] {
  const order: number[] = [];
  const path: number[] = [];
  /** A step's place on the path, while it is on it. */
  const depths = new Int32Array(feeders.length).fill(UNSEEN);
  const followed = new Int32Array(feeders.length);
  for (const root of roots) {
    if (depths[root] === UNSEEN) depths[root] = path.push(root) - 1;
    while (path.length > 0) {
      const step = path[path.length - 1];
      const next = feeders[step].at(followed[step]++);
      if (next === undefined) {
        depths[step] = DONE;
        order.push(path.pop() as number);
      } else if (depths[next] === UNSEEN) {
        depths[next] = path.push(next) - 1;
      } else if (depths[next] !== DONE) {
        const loop = path.slice(depths[next]);
        onLoop?.(loop);
        // One report a loop: a tangle of steps would otherwise be listed once for each of its edges.
        for (const each of loop) depths[each] = DONE;
      }
    }
  }
  return order;
}

/** For each step, 1 if it feeds `last` or is it, else 0. */
export function feeding(last: number, feeders: number[][]): Uint8Array {
  const isReached = new Uint8Array(feeders.length);
  for (const step of synthesisOrder([last], feeders)) isReached[step] = 1;
  return isReached;
}
