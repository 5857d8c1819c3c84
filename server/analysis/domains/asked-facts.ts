// What one vertex or edge means to the questions that the file asks.
import { type Found, isFound, isInfinite, type Missing, type Value } from '../../graph/answer.js';
import { isLoop, opposite, otherEnd, sumOf, trueTotal, type Weight, withTwin } from '../../graph/graph.js';
import type { Removal } from '../../graph/remainder.js';
import { counted } from '../../graph/text.js';
import { definitionOf, type Question, questionKey } from '../../questions/question.js';
import type { Entry, Report } from '../report.js';
import type { Task } from '../task.js';
import type { Fact } from './domain.js';

/** Each takes a solver's run for every hover, and a line of it. */
const MOST_QUESTIONS = 4;

export interface Told {
  readonly fact: Fact;
  readonly task?: Task;
}

/** The best answer that treats an edge the other way: how much it weighs, and how many pairs it lacks. */
type Rival = { readonly weight: Weight; readonly pairsFewer: number; readonly isRounded: boolean } | Missing;

export function isPairing({ query }: Entry): boolean {
  return definitionOf(query.question).pairs !== undefined;
}

/** The matching that stands for the graph where the file asks for none. */
export function usualMatching(report: Report): Entry {
  const all = report.headlines().filter(isPairing);
  return all.find(({ answer }) => isFound(answer)) ?? all[0];
}

/** A line for each of the first questions that have something to say, each question once. */
export function toldOf(report: Report, tell: (entry: Entry) => Told | undefined): Told[] {
  const told = new Map<string, Told>();
  for (const entry of report.queries()) {
    const key = questionKey(entry.query.question);
    const line = told.has(key) ? undefined : tell(entry);
    if (line && told.set(key, line).size === MOST_QUESTIONS) break;
  }
  return [...told.values()];
}

export function vertexIn(report: Report, entry: Entry, vertex: number): Told | undefined {
  const say = (text: string | undefined): Told => ({ fact: [report.name(entry), text] });
  const { answer, query } = entry;
  const { graph } = report.model.named;
  if (query.question.without?.vertices.includes(vertex)) return say('removes this vertex');
  if (answer?.failed && 'vertex' in answer.failed && answer.failed.vertex === vertex)
    return say('this vertex is the worst to fail');
  if (!isPairing(entry))
    return isFound(answer) && answer.edges && answer.vertices?.includes(vertex)
      ? say('includes this vertex')
      : undefined;
  if (!isFound(answer)) return say(report.describe(entry));
  const edge = answer.edges?.find((edge) => graph.from[edge] === vertex || graph.to[edge] === vertex);
  if (edge === undefined) return say('leaves it out');
  const { wording, model } = report;
  const weight = wording.amount(model.named.exactWeights[edge]);
  return say(`pairs it with ${wording.vertex(otherEnd(graph, edge, vertex))}, at ${weight}`);
}

export function edgeIn(report: Report, entry: Entry, edge: number): Told | undefined {
  const say = (text: string | undefined, task?: Task): Told => ({ fact: [report.name(entry), text], task });
  const { answer } = entry;
  const { question } = entry.query;
  const { graph } = report.model.named;
  const { pairs } = definitionOf(question);
  const [edges, ends] = [withTwin(graph, edge), [graph.from[edge], graph.to[edge]]];
  if (question.without?.edges.includes(edge) || ends.some((end) => question.without?.vertices.includes(end)))
    return say('removes this edge');
  if (answer?.failed && 'edges' in answer.failed && answer.failed.edges.includes(edge))
    return say('this edge is the worst to fail');
  if (!isFound(answer)) return pairs && say(report.describe(entry));

  const isUsed = edges.some((arc) => answer.edges?.includes(arc));
  if (!isUsed && !pairs) return undefined;
  const use = isUsed ? 'uses this edge' : 'does not use this edge';
  if (question.after || (pairs && !pairs.rest(question)) || (!isUsed && isLoop(graph, edge))) return say(use);
  const { task, rival } = rivalOf(report, question, answer, edge, isUsed);
  return say(rival && `${use}; ${comparison(report, question, answer, rival, isUsed)}`, task);
}

function rivalOf(
  { results, model }: Report,
  question: Question,
  answer: Found,
  edge: number,
  isUsed: boolean,
): { task: Task; rival: Rival | undefined } {
  const { graph } = model.named;
  const { pairs } = definitionOf(question);
  if (pairs?.hasGradient && !question.without && !graph.wide) {
    const detail = results.edgeDetail(edge);
    const rival = detail && byCost(answer, isUsed ? detail.costToDrop : detail.costToForce);
    return { task: { kind: 'edge', edge }, rival };
  }
  // To force an edge is to pair its ends, and ask again of the others.
  const asked = isUsed
    ? besides(question, { vertices: [], edges: withTwin(graph, edge) })
    : besides({ ...question, ...pairs?.rest(question) }, { vertices: [graph.from[edge], graph.to[edge]], edges: [] });
  const task: Task = { kind: 'answer', question: asked };
  const other = results.answer(asked);
  if (!other || other.weight === null) return { task, rival: other };
  const edges = [...(other.edges ?? []), ...(isUsed ? [] : [edge])];
  const pairsFewer = answer.unmatched ? (answer.edges?.length ?? 0) - edges.length : 0;
  const isRounded = (answer.rounded ?? other.rounded) !== undefined;
  return { task, rival: { weight: isUsed ? other.weight : trueTotal(graph, edges), pairsFewer, isRounded } };
}

function byCost({ weight }: Found, cost: Value): Rival {
  return typeof cost === 'string'
    ? { weight: null, reason: cost }
    : { weight: sumOf(weight, cost), pairsFewer: 0, isRounded: false };
}

function besides(question: Question, { vertices, edges }: Removal): Question {
  const { without = { vertices: [], edges: [] } } = question;
  return {
    ...question,
    without: { vertices: [...without.vertices, ...vertices], edges: [...without.edges, ...edges] },
  };
}

function comparison({ wording }: Report, question: Question, answer: Found, rival: Rival, isUsed: boolean): string {
  const [ifSo, subject] = isUsed ? ['without it,', 'the answer'] : ['with it,', 'the best'];
  if (!('pairsFewer' in rival)) {
    if (!isInfinite(rival)) return `${ifSo} ${subject} is ${wording.absence(question, rival)}`;
    return rival.reason === 'unreachable' ? `${ifSo} ${subject} is infinite` : `${ifSo} there is none`;
  }
  if (rival.pairsFewer > 0) return `${ifSo} ${subject} has ${counted(rival.pairsFewer, 'pair')} fewer`;
  const about = rival.isRounded ? 'about ' : '';
  const change = sumOf(rival.weight, opposite(answer.weight));
  if (change > 0 || change < 0) {
    const difference = change > 0 ? `${wording.weight(change)} more` : `${wording.weight(opposite(change))} less`;
    return `${ifSo} ${subject} is ${about}${wording.weight(rival.weight)}, which is ${difference}`;
  }
  return `${ifSo} ${subject} is ${about}the same`;
}
