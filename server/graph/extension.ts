import { edgeCount, type Graph, type Weight } from './graph.js';
import { weightsOf } from './weights.js';

/** The graph with more vertices and edges, after its own and in its unit. */
export function extensionOf(
  graph: Graph,
  addedVertices: number,
  addedEdges: readonly (readonly [from: number, to: number, weight: Weight])[],
): Graph {
  const vertexCount = graph.vertexCount + addedVertices;
  const [from, to] = [graph.from, graph.to].map((own, end) => {
    const ends = new Int32Array(edgeCount(graph) + addedEdges.length);
    ends.set(own);
    addedEdges.forEach((edge, index) => (ends[own.length + index] = Number(edge[end])));
    return ends;
  });
  const integers = [...(graph.wide ?? graph).weight, ...addedEdges.map(([, , weight]) => weight)];
  return { directed: graph.directed, vertexCount, from, to, ...weightsOf(integers, vertexCount, graph.wide?.isExact) };
}
