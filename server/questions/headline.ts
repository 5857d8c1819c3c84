import type { Answer, Reason } from '../graph/answer.js';
import type { JsonObject } from '../graph/json.js';
import type { Question } from './question.js';

export interface Condition {
  readonly question: Question;
  readonly outcome: 'found' | Reason;
}

export function meets(answer: Answer | undefined, { outcome }: Condition): boolean {
  return answer !== undefined && (answer.weight === null ? answer.reason : 'found') === outcome;
}

/** A question that a report answers unasked. */
export interface Headline {
  readonly question: Question;
  /** A fault is an error where it is found, unless it is expected. `check` needs the headlines that have a role. */
  readonly role?: 'fault' | 'information';
  /** For one that follows up on another's answer. */
  readonly onlyIf?: Condition;
  /** Its lens shows if the setting `wgraph.lenses` has any of these. */
  readonly lenses: readonly string[];
  /** Once it is found, its lens takes the place of this question's, if that has no answer. */
  readonly standsInFor?: Question;
  /** Puts its answer into the report's JSON so far. By default that is a field named after the question's kind. */
  place?(report: JsonObject, json: (answer: Answer) => JsonObject, answer: Answer): JsonObject;
}
