import { type Edit, replace, replaceWord } from '../../../language/edit.js';
import { formatCount } from '../../../language/limits.js';
import { mentionsOf, nameAt } from '../../../language/mentions.js';
import { excerpt, statementExcerpt } from '../../../language/names.js';
import { habitOf, isCertain, isError, type Problem } from '../../../language/problem.js';
import type { Span } from '../../../language/span.js';
import { replaceStatements } from '../../../language/statement-edits.js';
import type { SourceFile } from '../../model/read-wgraph.js';
import type { OpenDocument } from '../open-document.js';
import type { Fix } from './fix.js';

/** The fixes that came with the problem. A misspelt name is changed wherever it stands. */
export function replacementFixes(document: OpenDocument, problem: Problem): Fix[] {
  const { code, span, data } = problem;
  const { syntax } = document.file;
  const text = document.text.getText();
  const named = code === 'letter-case' || code === 'misspelt-task' ? nameAt(syntax, span.offset) : undefined;
  const places = named ? mentionsOf(syntax, named) : [span];
  const write = (place: Span, better: string) =>
    named || code === 'unknown-vertex' ? replaceWord(text, place, better) : replaceStatements(text, place, better);
  const fixes = (data?.replacements ?? []).map((better) => ({
    title: better === '' ? `Remove ${excerpt(document.textOf(span))}` : `Change to ${statementExcerpt(better)}`,
    edits: places.map((place) => write(place, better)),
    isPreferred: isCertain(problem),
  }));
  return [...fixes, ...habitFixes(document.file, text, problem)];
}

/** Where there are several readings, each can be taken in all the places that have as many. */
function habitFixes(file: SourceFile, text: string, problem: Problem): Fix[] {
  const [habit, replacements = []] = [habitOf(problem), problem.data?.replacements];
  if (habit === undefined) return [];
  const isAlike = (other: Problem) =>
    habitOf(other) === habit &&
    other.doubt === problem.doubt &&
    other.data?.replacements?.length === replacements.length;
  const alike = file.habitual().filter(isAlike);
  if (alike.length < 2) return [];
  return replacements.map((better, reading) => ({
    title: `Fix ${habit} in all ${formatCount(alike.length)} places${isCertain(problem) ? '' : `, like ${statementExcerpt(better)}`}`,
    edits: editsFor(text, alike, reading),
  }));
}

/** Mends each error that has one meaning. It may run unwatched on save, so it invents no unit and leaves warnings alone. */
export function fixOfAll(file: SourceFile, text: string): Fix | undefined {
  const certain = file
    .habitual()
    .filter((problem) => isCertain(problem) && isError(problem) && problem.code !== 'mixed-units');
  if (certain.length === 0) return undefined;
  const title =
    certain.length === 1
      ? 'Fix the slip that has one meaning'
      : `Fix all ${formatCount(certain.length)} slips that have one meaning`;
  return { title, edits: editsFor(text, certain, 0) };
}

function editsFor(text: string, problems: readonly Problem[], reading: number): Edit[] {
  const edits: Edit[] = [];
  for (const { span, data } of problems) {
    const better = data?.replacements?.[reading];
    if (better === undefined || span.offset < (edits.at(-1)?.end ?? 0)) continue;
    const edit = replaceStatements(text, span, better);
    edits.push(edit.offset < (edits.at(-1)?.end ?? 0) ? replace(span, better) : edit);
  }
  return edits;
}
