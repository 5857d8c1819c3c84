import { adjacencyOf } from '../../../graph/adjacency.js';
import type { Budget } from '../../../graph/budget.js';
import type { Graph } from '../../../graph/graph.js';

const [UNSEEN, OUTER, INNER] = [0, 1, 2];

/**
 * For a largest matching: grows Edmonds' alternating trees from the unmatched vertices, shrinking blossoms. The outer
 * vertices are those that some largest matching leaves out, and the inner ones, their other neighbours, block them.
 */
export function blockersOf(graph: Graph, matching: readonly number[], budget: Budget): number[] {
  const { vertexCount, from, to } = graph;
  const { start, head } = adjacencyOf(graph);
  const mate = new Int32Array(vertexCount).fill(-1);
  for (const edge of matching) mate[(mate[from[edge]] = to[edge])] = from[edge];
  const label = new Uint8Array(vertexCount);
  /** By inner vertex: the outer one that reached it. */
  const reachedFrom = new Int32Array(vertexCount);
  const depth = new Int32Array(vertexCount);
  const towardsBase = Int32Array.from(mate.keys());
  const outer = [...mate.keys()].filter((vertex) => mate[vertex] < 0);
  for (const root of outer) label[root] = OUTER;

  function baseOf(vertex: number): number {
    while (towardsBase[vertex] !== vertex) vertex = towardsBase[vertex] = towardsBase[towardsBase[vertex]];
    return vertex;
  }

  /** Merges the deeper of two blossoms into the one above it, until they are the same. */
  function shrink(first: number, second: number): void {
    for (let [a, b] = [baseOf(first), baseOf(second)]; a !== b; [a, b] = [baseOf(a), baseOf(b)]) {
      const deeper = depth[a] >= depth[b] ? a : b;
      const inner = mate[deeper];
      if (inner < 0) throw new Error('the matching can still grow');
      towardsBase[deeper] = towardsBase[inner] = baseOf(reachedFrom[inner]);
      label[inner] = OUTER;
      outer.push(inner);
    }
  }

  for (const vertex of outer) {
    budget.spend(1 + start[vertex + 1] - start[vertex]);
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
      const next = head[arc];
      if (label[next] === OUTER) shrink(vertex, next);
      if (label[next] !== UNSEEN) continue;
      label[next] = INNER;
      reachedFrom[next] = vertex;
      label[mate[next]] = OUTER;
      depth[mate[next]] = depth[baseOf(vertex)] + 1;
      outer.push(mate[next]);
    }
  }
  return [...label.keys()].filter((vertex) => label[vertex] === INNER);
}
