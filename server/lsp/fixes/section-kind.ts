import { type Edit, insert, lineEndOf, replace } from '../../../language/edit.js';
import { KINDS } from '../../../language/kinds.js';
import { isError, type Problem } from '../../../language/problem.js';
import type { SectionKind } from '../../../language/tables.js';
import { readWgraph, type SourceFile } from '../../model/read-wgraph.js';
import type { Fix } from './fix.js';

/** A longer file was not begun without its header by mistake. */
export const LONGEST_TEXT = 10_000;

const hasNoFix = (problem: Problem) => isError(problem) && !problem.data?.replacements;

/** For `design : 5d` or `1 USD = 0.92 EUR` in a file without a header: gives it the one under which such lines make sense. */
export function addHeader(text: string, { syntax }: SourceFile, problem: Problem): Fix[] {
  const concernsKind = problem.code === 'wrong-question' || (problem.code === 'syntax' && hasNoFix(problem));
  if (!concernsKind || syntax.sections.length > 1 || text.length > LONGEST_TEXT) return [];
  return (['plan', 'rates'] as const).flatMap((kind) => {
    const lineEnd = lineEndOf(text);
    const { problems } = readWgraph(`${kind} {${lineEnd}${text}${lineEnd}}`);
    const isLeft = ({ span }: Problem) => span.offset === problem.span.offset + `${kind} {${lineEnd}`.length;
    if (problems.some((other) => hasNoFix(other) || (other.code === 'wrong-question' && isLeft(other)))) return [];
    return { title: `Make this file ${KINDS[kind].noun}`, edits: wrapped(text, kind) };
  });
}

export function wrapped(text: string, kind: SectionKind): Edit[] {
  const lineEnd = lineEndOf(text);
  const starts = Array.from(text.matchAll(/^\uFEFF?(?=[^\r\n\uFEFF])/gm), ({ 0: mark, index }) => index + mark.length);
  const indents = starts.map((offset, line) => insert(offset, line === 0 ? `${kind} {${lineEnd}  ` : '  '));
  return [...indents, replace({ offset: text.trimEnd().length, end: text.length }, `${lineEnd}}${lineEnd}`)];
}
