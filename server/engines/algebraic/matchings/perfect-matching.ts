import type { Matching } from '../../../graph/engine.js';
import { edgeCount, edgesWhere, type Graph, isLoop, totalWeight } from '../../../graph/graph.js';
import { certifiesMatching, type MatchingDuals } from '../../../graph/matching-certificate.js';
import type { Context } from '../context.js';
import { pointsNeeded } from '../error-bound.js';
import { withoutVertices } from '../subgraph.js';
import { RandomPoints } from '../symbolic-matrix.js';
import { borderValuations, Valuations } from '../valuations.js';
import { matchThroughBlossoms } from './blossom-matching.js';
import { blossomsWithAddedVertex, dualsOf } from './duals.js';
import { forcingProbes, tutteMatrix } from './tutte-matrix.js';

export interface SolvedMatching {
  readonly matching: Matching;
  readonly duals: MatchingDuals;
  /** The Tutte matrix, whose first point is the one that found the matching. */
  readonly points: RandomPoints;
  /** By edge: the cost to force it. */
  readonly forcing: Valuations;
}

/** Tutte's theorem: there is a perfect matching exactly if the determinant is not identically zero. */
export function hasPerfectMatching(graph: Graph, context: Context): boolean {
  const { vertexCount } = graph;
  if (vertexCount % 2 === 1) return false;
  const points = new RandomPoints(context, tutteMatrix(graph));
  // A report may ask this for matchings of every size, so each gets only a part of the chance allowed.
  const needed = pointsNeeded(vertexCount, vertexCount, context.space.field.prime);
  for (let point = 0; point < needed; point++) if (!points.withoutY(point).determinant.isZero()) return true;
  return false;
}

/** Theorem 29, for a graph that has a perfect matching. The result is certain, since its duals are checked. */
export function solvePerfectMatching(graph: Graph, context: Context): SolvedMatching {
  const matrix = tutteMatrix(graph).addBorder();
  return context.untilVerified((isRetry) => {
    const points = new RandomPoints(context, matrix, isRetry);
    const valuation = points.at(0).determinant.valuation();
    if (valuation === Infinity) return undefined;

    // Algorithm 3: an edge is allowed if the lowest term of the determinant depends on its variable (Lemma 10).
    const probes = forcingProbes(graph, valuation);
    const forcing = new Valuations(points, edgeCount(graph), () => probes);
    const candidates = edgesWhere(graph, (edge) => !isLoop(graph, edge));
    forcing.test(Int32Array.from(candidates), 0, 'witnessed');
    const isAllowed = (edge: number) => edge < edgeCount(graph) && forcing.upper[edge] <= 0;

    // Algorithm 4: one system solution gives w(M(u)) for every u (Corollary 14). Algorithm 5 makes blossoms of those.
    const withoutVertex = borderValuations(points, valuation);
    if (!withoutVertex) return undefined;
    const tree = blossomsWithAddedVertex(graph, withoutVertex);
    const edges = matchThroughBlossoms(graph, tree, isAllowed, context);
    if (!edges || 2 * totalWeight(graph, edges) !== valuation) return undefined;
    const duals = dualsOf(tree, withoutVertex);
    if (!certifiesMatching(graph, edges, duals)) return undefined;
    return { matching: { weight: valuation / 2, edges: edges.sort((a, b) => a - b) }, duals, points, forcing };
  });
}

/** The edges of a lightest perfect matching of all vertices but two, where one is known to exist. */
export function matchingWithout(graph: Graph, u: number, v: number, context: Context): number[] {
  const rest = withoutVertices(graph, [u, v]);
  if (rest.graph.vertexCount === 0) return [];
  return solvePerfectMatching(rest.graph, context).matching.edges.map((edge) => rest.edges[edge]);
}
