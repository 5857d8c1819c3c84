// A proof checks itself as it is made. So these show that each answer has one, and that a wrong answer has none.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GraphAnalysis } from '../../../server/analysis/graph-analysis.js';
import { DEFAULT_OPTIONS } from '../../../server/analysis/options.js';
import { Budget } from '../../../server/graph/budget.js';
import { readWgraph } from '../../../server/model/read-wgraph.js';
import { definitionOf } from '../../../server/questions/question.js';

const graphOf = (body) => readWgraph(`rates { ${body} }`).graphs[0].model.named.graph;

test('every answer has its proof', () => {
  const rate = fc.constantFrom('1', '0.8', '1.25', '1/3', '0.9', '0.5', '1e-200', '1e200', '1.000000000000000000001');
  const trades = fc.array(fc.tuple(fc.nat(3), fc.nat(3), rate), { minLength: 1, maxLength: 8 });
  const property = fc.property(trades, fc.constantFrom('0', '0.1%', '30%'), (rates, fee) => {
    const graph = graphOf([...rates.map(([a, b, rate]) => `c${a} -> c${b} : ${rate}`), `fee : ${fee}`].join('; '));
    const analysis = new GraphAnalysis(graph, DEFAULT_OPTIONS);
    const questions = [
      { kind: 'gainingCycle' },
      { kind: 'bestCycle' },
      { kind: 'conversion', from: 0, to: graph.vertexCount - 1 },
      ...[1, 2, 3].map((size) => ({ kind: 'bestCycleOfSize', size })),
      ...rates.map((_, edge) => ({ kind: 'roundTrip', edge })),
      ...(analysis.answer({ kind: 'remedies' }).weight === null ? [] : [{ kind: 'remedies' }]),
    ];
    for (const question of questions) expect(analysis.argument(question), question.kind).not.toEqual([]);
  });
  fc.assert(property, { numRuns: 200 });
});

const graph = graphOf('a -> b : 2; b -> a : 0.51; a -> b : 2.0000001');
const worse = { weight: 2, vertices: [0, 1], edges: [0, 1] };

test.each([
  [{ kind: 'gainingCycle' }, { weight: null, reason: 'none' }],
  [{ kind: 'bestCycle' }, worse],
  [{ kind: 'bestCycleOfSize', size: 2 }, worse],
  [
    { kind: 'roundTrip', edge: 1 },
    { weight: 2, vertices: [1, 0], edges: [1, 0] },
  ],
  [{ kind: 'remedies' }, worse],
])('there is no proof of a wrong answer to %j', (question, answer) => {
  const solver = { graph, budget: new Budget() };
  expect(() => definitionOf(question).argue(question, answer, solver)).toThrow('the proof failed its check');
});
