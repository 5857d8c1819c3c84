import { type Answer, isInfinite } from '../graph/answer.js';
import type { NamedGraph } from '../graph/named-graph.js';
import type { Quantity } from '../questions/quantity.js';
import type { Comparison, Expectation } from './model.js';

const ACCEPTS: Record<Comparison, (order: number) => boolean> = {
  '<=': (order) => order <= 0,
  '>=': (order) => order >= 0,
  '<': (order) => order < 0,
  '>': (order) => order > 0,
  '==': (order) => order === 0,
};

/** What is undefined or unknown fails. A rounded answer is `undecided` unless all within its bounds agree. */
export function verdictOn(
  expectation: Expectation,
  answer: Answer,
  quantity: Quantity,
  named: NamedGraph,
): boolean | 'undecided' {
  if (expectation === 'exists') return answer.weight !== null;
  const accepts = ACCEPTS[expectation.operator];
  if (answer.weight === null) return isInfinite(answer) && accepts(quantity.orderOfAbsence(expectation));
  const [low, high] = quantity.orders(answer, expectation, named);
  const verdicts = [-1, 0, 1].filter((order) => low <= order && order <= high).map(accepts);
  return verdicts.every((verdict) => verdict === verdicts[0]) ? verdicts[0] : 'undecided';
}
