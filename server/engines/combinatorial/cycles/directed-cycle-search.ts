import { adjacencyOf, reversed } from '../../../graph/adjacency.js';
import type { Budget } from '../../../graph/budget.js';
import { Dijkstra } from '../../../graph/dijkstra.js';
import type { Graph } from '../../../graph/graph.js';
import { lazy } from '../../../graph/lazy.js';
import type { CycleSearch } from './cycle-search.js';

/** A cycle is a shortest path and an arc back. Potentials do not change its weight, so they bound the search. */
export function directedCycleSearch(graph: Graph, potentials: Float64Array, budget: Budget): CycleSearch {
  const { from, weight } = graph;
  const dijkstra = new Dijkstra(graph, budget, potentials);
  const entering = adjacencyOf(reversed(graph));
  const backward = lazy(
    () =>
      new Dijkstra(
        reversed(graph),
        budget,
        potentials.map((p) => 0 - p),
        entering,
      ),
  );
  /** By vertex: its lightest arc among those asked about. */
  const arcBack = new Int32Array(graph.vertexCount).fill(-1);
  const cycleWeight = (edge: number) => dijkstra.distanceTo(from[edge]) + weight[edge];

  /** Reports each tail's lightest edge as the search reaches it, until none is left or `report` cuts it off. */
  function searchBack(vertex: number, edges: Iterable<number>, cutoff: number, report: (edge: number) => number): void {
    let missing = 0;
    for (const edge of edges) {
      const known = arcBack[from[edge]];
      if (known < 0) missing++;
      if (known < 0 || weight[edge] < weight[known]) arcBack[from[edge]] = edge;
    }
    const onSettled = (tail: number) => {
      if (arcBack[tail] >= 0) {
        cutoff = report(arcBack[tail]);
        missing--;
      }
      return missing > 0 ? cutoff : -1;
    };
    try {
      dijkstra.search(vertex, { cutoff, onSettled });
    } finally {
      for (const edge of edges) arcBack[from[edge]] = -1;
    }
  }

  return {
    through(vertex, bound) {
      let closing = -1;
      searchBack(vertex, entering.edge.subarray(entering.start[vertex], entering.start[vertex + 1]), bound, (edge) => {
        if (cycleWeight(edge) <= bound) [closing, bound] = [edge, cycleWeight(edge) - 1];
        return bound;
      });
      const path = closing < 0 ? undefined : dijkstra.walkTo(from[closing]);
      return path && { weight: cycleWeight(closing), vertices: path.vertices, edges: [...path.edges, closing] };
    },
    // All that share such a cycle with the vertex: a closed walk falls apart into cycles, and none is negative.
    onCyclesWith(vertex, bound) {
      const { settled, settledCount } = dijkstra.search(vertex, { cutoff: bound });
      const back = backward().search(vertex, { cutoff: bound });
      const others = settled
        .subarray(1, settledCount)
        .filter((v) => dijkstra.distanceTo(v) + back.distanceTo(v) <= bound);
      return others.length > 0 ? [vertex, ...others] : [];
    },
    throughEdges(vertex, edges) {
      searchBack(vertex, edges, Infinity, () => Infinity);
      return edges.map(cycleWeight);
    },
  };
}
