import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatDecimal } from '../../server/graph/decimal.js';
import { exactDecimal, inLowestTerms, toDigits } from '../../server/graph/fraction.js';
import { gcd } from '../../server/graph/weights.js';

test('lowest terms agree with Euclid, also on numbers of thousands of digits', () => {
  const long = fc
    .array(fc.bigInt({ min: 1n, max: 2n ** 900n }), { maxLength: 14, size: 'max' })
    .map((parts) => parts.reduce((product, part) => product * (part + 2n ** 800n), 1n));
  const property = fc.property(long, long, long, (a, b, common) => {
    const divisor = gcd(a, b);
    const reduced = inLowestTerms({ numerator: a * common, denominator: b * common });
    expect(reduced).toEqual({ numerator: a / divisor, denominator: b / divisor });
  });
  fc.assert(property, { numRuns: 30 });
});

test.each([
  [2n, 3n, 'down', '0.666'],
  [2n, 3n, 'nearest', '0.667'],
  [1n, 3n, 'up', '0.334'],
  [1n, 8n, 'up', '0.125'],
  [99999n, 1n, 'up', '100000'],
  [1000n, 1n, 'down', '1000'],
])('%i/%i to three digits, rounded %s, is %s', (numerator, denominator, rounding, text) => {
  expect(formatDecimal(toDigits({ numerator, denominator }, 3, rounding))).toBe(text);
});

test('a decimal is exact only if it ends', () => {
  expect(formatDecimal(exactDecimal({ numerator: 21n, denominator: 48n }))).toBe('0.4375');
  expect(exactDecimal({ numerator: 20n, denominator: 48n })).toBeUndefined();
});
