import { expect, test } from 'vitest';
import { reading } from './support.js';

const { read, notes, error, refusal } = reading('a.tsv');
const table = (weights: string[], delimiter = '\t') =>
  [['from', 'to', 'weight'], ...weights.map((weight) => ['a', 'b', weight])]
    .map((row) => row.join(delimiter))
    .join('\n');
const values = async (text: string, options = {}) =>
  (await read(text, options)).graphs[0].named.exactWeights.map(({ digits, exponent }) =>
    Number(`${digits}e${exponent}`),
  );

test.each([
  ['1.500000000000000000e+00', 1.5],
  ['np.float64(-1.5)', -1.5],
  ["Decimal('0.1')", 0.1],
  ['1.E-07', 1e-7],
  ['–3', -3],
  ['−0,125', -0.125],
  ['1,5E3', 1500],
  ['1,234.5', 1234.5],
  ['1.234,5', 1234.5],
  ['1,234,567', 1234567],
  ['12,34,567', 1234567],
  ['1\u202f234,5', 1234.5],
  ["1'234.5", 1234.5],
  ['1.234', 1.234],
])('%s is %d', async (text, value) => {
  expect(await values(table([text]))).toEqual([value]);
});

test.each(['NaN', 'inf', 'n/a', '3rd', '5%', '(5)', '1,2,3', '1 2', '0x10', '1/2', '=1+1', '2024-01-02'])(
  '%s is an error on its line',
  async (text) => {
    expect(await refusal(table(['1', text]))).toBe(`3: the weight "${text}" is not a number`);
  },
);

test('1,234 alone is a question, and each choice answers it', async () => {
  const text = table(['7', '1,234']);
  const { message, line, question } = await error(text);
  expect([line, message]).toEqual([3, expect.stringMatching(/"1,234".*decimal mark or a thousands separator/)]);
  expect(await Promise.all(question.choices.map(({ options }) => values(text, options)))).toEqual([
    [7, 1234],
    [7, 1.234],
  ]);
});

test('the other weights settle it', async () => {
  expect(await values(table(['1,234', '2,5']))).toEqual([1.234, 2.5]);
  expect(await values(table(['1,234', '2.5']))).toEqual([1234, 2.5]);
  expect(await notes(table(['1,234', '2.5']))).toMatch('"1,234" as thousands');
  expect(await values(table(['1.234', '2,5'], ';'))).toEqual([1234, 2.5]);
  expect(await notes(table(['1.234'], ';'))).toMatch('as a decimal mark');
  expect(await refusal(table(['1.234', '2,5']))).toMatch(/^2: "1.234" is ambiguous/);
  expect(await refusal(table(['1,234', '2,5', '2.5']))).toMatch('ambiguous');
  expect(await refusal(table(['2,5']), { decimal: 'point' })).toMatch('not a number with a decimal point');
});

test('every digit is kept, and too large a weight is refused', async () => {
  const [{ named }] = (await read(table(['1000', '0.12345678901234567']))).graphs;
  expect(named.graph.wide.weight[1]).toBe(12345678901234567n);
  expect(await refusal(table(['1', '1e999999']))).toMatch(/^3: .*too large/);
});
