import type { Adjacency } from '../../../graph/adjacency.js';

/** Which vertices lie on every path from a root to another, for some roots that reach no vertex in common. */
export interface Dominators {
  /** By vertex: the last such vertex before it, or −1 for a root. */
  readonly parent: Int32Array;
  /** By vertex: how many vertices it dominates, itself among them. */
  readonly size: Int32Array;
  dominates(vertex: number, other: number): boolean;
}

/** Semidominators as Lengauer and Tarjan find them, then their nearest common ancestors (Georgiadis). */
export function dominatorsOf(leaving: Adjacency, entering: Adjacency, roots: readonly number[]): Dominators {
  const count = leaving.start.length - 1;
  const { order, timeOf, above } = depthFirst(leaving, roots);
  // These four are by time of visit, and hold times.
  const [semi, lowest, ancestor, dominator] = [
    Int32Array.from(order.keys()),
    Int32Array.from(order.keys()),
    above.slice(),
    above.slice(),
  ];

  /** The least semidominator on the way up from a time, among the times after `now`. */
  function lowestAbove(time: number, now: number): number {
    const path = [];
    for (let at = time; ancestor[at] > now; at = ancestor[at]) path.push(at);
    for (const at of path.reverse()) {
      lowest[at] = Math.min(lowest[at], lowest[ancestor[at]]);
      ancestor[at] = ancestor[ancestor[at]];
    }
    return lowest[time];
  }

  for (let now = count - 1; now >= 0; now--) {
    for (let arc = entering.start[order[now]]; arc < entering.start[order[now] + 1]; arc++) {
      const time = timeOf[entering.head[arc]];
      semi[now] = Math.min(semi[now], time < now ? time : lowestAbove(time, now));
    }
    lowest[now] = semi[now];
  }
  for (let now = 0; now < count; now++) while (dominator[now] > semi[now]) dominator[now] = dominator[dominator[now]];

  const parent = timeOf.map((time) => (dominator[time] < 0 ? -1 : order[dominator[time]]));
  const size = new Int32Array(count).fill(1);
  for (const vertex of order.toReversed()) if (parent[vertex] >= 0) size[parent[vertex]] += size[vertex];
  // In preorder, what a vertex dominates is a range.
  const [first, nextFree] = [new Int32Array(count), new Int32Array(count)];
  for (const vertex of order) {
    first[vertex] = parent[vertex] < 0 ? timeOf[vertex] : (nextFree[parent[vertex]] += size[vertex]) - size[vertex];
    nextFree[vertex] = first[vertex] + 1;
  }
  const dominates = (vertex: number, other: number) =>
    first[vertex] <= first[other] && first[other] < first[vertex] + size[vertex];
  return { parent, size, dominates };
}

/** `above` is by time of visit: the time of the parent in the search, or −1. */
function depthFirst({ start, head }: Adjacency, roots: readonly number[]) {
  const count = start.length - 1;
  const [order, timeOf, above] = [0, 1, 2].map(() => new Int32Array(count).fill(-1));
  const nextArc = start.slice();
  let time = 0;
  for (const root of roots) {
    order[(timeOf[root] = time++)] = root;
    for (let at = timeOf[root]; at >= 0;) {
      const vertex = order[at];
      const next = nextArc[vertex] < start[vertex + 1] ? head[nextArc[vertex]++] : -1;
      if (next < 0) at = above[at];
      else if (timeOf[next] < 0) {
        above[time] = at;
        order[(at = timeOf[next] = time++)] = next;
      }
    }
  }
  return { order, timeOf, above };
}
