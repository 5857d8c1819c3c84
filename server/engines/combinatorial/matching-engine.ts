import type { Budget } from '../../graph/budget.js';
import type { Matching, MatchingEngine } from '../../graph/engine.js';
import { type Graph, negated } from '../../graph/graph.js';
import { lazy } from '../../graph/lazy.js';
import { allMatchingCosts, matchingCosts } from './matching/matching-costs.js';
import { blockersOf } from './matching/blockers.js';
import { heaviestMatching, lightestMatchingOfSize, lightestOfTheLargest } from './matching/partial-matching.js';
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
  let knownLargest: Matching | undefined;

  return {
    perfectMatching: () => solution()?.matching,
    maxPerfectMatching: lazy(() => {
      const lightest = solvePerfectMatching(negated(graph), budget)?.matching;
      return lightest && { weight: 0 - lightest.weight, edges: lightest.edges };
    }),
    maxMatching: lazy(() => heaviestMatching(graph, budget)),
    matchingOfSize(size) {
      if (2 * size === graph.vertexCount) return solution()?.matching;
      return size === knownLargest?.edges.length ? knownLargest : lightestMatchingOfSize(graph, size, budget);
    },
    mostPairs: lazy(() => {
      const { edges } = (knownLargest = solution()?.matching ?? lightestOfTheLargest(graph, budget));
      return { size: edges.length, blockers: blockersOf(graph, edges, budget) };
    }),
    isUnique: () => tie() === undefined,
    secondMatching: lazy(() => tie() ?? heavierMatching(rematcher(), budget)),
    matchingCosts: (edge) => matchingCosts(rematcher(), edge),
    allMatchingCosts: lazy(() => allMatchingCosts(rematcher(), budget)),
  };
}
