import { type EdgeTriple, type Graph, graphOf } from '../../../graph/graph.js';
import type { Context } from '../context.js';
import type { BlossomTree } from './threshold-blossoms.js';
import { unweightedMatching } from './unweighted-matching.js';

/**
 * Lemmas 18 and 20, for a connected graph of allowed edges. A perfect matching is lightest if exactly one of its edges
 * leaves each blossom. So from the outside in, match the parts of each blossom to one another, but for the part that
 * holds the vertex already matched outside. Gives nothing if the blossoms are wrong, or at an unlucky point.
 */
export function matchThroughBlossoms(graph: Graph, tree: BlossomTree, context: Context): number[] | undefined {
  const { blossoms, parent } = tree;
  const matching: number[] = [];
  const isEntered = new Uint8Array(parent.length);

  for (const { parts, links } of blossoms.toReversed()) {
    const placeOf = new Map(parts.filter((part) => !isEntered[part]).map((part, place) => [part, place]));
    const usable = links.filter(({ ends }) => ends.every((part) => placeOf.has(part)));
    const contracted = usable.map(({ ends }): EdgeTriple => [placeOf.get(ends[0]) ?? 0, placeOf.get(ends[1]) ?? 0, 0]);
    const chosen = unweightedMatching(graphOf(false, placeOf.size, contracted), context);
    if (!chosen) return undefined;

    for (const { edge } of chosen.map((index) => usable[index])) {
      matching.push(edge);
      for (const end of [graph.from[edge], graph.to[edge]]) {
        for (let node = end; node >= 0 && !isEntered[node]; node = parent[node]) isEntered[node] = 1;
      }
    }
  }
  return matching;
}
