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

/** How far apart the two are. */
export function distance(a: Fraction, b: Fraction): Fraction {
  return compareFractions(a, b) < 0 ? minus(b, a) : minus(a, b);
}

export function power({ numerator, denominator }: Fraction, exponent: number): Fraction {
  return { numerator: numerator ** BigInt(exponent), denominator: denominator ** BigInt(exponent) };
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

/** The decimal that equals it, if that has an end. */
export function exactDecimal({ numerator, denominator }: Fraction): Decimal | undefined {
  let [rest, twos, fives] = [denominator, 0, 0];
  for (; rest % 2n === 0n; twos++) rest /= 2n;
  for (; rest % 5n === 0n; fives++) rest /= 5n;
  return numerator % rest === 0n ? toPlaces({ numerator, denominator }, Math.max(twos, fives)) : undefined;
}

export function bitLength(value: bigint): number {
  const hex = (value < 0n ? -value : value).toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(parseInt(hex[0], 16));
}

/** For a positive fraction. */
export function inLowestTerms({ numerator, denominator }: Fraction): Fraction {
  const divisor = longGcd(numerator, denominator);
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

const LEADING_BITS = 4096;
const HALF_OF_LEADING = 1n << BigInt(LEADING_BITS / 2 + 32);

/**
 * Lehmer's method, since Euclid's takes minutes on the product of a long chain. It runs Euclid on the leading bits and
 * applies all those steps at once. Their matrix has determinant ±1, so it keeps the divisor even if a step was wrong.
 */
function longGcd(a: bigint, b: bigint): bigint {
  if (a < b) [a, b] = [b, a];
  while (b !== 0n) {
    const shift = b > HALF_OF_LEADING ? BigInt(bitLength(a) - LEADING_BITS) : 0n;
    if (shift > 0n) {
      let [x, y, p, q, r, s] = [a >> shift, b >> shift, 1n, 0n, 0n, 1n];
      while (y > HALF_OF_LEADING) {
        const quotient = x / y;
        [x, y, p, q, r, s] = [y, x - quotient * y, r, s, p - quotient * r, q - quotient * s];
      }
      [a, b] = [p * a + q * b, r * a + s * b].map((value) => (value < 0n ? -value : value));
    }
    if (b !== 0n) [a, b] = [b, a % b];
  }
  return a;
}
