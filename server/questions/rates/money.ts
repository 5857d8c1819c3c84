// Products of rates as a trader reads them: amounts of money, and gains in per cent.
import type { Found } from '../../graph/answer.js';
import { type Decimal, formatDecimal } from '../../graph/decimal.js';
import {
  compareFractions,
  distance,
  type Fraction,
  fractionOf,
  magnitudeOf,
  times,
  toDigits,
  toPlaces,
  UNITY,
} from '../../graph/fraction.js';
import { productAlong } from '../../graph/graph.js';
import { abridged } from '../../graph/text.js';
import type { Words } from '../words.js';

const STAKE = fractionOf({ digits: 1n, exponent: 3 });
const HUNDRED = fractionOf({ digits: 1n, exponent: 2 });
const CENT_PLACES = 2;
const RATE_DIGITS = 6;
/** Each amount is an exact product from the start, so a very long route shows only its first ones and its last. */
export const MOST_STOPS = 200;
/** Numbers beyond this power of ten, either way, are written with an exponent. */
const WIDEST = 20;

/** Where a conversion or a round of trades goes. A round ends on the vertex that it starts from. */
export interface Route {
  readonly stops: readonly number[];
  readonly edges: readonly number[];
}

export function routeOf(answer: Found, words: Words, start?: number): Route {
  const { vertices = [], edges = [] } = answer;
  if (vertices.length > edges.length) return { stops: vertices, edges };
  const first = vertices.indexOf(start ?? words.toldCycle(answer).vertices[0]);
  return {
    stops: [...vertices.slice(first), ...vertices.slice(0, first + 1)],
    edges: [...edges.slice(first), ...edges.slice(0, first)],
  };
}

/** What is held after so many trades, without the currency's name. The end of a round shows its gain, however small. */
export function heldAfter({ stops, edges }: Route, trades: number, words: Words): string {
  const product = productAlong(words.named.graph, edges.slice(0, trades));
  const amount = times(STAKE, product);
  const isBack = stops[trades] === stops[0] && compareFractions(product, UNITY) !== 0;
  return formatMoney(amount, isBack ? -magnitudeOf(distance(amount, STAKE)) : 0);
}

export function holding(route: Route, trades: number, words: Words): string {
  return `${heldAfter(route, trades, words)} ${words.vertex(route.stops[trades])}`;
}

/** "1,000 USD → 741 EUR → 1,012.21 CAD". */
export function runningAmounts(route: Route, words: Words, most: number): string {
  return abridged([...route.stops.keys()], (trades) => holding(route, trades, words), ' → ', most);
}

/** By currency, what is held there. The start of a round has its end too. */
export function stopsOf(route: Route, words: Words): Map<number, string> {
  const labels = new Map<number, string>();
  route.stops.forEach((vertex, trades) => {
    if (trades >= MOST_STOPS && trades < route.edges.length) return;
    const held = heldAfter(route, trades, words);
    labels.set(vertex, labels.has(vertex) ? `${labels.get(vertex)} → ${held}` : held);
  });
  return labels;
}

/** In cents, or with four digits if those are more. A whole amount has no point. */
export function formatMoney(amount: Fraction, leastPlaces = 0): string {
  const magnitude = magnitudeOf(amount);
  if (Math.abs(magnitude) > WIDEST) return scientific(toDigits(amount, RATE_DIGITS));
  const places = Math.max(CENT_PLACES, 3 - magnitude, Math.min(leastPlaces, WIDEST));
  const rounded = toPlaces(amount, places);
  const [whole, rest = ''] = formatDecimal(rounded).split('.');
  const isWhole = rest === '' && compareFractions(fractionOf(rounded), amount) === 0;
  return whole.replace(/\B(?=(\d{3})+$)/g, ',') + (isWhole ? '' : `.${rest.padEnd(CENT_PLACES, '0')}`);
}

/** How far a factor is from 1, without a sign: "0.71%". Only exactly 1 gives "0%". */
export function percentOff(factor: Fraction): string {
  const percent = times(distance(factor, UNITY), HUNDRED);
  if (percent.numerator === 0n) return '0%';
  const magnitude = magnitudeOf(percent);
  if (Math.abs(magnitude) > WIDEST) return `${scientific(toDigits(percent, 2))}%`;
  return `${formatDecimal(toPlaces(percent, Math.max(2, 1 - magnitude)))}%`;
}

/** "+0.71%", "−0.2%" or "breaks even". */
export function change(factor: Fraction): string {
  const order = compareFractions(factor, UNITY);
  return order === 0 ? 'breaks even' : `${order > 0 ? '+' : '−'}${percentOff(factor)}`;
}

/** Exact if it is short, and else marked as rounded. It has the digits that it takes to tell it from `other`. */
export function formatRate(rate: Fraction, other = rate): string {
  const gap = distance(rate, other);
  const telling = gap.numerator === 0n ? 0 : magnitudeOf(rate) - magnitudeOf(gap) + 2;
  const digits = Math.max(RATE_DIGITS, Math.min(telling, 2 * WIDEST));
  const longer = toDigits(rate, digits + 3);
  const isExact = compareFractions(fractionOf(longer), rate) === 0;
  return isExact ? formatDecimal(longer) : `about ${formatDecimal(toDigits(rate, digits))}`;
}

function scientific({ digits, exponent }: Decimal): string {
  const after = digits.toString().length - 1;
  return `${formatDecimal({ digits, exponent: -after })}e${exponent + after}`;
}
