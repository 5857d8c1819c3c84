import type { Budget } from '../../../graph/budget.js';
import type { Walk } from '../../../graph/engine.js';
import { edgesWhere, type Graph, hasNegativeEdge, totalWeight, withEdges } from '../../../graph/graph.js';
import { SplitGraph } from '../matching/split-graph.js';
import { edgesOnCycles } from './edges-on-cycles.js';
import { undirectedCycleSearch } from './undirected-cycle-search.js';

/** Loops aside. */
export function undirectedNegativeCycle(graph: Graph, budget: Budget): Walk | undefined {
  if (!hasNegativeEdge(graph)) return undefined;
  return cycleOfNegativeEdges(graph, budget) ?? cycleByMatching(graph, budget);
}

/** The quick exit. Without such a cycle the negative edges form a forest, which bounds their sum. */
function cycleOfNegativeEdges(graph: Graph, budget: Budget): Walk | undefined {
  const negative = edgesWhere(graph, (edge) => graph.weight[edge] < 0);
  const cyclic = edgesOnCycles(withEdges(graph, negative)).map((i) => negative[i]);
  if (cyclic.length === 0) return undefined;
  // With unit weights, the cycle found is a short one to read.
  const part = { ...withEdges(graph, cyclic), weight: new Float64Array(cyclic.length).fill(1) };
  return inWholeGraph(graph, cyclic, undirectedCycleSearch(part, budget).through(part.from[0], Infinity));
}

function cycleByMatching(graph: Graph, budget: Budget): Walk | undefined {
  const cyclic = edgesOnCycles(graph);
  const part = withEdges(graph, cyclic);
  if (!hasNegativeEdge(part)) return undefined;
  return inWholeGraph(graph, cyclic, new SplitGraph(part, 'negative edges', budget).negativeCycle());
}

function inWholeGraph(graph: Graph, partEdges: readonly number[], cycle: Walk | undefined): Walk | undefined {
  if (!cycle) return undefined;
  const edges = cycle.edges.map((edge) => partEdges[edge]);
  return { weight: totalWeight(graph, edges), vertices: cycle.vertices, edges };
}
