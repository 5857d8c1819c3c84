import { ShrinkingInverse } from '../../../matrices/shrinking-inverse.js';
import { constantInverse } from '../../../matrices/tableau.js';
import { type Adjacency, adjacencyOf } from '../../../graph/adjacency.js';
import { edgesWhere, type Graph, isLoop } from '../../../graph/graph.js';
import type { Context } from '../context.js';
import { componentsOf, solveParts } from '../subgraph.js';
import { randomTutteMatrix } from './tutte-matrix.js';

/**
 * Any perfect matching. By Rabin and Vazirani, edge uv is in one if entry (u, v) of the inverse Tutte matrix is not
 * zero, and then u and v can leave the matrix. Gives nothing if there is no perfect matching, or at an unlucky point.
 */
export function unweightedMatching(graph: Graph, context: Context): number[] | undefined {
  const edges = edgesWhere(graph, (edge) => !isLoop(graph, edge));
  return solveParts(componentsOf(graph, edges), (component) => matchComponent(component, context));
}

function matchComponent(graph: Graph, context: Context): number[] | undefined {
  const { vertexCount } = graph;
  if (vertexCount === 2) return [0];
  const entries = constantInverse(context.space, randomTutteMatrix(graph, context), vertexCount);
  if (!entries) return undefined;
  const vertices = Array.from({ length: vertexCount }, (_, vertex) => vertex);
  const matching = matchWithin(new ShrinkingInverse(context.space, vertices, entries), graph, adjacencyOf(graph));
  return 2 * matching.length === vertexCount ? matching : undefined;
}

/**
 * Harvey's recursion (2006) takes allowed edges among the vertices kept, until none is left: an edge that is not allowed
 * never becomes so. Each edge lies within two of four quarters. So six calls on half the vertices meet them all, and
 * one Schur complement after each call takes out all its pairs. That makes T(n) = 6 · T(n/2) + O(n^ω) = O(n^ω).
 */
function matchWithin(whole: ShrinkingInverse, graph: Graph, adjacency: Adjacency): number[] {
  if (whole.lines.length <= MOST_VERTICES_SINGLY) return matchSingly(whole, graph, adjacency);
  const quarters = [0, 1, 2, 3].map((quarter) =>
    whole.lines.filter((_, place) => Math.floor((4 * place) / whole.lines.length) === quarter),
  );
  const matching: number[] = [];
  let inverse = whole;
  for (const [a, b] of PAIRS_OF_QUARTERS) {
    const half = [...quarters[a], ...quarters[b]].filter((vertex) => inverse.has(vertex));
    if (allowedEdgeWithin(half, inverse, adjacency) === undefined) continue;
    const found = matchWithin(inverse.restrictedTo(half), graph, adjacency);
    matching.push(...found);
    inverse = inverse.without(found.flatMap((edge) => [graph.from[edge], graph.to[edge]]));
  }
  return matching;
}

// prettier-ignore
const PAIRS_OF_QUARTERS = [[0, 1], [2, 3], [0, 2], [1, 3], [0, 3], [1, 2]];

/** Among so few vertices, halving takes longer than one update for each edge. */
const MOST_VERTICES_SINGLY = 32;

function matchSingly(whole: ShrinkingInverse, graph: Graph, adjacency: Adjacency): number[] {
  const matching: number[] = [];
  for (let inverse = whole; ;) {
    const edge = allowedEdgeWithin(inverse.lines, inverse, adjacency);
    if (edge === undefined) return matching;
    matching.push(edge);
    inverse = inverse.without([graph.from[edge], graph.to[edge]]);
  }
}

function allowedEdgeWithin(vertices: readonly number[], inverse: ShrinkingInverse, { start, head, edge }: Adjacency) {
  const isWithin = new Set(vertices);
  for (const vertex of vertices) {
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
      if (isWithin.has(head[arc]) && inverse.at(vertex, head[arc]) !== 0) return edge[arc];
    }
  }
  return undefined;
}
