import {
  type CodeAction,
  type CodeActionContext,
  CodeActionKind,
  type CodeActionParams,
  type Command,
  MessageType,
  type Range,
} from 'vscode-languageserver';
import { isError, type Problem, type ProblemCode, type Span } from '../../language/problem.js';
import type { SourceGraph } from '../model/read-wgraph.js';
import { problemsOfGraph } from '../model/problems.js';
import { contains, overlaps } from '../model/source-map.js';
import type { Client } from './client.js';
import { analyzeCommand, fixCommand } from './commands.js';
import { diagnosticOf } from './diagnostics.js';
import type { DocumentController } from './document-controller.js';
import { conflictFixes } from './fixes/conflict.js';
import type { FaultFixes, Fix } from './fixes/fix.js';
import { gainingCycleFixes } from './fixes/gaining-cycle.js';
import { negativeCycleFixes } from './fixes/negative-cycle.js';
import { pinFixes } from './fixes/pin.js';
import { repeatedEdgeFixes } from './fixes/repeated-edge.js';
import { fixOfAll, replacementFixes } from './fixes/replacements.js';
import { addHeader } from './fixes/section-kind.js';
import { addVertex } from './fixes/unknown-vertex.js';
import { switchDirection } from './fixes/wrong-arrow.js';
import { inertLabel } from './markup.js';
import type { OpenDocument } from './open-document.js';
import { conversionFixes } from './paste/offers.js';
import type { FixToApply } from './protocol.js';
import { triggerFor } from './settings.js';

/** A large selection gets the fixes of its first problems. */
const MOST_PROBLEMS = 5;

