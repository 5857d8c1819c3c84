// What the explanations of syntax errors share.
import type { State } from './automaton.js';
import { FILE_LIMITS } from './limits.js';
import { excerpt, quote, RESERVED_WORDS } from './names.js';
import type { Problem, ProblemCode } from './problem.js';
import { looksLikeName } from './readings/loose-text.js';
import type { Surroundings } from './readings/reading.js';
import { INVALID, type Word } from './scanner.js';
import { type Span, spanBetween } from './span.js';

/** A statement that the grammar refuses. */
export interface Mistake extends Surroundings {
  /** That of its block. */
  readonly text: string;
  readonly words: readonly Word[];
  /** The index of the word that does not fit; the number of words if the statement ends too early. */
  readonly at: number;
  /** Before that word. It knows what would have fitted. */
  readonly state: State;
}

export function problem(code: ProblemCode, { offset, end }: Span, message: string, ...replacements: string[]): Problem {
  return { code, span: { offset, end }, message, ...(replacements.length > 0 && { data: { replacements } }) };
}

export function rewrite(code: ProblemCode, span: Span, wrong: string, ...rights: string[]): Problem {
  return problem(code, span, `write ${rights.map(excerpt).join(' or ')}, not ${excerpt(wrong)}`, ...rights);
}

export const asGuess = (found: Problem): Problem => ({ ...found, doubt: 'guess' });

/** "expected X after Y", on the word that stands there instead, or on Y where the statement ends. */
export function expectedAfter({ words, at }: Mistake, wanted: string): Problem {
  const [previous, word] = [words[at - 1], words.at(at)];
  const instead = word ? `, not ${excerpt(word.text)}` : '';
  return problem('syntax', word ?? previous, `expected ${wanted} after ${excerpt(previous.text)}${instead}`);
}

/** For words that were probably meant as one name. */
export function needsQuotes(text: string, words: readonly Word[]): Problem | undefined {
  if (words.length === 0) return undefined;
  const span = spanBetween(words[0], words[words.length - 1]);
  if (span.end - span.offset > FILE_LIMITS.nameLength) return undefined;
  const written = text.slice(span.offset, span.end);
  const inner = /^[“”„‟«»‘’‚'`"](.*)[“”„‟«»‘’'`"]$/.exec(written)?.[1];
  if (inner !== undefined && !inner.includes('"')) return rewrite('lookalike-character', span, written, quote(inner));
  if (!looksLikeName(written) || written.includes('/*') || (words.length === 1 && /^[!-~]/.test(written)))
    return undefined;
  const culprit = words.find((word) => word.kind === INVALID && !RESERVED_WORDS.includes(word.text));
  const reason = culprit ? `a name with ${excerpt(culprit.text)} in it` : 'a name with spaces';
  return problem('needs-quotes', span, `${reason} needs quotes: ${excerpt(quote(written))}`, quote(written));
}
