import { type Decimal, decimalOf, powerOfTen } from './decimal.js';

/** An exact quotient with a positive denominator. It need not be in lowest terms, which are costly to keep. */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export const UNITY: Fraction = { numerator: 1n, denominator: 1n };

export function fractionOf({ digits, exponent }: Decimal): Fraction {
  return exponent >= 0
    ? { numerator: digits * powerOfTen(exponent), denominator: 1n }
    : { numerator: digits, denominator: powerOfTen(-exponent) };
}

export function times(a: Fraction, b: Fraction): Fraction {
  return { numerator: a.numerator * b.numerator, denominator: a.denominator * b.denominator };
}

/** For a positive divisor. */
export function over(a: Fraction, b: Fraction): Fraction {
  return { numerator: a.numerator * b.denominator, denominator: a.denominator * b.numerator };
}

export function minus(a: Fraction, b: Fraction): Fraction {
  const numerator = a.numerator * b.denominator - b.numerator * a.denominator;
  return { numerator, denominator: a.denominator * b.denominator };
}

/** Multiplies in halves, so that a long product takes far less than quadratic time. */
export function productOf(factors: readonly Fraction[], start = 0, end = factors.length): Fraction {
  if (end - start <= 1) return end > start ? factors[start] : UNITY;
  const middle = (start + end) >> 1;
  return times(productOf(factors, start, middle), productOf(factors, middle, end));
}

/** Negative, zero or positive, as `a` is below, equal to or above `b`. */
export function compareFractions(a: Fraction, b: Fraction): number {
  const [left, right] = [a.numerator * b.denominator, b.numerator * a.denominator];
  return left < right ? -1 : left > right ? 1 : 0;
}

/** The power of ten of a positive fraction's first digit. */
export function magnitudeOf(value: Fraction): number {
  const guess = value.numerator.toString().length - value.denominator.toString().length;
  return compareFractions(value, fractionOf({ digits: 1n, exponent: guess })) < 0 ? guess - 1 : guess;
}

export type Rounding = 'down' | 'nearest' | 'up';

/** For a fraction that is not negative. Fewer than 0 places round to tens, hundreds and so on. */
export function toPlaces(value: Fraction, places: number, rounding: Rounding = 'nearest'): Decimal {
  const { numerator, denominator } = times(value, fractionOf({ digits: 1n, exponent: places }));
  const slack = { down: 0n, nearest: denominator / 2n, up: denominator - 1n }[rounding];
  return decimalOf((numerator + slack) / denominator, 0 - places);
}

/** The same, to so many significant digits. */
export function toDigits(value: Fraction, digits: number, rounding?: Rounding): Decimal {
  return toPlaces(value, value.numerator === 0n ? 0 : digits - 1 - magnitudeOf(value), rounding);
}
