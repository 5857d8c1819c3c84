// The times of all tasks, and for each the link that it owes its time to.
import { adjacencyOf, reversed } from '../../graph/adjacency.js';
import type { Answer, Found, Schedule } from '../../graph/answer.js';
import { type Graph, opposite, type Weight } from '../../graph/graph.js';
import { arcWeights, durationOf, isDeadline, linkArcCount, linkOf, minus, plus, taskCount } from './network.js';

/** In place of an arc: a task is held by time 0, or by the finish. */
export const NO_LINK = -1;
const UNEXPLAINED = -2;

export type Chain = Required<Pick<Found, 'vertices' | 'edges' | 'arcs'>>;

export function isScheduled(answer: Answer | undefined): answer is Found & { readonly schedule: Schedule } {
  return answer !== undefined && answer.weight !== null && answer.schedule !== undefined;
}

/** From the distances from time 0, and those to the finish. */
export function scheduleOf(graph: Graph, finish: Weight, from: ArrayLike<Weight>, to: ArrayLike<Weight>): Schedule {
  const earliest: Weight[] = [];
  const latest: Weight[] = [];
  for (let task = 0; task < taskCount(graph); task++) {
    earliest.push(opposite(from[task]));
    latest.push(plus(finish, to[task]));
  }
  const endsLast = (task: number) => isZero(minus(plus(latest[task], durationOf(graph, task)), finish));
  return {
    earliest,
    latest,
    heldBy: treeOf(graph, tightArcs(graph, earliest), (task) => isZero(earliest[task])),
    holds: treeOf(reversed(graph), tightArcs(graph, latest), endsLast),
  };
}

/**
 * Times that keep every link are at least the earliest and at most the latest. Chains of links without any room, from
 * time 0 and to the finish, show that they are no more and no less.
 */
export function scheduleHolds(graph: Graph, finish: Weight, { earliest, latest, heldBy, holds }: Schedule): boolean {
  for (let arc = linkArcCount(graph) - 1; arc >= 0; arc--) {
    if (roomIn(graph, arc, earliest) < 0 || roomIn(graph, arc, latest) < 0) return false;
  }
  const endsInTime = (start: Weight, task: number) => plus(start, durationOf(graph, task)) <= finish;
  return (
    earliest.length === taskCount(graph) &&
    earliest.every((start, task) => start >= 0 && start <= latest[task]) &&
    latest.every(endsInTime) &&
    !heldBy.includes(UNEXPLAINED) &&
    !holds.includes(UNEXPLAINED)
  );
}

export function slackOf({ earliest, latest }: Schedule, task: number): Weight {
  return minus(latest[task], earliest[task]);
}

export function isZero(time: Weight): boolean {
  return time === 0 || time === 0n;
}

/** By how much the arc's bound could be tighter with these starts. */
export function roomIn(graph: Graph, arc: number, tails: readonly Weight[], heads = tails): Weight {
  return plus(minus(heads[graph.to[arc]], tails[graph.from[arc]]), arcWeights(graph)[arc]);
}

/** The tasks that keep this one from starting earlier, and then itself. */
export function chainTo(graph: Graph, { heldBy }: Schedule, task: number): Chain {
  const { vertices, edges, arcs } = follow(graph, heldBy, graph.from, task);
  return { vertices: vertices.reverse(), edges: edges.reverse(), arcs: arcs.reverse() };
}

/** This task, and those through which a later start would delay the finish. */
export function chainFrom(graph: Graph, { holds }: Schedule, task: number): Chain {
  return follow(graph, holds, graph.to, task);
}

/** Of the chains that end at the finish, one that takes in the milestones there. */
export function criticalChain(graph: Graph, finish: Weight, schedule: Schedule): Chain {
  const { earliest, heldBy } = schedule;
  const endsLast = (task: number) => isZero(minus(plus(earliest[task], durationOf(graph, task)), finish));
  const isFollowed = new Uint8Array(heldBy.length);
  heldBy.forEach((arc, task) => arc >= 0 && endsLast(task) && (isFollowed[graph.from[arc]] = 1));
  const last = earliest.findIndex((_, task) => !isFollowed[task] && endsLast(task));
  return last < 0 ? { vertices: [], edges: [], arcs: [] } : chainTo(graph, schedule, last);
}

function follow(graph: Graph, tree: Int32Array, ends: Int32Array, task: number) {
  const vertices = [task];
  const arcs = [];
  for (let arc = tree[task]; arc >= 0; arc = tree[ends[arc]]) {
    arcs.push(arc);
    vertices.push(ends[arc]);
  }
  return { vertices, edges: arcs.map((arc) => linkOf(graph, arc)), arcs };
}

function tightArcs(graph: Graph, starts: readonly Weight[]): Int32Array {
  const arcs = [];
  for (let arc = 0, count = linkArcCount(graph); arc < count; arc++) {
    if (isZero(roomIn(graph, arc, starts))) arcs.push(arc);
  }
  return Int32Array.from(arcs);
}

/** By task: the arc by which a search from the roots reaches it. Roots that follow others, as after a kickoff, wait. */
function treeOf(graph: Graph, arcs: Int32Array, mayBeRoot: (task: number) => boolean): Int32Array {
  const [from, to] = [graph.from, graph.to].map((ends) => arcs.map((arc) => ends[arc]));
  const { start, head, edge } = adjacencyOf({ ...graph, from, to, weight: new Float64Array(arcs.length) });
  const tree = new Int32Array(taskCount(graph)).fill(UNEXPLAINED);
  const follows = new Uint8Array(tree.length);
  arcs.forEach((arc, at) => isDeadline(graph, arc) || (follows[to[at]] = 1));
  const queue = new Int32Array(tree.length);
  let [next, count] = [0, 0];
  for (const takesFollowers of [false, true]) {
    for (let root = 0; root < tree.length; root++) {
      if (tree[root] !== UNEXPLAINED || (follows[root] && !takesFollowers) || !mayBeRoot(root)) continue;
      tree[(queue[count++] = root)] = NO_LINK;
    }
    for (; next < count; next++) {
      for (let at = start[queue[next]]; at < start[queue[next] + 1]; at++) {
        if (tree[head[at]] === UNEXPLAINED) tree[(queue[count++] = head[at])] = arcs[edge[at]];
      }
    }
  }
  return tree;
}
