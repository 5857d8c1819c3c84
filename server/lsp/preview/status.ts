import { isError } from '../../../language/problem.js';
import type { Entry, Report } from '../../analysis/report.js';
import { counted } from '../../graph/text.js';
import type { SourceGraph } from '../../model/read-wgraph.js';
import { edgeCount } from '../../graph/graph.js';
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

export function sizeOf(vertices: number, edges: number): string {
  return `${counted(vertices, 'vertex', 'vertices')}, ${counted(edges, 'edge')}`;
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
  const graph = reports.length === 1 && reports[0].model.named.graph;
  const summary = graph ? sizeOf(graph.vertexCount, edgeCount(graph)) : counted(graphs.length, 'graph');
  return { state: 'answered', summary, fails: false };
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
