import { edgeCount, type Graph } from '../../graph/graph.js';

/** By vertex, without regard to direction or loops. Enough to follow a chain or to peel off leaves. */
export interface Incidence {
  readonly degree: Int32Array;
  /** The exclusive or of its edges: a leaf's one edge, or with one of two edges, the other. */
  readonly edgeXor: Int32Array;
}

export function incidenceOf(graph: Graph): Incidence {
  const { from, to } = graph;
  const degree = new Int32Array(graph.vertexCount);
  const edgeXor = new Int32Array(graph.vertexCount);
  for (let edge = 0; edge < edgeCount(graph); edge++) {
    if (from[edge] === to[edge]) continue;
    degree[from[edge]]++;
    degree[to[edge]]++;
    edgeXor[from[edge]] ^= edge;
    edgeXor[to[edge]] ^= edge;
  }
  return { degree, edgeXor };
}
