// The package's public interface. Its declarations are generated from this file alone, so no type here comes from another.

import { TextDocument } from 'vscode-languageserver-textdocument';
import { type Problem as SourceProblem, SEVERITIES } from '../../language/problem.js';
import type { List } from '../analysis/domains/domain.js';
import type { GraphModel } from '../analysis/model.js';
import { checkedOptions } from '../analysis/options.js';
import { roundedAnswers } from '../analysis/findings.js';
import { formatJson } from '../graph/json.js';
import { reportToJson } from '../analysis/report-json.js';
import { Report, reportTasks } from '../analysis/report.js';
import { solve } from '../analysis/solve.js';
import { readEdgeArray } from './edge-array.js';
import { type AskProblem, putAsks } from '../model/asks.js';
import { problemsOf } from '../model/problems.js';
import { readWgraph } from '../model/read-wgraph.js';

export interface Options {
  /** Default `auto`. */
  readonly engine?: 'auto' | 'algebraic' | 'combinatorial';
  /** It may change a witness among equals, never a weight. Default 1. */
  readonly seed?: number;
  /** `show` and `expect` statements to put after a graph's own, as with `--ask`. */
  readonly ask?: string | readonly string[];
  /** Adds the values of every vertex and edge. */
  readonly detail?: boolean;
  /** Seconds for each question. Default 60. */
  readonly timeLimit?: number;
  /** Megabytes for a solver's tables. Default 2048. */
  readonly memoryLimit?: number;
}

export type VertexName = string | number;

/** A weight defaults to 1. A number counts as the decimal that it prints as; a string may have any number of digits. */
export type Edge = readonly [from: VertexName, to: VertexName, weight?: number | bigint | string];

export interface EdgeOptions extends Options {
  readonly directed?: boolean;
  /** Vertices to add before those of the edges, such as isolated ones. */
  readonly vertices?: Iterable<VertexName>;
}

export interface Found {
  readonly weight: number;
  /** A path from start to end, a cycle with each vertex once, centres, or the vertices on short cycles. */
  readonly vertices?: string[];
  /** Indexes into the graph's edges. In a path or cycle, `edges[i]` leaves `vertices[i]`. */
  readonly edges?: number[];
  /** For `matching`: no other perfect matching is as light. */
  readonly unique?: boolean;
  /** For a pairing: the vertices left out, those that prove that no more pairs exist, and that proof in words. */
  readonly unmatched?: string[];
  readonly blockers?: string[];
  readonly message?: string;
  readonly failed?: Failure;
  /** The weights have too many digits to prove it optimal. `weight` is still the sum of its edges. */
  readonly rounded?: true;
  readonly engine: 'algebraic' | 'combinatorial';
}

/** For `after any … fails`: one worst failure. The two arcs of a `<->` fail together. */
export type Failure = { readonly edges: number[] } | { readonly vertex: string };

export interface Missing {
  readonly weight: null;
  readonly reason: 'none' | 'unreachable' | 'negative-cycle' | 'positive-cycle' | 'directed' | 'limit' | 'undecided';
  readonly message: string;
  /** For an unreachable diameter. */
  readonly largestFinite?: number;
  /** For the report's own diameter: a path of that weight. */
  readonly longest?: Answer;
  readonly failed?: Failure;
  readonly engine?: 'algebraic' | 'combinatorial';
}

export type Answer = Found | Missing;

/** A value is `null` where it is infinite or undefined, or, if `limited`, where a limit was reached. */
export interface VertexValues {
  readonly name: string;
  readonly eccentricity: number | null;
  readonly shortestCycle: number | null;
  readonly limited?: true;
  readonly rounded?: true;
}

export interface EdgeValues {
  readonly from: string;
  readonly to: string;
  readonly weight: number;
  readonly shortestCycle: number | null;
  readonly costToForce: number | null;
  readonly costToDrop: number | null;
  readonly limited?: true;
  readonly rounded?: true;
}

