import { stronglyConnectedComponents } from '../../../graph/components.js';
import { Forest } from '../../../graph/forest.js';
import {
  type EdgeTriple,
  edgeCount,
  edgesWhere,
  type Graph,
  graphOf,
  isLoop,
  totalWeight,
} from '../../../graph/graph.js';
import { enclosingDuals, type MatchingDuals } from '../../../graph/matching-certificate.js';
import type { Context } from '../context.js';
import { spannedBy } from '../subgraph.js';
import { RandomPoints } from '../symbolic-matrix.js';
import { leastOf, Valuations } from '../valuations.js';
import { forcingProbes, tutteMatrix } from './tutte-matrix.js';

/**
 * Whether another perfect matching is as light as this one. It would differ by alternating cycles of edges that have no
 * slack under the duals. Usually there is no such cycle, and the answer is certain. Otherwise Algorithm 3 decides it on
 * those few edges.
 */
export function hasTie(graph: Graph, matching: readonly number[], duals: MatchingDuals, context: Context): boolean {
  const isMatched = new Set(matching);
  const tight = edgesWithoutSlack(graph, duals).filter((edge) => !isMatched.has(edge));
  const rivals = onAlternatingWalks(graph, matching, tight);
  if (rivals.length === 0) return false;

  const isTouched = new Set(rivals.flatMap((edge) => [graph.from[edge], graph.to[edge]]));
  const exchanged = matching.filter((edge) => isTouched.has(graph.from[edge]));
  const part = spannedBy(graph, [...rivals, ...exchanged]).graph;
  const probes = forcingProbes(part, 2 * totalWeight(graph, exchanged));
  const forcing = new Valuations(new RandomPoints(context, tutteMatrix(part)), edgeCount(part), () => probes);
  const outside = Int32Array.from(rivals.keys());
  forcing.test(outside, 0, 'repeated');
  return leastOf(outside)(forcing.upper) <= 0;
}

function edgesWithoutSlack(graph: Graph, duals: MatchingDuals): number[] {
  const { from, to, weight } = graph;
  const forest = new Forest(duals.parent);
  const enclosing = enclosingDuals(duals, forest);
  return edgesWhere(graph, (edge) => {
    if (isLoop(graph, edge)) return false;
    const shared = enclosing[forest.commonAncestor(from[edge], to[edge])] ?? 0;
    return duals.scale * weight[edge] + shared === duals.vertex[from[edge]] + duals.vertex[to[edge]];
  });
}

/** Edge uv and the matched edge at v lead from u to the mate of v. An alternating cycle is a cycle of such steps. */
function onAlternatingWalks({ vertexCount, from, to }: Graph, matching: readonly number[], edges: number[]): number[] {
  const mate = new Int32Array(vertexCount);
  for (const edge of matching) [mate[from[edge]], mate[to[edge]]] = [to[edge], from[edge]];
  const steps = edges.flatMap((edge): EdgeTriple[] => [
    [from[edge], mate[to[edge]], 0],
    [to[edge], mate[from[edge]], 0],
  ]);
  const { componentOf } = stronglyConnectedComponents(graphOf(true, vertexCount, steps));
  return edges.filter((edge) => componentOf[from[edge]] === componentOf[mate[to[edge]]]);
}
