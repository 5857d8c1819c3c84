import type { Failure } from './answer.js';
import { edgeCount, edgesWhere, type Graph, withEdges } from './graph.js';

/** Some vertices and edges of a graph. Taking out a vertex takes out its edges too. */
export interface Removal {
  readonly vertices: readonly number[];
  readonly edges: readonly number[];
}

/** What a removal leaves, numbered afresh in the same order. */
export interface Remainder {
  readonly graph: Graph;
  /** By vertex, and by edge: its index in the whole graph. */
  readonly vertices: readonly number[];
  readonly edges: readonly number[];
  /** By vertex of the whole graph: its index here, or −1. */
  readonly placeOf: Int32Array;
}

export function removalOf(failure: Failure): Removal {
  return 'vertex' in failure ? { vertices: [failure.vertex], edges: [] } : { vertices: [], edges: failure.edges };
}

export function remainderOf(whole: Graph, ...removals: readonly Removal[]): Remainder {
  const placeOf = new Int32Array(whole.vertexCount);
  const edgePlaces = new Int32Array(edgeCount(whole));
  for (const removal of removals) {
    for (const vertex of removal.vertices) placeOf[vertex] = -1;
    for (const edge of removal.edges) edgePlaces[edge] = -1;
  }
  const vertices: number[] = [];
  placeOf.forEach((place, vertex) => place === 0 && (placeOf[vertex] = vertices.push(vertex) - 1));
  const edges = edgesWhere(
    whole,
    (e) => edgePlaces[e] === 0 && placeOf[whole.from[e]] >= 0 && placeOf[whole.to[e]] >= 0,
  );
  edgePlaces.fill(-1);
  edges.forEach((edge, place) => (edgePlaces[edge] = place));

  const { directed, wide, twin } = whole;
  const { from, to, weight } = withEdges(whole, edges);
  const graph: Graph = {
    directed,
    vertexCount: vertices.length,
    from: from.map((vertex) => placeOf[vertex]),
    to: to.map((vertex) => placeOf[vertex]),
    weight,
    wide: wide && { ...wide, weight: edges.map((edge) => wide.weight[edge]) },
    twin: twin && Int32Array.from(edges, (edge) => (twin[edge] < 0 ? -1 : edgePlaces[twin[edge]])),
  };
  return { graph, vertices, edges, placeOf };
}
