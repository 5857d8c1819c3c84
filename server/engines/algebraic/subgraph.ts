import { connectedComponents, membersOf } from '../../graph/components.js';
import { edgesWhere, type Graph, withEdges } from '../../graph/graph.js';

/** Part of a graph, numbered afresh. */
export interface Subgraph {
  readonly graph: Graph;
  /** By edge: its index in the whole graph. */
  readonly edges: readonly number[];
}

function subgraph(whole: Graph, vertexCount: number, placeOf: Int32Array, edges: readonly number[]): Subgraph {
  const { from, to, weight } = withEdges(whole, edges);
  const renumber = (ends: Int32Array) => ends.map((vertex) => placeOf[vertex]);
  return { graph: { directed: whole.directed, vertexCount, from: renumber(from), to: renumber(to), weight }, edges };
}

export function withoutVertices(whole: Graph, gone: readonly number[]): Subgraph {
  let count = 0;
  const placeOf = new Int32Array(whole.vertexCount).map((_, vertex) => (gone.includes(vertex) ? -1 : count++));
  const edges = edgesWhere(whole, (edge) => placeOf[whole.from[edge]] >= 0 && placeOf[whole.to[edge]] >= 0);
  return subgraph(whole, count, placeOf, edges);
}

/** These edges, and the vertices that they touch. */
export function spannedBy(whole: Graph, edges: readonly number[]): Subgraph {
  const vertices = new Set(edges.flatMap((edge) => [whole.from[edge], whole.to[edge]]));
  const placeOf = new Int32Array(whole.vertexCount);
  [...vertices].forEach((vertex, place) => (placeOf[vertex] = place));
  return subgraph(whole, vertices.size, placeOf, edges);
}

/** The connected components that these edges make of all vertices. */
export function componentsOf(whole: Graph, edges: readonly number[]): Subgraph[] {
  const components = connectedComponents(withEdges(whole, edges));
  const members = membersOf(components);
  const placeOf = new Int32Array(whole.vertexCount);
  for (const vertices of members) vertices.forEach((vertex, place) => (placeOf[vertex] = place));
  const edgesOf = members.map((): number[] => []);
  for (const edge of edges) edgesOf[components.componentOf[whole.from[edge]]].push(edge);
  return members.map((vertices, component) => subgraph(whole, vertices.length, placeOf, edgesOf[component]));
}

/** Solves each part, and gathers the edges found under their indexes in the whole. Fails if any part does. */
export function solveParts(parts: Subgraph[], solve: (part: Graph) => number[] | undefined): number[] | undefined {
  const found: number[] = [];
  for (const { graph, edges } of parts) {
    const chosen = solve(graph);
    if (!chosen) return undefined;
    for (const edge of chosen) found.push(edges[edge]);
  }
  return found;
}
