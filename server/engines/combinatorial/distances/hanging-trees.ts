import { edgeCount, edgesWhere, type Graph, isLoop, otherEnd, withEdges } from '../../../graph/graph.js';
import { incidenceOf } from '../incidence.js';

/**
 * An undirected graph as its core and the trees that hang from it. A path between two trees passes through both
 * roots, whatever the signs of the weights. A component without a cycle leaves one vertex as its core.
 */
export interface HangingTrees {
  /** On the same vertices. */
  readonly core: Graph;
  /** By vertex: where its tree meets the core. A vertex of the core is its own root. */
  readonly root: Int32Array;
  /** By vertex: the distance to its root. */
  readonly depth: Float64Array;
  /** By vertex: its eccentricity within its tree. For a root, that is the height of the tree. */
  readonly inner: Float64Array;
}

export function hangingTreesOf(graph: Graph): HangingTrees {
  const { vertexCount, weight } = graph;
  const { degree, edgeXor: edgeUp } = incidenceOf(graph);
  const isPeeled = new Uint8Array(edgeCount(graph));
  const bottomUp = [];
  // The two longest ways down from each vertex, through different children.
  const longest = new Float64Array(vertexCount);
  const runnerUp = new Float64Array(vertexCount);
  for (let first = 0; first < vertexCount; first++) {
    for (let leaf = first; degree[leaf] === 1;) {
      const edge = edgeUp[leaf];
      const parent = otherEnd(graph, edge, leaf);
      const down = weight[edge] + longest[leaf];
      runnerUp[parent] = Math.max(runnerUp[parent], Math.min(down, longest[parent]));
      longest[parent] = Math.max(longest[parent], down);
      isPeeled[edge] = 1;
      bottomUp.push(leaf);
      degree[leaf] = 0;
      degree[parent]--;
      edgeUp[parent] ^= edge;
      leaf = parent;
    }
  }

  const root = degree.map((_, vertex) => vertex);
  const depth = new Float64Array(vertexCount);
  const upwards = new Float64Array(vertexCount);
  for (const vertex of bottomUp.reverse()) {
    const step = weight[edgeUp[vertex]];
    const parent = otherEnd(graph, edgeUp[vertex], vertex);
    const aside = step + longest[vertex] === longest[parent] ? runnerUp[parent] : longest[parent];
    upwards[vertex] = step + Math.max(upwards[parent], aside);
    root[vertex] = root[parent];
    depth[vertex] = depth[parent] + step;
  }
  const core = withEdges(
    graph,
    edgesWhere(graph, (edge) => !isPeeled[edge] && !isLoop(graph, edge)),
  );
  return { core, root, depth, inner: longest.map((down, vertex) => Math.max(down, upwards[vertex])) };
}
