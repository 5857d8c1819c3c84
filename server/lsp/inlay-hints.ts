import type { InlayHint, Range } from 'vscode-languageserver';
import { spanOf } from '../../language/syntax.js';
import type { Entry, Report } from '../analysis/report.js';
import { overlaps } from '../model/source-map.js';
import { isFound } from '../graph/answer.js';
import { withAside } from '../graph/text.js';
import { witnessCommand } from './commands.js';
import { STALE } from './history/shown-answers.js';
import type { OpenDocument } from './open-document.js';
import type { Settings } from './settings.js';
import { vertexHints } from './vertex-hints.js';

const WITNESS_LENGTH_IN_HINT = 5;

/**
 * The answer after each `show`. While a lens above it spells out the witness, the hint is just the value. Without that
 * lens, the hint takes over its job: the witness, the click, and the verdict on an `expect`.
 */
export function inlayHintsIn(document: OpenDocument, range: Range, settings: Settings): InlayHint[] {
  if (!settings.inlayHints) return [];
  const wanted = document.span(range);
  const isBrief = settings.lenses.has('questions');
  return document.file.graphs.flatMap((graph) => {
    if (!overlaps(graph.scope.span, wanted)) return [];
    const answers = document.answersOf(graph);
    const hints = graph.map.questions.flatMap((statement, query): InlayHint[] => {
      const { end } = spanOf(statement);
      if (!overlaps({ offset: end, end }, wanted) || (isBrief && statement.$type === 'Expect')) return [];
      const shown = answers.query(query);
      const value = shown && valueOf(shown.report, shown.entry);
      if (!shown || value === undefined) return [];
      const { report, entry, isStale } = shown;
      const text = withAside(value, isStale ? 'stale' : answers.change(shown), isBrief ? '' : witnessOf(report, entry));
      const command = isBrief || isStale ? undefined : witnessCommand(document, graph, entry, 'Highlight');
      const label = command ? [{ value: text, command }] : text;
      const tooltip = (isStale ? STALE : '') + (report.summary(entry) ?? '');
      return [{ position: document.text.positionAt(end), label, paddingLeft: true, tooltip }];
    });
    return [...vertexHints(document, answers, wanted), ...hints];
  });
}

function valueOf(report: Report, entry: Entry): string | undefined {
  const { answer, holds } = entry;
  const sign = holds === undefined ? '=' : holds ? '✓' : '✗';
  return answer && `${sign} ${report.figure(entry)}${report.wording.ifFailed(answer)}`;
}

function witnessOf({ wording }: Report, { query, answer }: Entry): string {
  return isFound(answer) ? wording.witness(query.question, answer, WITNESS_LENGTH_IN_HINT) : '';
}
