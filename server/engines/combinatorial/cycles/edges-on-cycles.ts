import { adjacencyOf } from '../../../graph/adjacency.js';
import { stronglyConnectedComponents } from '../../../graph/components.js';
import { edgeCount, edgesWhere, type Graph, isLoop } from '../../../graph/graph.js';

/** In order, and without the loops. */
export function edgesOnCycles(graph: Graph): number[] {
  const { from, to } = graph;
  const { componentOf } = stronglyConnectedComponents(graph.directed ? graph : depthFirstOrientation(graph));
  return edgesWhere(graph, (edge) => !isLoop(graph, edge) && componentOf[from[edge]] === componentOf[to[edge]]);
}

/** Directs each edge the way a depth-first search first meets it. Only bridges then lie on no cycle (Robbins). */
function depthFirstOrientation(graph: Graph): Graph {
  const { start, head, edge } = adjacencyOf(graph);
  const from = graph.from.slice();
  const to = graph.to.slice();
  const isDirected = new Uint8Array(edgeCount(graph));
  const isVisited = new Uint8Array(graph.vertexCount);
  const nextArc = start.slice();
  const path = new Int32Array(graph.vertexCount);
  for (let root = 0; root < graph.vertexCount; root++) {
    path[0] = root;
    for (let depth = 0; depth >= 0;) {
      const vertex = path[depth];
      isVisited[vertex] = 1;
      if (nextArc[vertex] === start[vertex + 1]) {
        depth--;
        continue;
      }
      const arc = nextArc[vertex]++;
      if (isDirected[edge[arc]]) continue;
      isDirected[edge[arc]] = 1;
      from[edge[arc]] = vertex;
      to[edge[arc]] = head[arc];
      if (!isVisited[head[arc]]) path[++depth] = head[arc];
    }
  }
  return { ...graph, directed: true, from, to };
}
