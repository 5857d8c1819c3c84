import type { InlayHint, Range } from 'vscode-languageserver';
import { spanOf } from '../../language/syntax.js';
import type { Entry, Report } from '../analysis/report.js';
import { overlaps } from '../model/source-map.js';
import type { Reason } from '../graph/answer.js';
import { witnessCommand } from './commands.js';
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
    const report = overlaps(graph.scope.span, wanted) ? document.reportOf(graph) : undefined;
    if (!report) return [];
    const answers = graph.map.questions.flatMap((statement, query) => {
      const { end } = spanOf(statement);
      if (!overlaps({ offset: end, end }, wanted) || (isBrief && statement.$type === 'Expect')) return [];
      const entry = report.entry(query);
      const value = valueOf(report, entry);
      if (value === undefined) return [];
      const text = isBrief ? value : value + witnessOf(report, entry);
      const label = isBrief ? text : [{ value: text, command: witnessCommand(document, graph, entry, 'Highlight') }];
      return { position: document.text.positionAt(end), label, paddingLeft: true, tooltip: report.summary(entry) };
    });
    return [...vertexHints(document, graph, report, wanted), ...answers];
  });
}

const ABSENCES: Record<Reason, string> = {
  none: 'none',
  unreachable: '∞',
  'negative-cycle': 'undefined (negative cycle)',
  'positive-cycle': 'undefined (positive cycle)',
  'gaining-cycle': 'undefined (gaining cycle)',
  undecided: 'undecided (too many digits)',
  conflict: 'undefined (conflict)',
  directed: 'undefined (directed)',
  limit: 'unknown (limit)',
};

function valueOf({ wording }: Report, { query, answer, holds }: Entry): string | undefined {
  if (!answer) return undefined;
  const value =
    answer.weight === null ? ABSENCES[answer.reason] + wording.ifFailed(answer) : wording.value(query.question, answer);
  return `${holds === undefined ? '=' : holds ? '✓' : '✗'} ${value}`;
}

function witnessOf({ wording }: Report, { query, answer }: Entry): string {
  const witness = answer && answer.weight !== null && wording.witness(query.question, answer, WITNESS_LENGTH_IN_HINT);
  return witness ? ` (${witness})` : '';
}
