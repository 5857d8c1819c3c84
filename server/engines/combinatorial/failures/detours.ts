import TinyQueue from 'tinyqueue';
import { adjacencyOf } from '../../../graph/adjacency.js';
import type { Budget } from '../../../graph/budget.js';
import type { Failing, Suspect, Walk } from '../../../graph/engine.js';
import { compareWeights, type Graph, sumOf, type Weight } from '../../../graph/graph.js';

/** How much longer the way from an edge's tail to the path's end gets by taking the edge; `Infinity` if none is left. */
export type Surcharge = (edge: number, tail: number, head: number) => Weight;

/**
 * The exact distance after each edge, or inner vertex, of a shortest path fails, all from one search.
 *
 * A way around leaves the path before the failure and rejoins it after. In surcharges the path is free, so a detour costs
 * just its own edges. The search gains the path's vertices one by one as sources, and runs each time only until its
 * nearest vertex is one of the path past the failure.
 */
export function detoursAround(
  path: Walk<Weight>,
  failing: Failing,
  graph: Graph,
  surcharge: Surcharge,
  budget: Budget,
): Suspect[] {
  const { vertices, edges } = path;
  const { start, head, edge } = adjacencyOf(graph);
  const placeOnPath = new Int32Array(graph.vertexCount).fill(-1);
  vertices.forEach((vertex, place) => (placeOnPath[vertex] = place));
  const least = new Array<Weight>(graph.vertexCount).fill(Infinity);
  const queue = new TinyQueue<{ vertex: number; cost: Weight }>([], (a, b) => compareWeights(a.cost, b.cost));

  function leave(vertex: number, costSoFar: Weight, skipEdge: number): void {
    budget.spend(4 * (1 + start[vertex + 1] - start[vertex]));
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
      const cost = sumOf(costSoFar, surcharge(edge[arc], vertex, head[arc]));
      if (edge[arc] !== skipEdge && cost < least[head[arc]])
        queue.push({ vertex: head[arc], cost: (least[head[arc]] = cost) });
    }
  }

  const suspects: Suspect[] = [];
  const skipped = failing === 'vertex' ? 1 : 0;
  for (let place = 0; place + skipped < edges.length; place++) {
    leave(vertices[place], 0, edges[place]);
    let nearest = queue.peek();
    for (; nearest && placeOnPath[nearest.vertex] <= place + skipped; nearest = queue.peek()) {
      const { vertex, cost } = nearest;
      queue.pop();
      if (placeOnPath[vertex] < 0 && cost === least[vertex]) leave(vertex, cost, -1);
    }
    const element = failing === 'vertex' ? vertices[place + 1] : edges[place];
    suspects.push({ element, most: sumOf(path.weight, nearest?.cost ?? Infinity) });
  }
  return suspects;
}
