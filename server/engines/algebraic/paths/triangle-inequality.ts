import type { Budget } from '../../../graph/budget.js';
import { edgeCount, type Graph } from '../../../graph/graph.js';

/**
 * Checks lower bounds on distances, given by pair to · n + from. If a source's bound to itself is at most 0, and no arc
 * lets its bounds rise by more than the arc's weight, then summing along a shortest path proves them all. Gives the
 * bounds that are proven so, and −∞ for the other sources. Undirected edges must not be negative.
 *
 * An arc that is heavier than `upper` for its own ends lies on no shortest path, and needs no check.
 */
export function provenDistances(
  graph: Graph,
  claimed: Float64Array,
  upper: Float64Array,
  budget: Budget,
): Float64Array {
  const { directed, vertexCount: size, from, to, weight } = graph;
  const fails = new Uint8Array(size).map((_, source) => Number(claimed[source * size + source] > 0));
  const check = (tail: number, head: number, rise: number) => {
    if (rise > upper[head * size + tail]) return;
    budget.spend(size);
    const [before, after] = [tail * size, head * size];
    for (let source = 0; source < size; source++) {
      if (claimed[after + source] > claimed[before + source] + rise) fails[source] = 1;
    }
  };
  for (let edge = 0; edge < edgeCount(graph); edge++) {
    check(from[edge], to[edge], weight[edge]);
    if (!directed) check(to[edge], from[edge], weight[edge]);
  }

  const proven = claimed.slice();
  fails.forEach((failed, source) => {
    for (let pair = source; failed && pair < proven.length; pair += size) proven[pair] = -Infinity;
  });
  return proven;
}
