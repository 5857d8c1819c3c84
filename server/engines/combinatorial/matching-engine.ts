import type { Budget } from '../../graph/budget.js';
import type { MatchingEngine } from '../../graph/engine.js';
import { type Graph, negated } from '../../graph/graph.js';
import { lazy } from '../../graph/lazy.js';
import { allMatchingCosts, matchingCosts } from './matching/matching-costs.js';
import { heaviestMatching, lightestMatchingOfSize } from './matching/partial-matching.js';
import { solvePerfectMatching } from './matching/perfect-matching.js';
import { Rematcher } from './matching/rematcher.js';
import { heavierMatching, tiedMatching } from './matching/second-matching.js';

export function createMatchingEngine(graph: Graph, budget: Budget): MatchingEngine {
  const solution = lazy(() => solvePerfectMatching(graph, budget));
  const rematcher = lazy(() => {
    const optimal = solution();
    if (!optimal) throw new Error('there is no perfect matching to start from');
    return new Rematcher(optimal);
  });
  const tie = lazy(() => tiedMatching(rematcher(), budget));

  return {
    perfectMatching: () => solution()?.matching,
    maxPerfectMatching: lazy(() => {
      const lightest = solvePerfectMatching(negated(graph), budget)?.matching;
      return lightest && { weight: 0 - lightest.weight, edges: lightest.edges };
    }),
    maxMatching: lazy(() => heaviestMatching(graph, budget)),
    matchingOfSize: (size) =>
      2 * size === graph.vertexCount ? solution()?.matching : lightestMatchingOfSize(graph, size, budget),
    isUnique: () => tie() === undefined,
    secondMatching: lazy(() => tie() ?? heavierMatching(rematcher(), budget)),
    matchingCosts: (edge) => matchingCosts(rematcher(), edge),
    allMatchingCosts: lazy(() => allMatchingCosts(rematcher(), budget)),
  };
}
