import type { Budget } from '../../../graph/budget.js';
import { edgeCount, type Graph, otherEnd } from '../../../graph/graph.js';
import { incidenceOf } from '../incidence.js';
import { type Routine, SharedWork } from '../sharing/shared-work.js';
import type { CycleSearch } from './cycle-search.js';
import { type CyclicPart, cycleSearchOf } from './cyclic-part.js';
import { type EdgesAt, searchOrder } from './search-order.js';

export const EDGE_CYCLES: Routine<{ graph: Graph; potentials: Float64Array }, EdgesAt, number[]> = {
  name: 'edge cycles',
  prepare: ({ graph, potentials }, budget) => weightsBy(cycleSearchOf(graph, potentials, 'all edges', budget)),
};

function weightsBy(search: CycleSearch) {
  return ({ vertex, edges }: EdgesAt) => search.throughEdges(vertex, edges);
}

/** By edge of the part: the weight of the lightest cycle through it. At most one search per vertex. */
export function edgeCycleWeights(part: CyclicPart, potentials: Float64Array, budget: Budget): Float64Array {
  const { graph } = part;
  const { searches, standIn } = planSearches(part);
  const weights = new Float64Array(edgeCount(graph));
  new SharedWork(EDGE_CYCLES, { graph, potentials }, budget, weightsBy(part.search()))
    .map(searches)
    .forEach((found, i) => found.forEach((weight, place) => (weights[searches[i].edges[place]] = weight)));
  return weights.map((_, edge) => weights[standIn[edge]]);
}

/** `standIn` has, for each edge, one that is searched and shares its weight. */
function planSearches({ graph, entering }: CyclicPart): { searches: EdgesAt[]; standIn: Int32Array } {
  const standIn = new Int32Array(edgeCount(graph)).fill(-1);
  const { degree, edgeXor } = incidenceOf(graph);
  // A cycle that enters a vertex with two edges leaves by the other, so a whole chain shares one weight.
  const passOn = (edge: number, end: number) => {
    while (degree[end] === 2 && standIn[edgeXor[end] ^ edge] < 0) {
      const next = edgeXor[end] ^ edge;
      standIn[next] = standIn[edge];
      [edge, end] = [next, otherEnd(graph, next, end)];
    }
  };

  const searches = [];
  for (const vertex of searchOrder(entering)) {
    const arriving = entering.edge.subarray(entering.start[vertex], entering.start[vertex + 1]);
    const edges = [...arriving].filter((edge) => standIn[edge] < 0);
    if (edges.length > 0) searches.push({ vertex, edges });
    for (const edge of edges) {
      standIn[edge] = edge;
      passOn(edge, graph.from[edge]);
      passOn(edge, graph.to[edge]);
    }
  }
  return { searches, standIn };
}
