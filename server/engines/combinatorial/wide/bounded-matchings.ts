import type { Budget } from '../../../graph/budget.js';
import type { Matching, MatchingCosts, MatchingEngine } from '../../../graph/engine.js';
import { lazy } from '../../../graph/lazy.js';
import { createMatchingEngine } from '../matching-engine.js';
import type { Rounding } from './rounding.js';

/** Matchings found on rounded weights. Each is proved to be optimal, or else has bounds. */
export function createBoundedMatchings(rounding: Rounding, budget: Budget): MatchingEngine<bigint> {
  const guide = createMatchingEngine(rounding.up, budget);
  const proved = (found: Matching, goal: 'least' | 'most', ask: (engine: MatchingEngine) => Matching | undefined) =>
    rounding.proved(found, goal, (graph) => ask(createMatchingEngine(graph, budget)));
  const optimum = (goal: 'least' | 'most', ask: (engine: MatchingEngine) => Matching | undefined) => {
    const found = ask(guide);
    return found && proved(found, goal, ask);
  };
  const inSteps = ({ force, drop }: MatchingCosts) => ({ force: rounding.atMost(force), drop: rounding.atMost(drop) });

  const lightest = lazy(() => {
    const found = guide.perfectMatching();
    if (!found) return undefined;
    const hostile = createMatchingEngine(rounding.against(found.edges, 'least'), budget);
    const matching = rounding.proved(found, 'least', () => hostile.perfectMatching());
    if (!matching.rounded && hostile.isUnique()) return { matching, isUnique: true };
    const second = guide.secondMatching();
    const isTied = second !== undefined && rounding.exactly(second).weight === matching.weight;
    // Without a tie to show, it is open whether there is one.
    const rounded = matching.rounded ?? (isTied ? undefined : { low: matching.weight, high: matching.weight });
    return { matching: { ...matching, rounded }, isUnique: !isTied };
  });

  return {
    perfectMatching: () => lightest()?.matching,
    isUnique: () => lightest()?.isUnique ?? false,
    maxPerfectMatching: lazy(() => optimum('most', (engine) => engine.maxPerfectMatching())),
    maxMatching: lazy(() => proved(guide.maxMatching(), 'most', (engine) => engine.maxMatching())),
    matchingOfSize: (size) => optimum('least', (engine) => engine.matchingOfSize(size)),
    mostPairs: guide.mostPairs,
    secondMatching: lazy(() => {
      const [first, second] = [guide.perfectMatching(), guide.secondMatching()];
      if (!first || !second) return undefined;
      const taken = new Set(first.edges);
      const isFirst = ({ edges }: Matching) => edges.every((edge) => taken.has(edge));
      return proved(second, 'least', (engine) => {
        const best = engine.perfectMatching();
        return best && isFirst(best) ? engine.secondMatching() : best;
      });
    }),
    matchingCosts: (edge) => inSteps(guide.matchingCosts(edge)),
    allMatchingCosts: () => guide.allMatchingCosts().map(inSteps),
  };
}
