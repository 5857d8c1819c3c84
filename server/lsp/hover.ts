import type { Hover, Position } from 'vscode-languageserver';
import { domainOf, type Element as GraphElement } from '../analysis/domains/domain.js';
import { enginesOf, type Entry, type Report } from '../analysis/report.js';
import { formatDuration } from '../graph/text.js';
import { contains, type Element } from '../model/source-map.js';
import type { Client } from './client.js';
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
  const card = report
    ? await cardFor(document, report, element)
    : UNANALYSED[triggerFor(document, client.settings)](domainOf(graph.model).noun[0]);
  return document.text.version === version ? { range, contents: renderCard(card, client.readsMarkdown) } : null;
}

async function cardFor(document: OpenDocument, report: Report, element: Element): Promise<Card> {
  const { wording } = report;
  switch (element.kind) {
    case 'header': {
      const entries = [...report.headlines(), ...report.queries().slice(0, MOST_QUERIES_IN_REPORT)];
      const rows = entries.map(
        (entry) => [report.label(entry), answerText(document, report, entry, WITNESS_LENGTH_IN_REPORT)] as const,
      );
      return { title: `${wording.title()}: ${wording.size()}`, rows, subtitle: provenance(report.entries()) };
    }
    case 'query': {
      const entry = report.entry(element.query);
      return {
        title: report.label(entry),
        rows: [['answer', answerText(document, report, entry)]],
        subtitle: provenance([entry]),
      };
    }
    case 'vertex':
    case 'edge':
      return factCard(document, report, element);
  }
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
