import type { CodeLens, Command } from 'vscode-languageserver';
import type { Span } from '../../language/problem.js';
import { spanOf } from '../../language/syntax.js';
import { type Entry, isNone, type Report } from '../analysis/report.js';
import { Wording } from '../analysis/wording.js';
import { domainOfSection } from '../model/lower.js';
import type { SourceGraph } from '../model/read-wgraph.js';
import { isFound, isInfinite, isOpen } from '../graph/answer.js';
import type { Headline } from '../questions/headline.js';
import { definitionOf } from '../questions/question.js';
import type { Client } from './client.js';
import { analyzeCommand, witnessCommand } from './commands.js';
import { inertLabel } from './markup.js';
import type { OpenDocument } from './open-document.js';
import { SHOW_PREVIEW_COMMAND } from './protocol.js';
import { type LensKind, LIMIT_SETTINGS, type Trigger, triggerFor } from './settings.js';

const MOST_LENSES = 10_000;
const WITNESS_LENGTH_IN_LENS = 8;

/** What a lens asks for where an answer is missing and no run will bring it. */
const PROMPTS: Record<Trigger, { readonly graph: string; readonly question: string }> = {
  save: { graph: 'changed: save or click to analyse', question: 'save or click to answer' },
  type: { graph: 'click to analyse', question: 'click to answer' },
  request: { graph: 'click to analyse', question: 'click to answer' },
};

/** A header or question keeps some lens in every state, so that lines do not jump while one types. */
export function lensesOf(document: OpenDocument, { settings, hasPreview }: Client): CodeLens[] {
  const { uri } = document.text;
  const trigger = triggerFor(uri, settings);
  const lenses: CodeLens[] = [];
  const add = (span: Span, command: Command) => {
    lenses.push({ range: document.range(span), command: { ...command, title: inertLabel(command.title) } });
  };
  for (const graph of document.file.graphs) {
    if (lenses.length >= MOST_LENSES) break;
    const { header, index } = graph.scope;
    const view = { document, graph, report: document.reportOf(graph), trigger };
    // It comes first, so that it stays in place while answers arrive.
    if (hasPreview && settings.lenses.has('preview'))
      add(header, { title: 'Preview', command: SHOW_PREVIEW_COMMAND, arguments: [uri, index] });
    for (const command of headerCommands(view, settings.lenses)) add(header, command);
    if (!settings.lenses.has('questions')) continue;
    graph.map.questions
      .slice(0, MOST_LENSES)
      .forEach((statement, query) => add(spanOf(statement), queryCommand(view, query)));
  }
  return lenses;
}

interface GraphView {
  readonly document: OpenDocument;
  readonly graph: SourceGraph;
  readonly report: Report | undefined;
  readonly trigger: Trigger;
}

function label(title: string): Command {
  return { title, command: '' };
}

const isSolved = ({ answer, failure }: Entry) => answer !== undefined || failure !== undefined;

function headerCommands({ document, graph, report, trigger }: GraphView, kinds: ReadonlySet<LensKind>): Command[] {
  const isWanted = (headline: Headline | undefined) => [...kinds].some((kind) => headline?.lenses.includes(kind));
  const domain = domainOfSection(graph.scope);
  // On request, this lens is the way to all answers, whichever others are switched off.
  const showsState = domain.headlines.some(isWanted) || trigger === 'request';
  if (!graph.model)
    return showsState || kinds.has('size') ? [label(`not analysed: this ${domain.noun[0]} has errors`)] : [];
  const size = kinds.has('size') ? [label(new Wording(graph.model, LIMIT_SETTINGS).size())] : [];
  if (!showsState) return size;
  if (!report) return [...size, analyzeCommand(document, PROMPTS[trigger].graph)];

  const entries = report.headlines().filter(({ headline }) => isWanted(headline));
  const answers = entries
    .filter((entry) => isSolved(entry) && deservesLens(entry, entries))
    .map((entry) => witnessCommand(document, graph, entry, headlineTitle(report, entry)));
  const open = entries.find((entry) => !isSolved(entry));
  if (!open) return [...size, ...answers];
  const isRunning = document.analysis.isPlanned(report.results, open.task);
  return [...size, ...answers, isRunning ? label('solving…') : analyzeCommand(document, 'stopped: click to go on')];
}

/** Leaves out what goes without saying, and a dead end that has a useful answer in its place. The hover has it all. */
function deservesLens(entry: Entry, entries: readonly Entry[]): boolean {
  const { subject, headline, answer } = entry;
  const replaced = entries.find((other) => other.subject === headline?.standsInFor?.kind);
  if (isFound(replaced?.answer)) return false;
  if (answer?.weight !== null) return true;
  if (entries.some((other) => other.headline?.standsInFor?.kind === subject && isFound(other.answer))) return false;
  const isUndefined = !isInfinite(answer) && !isOpen(answer);
  return !isUndefined && !(headline?.role === 'fault' && isNone(entry));
}

function headlineTitle(report: Report, entry: Entry): string {
  const { answer, query } = entry;
  const name = report.label(entry);
  if (!answer) return `${name}: the solver failed`;
  const definition = definitionOf(query.question);
  if (answer.weight !== null)
    return (
      definition.headline?.(answer, report.wording) ?? `${name} ${definition.quantity.text(answer, report.wording)}`
    );
  if (answer.reason === 'unreachable') return `${name} ∞`;
  if (answer.reason === 'limit') return `${name}: ${answer.limit?.resource ?? ''} limit`;
  if (answer.reason === 'undecided') return `${name}: undecided`;
  return report.model.named.graph.vertexCount === 0 ? `no ${name}` : report.wording.absence(query.question, answer);
}

function queryCommand({ document, graph, report, trigger }: GraphView, query: number): Command {
  if (!graph.model) return label('not analysed');
  const entry = report?.entry(query);
  const title = entry && report?.summary(entry, WITNESS_LENGTH_IN_LENS);
  if (entry && title) return witnessCommand(document, graph, entry, title);
  const isRunning = report && entry && document.analysis.isPlanned(report.results, entry.task);
  return isRunning ? label('solving…') : analyzeCommand(document, PROMPTS[trigger].question);
}
