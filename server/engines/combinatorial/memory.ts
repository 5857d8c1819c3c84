import type { Budget } from '../../graph/budget.js';
import { edgeCount, type Graph } from '../../graph/graph.js';
import { lazy } from '../../graph/lazy.js';

/** Bytes that each solver's tables take at most, without the digits of big integers. A test measures them. */
const BYTES = {
  paths: { vertex: 120, edge: 40 },
  cycles: { vertex: 120, edge: 170 },
  eccentricities: { vertex: 380, edge: 240 },
  matching: { vertex: 450, edge: 140 },
  failures: { vertex: 240, edge: 240 },
  products: { vertex: 200, edge: 120 },
};

type Solver = keyof typeof BYTES;

/** Builds a solver's tables on first use, if the memory limit allows. */
export function lazyTables<T>(solver: Solver, graph: Graph, budget: Budget, build: () => T): () => T {
  return lazy(() => {
    reserveTables(solver, graph, budget);
    return build();
  });
}

/** Stops a solver before it builds tables beyond the memory limit. */
export function reserveTables(solver: Solver, graph: Graph, budget: Budget): void {
  budget.reserve(BYTES[solver].vertex * graph.vertexCount + BYTES[solver].edge * edgeCount(graph));
}
