// A proof checks itself as it is made. So these show that each answer has one, and that a wrong answer has none.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { GraphAnalysis } from '../../server/analysis/graph-analysis.js';
import { checkedOptions } from '../../server/analysis/options.js';
import { Budget } from '../../server/graph/budget.js';
import { graphOf } from '../../server/graph/graph.js';
import { labelTables, outOfReach } from '../../server/questions/arguments/labels.js';
import { bestMatchingByPrices, noMorePairs } from '../../server/questions/arguments/prices.js';
import { bestPath, byAllValues } from '../../server/questions/arguments/walks.js';
import { blossomGraphs } from '../support/arbitraries.js';
import { FAMILIES, questionsOf, widened } from './families.js';

describe.each(Object.entries({ ...FAMILIES, blossoms: blossomGraphs({ maxVertices: 10 }) }))('%s', (_, graphs) => {
  test.each([
    ['narrow', graphs],
    ['wide', widened(graphs)],
  ])('every answer on %s weights has its proof', (_, family) =>
    fc.assert(
      fc.property(family, (graph) => {
        const analysis = new GraphAnalysis(graph, checkedOptions({ engine: 'combinatorial' }));
        for (const question of [{ kind: 'negativeCycle' }, ...questionsOf(graph)]) {
          const [answer, argument] = [analysis.answer(question), analysis.argument(question)];
          if (answer.weight !== null) expect(argument.length, JSON.stringify(question)).toBeGreaterThan(0);
        }
      }),
      { numRuns: Number(process.env.TEST_RUNS ?? 15), endOnFailure: true },
    ),
  );
});

const square = graphOf(
  false,
  4,
  [0, 1, 2, 3].map((at) => [at, (at + 1) % 4, at + 1]),
);
const signed = { ...square, weight: Float64Array.of(-1, 2, 3, 4) };
const budget = new Budget();
const longWay = { weight: 7, vertices: [0, 3, 2], edges: [3, 2] };

test.each([
  ['a path that is not shortest', () => bestPath(longWay, { graph: square, budget })],
  ['the same over a negative edge', () => bestPath(longWay, { graph: signed, budget })],
  ['labels that an edge improves on', () => labelTables([0, 2, 3, 4], square, 'least')],
  ['a vertex that is within reach', () => outOfReach(0, square, 2)],
  [
    'a perfect matching that is not lightest',
    () => bestMatchingByPrices({ edges: [1, 3] }, square, 'least', 'perfect', budget),
  ],
  ['an edge that is not lightest', () => bestMatchingByPrices({ edges: [1] }, square, 'least', 'same size', budget)],
  [
    'a matching that is not heaviest',
    () => bestMatchingByPrices({ edges: [0, 2] }, square, 'most', 'any size', budget),
  ],
  ['a pairing that can grow', () => noMorePairs({ edges: [0], blockers: [0] }, square)],
  ['a value that is not the best', () => byAllValues({ weight: 2 }, 'least', ['Edge', ''], [0, 1], [1, 2])],
])('there is no proof of %s', (_, prove) => expect(prove).toThrow('the proof failed its check'));
