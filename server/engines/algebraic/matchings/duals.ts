import type { Graph } from '../../../graph/graph.js';
import type { MatchingDuals } from '../../../graph/matching-certificate.js';
import { withUniversalVertices } from './reductions.js';
import { type BlossomTree, thresholdBlossoms } from './threshold-blossoms.js';

/**
 * The paper's blossoms speak only for the allowed edges, so they cannot show that no allowed edge was missed. But with
 * one more vertex, joined to all at no cost, the graph is factor-critical and M(u) is its lightest matching that leaves
 * out u. Then Algorithm 5 holds for all edges. `withoutVertex[u]` is w(M(u)) − w(M).
 */
export function blossomsWithAddedVertex(graph: Graph, withoutVertex: Float64Array): BlossomTree {
  return thresholdBlossoms(withUniversalVertices(graph, 1), [...withoutVertex, 0]);
}

/** The −w(M(u)) are optimal vertex duals. Without the added vertex, some of the blossoms are sets of even size. */
export function dualsOf({ blossoms, parent }: BlossomTree, withoutVertex: Float64Array): MatchingDuals {
  const added = withoutVertex.length;
  const thresholdOf = (node: number) => blossoms[node - added - 1].threshold;
  const top = thresholdOf(parent.length - 1);
  const dualOf = (threshold: number, enclosing: number) =>
    enclosing < 0 ? 0 : 2 * (thresholdOf(enclosing) - threshold);
  return {
    scale: 2,
    vertex: withoutVertex.map((weight) => top - 2 * weight),
    blossom: Float64Array.from(blossoms, ({ threshold }, index) => dualOf(threshold, parent[added + 1 + index])),
    parent: Int32Array.from(parent.toSpliced(added, 1), (node) => (node < 0 ? -1 : node - 1)),
  };
}
