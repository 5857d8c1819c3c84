import { connectedComponents, largestFirst } from './components.js';
import type { Graph } from './graph.js';
import { remainderOf } from './remainder.js';

/**
 * The components of odd size that are left without the blockers. Each has a vertex that can only pair with a blocker,
 * so every matching leaves out at least as many vertices as there are such groups, less the number of blockers.
 */
export function oddGroupsWithout(graph: Graph, blockers: readonly number[]): number[][] {
  const rest = remainderOf(graph, { vertices: blockers, edges: [] });
  return largestFirst(connectedComponents(rest.graph))
    .filter((members) => members.length % 2 === 1)
    .map((members) => Array.from(members, (vertex) => rest.vertices[vertex]));
}
