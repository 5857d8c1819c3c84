import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compareDecimals, decimalOf, formatDecimal, parseDecimal } from '../../server/graph/decimal.js';
import { LARGEST_SUM, scaleBound, scaleWeights, unscale } from '../../server/graph/weights.js';

const scale = (...texts) => scaleWeights(texts.map(parseDecimal), texts.length);

describe('decimals', () => {
  it.each([
    ['+3', '3'],
    ['−3', '-3'],
    ['.5', '0.5'],
    ['-0.0', '0'],
    ['1e3', '1000'],
    ['2.5E-2', '0.025'],
    ['0070.10', '70.1'],
  ])('reads %s as %s', (text, value) => expect(formatDecimal(parseDecimal(text))).toBe(value));

  it.each(['', '.', '-', 'e3', '1e', '3,5', '0x10', 'NaN'])('refuses "%s"', (text) =>
    expect(parseDecimal(text)).toBeUndefined(),
  );

  it('reads back what it writes', () =>
    fc.assert(
      fc.property(fc.bigInt(), fc.integer({ min: -150, max: 60 }), (digits, exponent) => {
        const value = decimalOf(digits, exponent);
        expect(parseDecimal(formatDecimal(value))).toEqual(value);
      }),
    ));
});

describe('scaleWeights', () => {
  it('scales to coprime integers', () => {
    const { weight: weights, unit } = scale('0.15', '-0.3', '6');
    expect([[...weights], formatDecimal(unit)]).toEqual([[1, -2, 40], '0.15']);
  });

  it('keeps every digit beside the rounded weights', () => {
    const { weight, wide } = scale('1', '0.33333333333333333333', '-0.33333333333333333333');
    expect(wide).toEqual({
      weight: [10n ** 20n, 33333333333333333333n, -33333333333333333333n],
      step: 10n ** 6n,
      isExact: true,
    });
    expect([...weight]).toEqual([1e14, 33333333333334, -33333333333333]);
  });

  it('refuses only a weight that is itself too large', () => {
    expect(scale('1', '1e999999')).toMatchObject({ oversizedEdge: 1 });
    expect(scale('1', '9'.repeat(100_000))).toMatchObject({ oversizedEdge: 1 });
    expect(scale('1', String(Number.MAX_SAFE_INTEGER)).wide.weight).toEqual([1n, 2n ** 53n - 1n]);
  });

  it('never lowers a weight, keeps the sums in bounds, and is exact unless it says so', () => {
    const value = fc
      .tuple(
        fc.bigInt(-(10n ** 12n), 10n ** 12n),
        fc.oneof(fc.integer({ min: -20, max: 0 }), fc.constantFrom(-900, -1500)),
      )
      .map(([digits, exponent]) => decimalOf(digits, exponent));
    fc.assert(
      fc.property(fc.array(value), (values) => {
        const { weight, unit, wide } = scaleWeights(values, values.length);
        expect(weight.reduce((sum, each) => sum + Math.abs(each), 0)).toBeLessThanOrEqual(LARGEST_SUM);
        values.forEach((value, edge) => {
          const order = compareDecimals(unscale((wide ?? { weight }).weight[edge], unit), value);
          expect(wide?.isExact === false ? [0, 1] : [0]).toContain(order);
          if (wide) expect(BigInt(weight[edge]) * wide.step).toBeGreaterThanOrEqual(wide.weight[edge]);
        });
      }),
    );
  });

  it('rounds a bound down', () => {
    const named = { unit: decimalOf(15n, -2), graph: {} };
    const bounds = ['0.44', '0.45', '-0.01', '1e999'].map((text) => scaleBound({ value: parseDecimal(text) }, named));
    expect(bounds).toEqual([2, 3, -1, LARGEST_SUM]);
    expect(scaleBound({ value: parseDecimal('20'), divisor: 60n }, named)).toBe(2);
  });
});
