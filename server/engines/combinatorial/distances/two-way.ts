import { adjacencyOf, reversed } from '../../../graph/adjacency.js';
import { edgesWhere, type Graph, withEdges } from '../../../graph/graph.js';

/** An undirected graph with the distances of this digraph, if each arc has one back that is no heavier. */
export function asUndirected(digraph: Graph): Graph | undefined {
  const { vertexCount, from, to, weight } = digraph;
  const [leaving, entering] = [adjacencyOf(digraph), adjacencyOf(reversed(digraph))];
  const lightestTo = new Float64Array(vertexCount).fill(Infinity);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const [first, end] = [leaving.start[vertex], leaving.start[vertex + 1]];
    for (let arc = first; arc < end; arc++) {
      lightestTo[leaving.head[arc]] = Math.min(lightestTo[leaving.head[arc]], weight[leaving.edge[arc]]);
    }
    for (let arc = entering.start[vertex]; arc < entering.start[vertex + 1]; arc++) {
      if (lightestTo[entering.head[arc]] > weight[entering.edge[arc]]) return undefined;
    }
    for (let arc = first; arc < end; arc++) lightestTo[leaving.head[arc]] = Infinity;
  }
  const oneOfEachPair = edgesWhere(digraph, (edge) => from[edge] < to[edge]);
  return { ...withEdges(digraph, oneOfEachPair), directed: false };
}
