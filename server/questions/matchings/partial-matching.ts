import { counted } from '../../graph/text.js';
import { bestMatchingByPrices, noMorePairs } from '../arguments/prices.js';
import type { Definition } from '../definition.js';
import { needsUndirected } from '../obstacles.js';
import { WEIGHT } from '../quantity.js';
import { isMatching } from '../witness.js';

export const maxMatching: Definition = {
  operands: {},
  obstacle: needsUndirected,
  work: () => ({ kind: 'maxMatching' }),
  solve: (_, { engine, found }) => found(engine.matchings.maxMatching()),
  witnessHolds: (_, answer, graph) => isMatching(graph, answer),
  argue: (_, answer, { graph, budget }) =>
    answer.weight === null ? [] : bestMatchingByPrices(answer, graph, 'most', 'any size', budget),
  failures: null,
  quantity: WEIGHT,
  topic: 'max matching',
  phrase: () => 'max matching',
  pairs: { rest: (asked) => asked },
  tell: (_, answer, words, most) => words.matching(answer, most),
  absence: () => 'no matching',
};

export const matchingOfSize: Definition<{ size: 'count' }> = {
  operands: { size: 'count' },
  obstacle: (asked, inquiry) =>
    needsUndirected(asked, inquiry) ??
    (2 * asked.size > inquiry.graph.vertexCount ? { weight: null, reason: 'none' } : undefined),
  work: ({ size }) => ({ kind: 'matchingOfSize', size }),
  solve: ({ size }, { engine, found }) => found(engine.matchings.matchingOfSize(size)),
  witnessHolds: ({ size }, answer, graph) => isMatching(graph, answer, size),
  argue(_, answer, solver) {
    const { graph, budget } = solver;
    if (answer.weight !== null) return bestMatchingByPrices(answer, graph, 'least', 'same size', budget);
    const pairs = solver.answer({ kind: 'pairing' });
    return pairs.weight === null ? [] : noMorePairs(pairs, graph);
  },
  failures: null,
  quantity: WEIGHT,
  topic: 'matching of a given size',
  phrase: ({ size }) => `matching of ${size}`,
  pairs: { prefix: 'min', rest: ({ size }) => (size > 0 ? { size: size - 1 } : undefined) },
  tell: (_, answer, words, most) => words.matching(answer, most),
  absence({ size }, _, words) {
    const { vertexCount } = words.named.graph;
    const why =
      2 * size > vertexCount
        ? `that takes ${counted(2 * size, 'vertex', 'vertices')}, and there ${vertexCount === 1 ? 'is' : 'are'} ${vertexCount}`
        : 'too many edges share a vertex';
    return `no matching of ${counted(size, 'edge')}: ${why}`;
  },
};
