// A plan as a digraph whose vertices are the starts of its tasks. An arc u → v of weight w says that v starts at least
// −w after u, so the earliest starts are distances, negated, and links that cannot all hold are a negative cycle.
//
// Vertices: the tasks, then time 0, then the finish. Arcs: each link's least time, under the link's own index; each
// link's most time, backwards, as the twin of that; from time 0 to each task and the finish; from each task to the finish.
import { type Decimal, MOST_PLACES } from '../../graph/decimal.js';
import { edgeCount, type Graph, opposite, type Weight } from '../../graph/graph.js';
import type { NamedGraph } from '../../graph/named-graph.js';
import type { Plan, PlanLink } from '../../graph/plan.js';
import { LARGEST_WEIGHT, scaleWeights, weightsOf } from '../../graph/weights.js';

export interface OversizedPlan {
  readonly oversized: { readonly task: number } | { readonly link: number };
  readonly message: string;
}

export const taskCount = (graph: Graph) => graph.vertexCount - 2;
export const timeZero = (graph: Graph) => graph.vertexCount - 2;
export const timeOfFinish = (graph: Graph) => graph.vertexCount - 1;

/** The arcs below this stand for links. */
export const linkArcCount = (graph: Graph) => edgeCount(graph) - 2 * taskCount(graph) - 1;

export function isDeadline({ twin }: Graph, arc: number): boolean {
  return twin !== undefined && twin[arc] >= 0 && twin[arc] < arc;
}

export function linkOf(graph: Graph, arc: number): number {
  return graph.twin && isDeadline(graph, arc) ? graph.twin[arc] : arc;
}

/** The arc for the link's most time, if it has one. */
export function deadlineOf({ twin }: Graph, link: number): number | undefined {
  return twin && twin[link] >= 0 ? twin[link] : undefined;
}

export function arcWeights(graph: Graph): ArrayLike<Weight> {
  return (graph.wide ?? graph).weight;
}

export function durationOf(graph: Graph, task: number): Weight {
  return opposite(arcWeights(graph)[edgeCount(graph) - taskCount(graph) + task]);
}

export function plus(a: Weight, b: Weight): Weight {
  return typeof a === 'number' && typeof b === 'number' ? a + b : BigInt(a) + BigInt(b);
}

export function minus(a: Weight, b: Weight): Weight {
  return plus(a, opposite(b));
}

export function networkOf(plan: Plan): NamedGraph | OversizedPlan {
  const { name, measure, taskNames, durations, links } = plan;
  const tasks = taskNames.length;
  const exactWeights = links.map(({ least }) => least);
  const ranged: number[] = [];
  const numbers: Decimal[] = [...durations, ...exactWeights];
  links.forEach(({ most }, link) => most && ranged.push(link) && numbers.push(most));

  const refusal = (at: number, message: string): OversizedPlan => {
    const link = at - tasks < links.length ? at - tasks : ranged[at - tasks - links.length];
    return { oversized: at < tasks ? { task: at } : { link }, message };
  };
  const tooFine = numbers.findIndex(({ exponent }) => -exponent > MOST_PLACES);
  if (tooFine >= 0) return refusal(tooFine, `a time in a plan may have at most ${MOST_PLACES} decimal places`);
  const scaled = scaleWeights(numbers, tasks + 2);
  if ('oversizedEdge' in scaled)
    return refusal(scaled.oversizedEdge, `a time in a plan may be at most ${LARGEST_WEIGHT} in magnitude`);
  const times = (scaled.wide ?? scaled).weight;

  const arcCount = links.length + ranged.length + 2 * tasks + 1;
  const [from, to] = [new Int32Array(arcCount), new Int32Array(arcCount)];
  const twin = new Int32Array(arcCount).fill(-1);
  const weights: Weight[] = [];
  const addArc = (tail: number, head: number, weight: Weight) => {
    from[weights.length] = tail;
    to[weights.length] = head;
    weights.push(weight);
  };
  const betweenStarts = (link: PlanLink, time: Weight) =>
    minus(plus(time, link.fromSide === 'end' ? times[link.from] : 0), link.toSide === 'end' ? times[link.to] : 0);

  links.forEach((link, at) => addArc(link.from, link.to, opposite(betweenStarts(link, times[tasks + at]))));
  for (const at of ranged) {
    const arc = weights.length;
    [twin[at], twin[arc]] = [arc, at];
    addArc(links[at].to, links[at].from, betweenStarts(links[at], times[tasks + arc]));
  }
  for (let task = 0; task < tasks; task++) addArc(tasks, task, 0);
  addArc(tasks, tasks + 1, 0);
  for (let task = 0; task < tasks; task++) addArc(task, tasks + 1, opposite(times[task]));

  const graph = { directed: true, vertexCount: tasks + 2, from, to, twin, ...weightsOf(weights, tasks + 2) };
  return { name, vertexNames: taskNames, exactWeights, unit: scaled.unit, measure, graph, plan };
}

/** Just the tasks and links, each link as an arc that weighs its lag. It is to be drawn or written, never solved. */
export function linksAsGraph(named: NamedGraph): NamedGraph {
  const { graph, exactWeights } = named;
  const [from, to] = [graph.from, graph.to].map((ends) => ends.subarray(0, exactWeights.length));
  const weight = new Float64Array(from.length);
  return { ...named, plan: undefined, graph: { directed: true, vertexCount: taskCount(graph), from, to, weight } };
}
