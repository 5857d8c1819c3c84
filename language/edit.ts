import type { Span } from './span.js';

/** Puts `text` in place of a span. */
export interface Edit extends Span {
  readonly text: string;
}

export function replace({ offset, end }: Span, text: string): Edit {
  return { offset, end, text };
}

export function insert(offset: number, text: string): Edit {
  return { offset, end: offset, text };
}

/** The edits are in source order, and do not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const parts = edits.map((edit, index) => text.slice(edits[index - 1]?.end ?? 0, edit.offset) + edit.text);
  return parts.join('') + text.slice(edits.at(-1)?.end ?? 0);
}

export const LINE_END = /\r\n?|\n/;

/** The line end that the text uses first. */
export function lineEndOf(text: string): string {
  return LINE_END.exec(text)?.[0] ?? '\n';
}

const WORD_CHARACTER = String.raw`[\p{L}\p{M}\p{N}_]`;
const [STARTS_WORD, ENDS_WORD] = [new RegExp(`^${WORD_CHARACTER}`, 'u'), new RegExp(`${WORD_CHARACTER}$`, 'u')];

/** Replaces a word. Quotes may have been all that parted it from its neighbours, as in `path"a"to"b"`. */
export function replaceWord(text: string, span: Span, word: string): Edit {
  const gap = (left: string, right: string) => (ENDS_WORD.test(left.slice(-2)) && STARTS_WORD.test(right) ? ' ' : '');
  const [before, after] = [text.slice(Math.max(0, span.offset - 2), span.offset), text.slice(span.end, span.end + 2)];
  return replace(span, gap(before, word) + word + gap(word, after));
}