const FAULT_FIXES: Partial<Record<ProblemCode, FaultFixes>> = {
  'negative-cycle': negativeCycleFixes,
  conflict: conflictFixes,
  'gaining-cycle': gainingCycleFixes,
};

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.wgraph`;

type Offer = readonly [fixes: readonly Fix[], problem?: Problem];

/** Fixes come from the current text, never from the client's diagnostics, which may be older or lack their data. */
export async function codeActionsIn(
  document: OpenDocument,
  { range, context }: CodeActionParams,
  client: Client,
): Promise<(CodeAction | Command)[]> {
  if (!client.takesActionLiterals && !client.appliesEdits) return [];
  const { only } = context;
  const isWanted = (kind: string) => only?.some((wanted) => wanted === '' || `${kind}.`.startsWith(`${wanted}.`));
  const all = isWanted(FIX_ALL) ? fixOfAll(document.file, document.text.getText()) : undefined;
  const ofAll = all ? [actionOf(document, all, undefined, client, FIX_ALL)] : [];
  return [
    ...(!only || isWanted(CodeActionKind.QuickFix) ? await quickFixesIn(document, range, context, client) : []),
    ...ofAll,
  ];
}

async function quickFixesIn(
  document: OpenDocument,
  range: Range,
  context: CodeActionContext,
  client: Client,
): Promise<(CodeAction | Command)[]> {
  const selection = document.span(range);
  // Some editors send the bare cursor, with the diagnostics of its whole line.
  const places = [selection, ...context.diagnostics.slice(0, MOST_PROBLEMS).map(({ range }) => document.span(range))];
  const problems = document.file.problems.filter(({ span }) => places.some((place) => overlaps(span, place)));
  const { version } = document.text;
  const fault = problems.find(isError);
  const conversions = fault ? await conversionFixes(document, selection, fault.span) : [];
  if (document.text.version !== version) return [];
  const offers = [
    [conversions, fault] satisfies Offer,
    ...problems.slice(0, MOST_PROBLEMS).map((problem): Offer => [textFixes(document, problem), problem]),
    ...answerOffers(document, places),
  ];

  // A fix of the whole file comes with each of its problems.
  const offered = new Set<string>();
  const keyOf = ({ title, edits }: Fix) => `${title} ${edits[0].offset} ${edits.length}`;
  return offers.flatMap(([fixes, problem]) =>
    fixes
      .filter((fix) => !offered.has(keyOf(fix)) && offered.add(keyOf(fix)))
      .map((fix) => actionOf(document, fix, problem, client)),
  );
}

function actionOf(
  document: OpenDocument,
  fix: Fix,
  problem: Problem | undefined,
  client: Client,
  kind: string = CodeActionKind.QuickFix,
): CodeAction | Command {
  const title = inertLabel(fix.title);
  const reanalyzes = fix.reanalyzes && triggerFor(document, client.settings) === 'save';
  if (!client.takesActionLiterals) return fixCommand(document, { ...fix, title }, reanalyzes);
  const [{ uri }, edits] = [document.text, document.textEdits(fix.edits)];
  return {
    title,
    kind,
    diagnostics: problem && [diagnosticOf(document, { ...problem, related: undefined, data: undefined })],
    isPreferred: client.prefersActions ? fix.isPreferred : undefined,
    edit: { changes: { [uri]: edits } },
    command: reanalyzes ? analyzeCommand(document, 'Analyse') : undefined,
  };
}

export async function applyFix(controller: DocumentController, fix: FixToApply, client: Client): Promise<void> {
  if (!client.appliesEdits) return;
  if (controller.document.text.version !== fix.version)
    return client.tell(
      MessageType.Warning,
      'wgraph: the text has changed since this fix was offered. Ask for it again.',
    );
  const { applied } = await client.connection.workspace.applyEdit({ changes: { [fix.uri]: fix.edits } });
  if (applied && fix.reanalyzes) await controller.update('request');
}

function graphAt({ file }: OpenDocument, { offset }: Span): SourceGraph | undefined {
  // A bare graph's span covers only its sound statements.
  return file.graphs.find(({ scope }) => scope.isBare || contains(scope.span, offset));
}

function textFixes(document: OpenDocument, problem: Problem): Fix[] {
  const { code, span, data } = problem;
  const { file } = document;
  const [text, graph] = [document.text.getText(), graphAt(document, span)];
  const fixes = [...replacementFixes(document, problem), ...addHeader(text, file, problem)];
  if (!graph) return fixes;
  const isInQuestion = graph.scope.questions.some((question) => overlaps(question, span));
  if ((code === 'wrong-arrow' && !isInQuestion) || data?.directed !== undefined)
    return [...fixes, ...switchDirection(graph.scope, file.habitual())];
  if (code === 'unknown-vertex') return [...fixes, ...addVertex(text, graph.scope, span)];
  return code === 'repeated-edge' && data?.edges ? repeatedEdgeFixes(text, graph, data.edges) : fixes;
}

/** Those for the first of the places that has any. */
function answerOffers(document: OpenDocument, places: readonly Span[]): Offer[] {
  for (const place of places) {
    const graph = graphAt(document, place) ?? document.file.graphs.find(({ scope }) => overlaps(scope.span, place));
    const report = graph && document.reportOf(graph);
    if (!report) continue;
    const offers: Offer[] = [];
    const problems = problemsOfGraph(graph, report, { information: false });
    // A fault's own line comes before those that it only passes through.
    const faults = problems.toSorted((a, b) => Number(overlaps(b.span, place)) - Number(overlaps(a.span, place)));
    for (const fault of faults) {
      const edges = fault.data?.edges;
      const fixes = (edges && FAULT_FIXES[fault.code]?.(document.text.getText(), graph, report, edges, place)) ?? [];
      if (fixes.length > 0 && offers.push([fixes, fault])) break;
    }
    const query = graph.map.queryIn(place);
    if (query !== undefined) {
      const failure = problems.find(
        ({ code, span }) => code === 'expectation-failed' && span === graph.map.query(query),
      );
      offers.push([pinFixes(graph.map.questions[query], report, report.entry(query)), failure]);
    }
    if (offers.some(([fixes]) => fixes.length > 0)) return offers;
  }
  return [];
}
