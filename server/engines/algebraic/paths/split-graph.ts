import { edgeCount, type EdgeTriple, type Graph, graphOf, isLoop } from '../../../graph/graph.js';

/**
 * §9: a graph whose perfect matchings are packings of cycles. Each vertex v becomes the pair 2v and 2v + 1, matched to
 * each other where no cycle passes. An edge joins both copies of one end to both of the other. A negative edge does so
 * through a pair of its own, so that it cannot be used twice.
 */
export interface SplitGraph {
  readonly graph: Graph;
  /** By split edge: the original edge whose weight it carries, or −1. */
  readonly carries: readonly number[];
  /** By original edge: the first split edge that carries it. If it is not negative, that is u₁v₂ and the next u₂v₁. */
  readonly firstCarrier: Int32Array;
}

export const firstCopy = (vertex: number) => 2 * vertex;
export const secondCopy = (vertex: number) => 2 * vertex + 1;

export function splitGraph(original: Graph, skipEdge = -1): SplitGraph {
  const edges: EdgeTriple[] = [];
  const carries: number[] = [];
  const firstCarrier = new Int32Array(edgeCount(original));
  const join = (a: number, b: number, carried = -1) => {
    edges.push([a, b, carried < 0 ? 0 : original.weight[carried]]);
    carries.push(carried);
  };

  let pairs = 0;
  const newPair = () => {
    join(firstCopy(pairs), secondCopy(pairs));
    return pairs++;
  };
  while (pairs < original.vertexCount) newPair();
  for (let edge = 0; edge < edgeCount(original); edge++) {
    if (edge === skipEdge || isLoop(original, edge)) continue;
    const [u, v] = [original.from[edge], original.to[edge]];
    const own = original.weight[edge] < 0 ? newPair() : -1;
    firstCarrier[edge] = edges.length;
    if (own < 0) {
      join(firstCopy(u), secondCopy(v), edge);
      join(secondCopy(u), firstCopy(v), edge);
      for (const copy of [firstCopy, secondCopy]) join(copy(u), copy(v), edge);
    } else {
      for (const copy of [firstCopy, secondCopy]) join(copy(u), firstCopy(own), edge);
      for (const copy of [firstCopy, secondCopy]) join(copy(v), secondCopy(own));
    }
  }
  return { graph: graphOf(false, 2 * pairs, edges), carries, firstCarrier };
}

/** The original edges that a matching uses once. One that it uses twice goes there and back, which is no cycle. */
export function edgesUsed({ carries }: SplitGraph, matching: readonly number[]): number[] {
  const used = new Set<number>();
  for (const edge of matching.map((splitEdge) => carries[splitEdge])) {
    if (edge >= 0 && !used.delete(edge)) used.add(edge);
  }
  return [...used];
}
