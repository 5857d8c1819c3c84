import { expect, test } from 'vitest';
import { formatDecimal } from '../../server/graph/decimal.js';
import { readWgraph } from '../../server/model/read-wgraph.js';
import { problemsIn } from '../language/problems.js';

const graphOf = (weights) => weights.map((weight, edge) => `a -- v${edge}${weight && ` : ${weight}`}\n`).join('');

test.each([
  [['1.5 h', '2min', '0'], 'min', ['90', '2', '0']],
  [['1ms', '2µs', '3 us', '1e-3s'], 'us', ['1000', '2', '3', '1000']],
  [['7.5 km', '3 Metres'], 'm', ['7500', '3']],
  [['3 days', '1 day', '2d'], 'd', ['3', '1', '2']],
  [['4 EUR', '1e3EUR'], 'EUR', ['4', '1000']],
  [['2 constructor'], 'constructor', ['2']],
  [['2', ''], undefined, ['2', '1']],
])('%j are in %s', (weights, measure, expected) => {
  const { named } = readWgraph(graphOf(weights)).graphs[0].model;
  expect([named.measure, named.exactWeights.map(formatDecimal)]).toEqual([measure, expected]);
});

test.each([
  [graphOf(['1d', '2d', '8h']), '8h'],
  [graphOf(['1 week', '2 days']), '2 days'],
  [graphOf(['1ms', '']), 'a -- v1'],
  [graphOf(['1ms', '2', '3']), '1ms'],
  ['a -- b : 1ms; b -- c : 1ms; b -- d -- e : 2', '2'],
  ['a -- b : 1ms; expect radius < 3', '3'],
  ['a -- b : 1ms; show cycles <= 3 km', '3 km'],
  ['a -- b : 1; expect radius < 3ms', '3ms'],
  ['a -- b : 1ms; expect components == 1ms', '1ms'],
])('in %j, the odd one out is %j', (text, marked) => {
  expect(problemsIn(text).map(([code, where]) => [code, where])).toEqual([['mixed-units', marked]]);
});

test('a count and a zero need no unit', () => {
  expect(problemsIn('a -- b : 1ms; expect components == 1; expect radius > 0')).toEqual([]);
});

test('a number in a smaller unit than the graph has stays exact', () => {
  const { queries } = readWgraph('a -- b : 1min; expect radius > 20s; expect radius < 1h').graphs[0].model;
  expect(queries.map(({ expectation: { value, divisor } }) => [formatDecimal(value), divisor])).toEqual([
    ['20', 60n],
    ['60', undefined],
  ]);
});
