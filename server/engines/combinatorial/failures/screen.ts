import type { Budget } from '../../../graph/budget.js';
import type { FailureScreen } from '../../../graph/engine.js';
import { type Graph, hasNegativeEdge } from '../../../graph/graph.js';
import { componentSuspects } from './component-suspects.js';
import { detourSuspects } from './detours.js';
import { leastEccentricitySuspects, mostEccentricitySuspects } from './eccentricity-suspects.js';
import { TreeRepair } from './tree-repair.js';

/** Distances over negative undirected edges form no tree of shortest paths, so those have no short cut. */
export function createFailureScreen(graph: Graph, potentials: () => Float64Array, budget: Budget): FailureScreen {
  const hasTrees = () => graph.directed || !hasNegativeEdge(graph);
  const repair = () => new TreeRepair(graph, potentials(), budget);
  return {
    path: (shortest, failing) =>
      hasTrees() ? detourSuspects(graph, potentials(), shortest, failing, budget) : undefined,
    mostEccentricity: (sources, failing) =>
      hasTrees() ? mostEccentricitySuspects(repair(), sources, failing) : undefined,
    leastEccentricity: (failing) => (hasTrees() ? leastEccentricitySuspects(repair(), failing) : undefined),
    components: (failing) => componentSuspects(graph, failing, budget),
  };
}
