import { replace, replaceWord } from '../../../language/edit.js';
import { formatCount } from '../../../language/limits.js';
import { mentionsOf, nameAt } from '../../../language/mentions.js';
import { excerpt } from '../../../language/names.js';
import type { Problem, ProblemCode } from '../../../language/problem.js';
import type { Span } from '../../../language/span.js';
import type { OpenDocument } from '../open-document.js';
import type { Fix } from './fix.js';

const PLURALS: Partial<Record<ProblemCode, string>> = {
  'wrong-arrow': 'wrong arrows',
  'decimal-comma': 'decimal commas',
  'lookalike-character': 'lookalike characters',
  'lookalike-name': 'lookalike names',
};

/** The fixes that came with the problem. A misspelt name is changed wherever it stands. */
export function replacementFixes(document: OpenDocument, { code, span, data }: Problem): Fix[] {
  const replacements = data?.replacements ?? [];
  const { syntax } = document.file;
  const named = code === 'letter-case' || code === 'misspelt-task' ? nameAt(syntax, span.offset) : undefined;
  const places = named ? mentionsOf(syntax, named) : [span];
  const write = (place: Span, text: string) =>
    named || code === 'unknown-vertex' ? replaceWord(document.text.getText(), place, text) : replace(place, text);
  const fixes: Fix[] = replacements.map((text) => ({
    title: text === '' ? `Remove ${excerpt(document.textOf(span))}` : `Change to ${excerpt(text)}`,
    edits: places.map((place) => write(place, text)),
    isPreferred: replacements.length === 1 && !named,
  }));
  const all = document.file.bulkFixes.get(code) ?? [];
  if (replacements.length !== 1 || all.length < 2) return fixes;
  return [...fixes, { title: `Fix ${PLURALS[code]} in all ${formatCount(all.length)} places`, edits: all }];
}
