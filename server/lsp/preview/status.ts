import { isError } from '../../../language/problem.js';
import { isSolved, type Report } from '../../analysis/report.js';
import { counted } from '../../graph/text.js';
import type { SourceGraph } from '../../model/read-wgraph.js';
import { isOpen } from '../../graph/answer.js';
import { definitionOf } from '../../questions/question.js';
import { type ShownAnswers, STALE } from '../history/shown-answers.js';
import type { OpenDocument } from '../open-document.js';
import type { AnalysisState, Status } from './protocol.js';

export function stateOf(document: OpenDocument, graph: SourceGraph): AnalysisState {
  if (!graph.model) return 'errors';
  const report = document.reportOf(graph);
  if (!report) return 'stale';
  const open = report.entries().find((entry) => !isSolved(entry));
  if (!open) return 'answered';
  return document.analysis.isPlanned(report.results, open.task) ? 'solving' : 'stale';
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
  const failure = failureIn(graphs.map((graph) => document.answersOf(graph)));
  const [state, summary] = UNFINISHED.find(([state]) => states.has(state)) ?? ['answered'];
  if (failure && state !== 'errors') return { state, summary: failure, fails: true };
  const reports = graphs.flatMap((graph) => document.reportOf(graph) ?? []);
  return { state, summary: summary ?? summaryOf(reports), fails: false };
}

function summaryOf(reports: readonly Report[]): string {
  if (reports.length === 1) return reports[0].domain.status?.(reports[0]) ?? reports[0].wording.size();
  const domains = reports.map(({ domain }) => domain);
  const counts = [...new Set(domains)].map((kind) =>
    counted(domains.filter((domain) => domain === kind).length, ...kind.noun),
  );
  return counts.join(', ') || counted(0, 'graph');
}

function failureIn(all: readonly ShownAnswers[]): string | undefined {
  for (const { report, entry, isStale } of all.flatMap((answers) => answers.headlines())) {
    if (!entry.answer || entry.subject !== report.fault().subject || report.expectsFault) continue;
    const topic = (isStale ? STALE : '') + definitionOf(entry.query.question).topic;
    if (entry.answer.weight !== null) return topic;
    if (isOpen(entry.answer)) return `${topic} not ruled out`;
  }
  const failed = all.flatMap((answers) => answers.queries()).filter((shown) => shown?.entry.holds === false);
  if (failed.length === 0) return undefined;
  const mark = failed.some((shown) => shown?.isStale) ? STALE : '';
  return mark + counted(failed.length, 'expectation fails', 'expectations fail');
}
