import type { Walk } from '../../../graph/engine.js';
import { edgesWhere, type Graph, isLoop } from '../../../graph/graph.js';

/** In the whole graph, or at one vertex. No search sees loops, so each question adds them by this. */
export function lightestLoop(graph: Graph, vertex?: number): Walk | undefined {
  const { from, weight } = graph;
  const loops = edgesWhere(graph, (edge) => isLoop(graph, edge) && from[edge] === (vertex ?? from[edge]));
  if (loops.length === 0) return undefined;
  const loop = loops.reduce((best, edge) => (weight[edge] < weight[best] ? edge : best));
  return { weight: weight[loop], vertices: [from[loop]], edges: [loop] };
}
