import type { Found } from '../graph/answer.js';
import { compareDecimals, type Decimal, decimalOf, formatDecimal, multiply } from '../graph/decimal.js';
import type { Weight } from '../graph/graph.js';
import type { NamedGraph } from '../graph/named-graph.js';
import { type Amount, unscale } from '../graph/weights.js';
import type { Words } from './words.js';

/** What the weight of an answer counts. */
export interface Quantity {
  /** Whether it is in the graph's unit, so that a number compared with it takes one too. */
  readonly hasUnit: boolean;
  /** For the JSON. */
  value(answer: Found, named: NamedGraph): Decimal;
  /** As one writes it in an `expect`. */
  text(answer: Found, words: Words): string;
  /** Negative, zero or positive, as the least and the most that the answer can be lie below, at or above the amount. */
  orders(answer: Found, amount: Amount, named: NamedGraph): readonly [low: number, high: number];
  /** A comparison that holds for the answer, where its exact value may be too long to write. */
  bound?(answer: Found, words: Words, side: string): string;
  /** What `none` and `unreachable` count as, if not as infinity. */
  readonly absentAs?: string;
  /** `orders` for an answer that is `none` or `unreachable`. */
  orderOfAbsence(amount: Amount): number;
}

function orderOf(value: Decimal, amount: Amount): number {
  return compareDecimals(multiply(value, amount.divisor ?? 1n), amount.value);
}

export const WEIGHT: Quantity = {
  hasUnit: true,
  value: ({ weight }, { unit }) => unscale(weight, unit),
  text: ({ weight }, words) => words.weight(weight),
  orders({ weight, rounded }, amount, { unit }) {
    const order = (end: Weight) => orderOf(unscale(end, unit), amount);
    return [order(rounded?.low ?? weight), order(rounded?.high ?? weight)];
  },
  orderOfAbsence: () => 1,
};

const countOf = ({ weight }: Found) => decimalOf(BigInt(weight), 0);

export const COUNT: Quantity = {
  hasUnit: false,
  value: countOf,
  text: (answer) => formatDecimal(countOf(answer)),
  orders: (answer, amount) => [orderOf(countOf(answer), amount), orderOf(countOf(answer), amount)],
  orderOfAbsence: () => 1,
};
