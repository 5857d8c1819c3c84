import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import { type Problem, type Severity, SEVERITIES } from '../../language/problem.js';
import { problemsOf } from '../model/problems.js';
import type { OpenDocument } from './open-document.js';
import type { Settings } from './settings.js';

const LSP_SEVERITIES: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
};

export function diagnosticsOf(document: OpenDocument, settings: Settings): Diagnostic[] {
  const problems = problemsOf(document.file, (graph) => document.reportOf(graph), {
    information: settings.informationDiagnostics,
  });
  return problems.map((problem) => diagnosticOf(document, problem));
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
