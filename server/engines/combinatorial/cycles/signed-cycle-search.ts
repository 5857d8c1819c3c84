import type { Budget } from '../../../graph/budget.js';
import type { Graph } from '../../../graph/graph.js';
import { LARGEST_SUM } from '../../../graph/weights.js';
import { Rematcher } from '../matching/rematcher.js';
import { type Guarded, SplitGraph } from '../matching/split-graph.js';
import type { CycleSearch } from './cycle-search.js';

/**
 * For undirected graphs with negative edges. The split graph's best matching weighs 0, so the lightest cycle through
 * a guarded edge is the cost to force that edge. A cycle is seen from a vertex only if it has a guarded edge there.
 */
export function signedCycleSearch(graph: Graph, guarded: Guarded, budget: Budget): CycleSearch {
  const split = new SplitGraph(graph, guarded, budget);
  const rematcher = new Rematcher(split.solution);
  const through = (vertex: number, bound: number) => {
    const exchange = rematcher.cheapestExchange(
      2 * vertex,
      (edge) => split.isAtGuard(edge),
      Math.min(bound, LARGEST_SUM),
    );
    return exchange && split.follow(rematcher.matchingWith(exchange), vertex, vertex);
  };
  return {
    through,
    onCyclesWith: (vertex, bound) => through(vertex, bound)?.vertices ?? [],
    throughEdges(vertex, edges) {
      const standIns = new Map(rematcher.edgesAt(2 * vertex).map((standIn) => [split.origin[standIn], standIn]));
      return rematcher.forceCosts(
        2 * vertex,
        edges.flatMap((edge) => standIns.get(edge) ?? []),
      );
    },
  };
}
