import type { Found } from '../../graph/answer.js';
import { fractionOf, times, toDigits, UNITY } from '../../graph/fraction.js';
import { productAlong } from '../../graph/graph.js';
import { routeOf } from '../../questions/rates/money.js';
import { decimalOfProduct } from '../../questions/rates/product.js';
import { tableOf } from '../../questions/rates/table.js';
import type { Words } from '../../questions/words.js';
import { type Listing, plainColumns } from './listing.js';

const SHOWN_DIGITS = 15;
/** The running product keeps far more digits than are shown, but not all, which would take quadratic time. */
const KEPT_DIGITS = 40;

/** Each trade, with what one unit of the first currency has become after it. */
export function ratesListing(_: unknown, answer: Found, words: Words): Listing {
  const { stops, edges } = routeOf(answer, words);
  const { rates } = tableOf(words.named);
  let held = UNITY;
  const rows = edges.map((edge, trade) => {
    held = fractionOf(toDigits(times(held, productAlong(words.named.graph, [edge])), KEPT_DIGITS));
    const numbers = [decimalOfProduct(rates[edge]), toDigits(held, SHOWN_DIGITS)];
    return [{ vertex: stops[trade] }, { vertex: stops[trade + 1] }, ...numbers.map((number) => ({ number }))];
  });
  return { columns: plainColumns('from', 'to', 'rate', 'product after fees'), rows };
}
