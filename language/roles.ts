import { isWordToken } from './automaton.js';
import { isArrow } from './kinds.js';
import { ARROW_LIKE } from './lookalikes.js';
import { INVALID, isQuestion, type Word } from './scanner.js';

/** A `vertex` stands in an edge or alone, and so makes its name a vertex; one that is `asked` about does not. */
export type Role = 'header' | 'title' | 'keyword' | 'question' | 'vertex' | 'asked' | 'number' | 'operator';

/** What a word does in its statement. It follows from the word's place in the grammar, and after a mistake is a guess. */
export function roleOf(words: readonly Word[], index: number): Role | undefined {
  const { kind, place } = words[index];
  if (kind === INVALID || kind === '{' || kind === '}') return undefined;
  if (kind === 'NUMBER' || kind === 'UNIT' || kind === '%') return 'number';
  if (kind !== 'NAME' && !isWordToken(kind)) return 'operator';
  if (!place) return !isQuestion(words) && isArrowLike(words[index - 1]) ? 'vertex' : undefined;
  if (place.rule === 'Header') return kind === 'NAME' ? 'title' : 'header';
  if (kind === 'NAME') return place.rule === 'Chain' ? 'vertex' : 'asked';
  return place.question === undefined ? 'keyword' : 'question';
}

function isArrowLike({ kind, text }: Word): boolean {
  return isArrow(kind) || (kind === INVALID && ARROW_LIKE.test(text));
}

/** An arrow or a colon. */
export const isJoint = ({ kind }: Word) => isArrow(kind) || kind === ':';

/** Whether a statement, sound or not, sets out to open a section. `plan b -- c` only lacks quotes. */
export function isHeader(words: readonly Word[]): boolean {
  const [{ place, kind }] = words;
  return place?.rule === 'Header' && (kind === 'graph' || kind === 'digraph' || !words.some(isJoint));
}
