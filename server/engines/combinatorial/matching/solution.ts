import type { Matching } from '../../../graph/engine.js';
import { type Graph, totalWeight } from '../../../graph/graph.js';
import { certifiesMatching, type MatchingDuals } from '../../../graph/matching-certificate.js';
import type { AlternatingTrees } from './alternating-trees.js';
import { type Arcs, NONE } from './arcs.js';
import type { Blossoms } from './blossoms.js';

/** An optimal matching, and the solver's state, from which later searches start. */
export interface Solution {
  readonly graph: Graph;
  readonly matching: Matching;
  /** By vertex: its matched edge, or `NONE`. */
  readonly edgeAt: Int32Array;
  readonly duals: MatchingDuals;
  readonly arcs: Arcs;
  readonly blossoms: Blossoms;
  readonly trees: AlternatingTrees;
}

export function readSolution(graph: Graph, arcs: Arcs, blossoms: Blossoms, trees: AlternatingTrees): Solution {
  const { head, twin, edge } = arcs;
  const edgeAt = new Int32Array(graph.vertexCount).fill(NONE);
  const match = (arc: number) => (edgeAt[head[arc]] = edgeAt[head[twin[arc]]] = edge[arc]);
  for (let set = 0; set < graph.vertexCount; set++) {
    if (blossoms.setOf[set] !== set) continue;
    const mate = blossoms.mate[set];
    if (mate !== NONE) match(mate);
    if (blossoms.isBlossom(set)) blossoms.unfold(mate === NONE ? trees.rootOf[set] : head[twin[mate]], match);
  }
  const matching = matchingOf(graph, (vertex) => edgeAt[vertex]);
  return { graph, matching, edgeAt, duals: blossoms.settle(), arcs, blossoms, trees };
}

export function matchingOf(graph: Graph, edgeAt: (vertex: number) => number): Matching {
  const edges = [];
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    const edge = edgeAt(vertex);
    if (edge !== NONE && graph.from[edge] === vertex) edges.push(edge);
  }
  return { weight: totalWeight(graph, edges), edges };
}

export function certify(graph: Graph, edges: readonly number[], duals: MatchingDuals): void {
  if (!certifiesMatching(graph, edges, duals)) throw new Error('a matching failed its dual certificate');
}