/** One element of `graphs` in the output of `wgraph analyze --json`. */
export interface GraphReport {
  readonly name: string | null;
  readonly directed: boolean;
  readonly vertexCount: number;
  readonly edgeCount: number;
  /** What all its numbers count, such as `ms`. It is always there, and `null` for bare numbers. */
  readonly unit?: string | null;
  readonly negativeCycle: Answer;
  /** Where there is one: it and up to 19 others, no two with an edge in common. */
  readonly negativeCycles?: Found[];
  readonly shortestCycle: Answer;
  readonly diameter: Answer;
  readonly radius: Answer;
  /** Where the diameter is infinite, and some two vertices reach each other. */
  readonly largestComponent?: { readonly vertexCount: number; readonly diameter: Answer; readonly radius: Answer };
  readonly matching: Answer;
  /** Where there is no perfect matching. */
  readonly pairing?: Answer;
  readonly queries: (Answer & { readonly question: string; readonly holds?: boolean })[];
  readonly vertices?: VertexValues[];
  readonly edges?: EdgeValues[];
}

/** A conversion or a cycle of rates. */
export interface Trades extends Pick<Found, 'engine'> {
  /** The product of its rates, after fees. */
  readonly weight: number;
  /** The same as `numerator/denominator`, in lowest terms. */
  readonly exact: string;
  /** `edges[i]` is the index of the rate that sells `vertices[i]`. A cycle lists each currency once. */
  readonly vertices: string[];
  readonly edges: number[];
}

export interface MissingTrades extends Pick<Missing, 'weight' | 'message' | 'engine'> {
  readonly reason: 'none' | 'unreachable' | 'gaining-cycle' | 'limit' | 'undecided';
}

export type RatesAnswer = Trades | MissingTrades;

export interface TradeValues {
  readonly from: string;
  readonly to: string;
  /** Before the fee, like `breakEven`. */
  readonly rate: number;
  /** The product of the best cycle through it, and the rate at which that would be 1; `null` without such a cycle. */
  readonly roundTrip: number | null;
  readonly breakEven: number | null;
  /** Not all cycles were tried, since some cycle gains without this trade, or a limit was reached. */
  readonly limited?: true;
}

/** One element of `rates` in the output of `wgraph analyze --json`. */
export interface RatesReport {
  readonly name: string | null;
  readonly currencyCount: number;
  readonly rateCount: number;
  /** The share that every trade loses. */
  readonly fee: number;
  readonly gainingCycle: RatesAnswer;
  /** Where one does: rates to write in place of that of `edge`. Any one of them ends all gains. */
  readonly remedies?: { readonly edge: number; readonly rate: string }[];
  /** Where no cycle gains. */
  readonly bestCycle?: RatesAnswer;
  readonly queries: (RatesAnswer & { readonly question: string; readonly holds?: boolean })[];
  /** With `detail`. */
  readonly trades?: TradeValues[];
}

/** A time in a plan, or by how much the links of a conflict miss. */
export interface PlanTime extends Pick<Found, 'engine'> {
  readonly weight: number;
  /** The tasks that bring it about, in order. For the finish, a critical chain. */
  readonly vertices: string[];
  /** The indexes of the links between them. A conflict has its links in source order. */
  readonly edges: number[];
  /** For a conflict. */
  readonly message?: string;
}

export interface MissingPlanTime extends Pick<Missing, 'weight' | 'message' | 'engine'> {
  readonly reason: 'none' | 'conflict' | 'limit';
}

export type PlanAnswer = PlanTime | MissingPlanTime;

/** The last three are `null` where the finish is missing. */
export interface TaskTimes {
  readonly name: string;
  readonly duration: number;
  readonly earliest: number | null;
  readonly latest: number | null;
  readonly slack: number | null;
}

/** One element of `plans` in the output of `wgraph analyze --json`. */
export interface PlanReport {
  readonly name: string | null;
  readonly unit: string | null;
  readonly conflict: PlanAnswer;
  /** Where there is one: it, and up to 19 others, no two with a link in common. */
  readonly conflicts?: PlanTime[];
  readonly finish: PlanAnswer;
  /** Where there is a conflict: the finish once one link of each has given way by just enough. */
  readonly easedFinish?: PlanAnswer;
  readonly queries: (PlanAnswer & { readonly question: string; readonly holds?: boolean })[];
  /** In order of first mention. */
  readonly tasks: TaskTimes[];
}

