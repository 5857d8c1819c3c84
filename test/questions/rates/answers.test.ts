import { describe, expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../../../server/analysis/options.js';
import { Report, reportTasks } from '../../../server/analysis/report.js';
import { ResultsCache } from '../../../server/analysis/results-cache.js';
import { solve } from '../../../server/analysis/solve.js';
import { analyze } from '../../../server/api/api.js';
import { writeGraphs } from '../../../server/formats/writers/write-graphs.js';
import { readWgraph } from '../../../server/model/read-wgraph.js';
import { drawRates } from '../../../server/picture/rates.js';
import { definitionOf } from '../../../server/questions/question.js';

const TRIANGLE = 'USD -> EUR : 0.741; EUR -> CAD : 1.366; CAD -> USD : 0.995';
const modelOf = (body) => readWgraph(`rates { ${body} }`).graphs[0].model;
const jsonOf = (body, options) => analyze(`rates { ${body} }`, options).rates[0];

function reportOf(body) {
  const model = modelOf(body);
  return new Report(model, solve(model.named.graph, reportTasks(model), DEFAULT_OPTIONS), {});
}

describe('a gaining cycle', () => {
  test('is an error in money, unless it is expected', () => {
    const { graphs, problems } = analyze(`rates { ${TRIANGLE} }`);
    expect(graphs).toEqual([]);
    expect(problems).toMatchObject([
      { code: 'gaining-cycle', message: 'USD → EUR → CAD → USD gains 0.71%: 1,000 USD become 1,007.14' },
    ]);
    expect(analyze(`rates { ${TRIANGLE}; expect gaining cycle }`).problems).toEqual([]);
  });

  test.each([
    ['a -> b : 0.8; b -> a : 1.25', undefined],
    ['a -> b : 1/3; b -> a : 300%', undefined],
    ['a -> b : 1/0.999; b -> a : 1/0.999; fee : 0.1%', undefined],
    ['a -> a : 1.000000000000000000001', '1000000000000000000001/1000000000000000000000'],
    ['a -> b : 1e300; b -> c : 1e300; c -> d : 1e-300; d -> a : 2e-300', '2/1'],
  ])('of %s is %s', (body, exact) => {
    expect(jsonOf(body).gainingCycle.exact).toBe(exact);
  });

  test.each(['auto', 'algebraic', 'combinatorial'])('under %s names the engine that found it', (engine) => {
    expect(jsonOf(TRIANGLE, { engine }).gainingCycle).toMatchObject({ weight: 1.00714497, engine: 'combinatorial' });
  });

  test('has as remedies just the rates that lie on every gaining cycle', () => {
    const typo = 'a -> b : 20; b -> a : 0.49; b -> c : 2; c -> a : 0.25';
    expect(jsonOf(typo).remedies).toEqual([{ edge: 0, rate: '2' }]);
    expect(jsonOf('a -> a : 2; b -> b : 3').remedies).toEqual([]);
  });
});

test.each([
  [`${TRIANGLE}; show best cycle`, '1,000 USD → 741 EUR → 1,012.21 CAD → 1,007.14 USD, +0.71%'],
  [`${TRIANGLE}; show best cycle of 2`, 'no cycle has at most 2 trades; the best cycle has 3'],
  [`${TRIANGLE}; show path USD to EUR`, 'undefined: USD → EUR → CAD → USD gains each time round'],
  ['a -> b : 1/3; b -> a : 3; show best cycle', '1,000 a → 333.33 b → 1,000 a, breaks even'],
  ['a -> a : 1.0000000003; show best cycle', '1,000 a → 1,000.0000003 a, +0.00000003%'],
  ['a -> b : 1/95000; show path a to b', '1,000 a → 0.01053 b, a rate of about 0.0000105263'],
  ['a -> b : 0.9205; fee : 0; show path a to b', '1,000 a → 920.50 b, a rate of 0.9205'],
  ['a -> b : 1e200; b -> c : 2e200; show path a to c', '1,000 a → 1e203 b → 2e403 c, a rate of 2e400'],
  ['a -> b; show path a to a', '1,000 a, a rate of 1'],
  ['a -> b; show path b to a', 'no trades lead from b to a'],
])('%s reads %s', (body, text) => {
  const report = reportOf(`${body}; show best cycle`);
  expect(report.summary(report.entry(0))).toBe(text);
});

test.each([
  ['a -> b : 1/3; expect path a to b > 0.3333333333333333333333333333', true],
  ['a -> b : 1/3; expect path a to b >= 0.3333333333333333333333333334', false],
  ['a -> b : 0.5; a -> c : 0.5; c -> b : 1.0000000000000000000001; expect path a to b <= 50%', false],
  ['a -> b : 0.9; b -> a : 1; b -> c : 1; c -> b : 0.9000000000000000000001; expect best cycle <= 0.9', false],
  ['a -> b : 0.9; b -> a : 1; b -> c : 1; c -> b : 0.9000000000000000000001; expect best cycle of 2 <= 0.9', false],
  ['a -> b : 0.8; b -> a : 1.25; expect best cycle of 5 == 1', true],
  ['a -> b; expect path b to a == 0', true],
  ['a -> b; expect best cycle > 0', false],
  ['a -> b; expect best cycle < 1', true],
  ['a -> b; a -> a : 2; expect path a to b >= 0', false],
  ['a -> b; expect gaining cycle', false],
])('%s: %s', (body, holds) => {
  expect(jsonOf(body).queries[0].holds).toBe(holds);
});

test('the detail has the rate at which each trade breaks even', () => {
  expect(jsonOf('a -> b : 2; b -> a : 0.4; b -> c', { detail: true }).trades).toEqual([
    { from: 'a', to: 'b', rate: 2, roundTrip: 0.8, breakEven: 2.5 },
    { from: 'b', to: 'a', rate: 0.4, roundTrip: 0.8, breakEven: 0.5 },
    { from: 'b', to: 'c', rate: 1, roundTrip: null, breakEven: null },
  ]);
});

test('a cycle that does not gain is no witness of a gain', () => {
  const cycle = { weight: 2, vertices: [0, 1], edges: [0, 1] };
  const holds = (body) => definitionOf({ kind: 'gainingCycle' }).witnessHolds({}, cycle, modelOf(body).named.graph);
  expect([holds('a -> b : 0.8; b -> a : 1.25'), holds('a -> b : 0.8; b -> a : 1.26')]).toEqual([false, true]);
});

test('the cache tells apart rates and fees that differ far down their digits', () => {
  const graphOf = (body) => modelOf(body).named.graph;
  const cache = new ResultsCache();
  const [kept] = cache.keepOnly([graphOf('a -> a : 1.0000000000000000000000001; fee : 1e-30')]);
  expect(cache.find(graphOf('b -> b : 1.0000000000000000000000001; fee : 1e-30'))).toBe(kept);
  for (const other of [
    'a -> a : 1.0000000000000000000000002; fee : 1e-30',
    'a -> a : 10000000000000000000000001/10000000000000000000000002; fee : 1e-30',
    'a -> a : 1.0000000000000000000000001; fee : 2e-30',
  ])
    expect(cache.find(graphOf(other))).toBeUndefined();
  cache.keepOnly([graphOf('a -> a')]);
  expect(cache.find(readWgraph('a -> a').graphs[0].model.named.graph)).toBeUndefined();
});

describe('convert', () => {
  const { named } = modelOf('fee -> "=x" : 1/3; "=x" -> fee : 95.8%; "a-b"; fee : 0.1%');

  test('keeps every rate as it was written', () => {
    const { text, losses } = writeGraphs([named], 'wgraph');
    const { graphs, problems } = readWgraph(text);
    expect([graphs[0].model.named.rates, problems, losses]).toEqual([named.rates, [], []]);
    expect(writeGraphs([named], 'csv').text).toBe(
      `From,To,Exchange rate,Fee\nfee,"'=x",1/3,0.1%\n"'=x",fee,95.8%,0.1%\na-b,,,0.1%\n`,
    );
  });

  test('says what a format for graphs loses', () => {
    expect(writeGraphs([named], 'dot').losses).toEqual([expect.stringMatching(/holds no rates.*fee is left out/)]);
  });

  test('draws the running amount along the cycle', async () => {
    const { svg } = await drawRates(reportOf(TRIANGLE));
    for (const label of ['1,000 → 1,007.14 USD', '741 EUR', '1,012.21 CAD']) expect(svg).toContain(`>${label}</text>`);
  });
});
