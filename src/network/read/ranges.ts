import type { Graph } from "../expression/graph";
import type { Term } from "../expression/term";
import type { Limits } from "../network";

export function clamped(graph: Graph, { low, high }: Limits): Term {
  const raised = low === -Infinity ? graph.temperature : graph.apply("max", graph.temperature, low);
  return high === Infinity ? raised : graph.apply("min", raised, high);
}

export function isWithin(graph: Graph, { low, high, excludesLow, excludesHigh }: Limits): Term {
  const above = low === -Infinity ? 1 : graph.apply(excludesLow ? "<" : "<=", low, graph.temperature);
  const below = high === Infinity ? 1 : graph.apply(excludesHigh ? "<" : "<=", graph.temperature, high);
  return graph.apply("and", above, below);
}

/** For each range, whether it is the one to use: the first that holds the temperature, else the nearest. */
export function isChosen(graph: Graph, ranges: Limits[]): Term[] {
  if (ranges.length === 1) return [graph.one];
  const distances = ranges.map((limits) => {
    const nearest = clamped(graph, limits);
    return nearest === graph.temperature
      ? graph.zero
      : graph.apply("abs", graph.minus(graph.temperature, nearest));
  });
  const leastSoFar = (terms: Term[]) => {
    let least = terms[0];
    return terms.map((term) => (least = least === term ? term : graph.apply("min", least, term)));
  };
  const before = leastSoFar(distances);
  const after = leastSoFar([...distances].reverse()).reverse();
  return distances.map((distance, i) => {
    const beatsEarlier = i === 0 ? 1 : graph.apply("<", distance, before[i - 1]);
    const matchesLater = i === ranges.length - 1 ? 1 : graph.apply("<=", distance, after[i + 1]);
    return graph.apply("and", beatsEarlier, matchesLater);
  });
}
