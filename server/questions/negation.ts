// The heaviest of anything is the lightest under negated weights.
import type { Answer, Found } from '../graph/answer.js';
import { type Graph, negated, trueTotal } from '../graph/graph.js';
import type { Inquiry, Solver } from './definition.js';

export function negation(solver: Solver): Inquiry {
  return solver.derived('negated', () => ({ graph: negated(solver.graph) }));
}

/** An answer about the negated graph, in the graph's own weights. */
export function unnegated(answer: Found, graph: Graph): Found;
export function unnegated(answer: Answer, graph: Graph): Answer;
export function unnegated(answer: Answer, graph: Graph): Answer {
  if (answer.weight === null) return answer;
  const rounded = answer.rounded && { low: -answer.rounded.high, high: -answer.rounded.low };
  return { ...answer, weight: trueTotal(graph, answer.edges ?? []), rounded };
}
