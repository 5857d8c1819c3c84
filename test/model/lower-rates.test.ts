import { expect, test } from 'vitest';
import { ProblemList } from '../../language/problem.js';
import { lowerRates } from '../../server/model/lower-rates.js';
import { readWgraph } from '../../server/model/read-wgraph.js';
import { problemsIn } from '../language/problems.js';

test('rates are exact and keep their text, and fee is a currency only in a trade', () => {
  const text = 'rates { fee : 0.1 %; a -> b : .8; b -> a : 1 / 0.8; a -> fee : 95%; fee -> b }';
  const { currencies, rates, fee } = lowerRates(readWgraph(text).graphs[0].scope, new ProblemList());
  expect(currencies).toEqual(['a', 'b', 'fee']);
  expect(
    [...rates, fee].map(({ text, numerator, denominator }) => [text, Number(numerator) / Number(denominator)]),
  ).toEqual([
    ['.8', 0.8],
    ['1/0.8', 1.25],
    ['95%', 0.95],
    ['1', 1],
    ['0.1%', 0.001],
  ]);
});

test.each([
  ['a -> b -> c : 0', 'bad-value', '0'],
  ['a -> b : -5%', 'bad-value', '-5%'],
  ['a -> b : 1/0', 'bad-value', '1/0'],
  ['a -> b : -1/-2', 'bad-value', '-1/-2'],
  ['a -> b : 1e9999', 'too-large', '1e9999'],
  ['a -> b : 1/1e-9999', 'too-large', '1/1e-9999'],
  ['fee : 100%', 'bad-value', '100%'],
  ['fee : -1%', 'bad-value', '-1%'],
  ['fee : 1%; fee : 2%', 'bad-value', '2%'],
])('%j has one error', (body, code, marked) => {
  expect(problemsIn(`rates { ${body} }`)).toEqual([[code, marked, expect.any(String)]]);
});
