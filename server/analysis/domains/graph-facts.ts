// What a hover says of one vertex or edge of a graph.
import { type EdgeDetail, isFound, type Value } from '../../graph/answer.js';
import { edgesWhere, isLoop, opposite, otherEnd, sumOf, trueTotal, withTwin } from '../../graph/graph.js';
import type { Question } from '../../questions/question.js';
import type { Report } from '../report.js';
import type { Task } from '../task.js';
import type { Fact, FactSheet } from './domain.js';
import { roundedValues } from './graph-details.js';

const NAMES_IN_FACT = 8;

const answerTask = (question: Question): Task => ({ kind: 'answer', question });

export function vertexFacts(report: Report, vertex: number): FactSheet {
  const detail = report.results.vertexDetail(vertex);
  const cut = { kind: 'cutOff', failure: { vertex } } as const;
  const facts: Fact[] = [
    ['degree', degree(report, vertex)],
    ['if it fails', vertexFailure(report, cut)],
    ['eccentricity', detail && eccentricity(report, vertex, detail.eccentricity)],
    ['shortest cycle through it', detail && describe(report, { kind: 'cycleThrough', vertex }, detail.shortestCycle)],
  ];
  return {
    title: `vertex ${report.wording.vertex(vertex)}`,
    facts: report.model.named.graph.directed ? facts : [...facts, ['partner', partner(report, vertex)]],
    tasks: [answerTask(cut), ...(detail ? [] : [{ kind: 'vertex', vertex } as const])],
  };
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
  return {
    title: `edge ${report.wording.weightedEdge(edge)}`,
    facts: graph.directed ? facts : [...facts, ...matchingFacts(report, detail)],
    tasks: [answerTask(cut), answerTask(detour), ...(detail ? [] : [{ kind: 'edge', edge } as const])],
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
  const change = extra > 0 ? `${wording.weight(extra)} more` : 'which is no longer';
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
    ? `${text}, so it is a centre`
    : `${text}, not a centre (the radius is ${report.wording.weight(radius.weight)})`;
}

function partner(report: Report, vertex: number): string | undefined {
  const perfect = report.entry('matching');
  const entry = perfect.answer?.weight === null && perfect.answer.reason === 'none' ? report.entry('pairing') : perfect;
  const { answer } = entry;
  if (!isFound(answer)) return report.describe(entry);
  const { graph } = report.model.named;
  const edge = answer.edges?.find((edge) => graph.from[edge] === vertex || graph.to[edge] === vertex);
  const which = entry === perfect ? `${answer.unique ? 'the' : 'one'} optimal matching` : 'the best pairing found';
  return edge === undefined
    ? `none: ${which} leaves it out`
    : `${report.wording.vertex(otherEnd(graph, edge, vertex))}, in ${which}`;
}

function matchingFacts(report: Report, detail: EdgeDetail | undefined): Fact[] {
  const entry = report.entry('matching');
  if (entry.answer?.weight === null) return [['matching', report.describe(entry)]];
  if (!detail) return [['matching', undefined]];
  const { costToForce: force, costToDrop: drop } = detail;
  // Where a perfect matching exists, it either uses the edge or avoids it.
  if (force === 'limit' || (force === 'none' && drop === 'none'))
    return [['matching', describe(report, { kind: 'matching' }, force)]];
  const note = roundedValues(report.model.named.graph).costs ? ', on rounded weights' : '';
  const cost = (value: Value, impossible: string) =>
    typeof value === 'string' ? `impossible: ${impossible}` : report.wording.weight(value) + note;
  const isFree = (value: Value) => value === 0 || value === 0n;
  return [
    [
      'matching',
      `in ${!isFree(force) ? 'no' : !isFree(drop) ? 'every' : 'some, but not every,'} optimal matching${note}`,
    ],
    ['cost to force', cost(force, 'no perfect matching uses it')],
    ['cost to drop', cost(drop, 'every perfect matching uses it')],
  ];
}
