import { expect, test } from 'vitest';
import { ProblemList } from '../../language/problem.js';
import { formatDecimal } from '../../server/graph/decimal.js';
import { lowerPlan } from '../../server/model/lower-plan.js';
import { readWgraph } from '../../server/model/read-wgraph.js';
import { problemsIn } from '../language/problems.js';

test('durations, lags, ranges and ends are all in the smallest unit', () => {
  const text = 'plan { a -> b -> c : -1h; a : 2h; start of a -> end of c : 30min..1h; b -> d : ..2h; c -> d : 1h.. }';
  const { plan } = lowerPlan(readWgraph(text).graphs[0].scope, new ProblemList());
  expect([plan.measure, plan.taskNames, plan.durations.map(formatDecimal)]).toEqual([
    'min',
    [...'abcd'],
    ['120', '0', '0', '0'],
  ]);
  expect(
    plan.links.map(({ from, fromSide, to, toSide, least, most }) =>
      [fromSide, from, toSide, to, formatDecimal(least), most ? formatDecimal(most) : '∞'].join(' '),
    ),
  ).toEqual([
    'end 0 start 1 -60 ∞',
    'end 1 start 2 -60 ∞',
    'start 0 end 2 30 60',
    'end 1 start 3 0 120',
    'end 2 start 3 60 ∞',
  ]);
});

test.each([
  ['a : 1d; a; a : 2d', 'bad-value', '2d', 'a has a duration already'],
  ['a : -1d', 'bad-value', '-1d', 'cannot be negative'],
  ['a -> b -> c : 2h..5min', 'bad-value', '2h..5min', 'from 2h down to 5min'],
  ['a -> b : ..-1d', 'bad-value', '..-1d', 'from 0 down to -1d'],
  ['a : 1d; a -> b : 1..5d', 'mixed-units', '1..5d', '1 has no unit'],
  ['a : 1d; b : 1d; a -> b : 8h', 'mixed-units', '8h', 'h does not convert to d'],
])('%j has one error', (body, ...[code, marked, message]) => {
  expect(problemsIn(`plan { ${body} }`)).toEqual([[code, marked, expect.stringContaining(message)]]);
});
