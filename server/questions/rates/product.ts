// What the questions about rates share. Their answers weigh as many as they have trades; what counts is the product.
import type { Answer, Found } from '../../graph/answer.js';
import { type Decimal, formatDecimal } from '../../graph/decimal.js';
import type { ProductEngine } from '../../graph/engine.js';
import {
  compareFractions,
  distance,
  exactDecimal,
  type Fraction,
  fractionOf,
  inLowestTerms,
  magnitudeOf,
  toDigits,
  UNITY,
} from '../../graph/fraction.js';
import { type Graph, productAlong } from '../../graph/graph.js';
import type { NamedGraph } from '../../graph/named-graph.js';
import type { Solver } from '../definition.js';
import { needsVertices } from '../obstacles.js';
import type { Quantity } from '../quantity.js';
import type { Words } from '../words.js';
import { change, routeOf, runningAmounts, stopsOf } from './money.js';

const DIGITS = 20;
const BOUND_DIGITS = 12;
const LONGEST_EXACT = 10n ** 100n;

export function productOfAnswer({ edges = [] }: Found, { graph }: Pick<NamedGraph, 'graph'>): Fraction {
  return productAlong(graph, edges);
}

export function gains(answer: Found, graph: Graph): boolean {
  return compareFractions(productOfAnswer(answer, { graph }), UNITY) > 0;
}

/** Exact if it ends soon enough. Otherwise rounded, but never to 1. */
export function decimalOfProduct(product: Fraction): Decimal {
  const exact = product.denominator < LONGEST_EXACT ? exactDecimal(product) : undefined;
  const gap = distance(product, UNITY);
  return exact ?? toDigits(product, DIGITS + (gap.numerator === 0n ? 0 : Math.max(0, -3 - magnitudeOf(gap))));
}

const PRODUCT: Quantity = {
  hasUnit: true,
  value: (answer, named) => decimalOfProduct(productOfAnswer(answer, named)),
  text: (answer, { named }) => formatDecimal(PRODUCT.value(answer, named)),
  orders(answer, { value }, named) {
    const order = compareFractions(productOfAnswer(answer, named), fractionOf(value));
    return [order, order];
  },
  absentAs: '0',
  bound(answer, { named }, side) {
    const product = productOfAnswer(answer, named);
    const short = toDigits(product, BOUND_DIGITS, side === '<' ? 'up' : 'down');
    const isExact = compareFractions(fractionOf(short), product) === 0;
    return `${side === '=' && !isExact ? '>' : side}= ${formatDecimal(short)}`;
  },
  orderOfAbsence: ({ value }) => -Math.sign(Number(value.digits)) || 0,
};

export function productsOf({ engine }: Solver): ProductEngine {
  if (!engine.products) throw new Error('only rates have products');
  return engine.products;
}

export const ABOUT_PRODUCTS = {
  obstacle: needsVertices,
  // The algebraic engine would need each logarithm as a power of y, and no power is exact.
  work: () => ({ kind: 'traversal' }) as const,
  failures: null,
  quantity: PRODUCT,
  tell: (_: unknown, answer: Found, words: Words, most: number) => runningAmounts(routeOf(answer, words), words, most),
  stops: (answer: Found, words: Words) => stopsOf(routeOf(answer, words), words),
  json(answer: Answer, { named }: Words) {
    if (answer.weight === null) return {};
    const { numerator, denominator } = inLowestTerms(productOfAnswer(answer, named));
    return { exact: `${numerator}/${denominator}` };
  },
};

export const ABOUT_CYCLES = {
  ...ABOUT_PRODUCTS,
  brief: (answer: Found, { named }: Words) => change(productOfAnswer(answer, named)),
  sentence: (answer: Found, words: Words, most: number) =>
    `${runningAmounts(routeOf(answer, words), words, most)}, ${change(productOfAnswer(answer, words.named))}`,
};
