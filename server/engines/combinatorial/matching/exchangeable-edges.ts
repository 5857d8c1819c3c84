import type { Budget } from '../../../graph/budget.js';
import { stronglyConnectedComponents } from '../../../graph/components.js';
import { Forest } from '../../../graph/forest.js';
import { edgeCount, edgesWhere, isLoop, otherEnd, withEdges } from '../../../graph/graph.js';
import { edgesOnCycles } from '../cycles/edges-on-cycles.js';
import { NONE } from './arcs.js';
import type { Solution } from './solution.js';

type MatchedGraph = Pick<Solution, 'graph' | 'matching' | 'edgeAt'>;

export function unmatchedEdges({ graph, edgeAt }: Solution): number[] {
  return edgesWhere(graph, (edge) => !isLoop(graph, edge) && edgeAt[graph.from[edge]] !== edge);
}

/**
 * Of these unmatched edges, drops in linear time most of those that lie on no alternating cycle among them.
 * Such a cycle is a closed alternating walk, and it crosses no bridge; on bipartite graphs the first test is exact.
 */
export function exchangeableEdges(matched: MatchedGraph, edges: readonly number[], budget: Budget): number[] {
  const { graph, edgeAt, matching } = matched;
  const { vertexCount, from, to } = graph;
  budget.spend(8 * (vertexCount + edges.length));
  const partner = (vertex: number) => otherEnd(graph, edgeAt[vertex], vertex);

  // An arc of this digraph takes an unmatched edge, then a matched one.
  const [tails, heads] = [new Int32Array(2 * edges.length), new Int32Array(2 * edges.length)];
  edges.forEach((edge, i) => {
    tails[2 * i] = from[edge];
    heads[2 * i] = partner(to[edge]);
    tails[2 * i + 1] = to[edge];
    heads[2 * i + 1] = partner(from[edge]);
  });
  const steps = { directed: true, vertexCount, from: tails, to: heads, weight: new Float64Array(tails.length) };
  const { componentOf } = stronglyConnectedComponents(steps);
  const onWalks = edges.filter((_, i) => componentOf[tails[2 * i]] === componentOf[heads[2 * i]]);
  if (onWalks.length === 0) return onWalks;

  const kept = onWalks.concat(matching.edges);
  const isOnCycle = new Uint8Array(edgeCount(graph));
  for (const i of edgesOnCycles(withEdges(graph, kept))) isOnCycle[kept[i]] = 1;
  return onWalks.filter((edge) => isOnCycle[edge] && isOnCycle[edgeAt[from[edge]]] && isOnCycle[edgeAt[to[edge]]]);
}

/**
 * Fewer still, such that every alternating cycle among the edges that costs at most `bound` has one of them.
 *
 * Call a blossom rigid if its dual exceeds the bound: a matching that cheap has exactly one edge leaving it. Look at the
 * outermost level of rigid blossoms on which the two matchings differ. With the blossoms of that level contracted, they
 * differ by an alternating cycle, which avoids the base. This makes short work of the blossoms' own odd rings.
 */
export function leadingEdges(solution: Solution, edges: readonly number[], bound: number, budget: Budget): number[] {
  const { graph, matching, duals } = solution;
  const { parent, blossom, scale } = duals;
  const rigidParent = parent.slice();
  for (const node of new Forest(parent).topDown) {
    const above = parent[node];
    if (above !== NONE && blossom[above - graph.vertexCount] <= scale * bound) rigidParent[node] = rigidParent[above];
  }

  const levels = new Forest(rigidParent);
  const [from, to] = [graph.from.slice(), graph.to.slice()];
  for (const edge of edges.concat(matching.edges)) {
    const holder = levels.commonAncestor(from[edge], to[edge]);
    const depth = holder === NONE ? 0 : levels.depth[holder] + 1;
    from[edge] = levels.ancestorAt(from[edge], depth);
    to[edge] = levels.ancestorAt(to[edge], depth);
  }
  const edgeAt = new Int32Array(parent.length).fill(NONE);
  for (const edge of matching.edges) edgeAt[from[edge]] = edgeAt[to[edge]] = edge;
  const contracted = { graph: { ...graph, vertexCount: parent.length, from, to }, matching, edgeAt };
  const awayFromBases = edges.filter((edge) => edgeAt[from[edge]] !== NONE && edgeAt[to[edge]] !== NONE);
  return exchangeableEdges(contracted, awayFromBases, budget);
}
