import type { Probes } from '../../../matrices/probes.js';
import { connectedComponents } from '../../../graph/components.js';
import { Dijkstra } from '../../../graph/dijkstra.js';
import type { Walk } from '../../../graph/engine.js';
import { edgesWhere, type Graph, negated, totalWeight, withEdges } from '../../../graph/graph.js';
import type { Context } from '../context.js';
import { matchingWithout, solvePerfectMatching } from '../matchings/perfect-matching.js';
import type { RandomPoints } from '../symbolic-matrix.js';
import type { Encoded, Encoding } from './encoding.js';
import { edgesUsed, firstCopy, secondCopy, type SplitGraph, splitGraph } from './split-graph.js';
import { closedBy, negativeCycleAmong, pathAmong } from './walks.js';

/**
 * For an undirected graph with negative edges (§9). Some cycle is negative exactly if the lightest perfect matching of
 * the split graph is, and that matching is certified, so either outcome is certain.
 */
export function encodeNegativeEdges(graph: Graph, context: Context): Encoded {
  const obvious = cycleOfNegativeEdges(graph, context);
  if (obvious) return { negativeCycle: obvious };
  const split = splitGraph(graph);
  const { matching, points } = solvePerfectMatching(split.graph, context);
  const negativeCycle = negativeCycleAmong(graph, edgesUsed(split, matching.edges));
  return negativeCycle ? { negativeCycle } : { encoding: splitEncoding(graph, split, points) };
}

/** Without such a cycle there are fewer than n negative edges, so the split graph has fewer than 4n vertices. */
function cycleOfNegativeEdges(graph: Graph, context: Context): Walk | undefined {
  const negative = edgesWhere(graph, (edge) => graph.weight[edge] < 0);
  const isForest = (count: number) =>
    connectedComponents(withEdges(graph, negative.slice(0, count))).count === graph.vertexCount - count;
  if (isForest(negative.length)) return undefined;

  let [forest, cyclic] = [0, negative.length];
  while (forest + 1 < cyclic) {
    const middle = (forest + cyclic) >> 1;
    if (isForest(middle)) forest = middle;
    else cyclic = middle;
  }
  const closing = negative[forest];
  const search = new Dijkstra(negated(withEdges(graph, negative.slice(0, forest))), context.budget);
  const path = search.search(graph.to[closing]).walkTo(graph.from[closing]);
  const edges = path?.edges.map((edge) => negative[edge]) ?? [];
  return path && closedBy(graph, closing, { weight: totalWeight(graph, edges), vertices: path.vertices, edges });
}

/** By Lemmas 13 and 40, the adjugate of the split graph's Tutte matrix holds the distances. */
function splitEncoding(graph: Graph, split: SplitGraph, points: RandomPoints): Encoding {
  const { context } = points;
  const { firstCarrier } = split;
  const endsOf = (ends: Int32Array, offset: number) => firstCarrier.map((carrier) => ends[carrier + offset] ?? 0);
  const [row, column] = [endsOf(split.graph.to, 0), endsOf(split.graph.from, 0)];
  const partner = { row: endsOf(split.graph.to, 1), column: endsOf(split.graph.from, 1) };
  return {
    points,
    sourceColumn: secondCopy,
    targetRow: firstCopy,

    // Lemma 42: in the difference of x · ∂/∂x for u₁v₂ and u₂v₁, the matchings that use both cancel. The paper leaves out
    // negative edges, and so misses some vertices in §10. Those cannot be used twice, so one derivative is enough.
    cycleProbes(values): Probes {
      const isSingle = (edge: number) => graph.weight[edge] < 0 || graph.from[edge] === graph.to[edge];
      const ownFactor = firstCarrier.map((carrier, edge) => (isSingle(edge) ? 1 : values[carrier]));
      const factor = firstCarrier.map((carrier, edge) => (isSingle(edge) ? 0 : values[carrier + 1]));
      return { row, column, shift: graph.weight, partner: { ...partner, ownFactor, factor } };
    },

    // Theorem 44. For a cycle its edge must leave the graph first, or the path back would be that edge again.
    shortestPath(from, to, skipEdge) {
      const rest = skipEdge === undefined ? split : splitGraph(graph, skipEdge);
      const matching = matchingWithout(rest.graph, secondCopy(from), firstCopy(to), context);
      return pathAmong(graph, edgesUsed(rest, matching), from);
    },
  };
}
