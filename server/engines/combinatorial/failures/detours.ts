import { adjacencyOf, reversed } from '../../../graph/adjacency.js';
import type { Budget } from '../../../graph/budget.js';
import { Dijkstra } from '../../../graph/dijkstra.js';
import type { Failing, Suspect, Walk } from '../../../graph/engine.js';
import { type Graph, totalWeight } from '../../../graph/graph.js';
import { Heap } from '../../../graph/heap.js';

/**
 * The distance after each edge, or inner vertex, of a shortest path fails, all from one search.
 *
 * A way around leaves the path before the failure and rejoins it after. Measure each edge by what it adds to the distance
 * to the path's end: the path is then free, and a detour costs just its own edges. So the search gains the path's
 * vertices one by one as sources, and runs each time only until its nearest vertex is one of the path past the failure.
 */
export function detourSuspects(
  graph: Graph,
  potentials: Float64Array,
  path: Pick<Walk, 'vertices' | 'edges'>,
  failing: Failing,
  budget: Budget,
): Suspect[] {
  const { vertices, edges } = path;
  const { start, head, edge } = adjacencyOf(graph);
  const backward = new Dijkstra(
    reversed(graph),
    budget,
    potentials.map((potential) => 0 - potential),
  ).search(vertices[edges.length]);
  const toEnd = potentials.map((_, vertex) => backward.distanceTo(vertex));
  const placeOnPath = new Int32Array(graph.vertexCount).fill(-1);
  vertices.forEach((vertex, place) => (placeOnPath[vertex] = place));
  // The path may be shortest only under the true weights, and not under these rounded ones.
  const excess = new Float64Array(vertices.length);
  edges.forEach(
    (step, i) => (excess[i + 1] = excess[i] + graph.weight[step] + toEnd[vertices[i + 1]] - toEnd[vertices[i]]),
  );
  const doubt = excess[edges.length];
  const shortest = totalWeight(graph, edges) - doubt;

  const added = new Float64Array(graph.vertexCount).fill(Infinity);
  const heap = new Heap(graph.vertexCount);
  function leave(vertex: number, cost: number, skipEdge: number): void {
    budget.spend(1 + start[vertex + 1] - start[vertex]);
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
      const next = head[arc];
      const total = cost + graph.weight[edge[arc]] + toEnd[next] - toEnd[vertex];
      if (edge[arc] !== skipEdge && total < added[next]) heap.set(next, (added[next] = total));
    }
  }

  const suspects: Suspect[] = [];
  const skipped = failing === 'vertex' ? 1 : 0;
  for (let place = 0; place + skipped < edges.length; place++) {
    leave(vertices[place], 0, edges[place]);
    while (heap.size > 0 && placeOnPath[heap.minItem] <= place + skipped) {
      const vertex = heap.pop();
      if (placeOnPath[vertex] < 0) leave(vertex, added[vertex], -1);
    }
    const least = shortest + heap.minKey;
    suspects.push({ element: failing === 'vertex' ? vertices[place + 1] : edges[place], least, most: least + doubt });
  }
  return suspects;
}
