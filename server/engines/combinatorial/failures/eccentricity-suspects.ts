// A failure can only change the searches that used it, so each source's tree is repaired where it is cut.
import type { Failing, Suspect } from '../../../graph/engine.js';
import { edgeCount, withTwin } from '../../../graph/graph.js';
import type { TreeRepair } from './tree-repair.js';

export function mostEccentricitySuspects(tree: TreeRepair, sources: readonly number[], failing: Failing): Suspect[] {
  const most = tableOf(tree, failing).fill(0);
  let [record, worst] = [-Infinity, -1];
  for (const source of sources) {
    const after = eccentricitiesFrom(tree, source, failing, (place) => {
      const bound = tree.atMost(place, failing);
      if (bound <= record) return bound;
      const exact = tree.exactly(place, failing);
      if (exact > record) [record, worst] = [exact, tree.elementAt(place, failing)];
      return exact;
    });
    if (failing === 'vertex') after[source] = 0;
    // Nothing is worse than infinity, so one such failure is all the list needs.
    const fatal = record === Infinity ? worst : after.indexOf(Infinity);
    if (fatal >= 0) return [{ element: fatal, most: Infinity }];
    for (let element = 0; element < most.length; element++) most[element] = Math.max(most[element], after[element]);
  }
  const suspects = suspectsOf(most);
  // Among equal bounds, the one that is known to be met goes first.
  return worst < 0 ? suspects : [suspects[worst], ...suspects.toSpliced(worst, 1)];
}

export function leastEccentricitySuspects(tree: TreeRepair, failing: Failing): Suspect[] {
  const least = tableOf(tree, failing).fill(Infinity);
  for (let source = 0; source < tree.graph.vertexCount; source++) {
    const after = eccentricitiesFrom(tree, source, failing, (place) =>
      tree.atLeast(place) < least[tree.elementAt(place, failing)] ? tree.exactly(place, failing) : Infinity,
    );
    for (let element = 0; element < least.length; element++) least[element] = Math.min(least[element], after[element]);
  }
  return suspectsOf(least);
}

function tableOf({ graph }: TreeRepair, failing: Failing): Float64Array {
  return new Float64Array(failing === 'edge' ? edgeCount(graph) : graph.vertexCount);
}

/** By element: at most the source's eccentricity after it fails. `measure` gives that for a place in the tree. */
function eccentricitiesFrom(
  tree: TreeRepair,
  source: number,
  failing: Failing,
  measure: (place: number) => number,
): Float64Array {
  const { graph } = tree;
  const after = tableOf(tree, failing).fill(Infinity);
  tree.grow(source);
  const unreached = graph.vertexCount - tree.size;
  if (unreached > 0) {
    // Only the failure of the one vertex that is out of reach can make it finite.
    const cure = failing === 'vertex' && unreached === 1 ? after.findIndex((_, v) => !tree.reaches(v)) : -1;
    if (cure >= 0) after[cure] = tree.reach;
    return after;
  }
  if (failing === 'edge') after.fill(tree.reach);
  for (let place = 1; place < tree.size; place++) {
    const element = tree.elementAt(place, failing);
    const value = measure(place);
    // The twin of a tree's arc leads back up, and is on no shortest path once that arc is gone.
    if (failing === 'edge' && graph.twin) for (const edge of withTwin(graph, element)) after[edge] = value;
    else after[element] = value;
  }
  return after;
}

function suspectsOf(bounds: Float64Array): Suspect[] {
  return Array.from(bounds, (most, element) => ({ element, most }));
}
