import type { Position } from 'vscode-languageserver';
import type { Entry, Report } from '../../analysis/report.js';
import { inertLabel } from '../markup.js';
import type { OpenDocument } from '../open-document.js';
import { focusAt } from '../preview/locate.js';
import type { AnswerChoice } from '../protocol.js';

const WITNESS_LENGTH_IN_CHOICE = 6;

/** A question as it is written, and a headline by a name that leaves no doubt. */
export function labelOf(report: Report, entry: Entry): string {
  return entry.headline ? report.name(entry) : report.label(entry);
}

/** The file's own questions come first in each graph. */
export function choicesIn(document: OpenDocument, position: Position | undefined): AnswerChoice[] {
  const focus = position && focusAt(document, position);
  return document.file.graphs.flatMap((source) => {
    const report = document.reportOf(source);
    const graph = source.scope.index;
    if (!report) return [];
    return [...report.queries(), ...report.headlines()].map((entry) => ({
      uri: document.text.uri,
      graph,
      subject: entry.subject,
      section: inertLabel(report.wording.title()),
      label: inertLabel(labelOf(report, entry)),
      summary: inertLabel(report.summary(entry, WITNESS_LENGTH_IN_CHOICE) ?? ''),
      isAtPosition: focus?.graph === graph && focus.query === entry.subject,
    }));
  });
}
