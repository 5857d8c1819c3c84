import type { Vertices } from '../../language/vertices.js';
import type { Value } from '../../language/vocabulary.js';
import { type Decimal, parseDecimal } from '../graph/decimal.js';

export function vertexIn(vertices: Pick<Vertices, 'indexOf'>, name: string): number {
  const vertex = vertices.indexOf(name);
  if (vertex < 0) throw new Error(`validation let the unknown vertex ${name} pass`);
  return vertex;
}

export function decimalIn(token: string): Decimal {
  const decimal = parseDecimal(token);
  if (!decimal) throw new Error(`the grammar let the number ${token} pass`);
  return decimal;
}

const amounts = new WeakMap<Value, Decimal>();

/** A value's first number, or 0. Values outlive an edit, so each is read once. */
export function amountOf(value: Value): Decimal {
  let amount = amounts.get(value);
  if (!amount) amounts.set(value, (amount = decimalIn(value.amount ?? '0')));
  return amount;
}
