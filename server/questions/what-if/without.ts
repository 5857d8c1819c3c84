import type { Answer } from '../../graph/answer.js';
import { type Remainder, type Removal, remainderOf } from '../../graph/remainder.js';
import type { Inquiry, Solver } from '../definition.js';
import { type Question, renumbered } from '../question.js';
import { lifted } from './lift.js';

export function whatRemains(removal: Removal, solver: Solver): Remainder & Inquiry {
  return solver.derived(JSON.stringify(removal), () => remainderOf(solver.graph, removal));
}

/** Any question, of what a removal leaves. */
export function answerWithout(removal: Removal, question: Question, solver: Solver): Answer {
  const rest = whatRemains(removal, solver);
  return lifted(rest.answer({ ...renumbered(question, rest.placeOf), after: question.after }), rest);
}
