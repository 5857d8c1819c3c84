import { type Decimal, formatDecimal } from './decimal.js';
import { type Fraction, fractionOf, over } from './fraction.js';

/** A rate or a fee: its exact value, and how it was written. */
export interface Rate extends Fraction {
  /** As a `.wgraph` file takes it: `0.92`, `95.8%` or `1/0.9234`. */
  readonly text: string;
}

/** A table of rates, whatever format it came in. Trade i turns one unit of `from[i]` into `rates[i]` of `to[i]`. */
export interface RateTable {
  readonly name: string | null;
  /** In order of first mention; distinct and in NFC. */
  readonly currencies: readonly string[];
  readonly from: Int32Array;
  readonly to: Int32Array;
  /** Each is above 0, and before the fee. */
  readonly rates: readonly Rate[];
  /** The share that every trade loses: at least 0, and below 1. */
  readonly fee?: Rate;
}

export function decimalRate(value: Decimal, text = formatDecimal(value)): Rate {
  const { numerator, denominator } = fractionOf(value);
  return { numerator, denominator, text };
}

export function percentRate(percent: Decimal, text = `${formatDecimal(percent)}%`): Rate {
  return decimalRate({ digits: percent.digits, exponent: percent.exponent - 2 }, text);
}

/** For a divisor above 0. */
export function quotientRate(
  dividend: Decimal,
  divisor: Decimal,
  text = `${formatDecimal(dividend)}/${formatDecimal(divisor)}`,
): Rate {
  const { numerator, denominator } = over(fractionOf(dividend), fractionOf(divisor));
  return { numerator, denominator, text };
}
