import { paragraph } from '../../graph/argument.js';
import { edgesWhere, sumOf } from '../../graph/graph.js';
import { TOO_WIDE_FOR_PRICES } from '../arguments/prices.js';
import { byAllValues } from '../arguments/walks.js';
import type { Definition } from '../definition.js';
import { WEIGHT } from '../quantity.js';
import { runnerUp } from '../what-if/extreme.js';
import { isMatching } from '../witness.js';
import { obstacleToPairs } from './obstacle-to-pairs.js';

export const secondMatching: Definition = {
  operands: {},
  obstacle(_, { answer }) {
    const first = answer({ kind: 'matching' });
    return first.weight === null ? first : undefined;
  },
  work: () => ({ kind: 'perfectMatching' }),
  solve(_, { engine: { matchings }, answer, found }) {
    // An engine's second differs from its own first. Where another engine gave the one reported, its first may do.
    const [reported, own] = [answer({ kind: 'matching' }), matchings.perfectMatching()];
    const taken = new Set(reported.weight === null ? [] : reported.edges);
    return runnerUp(reported, found(own?.edges.some((edge) => !taken.has(edge)) ? own : matchings.secondMatching()));
  },
  witnessHolds: (_, answer, graph) => isMatching(graph, answer, graph.vertexCount / 2),
  argue(_, answer, solver) {
    const { graph, engine } = solver;
    const first = solver.answer({ kind: 'matching' });
    if (first.weight === null) return solver.argument({ kind: 'matching' });
    if (graph.wide) return TOO_WIDE_FOR_PRICES;
    const taken = new Set(first.edges);
    const forced = engine.matchings.allMatchingCosts().map(({ force }) => sumOf(first.weight, force));
    return [
      paragraph`Any other perfect matching uses an edge that the lightest does not. So the second is the best of those that are made to use one.`,
      byAllValues(
        answer,
        'least',
        ['Edge', 'Lightest perfect matching with it'],
        edgesWhere(graph, (edge) => !taken.has(edge)),
        forced,
      ),
    ];
  },
  failures: null,
  quantity: WEIGHT,
  topic: 'second matching',
  phrase: () => 'second matching',
  pairs: { rest: () => undefined },
  tell: (_, answer, words, most) => words.matching(answer, most),
  absence: (_asked, _answer, words) =>
    `no second matching: ${obstacleToPairs(words) ?? 'the graph has at most one perfect matching'}`,
};
