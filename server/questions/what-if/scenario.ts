import { type Answer, isInfinite, type Missing } from '../../graph/answer.js';
import type { Work } from '../../graph/engine.js';
import type { Inquiry, Solver } from '../definition.js';
import { definitionOf, type Question } from '../question.js';
import { answerWithout } from './without.js';
import { worstFailure } from './worst-failure.js';

/** How a question is solved, with its `without` and `after` if it has them. */
export interface Approach {
  readonly obstacle: Missing | undefined;
  readonly work: Work;
  solve(solver: Solver): Answer;
}

export function approachTo(question: Question, inquiry: Inquiry): Approach {
  const { without, after } = question;
  if (without) {
    return {
      obstacle: undefined,
      work: { kind: 'reduction' },
      solve: (solver) => answerWithout(without, question, solver),
    };
  }
  const definition = definitionOf(question);
  const obstacle = definition.obstacle(question, inquiry);
  if (!after)
    return { obstacle, work: definition.work(question), solve: (solver) => definition.solve(question, solver) };
  if (!definition.failures) throw new Error(`${definition.topic} has no worst failure`);
  return {
    // An infinite answer still has a worst failure, and a vertex's failure can even make it finite.
    obstacle: obstacle && isInfinite(obstacle) ? undefined : obstacle,
    work: definition.failures.work,
    solve: (solver) => worstFailure(after, question, solver),
  };
}
