import { isError } from '../../../language/problem.js';
import type { Entry, Report } from '../../analysis/report.js';
import { counted } from '../../graph/text.js';
import type { SourceGraph } from '../../model/read-wgraph.js';
import { isOpen } from '../../graph/answer.js';
import { definitionOf } from '../../questions/question.js';
import type { OpenDocument } from '../open-document.js';
import type { AnalysisState, Status } from './protocol.js';

export function stateOf(document: OpenDocument, graph: SourceGraph): AnalysisState {
  if (!graph.model) return 'errors';
  const report = document.reportOf(graph);
  if (!report) return 'stale';
  const open = report.entries().find(({ answer, failure }) => !answer && failure === undefined);
  if (!open) return 'answered';
  return document.analysis.isPlanned(report.results, open.task) ? 'solving' : 'stale';
}

export function isFound({ answer }: Entry): boolean {
  return answer !== undefined && answer.weight !== null;
}

const UNFINISHED = [
  ['errors', 'errors in the text'],
  ['solving', 'solving'],
  ['stale', 'not analysed'],
] as const;

export function statusOf(document: OpenDocument): Status {
  const { graphs, problems } = document.file;
  const states = new Set(graphs.map((graph) => stateOf(document, graph)));
  if (problems.some(isError)) states.add('errors');
  for (const [state, summary] of UNFINISHED) if (states.has(state)) return { state, summary, fails: false };

  const reports = graphs.flatMap((graph) => document.reportOf(graph) ?? []);
  const failure = failureIn(reports);
  if (failure) return { state: 'answered', summary: failure, fails: true };
  return { state: 'answered', summary: summaryOf(reports), fails: false };
}

function summaryOf(reports: readonly Report[]): string {
  if (reports.length === 1) return reports[0].domain.status?.(reports[0]) ?? reports[0].wording.size();
  const domains = reports.map(({ domain }) => domain);
  const counts = [...new Set(domains)].map((kind) =>
    counted(domains.filter((domain) => domain === kind).length, ...kind.noun),
  );
  return counts.join(', ') || counted(0, 'graph');
}

function failureIn(reports: readonly Report[]): string | undefined {
  for (const report of reports) {
    const { query, answer } = report.fault();
    if (!answer || report.expectsFault) continue;
    const { topic } = definitionOf(query.question);
    if (answer.weight !== null) return topic;
    if (isOpen(answer)) return `${topic} not ruled out`;
  }
  const failed = reports.flatMap((report) => report.queries()).filter(({ holds }) => holds === false).length;
  return failed > 0 ? counted(failed, 'expectation fails', 'expectations fail') : undefined;
}
