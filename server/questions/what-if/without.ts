import type { Answer } from '../../graph/answer.js';
import { type Removal, remainderOf } from '../../graph/remainder.js';
import type { Solver } from '../definition.js';
import { type Question, renumbered } from '../question.js';
import { lifted } from './lift.js';

/** Any question, of what a removal leaves. */
export function answerWithout(removal: Removal, question: Question, solver: Solver): Answer {
  const rest = solver.derived(JSON.stringify(removal), () => remainderOf(solver.graph, removal));
  return lifted(rest.answer({ ...renumbered(question, rest.placeOf), after: question.after }), rest);
}
