// From a faulty statement to its error and fixes. Every fix leaves a statement that parses, in one step.
import { applyEdits, replace } from './edit.js';
import type { Mistake } from './mistake.js';
import { readName, statementExcerpt } from './names.js';
import type { Problem } from './problem.js';
import { oneOf } from './questions.js';
import { readingsOf } from './readings/readings.js';
import { isHeader } from './roles.js';
import { scan } from './scanner.js';
import { shifted, type Span, spanBetween } from './span.js';
import { explainSyntaxError } from './syntax-errors.js';

/** How many further mistakes one fix may follow up, in all its readings together. */
const MOST_STEPS = 12;
/** More than these would be a lottery. */
const MOST_READINGS = 4;

/** Mermaid's `a -- yes --> b` and `a -->|yes| b`. No fix can keep the word, and it is not a vertex. */
const WORDS_ON_ARROW = /(?<![-<])--\s[^-\d>]+-->|[->]\s*\|[^\d|]+\|/;

/**
 * Two opinions are heard. `syntax-errors.ts` looks at the word that does not fit, and `readings/` at the whole
 * statement. Where they differ the second wins, since it has accounted for every word.
 */
export function mend(mistake: Mistake, budget = { steps: MOST_STEPS }): Problem {
  const near = explainSyntaxError(mistake);
  const whole = extentOf(mistake);
  const written = mistake.text.slice(whole.offset, whole.end);
  const finish = (texts: readonly string[], around = mistake) =>
    distinct(texts.flatMap((text) => finished(text, around, budget)));

  const replacements = near.data?.replacements ?? [];
  const patched = replacements.map((text) => applyEdits(written, [replace(shifted(near.span, -whole.offset), text)]));
  // A slip in a number says nothing about the words before it, which parse.
  if (near.code === 'decimal-comma' && patched.every(parses)) return near;

  if (WORDS_ON_ARROW.test(written))
    return { ...near, span: whole, message: 'an edge has no label, only a weight after a colon', data: undefined };

  const { texts, habit } = isHeader(mistake.words) ? { texts: [], habit: '' } : readingsOf(written, mistake);
  const read = finish(texts);
  const agrees = (others: readonly string[]) =>
    read.length === 0 || read.map(gistOf).join('\n') === others.map(gistOf).join('\n');
  const directed = directedReading(written, read, mistake, (text) => finish([text], { ...mistake, kind: 'digraph' }));
  if (!directed && patched.length > 0 && patched.every(parses) && agrees(patched)) return near;

  const mended = read.length > 0 ? read : finish(patched);
  if (mended.length === 0 || mended.length > MOST_READINGS) return { ...near, data: undefined };
  const data = { replacements: mended, ...(directed && { directed }) };
  if (read.length === 0 || (!directed && agrees(finish(patched))))
    return { ...near, span: whole, data, doubt: mended.length > 1 ? 'guess' : near.doubt };
  const advice =
    mended[0] === '' ? 'remove this, which only styles a drawing' : `write ${oneOf(mended.map(statementExcerpt))}`;
  const differInArrows = new Set(mended.map((text) => text.replace(/--|<?->/g, ''))).size === 1;
  return {
    code: 'syntax',
    span: whole,
    message: directed ? `${advice}; to keep its direction, make this a digraph` : advice,
    data,
    habit,
    doubt: differInArrows ? (directed ? 'choice' : undefined) : 'guess',
  };
}

/** In a graph an arrow loses its direction, unless the graph becomes a digraph. This is the statement for that case. */
function directedReading(
  written: string,
  read: readonly string[],
  mistake: Mistake,
  finish: (text: string) => string[],
): string | undefined {
  if (mistake.kind !== 'graph' || read.length !== 1 || /^(?:show|expect) /.test(read[0])) return undefined;
  const [open, directed] = [undefined, 'digraph' as const].map(
    (kind) => readingsOf(written, { ...mistake, kind }).texts,
  );
  return open.length === 1 && / -> /.test(open[0]) && directed.length === 1 ? finish(directed[0]).at(0) : undefined;
}

const parses = (text: string) => scan(text).statements.every(({ failure }) => !failure);

/** What a text becomes once its remaining mistakes are mended too. */
function finished(text: string, around: Mistake, budget: { steps: number }): string[] {
  const faulty = scan(text).statements.find(({ failure }) => failure);
  if (!faulty?.failure) return [text];
  if (--budget.steps < 0) return [];
  const { span, data, doubt } = mend({ ...around, text, words: faulty.words, ...faulty.failure }, budget);
  const replacements = data?.replacements ?? [];
  if (doubt === 'guess' && replacements.length === 1) return [];
  const results = replacements.flatMap((better) => finished(applyEdits(text, [replace(span, better)]), around, budget));
  // With some readings lost, the others would look certain.
  return budget.steps < 0 ? [] : results;
}

/** The same for texts that differ only in spaces and needless quotes. */
function gistOf(text: string): string {
  const { statements } = scan(text);
  return JSON.stringify(
    statements.map(({ words }) => words.map((word) => (word.kind === 'NAME' ? readName(word.text) : word.text))),
  );
}

function distinct(texts: readonly string[]): string[] {
  return texts.length < 2
    ? [...texts]
    : texts.filter((text, index) => texts.findIndex((other) => gistOf(other) === gistOf(text)) === index);
}

const THROUGH_BRACES = /(?:\{[^{}\r\n]{0,200}\}|"[^"\r\n]*"|[^{};#/"\r\n]|\/(?![/*])){1,400}/y;

/** A brace ends a statement, but those of `a -> {b c}` are part of what was meant. */
function extentOf({ text, words }: Mistake): Span {
  const span = spanBetween(words[0], words[words.length - 1]);
  if (words[words.length - 1].kind !== '{' || isHeader(words)) return span;
  THROUGH_BRACES.lastIndex = span.end - 1;
  const rest = THROUGH_BRACES.exec(text)?.[0].trimEnd() ?? '{';
  return { offset: span.offset, end: span.end - 1 + rest.length };
}
