// Why a plan's times are right: a chain of links shows that nothing better is possible, and a schedule that this is.
import type { Found, Schedule } from '../../graph/answer.js';
import { type Argument, type Block, ensure, paragraph, table, type Token } from '../../graph/argument.js';
import { compareWeights, type Graph, opposite, type Weight } from '../../graph/graph.js';
import { indexes } from '../arguments/labels.js';
import { arcWeights, durationOf, linkArcCount, linkOf, minus, plus, taskCount } from './network.js';
import { type Chain, chainFrom, chainTo, roomIn } from './schedule.js';

const GAP = 'Each gap is the link’s time, with the durations of the tasks whose ends it counts from or to.';

export const linkToken = (graph: Graph, arc: number): Token => ({ edge: linkOf(graph, arc), isWhole: true });

/** The least time from the start of its first task to that of its last, step by step. */
function gapsAlong(graph: Graph, arcs: readonly number[]): { total: Weight; steps: Block } {
  const gaps = arcs.map((arc) => opposite(arcWeights(graph)[arc]));
  let total: Weight = 0;
  const sums = gaps.map((gap) => (total = plus(total, gap)));
  ensure(
    arcs.every((arc, at) => at === 0 || graph.from[arc] === graph.to[arcs[at - 1]]),
    'the links are no chain',
  );
  const headings = ['Link', 'From the start of', 'To the start of', 'Gap, at least', 'Sum so far'];
  const steps = table(headings, indexes(arcs.length), (at) => [
    linkToken(graph, arcs[at]),
    { vertex: graph.from[arcs[at]] },
    { vertex: graph.to[arcs[at]] },
    { weight: gaps[at] },
    { weight: sums[at] },
  ]);
  return { total, steps };
}

/** Checks that these starts keep every link and end by the finish, and shows them, with the room in each link. */
function scheduleTables(graph: Graph, starts: readonly Weight[], finish: Weight): Block[] {
  const endOf = (task: number) => plus(starts[task], durationOf(graph, task));
  const tasks = indexes(taskCount(graph)).sort((a, b) => compareWeights(starts[a], starts[b]));
  ensure(
    tasks.every((task) => starts[task] >= 0 && endOf(task) <= finish),
    'a task lies outside the time of the plan',
  );
  const rooms = indexes(linkArcCount(graph)).map((arc) => roomIn(graph, arc, starts));
  ensure(
    rooms.every((room) => room >= 0),
    'a link is not kept',
  );
  // A range has the room of whichever end is nearer.
  const links = new Map<number, Weight>();
  for (const arc of indexes(rooms.length).sort((a, b) => compareWeights(rooms[a], rooms[b])))
    if (!links.has(linkOf(graph, arc))) links.set(linkOf(graph, arc), rooms[arc]);
  return [
    table(['Task', 'Starts', 'Takes', 'Ends'], tasks, (vertex) => [
      { vertex },
      ...[starts[vertex], durationOf(graph, vertex), endOf(vertex)].map((weight) => ({ weight })),
    ]),
    table(['Link', 'Kept, with this to spare'], [...links], ([link, weight]) => [linkToken(graph, link), { weight }]),
  ];
}

export function noConflict(graph: Graph, finish: Weight, { earliest }: Schedule): Argument {
  return [paragraph`All links can hold, since they do in this schedule.`, ...scheduleTables(graph, earliest, finish)];
}

export function conflictArgument(graph: Graph, { weight, arcs = [] }: Found): Argument {
  const { total, steps } = gapsAlong(graph, arcs);
  const first = { vertex: graph.from[arcs[0]] };
  ensure(graph.to[arcs[arcs.length - 1]] === first.vertex, 'the links do not come round');
  ensure(total > 0 && compareWeights(total, weight) === 0, 'the links do not miss by that much');
  return [
    paragraph`By these links, ${first} would have to start at least ${{ weight }} after its own start. ${GAP} A deadline leads backwards, so its gap is negative.`,
    steps,
  ];
}

export function finishArgument(graph: Graph, finish: Weight, schedule: Schedule, chain: Partial<Chain>): Argument {
  const last = chain.vertices?.at(-1);
  if (last === undefined) return [paragraph`There are no tasks.`];
  const takes = durationOf(graph, last);
  return [
    ...noEarlierStart(graph, last, minus(finish, takes), chain.arcs ?? []),
    paragraph`It takes ${{ weight: takes }}, so the plan cannot finish before ${{ weight: finish }}. This schedule keeps every link, and finishes just then.`,
    ...scheduleTables(graph, schedule.earliest, finish),
  ];
}

function noEarlierStart(graph: Graph, vertex: number, weight: Weight, arcs: readonly number[]): Argument {
  const { total, steps } = gapsAlong(graph, arcs);
  const reaches = arcs.length === 0 || graph.to[arcs[arcs.length - 1]] === vertex;
  ensure(reaches && compareWeights(total, weight) === 0, 'the chain does not hold the task back that long');
  if (arcs.length === 0) return [paragraph`Like any task, ${{ vertex }} cannot start before ${{ weight }}.`];
  return [
    paragraph`No task starts before ${{ weight: 0 }}, so by this chain ${{ vertex }} cannot start before ${{ weight }}. ${GAP}`,
    steps,
  ];
}

export function earliestArgument(graph: Graph, finish: Weight, schedule: Schedule, task: number): Argument {
  return [
    ...noEarlierStart(graph, task, schedule.earliest[task], chainTo(graph, schedule, task).arcs),
    paragraph`In this schedule it starts just then, and every link is kept.`,
    ...scheduleTables(graph, schedule.earliest, finish),
  ];
}

export function latestArgument(graph: Graph, finish: Weight, schedule: Schedule, vertex: number): Argument {
  const { arcs, vertices } = chainFrom(graph, schedule, vertex);
  const { total, steps } = gapsAlong(graph, arcs);
  const last = vertices[arcs.length];
  const [takes, weight] = [durationOf(graph, last), schedule.latest[vertex]];
  ensure(compareWeights(plus(plus(weight, total), takes), finish) === 0, 'the chain does not reach the finish');
  const verdict = [
    { vertex },
    ' starts after ',
    { weight },
    ', the plan ends after its finish of ',
    { weight: finish },
  ];
  return [
    arcs.length === 0
      ? paragraph`It takes ${{ weight: takes }}. So if ${verdict}.`
      : paragraph`By this chain, ${{ vertex: last }} starts at least ${{ weight: total }} after ${{ vertex }} does, and then takes ${{ weight: takes }}. So if ${verdict}. ${GAP}`,
    steps,
    paragraph`In this schedule ${{ vertex }} starts just then, every link is kept, and the finish stays.`,
    ...scheduleTables(graph, schedule.latest, finish),
  ];
}

export function slackArgument(graph: Graph, finish: Weight, schedule: Schedule, task: number): Argument {
  const [earliest, latest] = [schedule.earliest, schedule.latest].map((starts) => ({ weight: starts[task] }));
  return [
    paragraph`The slack is the latest start, ${latest}, less the earliest, ${earliest}.`,
    { heading: 'The earliest start' },
    ...earliestArgument(graph, finish, schedule, task),
    { heading: 'The latest start' },
    ...latestArgument(graph, finish, schedule, task),
  ];
}
