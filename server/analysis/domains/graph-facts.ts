// What a hover says of one vertex or edge of a graph.
import { isFound, type Value } from '../../graph/answer.js';
import { edgesWhere, isLoop, opposite, sumOf, trueTotal, withTwin } from '../../graph/graph.js';
import type { Question } from '../../questions/question.js';
import type { Entry, Report } from '../report.js';
import type { Task } from '../task.js';
import { edgeIn, isPairing, type Told, toldOf, usualMatching, vertexIn } from './asked-facts.js';
import type { Fact, FactSheet } from './domain.js';
import { roundedValues } from './graph-details.js';

const NAMES_IN_FACT = 8;

const answerTask = (question: Question): Task => ({ kind: 'answer', question });

export function vertexFacts(report: Report, vertex: number): FactSheet {
  const detail = report.results.vertexDetail(vertex);
  const cut = { kind: 'cutOff', failure: { vertex } } as const;
  const facts: Fact[] = [
    ['edges', degree(report, vertex)],
    ['if it fails', vertexFailure(report, cut)],
    ['farthest distance (eccentricity)', detail && eccentricity(report, vertex, detail.eccentricity)],
    ['shortest cycle through it', detail && describe(report, { kind: 'cycleThrough', vertex }, detail.shortestCycle)],
  ];
  const tasks = [answerTask(cut), ...(detail ? [] : [{ kind: 'vertex', vertex } as const])];
  const title = `vertex ${report.wording.vertex(vertex)}`;
  return ledByQuestions(report, { title, facts, tasks }, (entry) => vertexIn(report, entry, vertex));
}

export function edgeFacts(report: Report, edge: number): FactSheet {
  const { graph } = report.model.named;
  const detail = report.results.edgeDetail(edge);
  const edges = withTwin(graph, edge);
  const cut = { kind: 'cutOff', failure: { edges } } as const;
  const detour = {
    kind: 'path',
    from: graph.from[edge],
    to: graph.to[edge],
    without: { vertices: [], edges },
  } as const;
  const cycle =
    detail &&
    (detail.shortestCycle === 'none'
      ? 'none: the edge lies on no cycle'
      : describe(report, { kind: 'cycleThrough', vertex: graph.from[edge] }, detail.shortestCycle));
  const facts: Fact[] = [
    ['if it fails', edgeFailure(report, edge, cut, detour)],
    ['shortest cycle through it', cycle],
  ];
  const tasks = [answerTask(cut), answerTask(detour), ...(detail ? [] : [{ kind: 'edge', edge } as const])];
  const title = `edge ${report.wording.weightedEdge(edge)}`;
  return ledByQuestions(report, { title, facts, tasks }, (entry) => edgeIn(report, entry, edge));
}

/** What the file asks about comes first. Where that is no matching, the usual one comes last. */
function ledByQuestions(report: Report, sheet: FactSheet, tell: (entry: Entry) => Told | undefined): FactSheet {
  const first = toldOf(report, tell);
  const isUsualDue =
    !report.model.named.graph.directed &&
    report.queries().every((entry) => !isPairing(entry) || (entry.answer !== undefined && !isFound(entry.answer)));
  const usual = isUsualDue ? tell(usualMatching(report)) : undefined;
  const last = usual && !first.some(({ fact }) => fact[0] === usual.fact[0]) ? [usual] : [];
  return {
    title: sheet.title,
    facts: [...first.map(({ fact }) => fact), ...sheet.facts, ...last.map(({ fact }) => fact)],
    tasks: [...sheet.tasks, ...[...first, ...last].flatMap(({ task }) => task ?? [])],
  };
}

function describe({ wording, model }: Report, question: Question, value: Value): string {
  if (typeof value === 'string') return wording.absence(question, { weight: null, reason: value });
  return `${roundedValues(model.named.graph).distances ? 'about ' : ''}${wording.weight(value)}`;
}

function vertexFailure({ results, wording }: Report, cut: Question): string | undefined {
  const parted = results.answer(cut);
  if (!isFound(parted)) return parted && wording.absence(cut, parted);
  return `it is a single point of failure, and cuts off ${wording.witness(cut, parted, NAMES_IN_FACT)}`;
}

function edgeFailure(
  { results, wording, model }: Report,
  edge: number,
  cut: Question,
  detour: Question,
): string | undefined {
  const { graph } = model.named;
  if (isLoop(graph, edge)) return 'no distance changes';
  const [parted, way] = [results.answer(cut), results.answer(detour)];
  if (isFound(parted)) return `it cuts the graph, and cuts off ${wording.witness(cut, parted, NAMES_IN_FACT)}`;
  if (!parted || !way) return undefined;
  if (way.weight === null)
    return way.reason === 'unreachable'
      ? wording.absence(detour, way)
      : `the detour is ${wording.absence(detour, way)}`;
  const extra = sumOf(way.weight, opposite(trueTotal(graph, [edge])));
  const change = extra > 0 ? `${wording.weight(extra)} more` : 'no more than this edge';
  return `the detour is ${wording.weight(way.weight)}, ${change} (${wording.witness(detour, way, NAMES_IN_FACT)})`;
}

function degree({ model }: Report, vertex: number): string {
  const { directed, from, to } = model.named.graph;
  const [leaving, entering] = [from, to].map(
    (ends) => edgesWhere(model.named.graph, (edge) => ends[edge] === vertex).length,
  );
  return directed ? `${entering} in, ${leaving} out` : String(entering + leaving);
}

function eccentricity(report: Report, vertex: number, value: Value): string {
  const text = describe(report, { kind: 'eccentricity', vertex }, value);
  const radius = report.entry('radius').answer;
  if (typeof value === 'string' || !isFound(radius) || radius.rounded) return text;
  return value === radius.weight
    ? `${text}, the least of all, so it is a centre`
    : `${text}, where a centre has ${report.wording.weight(radius.weight)}`;
}
