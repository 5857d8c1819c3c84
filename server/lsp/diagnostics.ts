import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import { inSourceOrder, type Problem, ProblemList, type Severity, SEVERITIES } from '../../language/problem.js';
import type { Span } from '../../language/span.js';
import { problemsOf } from '../model/problems.js';
import type { Client } from './client.js';
import { staleProblems } from './history/stale-problems.js';
import type { OpenDocument } from './open-document.js';

const LSP_SEVERITIES: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
};

export function diagnosticsOf(document: OpenDocument, client: Client): Diagnostic[] {
  const { file } = document;
  const options = { information: client.settings.informationDiagnostics };
  const current = problemsOf(file, (graph) => document.reportOf(graph), options);
  const stale = new ProblemList();
  for (const graph of file.graphs)
    for (const problem of staleProblems(document.answersOf(graph), options)) stale.add(problem);
  return inSourceOrder([...current, ...stale.toArray()]).map((problem) =>
    diagnosticOf(document, {
      ...problem,
      span: SEVERITIES[problem.code] === 'information' ? besideHeader(document, problem.span) : problem.span,
      related: client.showsRelatedInformation ? problem.related : undefined,
      data: client.keepsDiagnosticData ? problem.data : undefined,
    }),
  );
}

/** What is only information underlines no text: it stands at the end of the line that opens its graph. */
function besideHeader({ file, text }: OpenDocument, span: Span): Span {
  const header = file.graphs.findLast(({ scope }) => scope.span.offset <= span.offset)?.scope.header ?? span;
  const lineEnd = /[\r\n]|$/g;
  lineEnd.lastIndex = header.offset;
  const end = lineEnd.exec(text.getText())?.index ?? header.end;
  return { offset: end, end };
}

export function diagnosticOf(document: OpenDocument, { code, span, message, related, data }: Problem): Diagnostic {
  const { uri } = document.text;
  return {
    range: document.range(span),
    severity: LSP_SEVERITIES[SEVERITIES[code]],
    source: 'wgraph',
    code,
    message,
    relatedInformation: related?.map(({ span, message }) => ({
      location: { uri, range: document.range(span) },
      message,
    })),
    data,
  };
}
