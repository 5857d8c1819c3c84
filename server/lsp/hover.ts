import type { Hover, Position } from 'vscode-languageserver';
import { domainOf, type Element as GraphElement } from '../analysis/domains/domain.js';
import { enginesOf, type Entry, type Report } from '../analysis/report.js';
import { formatDuration } from '../graph/text.js';
import { contains } from '../model/source-map.js';
import { labelOf } from './answers/choices.js';
import type { Client } from './client.js';
import { answerCommands } from './commands.js';
import { type ShownAnswers, STALE } from './history/shown-answers.js';
import { type Card, renderCard } from './markup.js';
import type { OpenDocument } from './open-document.js';
import { type Trigger, triggerFor } from './settings.js';

/** How long a hover waits for its own values. They keep computing, and the next hover has them. */
const PATIENCE_MILLISECONDS = 1000;
const MOST_QUERIES_IN_REPORT = 20;
const WITNESS_LENGTH_IN_REPORT = 8;

const UNANALYSED: Record<Trigger, (noun: string) => Card> = {
  save: (noun) => ({ title: `This ${noun} has changed`, subtitle: 'Save the file to analyse it.', rows: [] }),
  type: (noun) => ({ title: `This ${noun} has changed`, subtitle: 'It is analysed when you stop typing.', rows: [] }),
  request: (noun) => ({
    title: `This ${noun} is not analysed`,
    subtitle: 'Click the lens above it to analyse it.',
    rows: [],
  }),
};

export async function hoverAt(document: OpenDocument, position: Position, client: Client): Promise<Hover | null> {
  const offset = document.text.offsetAt(position);
  const graph = document.file.graphs.find(({ scope }) => contains(scope.span, offset));
  const element = graph?.map.elementAt(offset);
  if (!graph?.model || !element) return null;
  const { version } = document.text;
  const range = document.range(element.span);
  const report = document.reportOf(graph);
  const unanalysed = UNANALYSED[triggerFor(document, client.settings)](domainOf(graph.model).noun[0]);
  let card: Card;
  if (element.kind === 'vertex' || element.kind === 'edge') {
    card = report ? await factCard(document, report, element) : unanalysed;
  } else {
    const query = element.kind === 'query' ? element.query : undefined;
    const target = { uri: document.text.uri, graph: graph.scope.index, subject: query };
    card = report
      ? { ...answerCard(document, report, query), links: client.opensAnswers ? answerCommands(target) : [] }
      : { ...unanalysed, rows: staleRows(document.answersOf(graph), query) };
  }
  return document.text.version === version ? { range, contents: renderCard(card, client.readsMarkdown) } : null;
}

/** Without a query, it is about the whole graph. */
function answerCard(document: OpenDocument, report: Report, query: number | undefined): Card {
  if (query !== undefined) {
    const entry = report.entry(query);
    const rows = [['answer', answerText(document, report, entry)] as const];
    return { title: report.label(entry), rows, subtitle: provenance([entry]) };
  }
  const entries = [...report.queries().slice(0, MOST_QUERIES_IN_REPORT), ...report.headlines()];
  const rows = entries.map(
    (entry) => [labelOf(report, entry), answerText(document, report, entry, WITNESS_LENGTH_IN_REPORT)] as const,
  );
  const { wording } = report;
  return { title: `${wording.title()}: ${wording.size()}`, rows, subtitle: provenance(report.entries()) };
}

function staleRows(answers: ShownAnswers, query: number | undefined): Card['rows'] {
  const shown = query === undefined ? answers.headlines() : [answers.query(query) ?? []].flat();
  return shown.map(({ report, entry }) => [
    STALE + labelOf(report, entry),
    report.summary(entry, WITNESS_LENGTH_IN_REPORT) ?? '',
  ]);
}

/** Has the facts computed that are not known yet, and waits a moment for them. */
async function factCard(document: OpenDocument, report: Report, element: GraphElement): Promise<Card> {
  const { results, domain } = report;
  const { tasks } = domain.factsOn(element, report);
  const isDone = () => !tasks.some((task) => results.lacks(task));
  if (!isDone()) document.analysis.request(results, tasks);
  await document.until(isDone, PATIENCE_MILLISECONDS);
  const failure = tasks.map((task) => results.failure(task)).find((reason) => reason !== undefined);
  const pending = failure === undefined ? 'still solving; hover again in a moment' : `the solver failed: ${failure}`;
  const { title, facts } = domain.factsOn(element, report);
  return { title, rows: facts.map(([label, text]) => [label, text ?? pending]) };
}

function answerText({ analysis }: OpenDocument, report: Report, entry: Entry, witnessLength?: number): string {
  return (
    report.summary(entry, witnessLength) ??
    (analysis.isPlanned(report.results, entry.task) ? 'solving…' : 'not analysed yet')
  );
}

function provenance(entries: readonly Entry[]): string | undefined {
  const engines = enginesOf(entries);
  if (engines.length === 0) return undefined;
  // A question that is asked twice is solved once.
  const times = new Map(entries.map(({ answer, milliseconds = 0 }) => [answer, milliseconds]));
  const total = [...times.values()].reduce((sum, milliseconds) => sum + milliseconds, 0);
  return `Solved by the ${engines.join(' and ')} ${engines.length > 1 ? 'engines' : 'engine'} in ${formatDuration(total)}.`;
}
