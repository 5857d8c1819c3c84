import type { Adjacency } from '../../../graph/adjacency.js';
import type { Budget } from '../../../graph/budget.js';
import { type EdgeTriple, type Graph, graphOf } from '../../../graph/graph.js';
import type { Chain } from './chains.js';
import type { DistanceSearch } from './path-search.js';
import { Tents } from './tents.js';
import { undirectedDistances } from './undirected-distances.js';

/**
 * For each inner vertex, the largest `distance + height` over the other vertices. A path leaves the chain by one end
 * or the other, so as its start moves along the chain, the distance to each target first rises and then falls.
 */
export function sweepUndirectedChain(
  graph: Graph,
  adjacency: Adjacency,
  chain: Chain,
  height: Float64Array,
  budget: Budget,
): Float64Array {
  const { inner, position, length } = chain;
  const { rest, vertices } = restOfComponent(graph, adjacency, chain);
  const search = undirectedDistances(rest, budget).signed;
  const distancesFrom = (end: number) => {
    search.search(end);
    return vertices.map((_, i) => search.distanceTo(i));
  };
  const last = vertices.indexOf(chain.last);
  const [fromFirst, fromLast] = [distancesFrom(0), distancesFrom(last)];
  const round = length + fromFirst[last];
  budget.spend(32 * (vertices.length + inner.length));

  const behind = new Tents(position);
  vertices.forEach((vertex, i) => behind.add(height[vertex] + fromFirst[i], height[vertex] + length + fromLast[i]));
  const farthest = new Float64Array(inner.length);
  for (let i = 0; i < inner.length; i++) {
    farthest[i] = behind.highestAt(position[i]);
    behind.add(height[inner[i]] - position[i], height[inner[i]] + round + position[i]);
  }
  const ahead = new Tents(position);
  for (let i = inner.length - 1; i >= 0; i--) {
    farthest[i] = Math.max(farthest[i], ahead.highestAt(position[i]));
    ahead.add(height[inner[i]] + round - position[i], height[inner[i]] + position[i]);
  }
  return farthest;
}

/** What is left of the chain's component without it, numbered from its first end: vertex i is `vertices[i]`. */
function restOfComponent(graph: Graph, { start, head, edge }: Adjacency, chain: Chain) {
  const endEdges = [chain.edges[0], chain.edges.at(-1)];
  const vertices = [...new Set([chain.first, chain.last])];
  const indexOf = new Map(vertices.map((vertex, i) => [vertex, i]));
  const edges: EdgeTriple[] = [];
  for (let i = 0; i < vertices.length; i++) {
    for (let arc = start[vertices[i]]; arc < start[vertices[i] + 1]; arc++) {
      if (endEdges.includes(edge[arc])) continue;
      let next = indexOf.get(head[arc]);
      if (next === undefined) indexOf.set(head[arc], (next = vertices.push(head[arc]) - 1));
      if (i < next) edges.push([i, next, graph.weight[edge[arc]]]);
    }
  }
  return { rest: graphOf(false, vertices.length, edges), vertices };
}

/** For each inner vertex, the largest finite distance from it. All paths but those along the chain pass its end. */
export function sweepDirectedChain({ inner, position, length, last }: Chain, paths: DistanceSearch): Float64Array {
  const { settled, settledCount } = paths.search(last);
  const isInner = new Set(inner);
  let beyondEnd = 0;
  for (const vertex of settled.subarray(0, settledCount)) {
    if (!isInner.has(vertex)) beyondEnd = Math.max(beyondEnd, paths.distanceTo(vertex));
  }
  const farthest = position.map((here, i) => {
    const distance = length - here + beyondEnd;
    if (paths.distanceTo(inner[i]) < Infinity) beyondEnd = Math.max(beyondEnd, paths.distanceTo(inner[i]));
    return distance;
  });
  for (let i = inner.length - 1, ahead = -Infinity; i >= 0; i--) {
    ahead = Math.max(ahead, position[i]);
    farthest[i] = Math.max(farthest[i], ahead - position[i]);
  }
  return farthest;
}
