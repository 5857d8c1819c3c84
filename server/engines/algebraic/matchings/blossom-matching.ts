import { type EdgeTriple, type Graph, graphOf } from '../../../graph/graph.js';
import type { Context } from '../context.js';
import type { BlossomTree } from './threshold-blossoms.js';
import { unweightedMatching } from './unweighted-matching.js';

/**
 * Lemmas 18 and 20, on a tree from `blossomsWithAddedVertex`. A matching is lightest if it leaves one vertex of each
 * blossom to the outside. So from the outside in, match the parts of each blossom to one another, but for the part that
 * holds such a vertex already. Gives nothing if the blossoms are wrong, or at an unlucky point.
 */
export function matchThroughBlossoms(
  graph: Graph,
  { blossoms, parent }: BlossomTree,
  isAllowed: (edge: number) => boolean,
  context: Context,
): number[] | undefined {
  const matching: number[] = [];
  const isEntered = new Uint8Array(parent.length);
  const enterAt = (vertex: number) => {
    for (let node = vertex; node >= 0 && !isEntered[node]; node = parent[node]) isEntered[node] = 1;
  };
  const addedVertex = graph.vertexCount;
  enterAt(addedVertex);

  for (const { parts, links } of blossoms.toReversed()) {
    const placeOf = new Map(parts.filter((part) => !isEntered[part]).map((part, place) => [part, place]));
    const usable = links.filter(({ edge, ends }) => isAllowed(edge) && ends.every((part) => placeOf.has(part)));
    const contracted = usable.map(({ ends }): EdgeTriple => [placeOf.get(ends[0]) ?? 0, placeOf.get(ends[1]) ?? 0, 0]);
    const chosen = unweightedMatching(graphOf(false, placeOf.size, contracted), context);
    if (!chosen) return undefined;

    for (const { edge } of chosen.map((index) => usable[index])) {
      matching.push(edge);
      enterAt(graph.from[edge]);
      enterAt(graph.to[edge]);
    }
  }
  return matching;
}
