import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import { type Problem, type Severity, SEVERITIES } from '../../language/problem.js';
import { problemsOf } from '../model/problems.js';
import type { Client } from './client.js';
import type { OpenDocument } from './open-document.js';

const LSP_SEVERITIES: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
};

export function diagnosticsOf(document: OpenDocument, client: Client): Diagnostic[] {
  const problems = problemsOf(document.file, (graph) => document.reportOf(graph), {
    information: client.settings.informationDiagnostics,
  });
  return problems.map((problem) =>
    diagnosticOf(document, {
      ...problem,
      related: client.showsRelatedInformation ? problem.related : undefined,
      data: client.keepsDiagnosticData ? problem.data : undefined,
    }),
  );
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