/** As in the command line's JSON, a list other than `graphs` is there only if it has something. */
export interface Analysis {
  graphs: GraphReport[];
  plans?: PlanReport[];
  rates?: RatesReport[];
  problems: Problem[];
}

/** Lines and columns count from 1. */
export interface Problem {
  readonly code: string;
  readonly severity: 'error' | 'warning' | 'information';
  readonly message: string;
  readonly line: number;
  readonly column: number;
  /** For an error in the option `ask`: the index of the statement that `line` and `column` count in. */
  readonly ask?: number;
}

/** Reports on each graph, plan and table of rates in a `.wgraph` text that has no errors. The problems are those of `wgraph check --quiet`. */
export function analyze(text: string, options: Options = {}): Analysis {
  if (typeof text !== 'string')
    throw new TypeError('analyze takes the text of a .wgraph file; for edges, call analyzeEdges');
  const file = readWgraph(text);
  const sound = file.graphs.flatMap((graph) =>
    graph.model && !graph.scope.damage ? { graph, model: graph.model } : [],
  );
  const asks = asksIn(options);
  const { models, malformed, unfit } = putAsks(
    asks,
    sound.map(({ model }) => model),
  );
  const refused = [...malformed, ...unfit];
  const reports = new Map(
    refused.length > 0 ? [] : sound.map(({ graph }, index) => [graph, reportOn(models[index], options)]),
  );
  const problems = [
    ...located(
      problemsOf(file, (graph) => reports.get(graph), { information: false }),
      text,
    ),
    ...refused.map((problem) => locatedInAsk(problem, asks)),
  ];
  const lists: Partial<Record<List, unknown[]>> = { graphs: [] };
  for (const report of reports.values()) (lists[report.domain.list] ??= []).push(plainReport(report));
  return { ...lists, problems } as Analysis;
}

/** Throws a `TypeError` or `RangeError` that names the edge or the statement of `ask`, if one cannot be read. */
export function analyzeEdges(
  edges: Iterable<Edge>,
  options: EdgeOptions = {},
): GraphReport & { readonly warnings: string[] } {
  const named = readEdgeArray(edges, options.vertices ?? [], Boolean(options.directed));
  const asks = asksIn(options);
  const { models, malformed, unfit } = putAsks(asks, [{ named, queries: [] }]);
  const refused = malformed.at(0) ?? unfit.at(0);
  if (refused) {
    const { column, message } = locatedInAsk(refused, asks);
    throw new RangeError(`ask ${refused.ask}, column ${column}: ${message}`);
  }
  const report = reportOn(models[0], options);
  return { ...(plainReport(report) as GraphReport), warnings: roundedAnswers(report).map(({ message }) => message) };
}

function asksIn({ ask = [] }: Options): readonly string[] {
  const asks = [ask].flat();
  if (asks.every((text) => typeof text === 'string')) return asks;
  throw new TypeError('ask takes a show or expect statement, or an array of them');
}

function located(problems: readonly SourceProblem[], text: string): Problem[] {
  const document = TextDocument.create('', 'wgraph', 0, text);
  return problems.map(({ code, span, message }) => {
    const { line, character } = document.positionAt(span.offset);
    return { code, severity: SEVERITIES[code], message, line: line + 1, column: character + 1 };
  });
}

function locatedInAsk(problem: AskProblem, asks: readonly string[]): Problem {
  return { ...located([problem], asks[problem.ask])[0], ask: problem.ask };
}

function reportOn(model: GraphModel, options: Options): Report {
  const tasks = reportTasks(model, options.detail);
  const results = solve(model.named.graph, tasks, checkedOptions(options));
  const failure = tasks.map((task) => results.failure(task)).find((reason) => reason !== undefined);
  if (failure !== undefined) throw new Error(`the solver failed: ${failure}`);
  return new Report(model, results, { time: 'the option timeLimit', memory: 'the option memoryLimit' });
}

/** By way of the command line's own JSON, so that the two cannot differ. */
function plainReport(report: Report): unknown {
  return JSON.parse(formatJson(reportToJson(report)));
}
