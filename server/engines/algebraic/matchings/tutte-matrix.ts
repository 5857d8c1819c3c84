import type { Probes } from '../../../matrices/probes.js';
import { edgeCount, type Graph, isLoop } from '../../../graph/graph.js';
import type { Context } from '../context.js';
import { SymbolicMatrix } from '../symbolic-matrix.js';

/** The matrix, its copy in the kernel's memory, and its inverse. */
const BYTES_PER_ENTRY = 12;

/**
 * §6.1: edge uv puts x · y^w at (u, v) and its negative at (v, u), where x is the variable with the edge's index.
 * The determinant's lowest power of y is twice the weight of the lightest perfect matching.
 */
export function tutteMatrix(graph: Graph): SymbolicMatrix {
  const matrix = new SymbolicMatrix(graph.vertexCount);
  for (let edge = 0; edge < edgeCount(graph); edge++) {
    const variable = matrix.newVariable();
    if (isLoop(graph, edge)) continue;
    matrix.add(graph.from[edge], graph.to[edge], graph.weight[edge], variable);
    matrix.add(graph.to[edge], graph.from[edge], graph.weight[edge], variable, -1);
  }
  return matrix;
}

/**
 * The derivative by each edge's variable. By Lemma 13, adj[v][u] has the valuation w(M) + w(M(uv)), so with the edge's
 * own power of y, and less the determinant's, that is the cost to force the edge. A loop's is identically zero.
 */
export function forcingProbes({ from, to, weight }: Graph, determinantValuation: number): Probes {
  return { row: to, column: from, shift: weight.map((power) => power - determinantValuation) };
}

/** Without y, at a random point, by rows. Of parallel edges the last stands for all. */
export function randomTutteMatrix(graph: Graph, context: Context): Int32Array {
  const { vertexCount: size, from, to } = graph;
  context.budget.reserve(BYTES_PER_ENTRY * size * size);
  const entries = new Int32Array(size * size);
  for (let edge = 0; edge < edgeCount(graph); edge++) {
    if (isLoop(graph, edge)) continue;
    const value = context.nonZeroElement();
    entries[from[edge] * size + to[edge]] = value;
    entries[to[edge] * size + from[edge]] = context.space.field.negate(value);
  }
  return entries;
}
