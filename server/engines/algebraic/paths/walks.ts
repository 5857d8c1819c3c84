import { adjacencyOf } from '../../../graph/adjacency.js';
import type { Walk } from '../../../graph/engine.js';
import { type Graph, totalWeight, withEdges } from '../../../graph/graph.js';

/** Follows edges that form disjoint simple paths and cycles: from each start, as far as unused edges lead. */
function tracer(graph: Graph, edges: readonly number[]): (start: number) => Walk {
  const { start: firstArc, head, edge: edgeOfArc } = adjacencyOf(withEdges(graph, edges));
  const isUsed = new Uint8Array(edges.length);
  return (start) => {
    const [vertices, taken]: number[][] = [[start], []];
    for (let here = start, arc = firstArc[here]; arc < firstArc[here + 1];) {
      if (isUsed[edgeOfArc[arc]]) {
        arc++;
        continue;
      }
      isUsed[edgeOfArc[arc]] = 1;
      taken.push(edges[edgeOfArc[arc]]);
      here = head[arc];
      if (here !== start) vertices.push(here);
      arc = firstArc[here];
    }
    return { weight: totalWeight(graph, taken), vertices, edges: taken };
  };
}

/** The path that starts at this vertex, among edges that form it and some cycles apart from it. */
export function pathAmong(graph: Graph, edges: readonly number[], start: number): Walk {
  return tracer(graph, edges)(start);
}

/** The lightest of the disjoint cycles that these edges form, if that is negative. */
export function negativeCycleAmong(graph: Graph, edges: readonly number[]): Walk | undefined {
  const trace = tracer(graph, edges);
  const cycles = edges.map((edge) => trace(graph.from[edge])).filter((cycle) => cycle.weight < 0);
  return cycles.sort((a, b) => a.weight - b.weight)[0];
}

/** The cycle made of an edge and a path back from its head to its tail. A loop needs a path without edges. */
export function closedBy(graph: Graph, edge: number, path: Walk): Walk {
  return { weight: path.weight + graph.weight[edge], vertices: path.vertices, edges: [...path.edges, edge] };
}

export function standingAt(vertex: number): Walk {
  return { weight: 0, vertices: [vertex], edges: [] };
}
