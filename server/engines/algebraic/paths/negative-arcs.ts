import type { Walk } from '../../../graph/engine.js';
import { type EdgeTriple, edgesWhere, type Graph, graphOf, isLoop } from '../../../graph/graph.js';
import type { Context } from '../context.js';
import { unweightedMatching } from '../matchings/unweighted-matching.js';
import { RandomPoints } from '../symbolic-matrix.js';
import { borderValuations, Valuations } from '../valuations.js';
import { adjacencyEncoding, adjacencyMatrix } from './adjacency-matrix.js';
import type { Encoded } from './encoding.js';
import { negativeCycleAmong } from './walks.js';

/**
 * For a digraph with negative arcs. By Lemma 4, det(A + I) has a negative power of y exactly if some cycle is negative.
 * Either outcome is certain: the cycle is its own proof, and so are potentials that leave no arc negative.
 */
export function encodeNegativeArcs(graph: Graph, context: Context): Encoded {
  const matrix = adjacencyMatrix(graph).addBorder();
  return context.untilVerified((isRetry): Encoded | undefined => {
    const points = new RandomPoints(context, matrix, isRetry);
    const valuation = points.at(0).determinant.valuation();
    if (valuation < 0) {
      const negativeCycle = cycleOfLightestPacking(graph, points, valuation);
      return negativeCycle && { negativeCycle };
    }
    // One system solution gives each vertex its least distance from any other.
    const potentials = valuation === 0 ? borderValuations(points, 0) : undefined;
    const { from, to, weight } = graph;
    if (!potentials || weight.some((w, edge) => w + potentials[from[edge]] < potentials[to[edge]])) return undefined;
    points.rescale(Float64Array.from([...potentials, 0], (potential) => 0 - potential));
    return { encoding: adjacencyEncoding(graph, points, potentials) };
  });
}

/**
 * The derivatives of the lowest term name the arcs, and the ones of the diagonal, that some lightest packing uses. Any
 * choice of them that enters and leaves each vertex once is such a packing, and that is a bipartite matching.
 */
function cycleOfLightestPacking(graph: Graph, points: RandomPoints, valuation: number): Walk | undefined {
  const { vertexCount, from, to, weight } = graph;
  const arcs = edgesWhere(graph, (edge) => !isLoop(graph, edge));
  const steps = arcs.map((arc): EdgeTriple => [from[arc], to[arc], weight[arc] - valuation]);
  for (let vertex = 0; vertex < vertexCount; vertex++) steps.push([vertex, vertex, 0 - valuation]);
  const { from: row, to: column, weight: shift } = graphOf(true, vertexCount, steps);
  const excess = new Valuations(points, steps.length, () => ({ row, column, shift }));
  excess.test(excess.all, 0, 'witnessed');

  const allowed = Array.from(excess.all).filter((step) => excess.upper[step] <= 0);
  const sides = allowed.map((step): EdgeTriple => [row[step], vertexCount + column[step], 0]);
  const packing = unweightedMatching(graphOf(false, 2 * vertexCount, sides), points.context);
  const packedArcs = packing
    ?.map((index) => allowed[index])
    .flatMap((step) => (step < arcs.length ? [arcs[step]] : []));
  return packedArcs && negativeCycleAmong(graph, packedArcs);
}
