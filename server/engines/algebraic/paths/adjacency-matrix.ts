import type { Probes } from '../../../matrices/probes.js';
import { Dijkstra } from '../../../graph/dijkstra.js';
import { edgeCount, type Graph, isLoop } from '../../../graph/graph.js';
import { ONE, type RandomPoints, SymbolicMatrix } from '../symbolic-matrix.js';
import type { Encoding } from './encoding.js';

/**
 * §4 and §8: A + I, where the arc from u to v puts x · y^w at (v, u). The terms of its determinant are the packings of
 * cycles. An undirected edge e is two arcs, with the variables 2e and 2e + 1.
 */
export function adjacencyMatrix(graph: Graph): SymbolicMatrix {
  const { directed, vertexCount, from, to, weight } = graph;
  const matrix = new SymbolicMatrix(vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) matrix.add(vertex, vertex, 0, ONE);
  for (let edge = 0; edge < edgeCount(graph); edge++) {
    const [forward, backward] = [matrix.newVariable(), matrix.newVariable()];
    if (isLoop(graph, edge)) continue;
    matrix.add(to[edge], from[edge], weight[edge], forward);
    if (!directed) matrix.add(from[edge], to[edge], weight[edge], backward);
  }
  return matrix;
}

/**
 * For a digraph whose potentials make every weight at least 0, or an undirected graph without negative edges.
 * By Lemma 31 the adjugate holds the distances.
 */
export function adjacencyEncoding(graph: Graph, points: RandomPoints, potentials?: Float64Array): Encoding {
  const { context } = points;
  let search: Dijkstra | undefined;
  return {
    points,
    sourceColumn: (vertex) => vertex,
    targetRow: (vertex) => vertex,

    // Lemma 6: the derivative by an arc's variable keeps the packings that use the arc. Lemma 35: in the difference of
    // x · ∂/∂x for the two arcs of an edge, the cycle that only goes there and back cancels.
    cycleProbes(values): Probes {
      const { from: row, to: column, weight: shift } = graph;
      if (graph.directed) return { row, column, shift };
      const [ownFactor, factor] = [0, 1].map((arc) => row.map((_, edge) => values[2 * edge + arc]));
      return { row, column, shift, partner: { row: column, column: row, ownFactor, factor } };
    },

    shortestPath(from, to, skipEdge) {
      search ??= new Dijkstra(graph, context.budget, potentials);
      const path = search.search(from, { target: to, skipEdge }).walkTo(to);
      if (!path) throw new Error('the algebra found a path where there is none');
      return path;
    },
  };
}
