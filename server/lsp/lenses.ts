import type { CodeLens, Command } from 'vscode-languageserver';
import type { Span } from '../../language/problem.js';
import { spanOf } from '../../language/syntax.js';
import { isPairing } from '../analysis/domains/asked-facts.js';
import { type Entry, isNone, isSolved, type Report } from '../analysis/report.js';
import { Wording } from '../analysis/wording.js';
import { domainOfSection } from '../model/lower.js';
import type { SourceGraph } from '../model/read-wgraph.js';
import { isFound, isInfinite, isOpen } from '../graph/answer.js';
import { withAside } from '../graph/text.js';
import type { Headline } from '../questions/headline.js';
import { definitionOf } from '../questions/question.js';
import type { Client } from './client.js';
import { analyzeCommand, fixCommand, witnessCommand } from './commands.js';
import { asRates } from './fixes/as-rates.js';
import { type Shown, type ShownAnswers, STALE } from './history/shown-answers.js';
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
export function lensesOf(document: OpenDocument, { settings, hasPreview, appliesEdits }: Client): CodeLens[] {
  const trigger = triggerFor(document, settings);
  const lenses: CodeLens[] = [];
  const add = (span: Span, command: Command) => {
    lenses.push({ range: document.range(span), command: { ...command, title: inertLabel(command.title) } });
  };
  for (const graph of document.file.graphs) {
    if (lenses.length >= MOST_LENSES) break;
    const { header, index } = graph.scope;
    const view = { document, graph, answers: document.answersOf(graph), trigger };
    const meant = appliesEdits && settings.lenses.size > 0 ? asRates(document.text.getText(), graph) : undefined;
    if (meant) add(header, fixCommand(document, meant, true));
    // The answers come first, since a narrow editor cuts off the end.
    for (const command of headerCommands(view, settings.lenses)) add(header, command);
    if (graph.model && settings.lenses.has('size')) add(header, label(new Wording(graph.model, LIMIT_SETTINGS).size()));
    if (hasPreview && settings.lenses.has('preview'))
      add(header, { title: 'Preview', command: SHOW_PREVIEW_COMMAND, arguments: [document.text.uri, index] });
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
  readonly answers: ShownAnswers;
  readonly trigger: Trigger;
}

function label(title: string): Command {
  return { title, command: '' };
}

function headerCommands(view: GraphView, kinds: ReadonlySet<LensKind>): Command[] {
  const { document, graph, answers, trigger } = view;
  const isWanted = (headline: Headline | undefined) => [...kinds].some((kind) => headline?.lenses.includes(kind));
  const domain = domainOfSection(graph.scope);
  // On request, these lenses are the way to all answers, whichever others are switched off.
  const showsState = domain.headlines.some(isWanted) || trigger === 'request' || (!graph.model && kinds.has('size'));
  if (!showsState) return [];

  const wanted = answers.headlines().filter(({ entry }) => isWanted(entry.headline));
  const entries = wanted.map(({ entry }) => entry);
  const shown = withAskedMatching(wanted, answers).filter(
    ({ entry }) => !entry.headline || deservesLens(entry, entries),
  );
  const title = (one: Shown) => withAside(headlineTitle(one.report, one.entry), answers.change(one));
  const stale = shown.filter(({ isStale }) => isStale);
  return [
    ...shown.filter(({ isStale }) => !isStale).map((one) => witnessCommand(document, graph, one.entry, title(one))),
    ...(stale.length > 0 ? [staleCommand(view, stale.map(title).join(' | '))] : []),
    ...stateCommands(view, isWanted),
  ];
}

function stateCommands(view: GraphView, isWanted: (headline: Headline | undefined) => boolean): Command[] {
  const { document, graph, answers, trigger } = view;
  if (!graph.model) return [label(`not analysed: this ${domainOfSection(graph.scope).noun[0]} has errors`)];
  if (!answers.report) return [analyzeCommand(document, PROMPTS[trigger].graph)];
  const open = answers.report.headlines().find((entry) => isWanted(entry.headline) && !isSolved(entry));
  if (!open) return [];
  const isRunning = document.analysis.isPlanned(answers.report.results, open.task);
  return [isRunning ? label('solving…') : analyzeCommand(document, 'stopped: click to go on')];
}

function staleCommand({ document, graph }: GraphView, title: string): Command {
  return graph.model ? analyzeCommand(document, STALE + title) : label(STALE + title);
}

/** The matching that the file asks for replaces the usual one, and comes before all but the faults. */
function withAskedMatching(headlines: readonly Shown[], answers: ShownAnswers): readonly Shown[] {
  const others = headlines.filter(({ entry }) => !isPairing(entry));
  if (others.length === headlines.length) return headlines;
  const asked = answers.queries().find((shown) => {
    const { without, after } = shown?.entry.query.question ?? {};
    return shown && isPairing(shown.entry) && isFound(shown.entry.answer) && !without && !after;
  });
  const place = others.findLastIndex(({ entry }) => entry.headline?.role === 'fault') + 1;
  return asked ? others.toSpliced(place, 0, asked) : headlines;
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
  const name = report.name(entry);
  if (!answer) return `${name}: the solver failed`;
  const definition = definitionOf(query.question);
  if (answer.weight !== null)
    return (
      definition.headline?.(answer, report.wording) ?? `${name} ${definition.quantity.text(answer, report.wording)}`
    );
  if (answer.reason === 'unreachable') return `${name} ∞`;
  if (answer.reason === 'limit') return `${name}: ${answer.limit?.resource ?? ''} limit`;
  if (answer.reason === 'undecided') return `${name}: undecided`;
  return report.model.named.graph.vertexCount === 0
    ? `no ${report.label(entry)}`
    : report.wording.absence(query.question, answer);
}

function queryCommand(view: GraphView, query: number): Command {
  const { document, graph, answers, trigger } = view;
  const shown = answers.query(query);
  const title = shown?.report.summary(shown.entry, WITNESS_LENGTH_IN_LENS, answers.change(shown));
  if (shown && title)
    return shown.isStale ? staleCommand(view, title) : witnessCommand(document, graph, shown.entry, title);
  if (!graph.model) return label('not analysed');
  const { report } = answers;
  const isRunning = report && document.analysis.isPlanned(report.results, report.entry(query).task);
  return isRunning ? label('solving…') : analyzeCommand(document, PROMPTS[trigger].question);
}
