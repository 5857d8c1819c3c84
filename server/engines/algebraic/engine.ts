import type { Budget } from '../../graph/budget.js';
import type { Engine } from '../../graph/engine.js';
import type { Graph } from '../../graph/graph.js';
import { type AlgebraicOptions, Context } from './context.js';
import { AlgebraicMatchings } from './matchings/matchings.js';
import { AlgebraicPaths } from './paths/paths.js';
import { seedFor } from './seed.js';

/** The solvers of Cygan, Gabow and Sankowski. */
export function createAlgebraicEngine(graph: Graph, budget: Budget, given: AlgebraicOptions): Engine {
  const options = { ...given, seed: seedFor(graph, given.seed) };
  return {
    distances: new AlgebraicPaths(graph, new Context(budget, options, 0)),
    matchings: new AlgebraicMatchings(graph, () => new Context(budget, options, 1)),
  };
}
