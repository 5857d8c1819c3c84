import type { GraphScope } from '../../language/scope.js';
import { type Decimal, parseDecimal } from '../graph/decimal.js';

export function vertexIn(vertices: GraphScope['vertices'], name: string): number {
  const vertex = vertices.get(name);
  if (!vertex) throw new Error(`validation let the unknown vertex ${name} pass`);
  return vertex.index;
}

export function decimalIn(token: string): Decimal {
  const decimal = parseDecimal(token);
  if (!decimal) throw new Error(`the grammar let the number ${token} pass`);
  return decimal;
}
