import type { MostPairs } from '../../../graph/engine.js';
import type { Graph } from '../../../graph/graph.js';
import { oddGroupsWithout } from '../../../graph/tutte-berge.js';
import { constantRank } from '../../../matrices/rank.js';
import { constantInverse } from '../../../matrices/tableau.js';
import type { Context } from '../context.js';
import { withUniversalVertices } from './reductions.js';
import { randomTutteMatrix } from './tutte-matrix.js';

/**
 * The rank of the Tutte matrix is twice the size of a largest matching (Lovász). Add a vertex, joined to all, for each
 * that it leaves out: the inverse then tells which vertices can pair with an added one, and so can be left out. Their
 * other neighbours are the blockers (Gallai and Edmonds). The result is certain, since the two bounds on its size meet.
 */
export function mostPairs(graph: Graph, context: Context): MostPairs {
  const { vertexCount } = graph;
  return context.untilVerified(() => {
    const leftOut = vertexCount - constantRank(context.space, randomTutteMatrix(graph, context), vertexCount);
    const size = (vertexCount - leftOut) / 2;
    if (leftOut === 0) return { size, blockers: [] };

    const larger = withUniversalVertices(graph, leftOut);
    const inverse = constantInverse(context.space, randomTutteMatrix(larger, context), larger.vertexCount);
    if (!inverse) return undefined;
    const canBeLeftOut = (vertex: number) => inverse[vertexCount * larger.vertexCount + vertex] !== 0;
    const neighbours = new Set<number>();
    graph.from.forEach((from, edge) => {
      const to = graph.to[edge];
      if (canBeLeftOut(from) !== canBeLeftOut(to)) neighbours.add(canBeLeftOut(from) ? to : from);
    });
    const blockers = [...neighbours].sort((a, b) => a - b);
    return oddGroupsWithout(graph, blockers).length - blockers.length === leftOut ? { size, blockers } : undefined;
  });
}
