import { reversed } from '../../../graph/adjacency.js';
import type { Budget } from '../../../graph/budget.js';
import { Dijkstra } from '../../../graph/dijkstra.js';
import type { Failing, FailureScreen } from '../../../graph/engine.js';
import { type Graph, hasNegativeEdge } from '../../../graph/graph.js';
import { reserveTables } from '../memory.js';
import { componentSuspects } from './component-suspects.js';
import { detoursAround, type Surcharge } from './detours.js';
import { leastEccentricitySuspects, mostEccentricitySuspects } from './eccentricity-suspects.js';

/** Distances over negative undirected edges form no tree of shortest paths, so those have no short cut. */
export function createFailureScreen(graph: Graph, potentials: () => Float64Array, budget: Budget): FailureScreen {
  const hasTrees = () => graph.directed || !hasNegativeEdge(graph);
  const reserve = () => reserveTables('failures', graph, budget);
  const setupFor = (failing: Failing) => {
    reserve();
    return { graph, potentials: potentials(), failing };
  };
  return {
    path(shortest, failing) {
      if (!hasTrees()) return undefined;
      reserve();
      const backwards = potentials().map((potential) => 0 - potential);
      const toEnd = new Dijkstra(reversed(graph), budget, backwards).search(shortest.vertices[shortest.edges.length]);
      const surcharge: Surcharge = (edge, tail, head) =>
        graph.weight[edge] + toEnd.distanceTo(head) - toEnd.distanceTo(tail);
      return detoursAround(shortest, failing, graph, surcharge, budget);
    },
    mostEccentricity: (sources, failing) =>
      hasTrees() ? mostEccentricitySuspects(setupFor(failing), sources, budget) : undefined,
    leastEccentricity: (failing) => (hasTrees() ? leastEccentricitySuspects(setupFor(failing), budget) : undefined),
    components(failing) {
      reserve();
      return componentSuspects(graph, failing, budget);
    },
  };
}
