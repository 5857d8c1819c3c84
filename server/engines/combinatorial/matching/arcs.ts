import { type Adjacency, adjacencyOf } from '../../../graph/adjacency.js';
import { edgeCount, type Graph } from '../../../graph/graph.js';

/** Costs and duals are twice the weights, which keeps every dual an integer. */
export const SCALE = 2;

export const NONE = -1;

/** An undirected graph as pairs of opposite arcs. */
export interface Arcs extends Adjacency {
  readonly vertexCount: number;
  /** By arc: the opposite one. */
  readonly twin: Int32Array;
  /** By arc: the scaled weight, or `Infinity` while its edge is left out. */
  readonly cost: Float64Array;
  /** By edge: one of its arcs, or `NONE` for a loop. */
  readonly arcOf: Int32Array;
}

export function arcsOf(graph: Graph): Arcs {
  const { start, head, edge } = adjacencyOf(graph);
  const twin = new Int32Array(head.length);
  const cost = new Float64Array(head.length);
  const arcOf = new Int32Array(edgeCount(graph)).fill(NONE);
  for (let arc = 0; arc < head.length; arc++) {
    cost[arc] = SCALE * graph.weight[edge[arc]];
    if (arcOf[edge[arc]] === NONE) arcOf[edge[arc]] = arc;
    else twin[(twin[arc] = arcOf[edge[arc]])] = arc;
  }
  return { vertexCount: graph.vertexCount, start, head, edge, twin, cost, arcOf };
}
