import { ShrinkingInverse } from '../../../matrices/shrinking-inverse.js';
import { constantInverse } from '../../../matrices/tableau.js';
import { adjacencyOf } from '../../../graph/adjacency.js';
import { edgeCount, edgesWhere, type Graph, isLoop } from '../../../graph/graph.js';
import type { Context } from '../context.js';
import { componentsOf, solveParts } from '../subgraph.js';

/**
 * Any perfect matching, by Rabin and Vazirani's method: edge uv is in one if entry (u, v) of the inverse Tutte matrix
 * is not zero, and the inverse without u and v is an update of rank two. Gives nothing if there is no perfect matching,
 * or at an unlucky point.
 */
export function unweightedMatching(graph: Graph, context: Context): number[] | undefined {
  const edges = edgesWhere(graph, (edge) => !isLoop(graph, edge));
  return solveParts(componentsOf(graph, edges), (component) => matchComponent(component, context));
}

function matchComponent(graph: Graph, context: Context): number[] | undefined {
  const { vertexCount: size, from, to } = graph;
  if (size === 2) return [0];
  const { space } = context;
  const tutte = new Int32Array(size * size);
  for (let edge = 0; edge < edgeCount(graph); edge++) {
    const value = context.nonZeroElement();
    tutte[from[edge] * size + to[edge]] = value;
    tutte[to[edge] * size + from[edge]] = space.field.negate(value);
  }
  const inverse = constantInverse(space, tutte, size);
  if (!inverse) return undefined;

  const { start, head, edge } = adjacencyOf(graph);
  const isMatched = new Uint8Array(size);
  const matching: number[] = [];
  space.scope(() => {
    const rest = new ShrinkingInverse(space, inverse, size);
    for (let vertex = 0; vertex < size; vertex++) {
      if (isMatched[vertex]) continue;
      // The row of the inverse times the column of the matrix is 1, so some edge has a non-zero entry.
      let arc = start[vertex];
      while (isMatched[head[arc]] || !rest.allowsRemoving(vertex, head[arc])) arc++;
      isMatched[vertex] = isMatched[head[arc]] = 1;
      rest.remove(vertex, head[arc]);
      matching.push(edge[arc]);
    }
  });
  return matching;
}
