import { type Found, isOpen, type Missing, type Schedule } from '../../graph/answer.js';
import type { Argument } from '../../graph/argument.js';
import type { DistanceEngine } from '../../graph/engine.js';
import { type Graph, opposite, type Weight } from '../../graph/graph.js';
import type { Definition, Inquiry } from '../definition.js';
import { WEIGHT } from '../quantity.js';
import { earliestArgument, finishArgument, latestArgument, slackArgument } from './arguments.js';
import { chainText } from './link-words.js';
import { durationOf, minus, plus, taskCount, timeOfFinish, timeZero } from './network.js';
import {
  chainFrom,
  chainTo,
  criticalChain,
  isScheduled,
  isZero,
  scheduleHolds,
  scheduleOf,
  slackOf,
} from './schedule.js';

function needsNoConflict(_: unknown, inquiry: Inquiry): Missing | undefined {
  const cycle = inquiry.answer({ kind: 'negativeCycle' });
  if (cycle.weight !== null) return { weight: null, reason: 'conflict' };
  return isOpen(cycle) ? cycle : undefined;
}

/** Its answer also holds the times of all tasks. */
export const finish: Definition = {
  operands: {},
  obstacle: needsNoConflict,
  work: () => ({ kind: 'distances' }),
  solve(_, { graph, engine: { distances }, found }) {
    const fromZero = allDistances(distances, graph, 'from', timeZero(graph));
    const weight = opposite(fromZero[timeOfFinish(graph)]);
    const schedule = scheduleOf(graph, weight, fromZero, allDistances(distances, graph, 'to', timeOfFinish(graph)));
    return found({ weight, schedule, ...criticalChain(graph, weight, schedule) });
  },
  witnessHolds: (_, answer, graph) =>
    answer.schedule !== undefined &&
    scheduleHolds(graph, answer.weight, answer.schedule) &&
    endsAtFinish(graph, answer),
  argue: (_, answer, { graph }) =>
    isScheduled(answer) ? finishArgument(graph, answer.weight, answer.schedule, answer) : [],
  failures: null,
  quantity: WEIGHT,
  topic: 'finish',
  phrase: () => 'finish',
  tell: (_, answer, words, most) => chainText(answer, words, most),
  absence: () => 'no finish',
};

export function endsAtFinish(graph: Graph, { weight, schedule, vertices = [] }: Found): boolean {
  const last = vertices.at(-1);
  if (last === undefined || !schedule) return taskCount(graph) === 0 && isZero(weight);
  return isZero(minus(plus(schedule.earliest[last], durationOf(graph, last)), weight));
}

function allDistances(engine: DistanceEngine<Weight>, graph: Graph, direction: 'from' | 'to', vertex: number) {
  const byPath = (other: number) =>
    (direction === 'from' ? engine.path(vertex, other) : engine.path(other, vertex))?.weight ?? Infinity;
  return (
    engine.allDistances?.(direction, vertex) ?? Array.from({ length: graph.vertexCount }, (_, other) => byPath(other))
  );
}

type OfTask = { readonly vertex: 'vertex' };

function timeOfTask(
  topic: string,
  time: (schedule: Schedule, task: number) => Weight,
  witness: (graph: Graph, schedule: Schedule, task: number) => Pick<Found, 'vertices' | 'edges' | 'arcs'>,
  argument: (graph: Graph, finish: Weight, schedule: Schedule, task: number) => Argument,
): Definition<OfTask> {
  return {
    operands: { vertex: 'vertex' },
    obstacle: needsNoConflict,
    work: () => ({ kind: 'reduction' }),
    solve({ vertex }, { graph, answer }) {
      const whole = answer({ kind: 'finish' });
      if (!isScheduled(whole)) return whole;
      return { weight: time(whole.schedule, vertex), engine: whole.engine, ...witness(graph, whole.schedule, vertex) };
    },
    // The time is read from a schedule that has been checked as a whole.
    witnessHolds: ({ vertex }, { vertices = [] }) => vertices.includes(vertex),
    argue({ vertex }, _, { graph, answer }) {
      const whole = answer({ kind: 'finish' });
      return isScheduled(whole) ? argument(graph, whole.weight, whole.schedule, vertex) : [];
    },
    failures: null,
    quantity: WEIGHT,
    topic,
    phrase: ({ vertex }, words) => `${topic} ${words.vertex(vertex)}`,
    tell: (_, answer, words, most) => (answer.edges?.length ? chainText(answer, words, most) : ''),
    absence: () => `no ${topic}`,
    rings: ({ vertex }) => ({ legend: 'the task in question', vertices: [vertex] }),
  };
}

export const earliest = timeOfTask('earliest', (schedule, task) => schedule.earliest[task], chainTo, earliestArgument);

export const latest = timeOfTask('latest', (schedule, task) => schedule.latest[task], chainFrom, latestArgument);

export const slack: Definition<OfTask> = {
  ...timeOfTask('slack', slackOf, (_graph, _schedule, task) => ({ vertices: [task], edges: [] }), slackArgument),
  tell({ vertex }, { weight }, words) {
    const whole = words.known({ kind: 'finish' });
    if (isZero(weight)) return 'critical';
    if (!isScheduled(whole)) return '';
    const { earliest, latest } = whole.schedule;
    return `it may start from ${words.weight(earliest[vertex])} to ${words.weight(latest[vertex])}`;
  },
};
