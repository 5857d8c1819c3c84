// Where the vertices and edges of an earlier version of a graph are now. They are found by name, never by line.
import type { GraphScope } from '../../../language/scope.js';

/** Those that still exist, in the same order. */
export function sameVertices(vertices: readonly number[], then: GraphScope, now: GraphScope): number[] {
  return vertices.map((vertex) => sameVertex(vertex, then, now)).filter((vertex) => vertex >= 0);
}

/** By old index, the new one. Parallel edges are told apart by their order, so only while there are as many. */
export function sameEdges(edges: readonly number[], then: GraphScope, now: GraphScope): Map<number, number> {
  const pairs = edges.map((edge) => [then.edges.from[edge], then.edges.to[edge]] as const);
  const moved = pairs.map(([from, to]) => [sameVertex(from, then, now), sameVertex(to, then, now)] as const);
  const [before, after] = [bundlesOf(pairs, then), bundlesOf(moved, now)];
  return new Map(
    edges.flatMap((edge, at) =>
      before[at].length === after[at].length ? [[edge, after[at][before[at].indexOf(edge)]] as const] : [],
    ),
  );
}

function sameVertex(vertex: number, then: GraphScope, now: GraphScope): number {
  return now.vertices.indexOf(then.vertices.names[vertex]);
}

/** For each pair of ends, all edges that have them. */
function bundlesOf(pairs: readonly (readonly [number, number])[], { vertices, edges }: GraphScope): number[][] {
  const keyOf = (from: number, to: number) => (from < 0 || to < 0 ? -1 : from * vertices.size + to);
  const bundles = new Map(pairs.map(([from, to]) => [keyOf(from, to), new Array<number>()]));
  const isStart = new Uint8Array(vertices.size);
  for (const [from] of pairs) isStart[from] = 1;
  for (let edge = 0; pairs.length > 0 && edge < edges.count; edge++) {
    if (isStart[edges.from[edge]]) bundles.get(keyOf(edges.from[edge], edges.to[edge]))?.push(edge);
  }
  return pairs.map(([from, to]) => bundles.get(keyOf(from, to)) ?? []);
}
