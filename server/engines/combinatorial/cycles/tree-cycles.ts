import type { Adjacency } from '../../../graph/adjacency.js';
import { Forest } from '../../../graph/forest.js';
import { edgeCount, type Graph } from '../../../graph/graph.js';

/**
 * Marks the vertices of each cycle within the bound that one edge closes in a breadth-first forest of an undirected
 * graph. That is nearly linear, and leaves nothing to search where the bound is generous.
 */
export function markTreeCycles(
  graph: Graph,
  { start, head, edge }: Adjacency,
  bound: number,
  isMarked: Uint8Array,
): void {
  const { vertexCount, from, to, weight } = graph;
  const parent = new Int32Array(vertexCount).fill(-1);
  const distance = new Float64Array(vertexCount).fill(Infinity);
  const isInTree = new Uint8Array(edgeCount(graph));
  const queue = new Int32Array(vertexCount);
  for (let root = 0, count = 0, i = 0; root < vertexCount; root++) {
    if (distance[root] < Infinity) continue;
    distance[(queue[count++] = root)] = 0;
    for (; i < count; i++) {
      const vertex = queue[i];
      for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
        if (distance[head[arc]] < Infinity) continue;
        distance[(queue[count++] = head[arc])] = distance[vertex] + weight[edge[arc]];
        parent[head[arc]] = vertex;
        isInTree[edge[arc]] = 1;
      }
    }
  }

  const forest = new Forest(parent);
  // By vertex: the least depth to which a light cycle climbs from it or from below it.
  const climbsTo = new Int32Array(vertexCount).fill(vertexCount);
  for (let closing = 0; closing < edgeCount(graph); closing++) {
    if (isInTree[closing]) continue;
    const [u, v] = [from[closing], to[closing]];
    const top = forest.commonAncestor(u, v);
    if (distance[u] + distance[v] - 2 * distance[top] + weight[closing] > bound) continue;
    climbsTo[u] = Math.min(climbsTo[u], forest.depth[top]);
    climbsTo[v] = Math.min(climbsTo[v], forest.depth[top]);
  }
  for (const vertex of queue.reverse()) {
    if (climbsTo[vertex] <= forest.depth[vertex]) isMarked[vertex] = 1;
    if (parent[vertex] >= 0) climbsTo[parent[vertex]] = Math.min(climbsTo[parent[vertex]], climbsTo[vertex]);
  }
}
