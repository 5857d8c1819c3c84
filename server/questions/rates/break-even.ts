import { formatDecimal, parseDecimal } from '../../graph/decimal.js';
import {
  compareFractions,
  type Fraction,
  fractionOf,
  over,
  type Rounding,
  times,
  toDigits,
} from '../../graph/fraction.js';
import { productAlong } from '../../graph/graph.js';
import type { NamedGraph } from '../../graph/named-graph.js';
import { tableOf } from './table.js';

const DIGITS = { least: 6, most: 30, ifExact: 3 };
const HUNDRED = fractionOf({ digits: 1n, exponent: 2 });

/** The rate, before the fee, that one trade of a cycle must have for the cycle to yield exactly 1. */
export function breakEvenRate(named: NamedGraph, cycle: readonly number[], edge: number): Fraction {
  return over(tableOf(named).rates[edge], productAlong(named.graph, cycle));
}

/** The same to write in place of the old rate, in its form. It is rounded so that the cycle cannot gain. */
export function breakEvenText(named: NamedGraph, cycle: readonly number[], edge: number): string {
  const even = breakEvenRate(named, cycle, edge);
  const { text } = tableOf(named).rates[edge];
  if (text.endsWith('%')) return `${like(text.slice(0, -1), times(even, HUNDRED), 'down')}%`;
  const [first, divisor] = text.split('/') as [string, string?];
  const dividend = parseDecimal(first);
  if (divisor === undefined || !dividend) return like(text, even, 'down');
  return `${first}/${like(divisor, over(fractionOf(dividend), even), 'up')}`;
}

/** With at least as many digits as the number that it replaces, and a few more if those make it exact. */
function like(old: string, value: Fraction, rounding: Rounding): string {
  const written = parseDecimal(old)?.digits.toString().length ?? 0;
  const digits = Math.min(Math.max(written, DIGITS.least), DIGITS.most);
  const longer = toDigits(value, digits + DIGITS.ifExact);
  return formatDecimal(compareFractions(fractionOf(longer), value) === 0 ? longer : toDigits(value, digits, rounding));
}
