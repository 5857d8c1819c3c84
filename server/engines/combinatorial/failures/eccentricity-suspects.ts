// A failure can only change the searches that used it, so each source's tree is repaired where it is cut.
import type { Budget } from '../../../graph/budget.js';
import type { Failing, Suspect } from '../../../graph/engine.js';
import { edgeCount, type Graph, withTwin } from '../../../graph/graph.js';
import { inGroupsOf, type Routine, SharedWork } from '../sharing/shared-work.js';
import { TreeRepair } from './tree-repair.js';

/** A group of sources returns one table, which costs little beside this many searches. */
const SOURCES_IN_GROUP = 8;
const MOST_GROUPS_IN_WAVE = 16;

/** `potentials` serve digraphs only. */
export interface FailureSetup {
  readonly graph: Graph;
  readonly potentials: Float64Array;
  readonly failing: Failing;
}

/** The largest eccentricity that is known to be met, and the failure that gives it, or −1. */
interface Worst {
  readonly record: number;
  readonly element: number;
}

/** By element: at most the largest eccentricity of a group after it fails. Exact wherever that beats the record. */
export const MOST_AFTER_FAILURES: Routine<
  FailureSetup,
  { sources: readonly number[]; worst: Worst },
  { most: Float64Array; worst: Worst }
> = {
  name: 'most after failures',
  prepare({ graph, potentials, failing }, budget) {
    const tree = new TreeRepair(graph, potentials, budget);
    return ({ sources, worst }) => {
      const most = tableOf(graph, failing);
      for (const source of sources) {
        const after = eccentricitiesFrom(tree, source, failing, (place) => {
          const bound = tree.atMost(place, failing);
          if (bound <= worst.record) return bound;
          const exact = tree.exactly(place, failing);
          if (exact > worst.record) worst = { record: exact, element: tree.elementAt(place, failing) };
          return exact;
        });
        if (failing === 'vertex') after[source] = 0;
        if (worst.record < Infinity && after.includes(Infinity)) {
          worst = { record: Infinity, element: after.indexOf(Infinity) };
        }
        if (worst.record === Infinity) break;
        raise(most, after);
      }
      return { most, worst };
    };
  },
};

/** By element: the least of `known` and of a group's eccentricities after it fails. */
export const LEAST_AFTER_FAILURES: Routine<
  FailureSetup,
  { sources: readonly number[]; known: Float64Array },
  Float64Array
> = {
  name: 'least after failures',
  prepare({ graph, potentials, failing }, budget) {
    const tree = new TreeRepair(graph, potentials, budget);
    return ({ sources, known }) => {
      const least = known.slice();
      const measure = (place: number) =>
        tree.atLeast(place) < least[tree.elementAt(place, failing)] ? tree.exactly(place, failing) : Infinity;
      for (const source of sources) lower(least, eccentricitiesFrom(tree, source, failing, measure));
      return least;
    };
  },
};

export function mostEccentricitySuspects(setup: FailureSetup, sources: readonly number[], budget: Budget): Suspect[] {
  const work = new SharedWork(MOST_AFTER_FAILURES, setup, budget);
  const most = tableOf(setup.graph, setup.failing);
  let worst: Worst = { record: -Infinity, element: -1 };
  for (const wave of wavesOf(sources)) {
    for (const found of work.map(wave.map((group) => ({ sources: group, worst })))) {
      raise(most, found.most);
      if (found.worst.record > worst.record) worst = found.worst;
    }
    // Nothing is worse than infinity, so one such failure is all the list needs.
    if (worst.record === Infinity) return [{ element: worst.element, most: Infinity }];
  }
  const suspects = suspectsOf(most);
  // Among equal bounds, the one that is known to be met goes first.
  return worst.element < 0 ? suspects : [suspects[worst.element], ...suspects.toSpliced(worst.element, 1)];
}

export function leastEccentricitySuspects(setup: FailureSetup, budget: Budget): Suspect[] {
  const work = new SharedWork(LEAST_AFTER_FAILURES, setup, budget);
  const known = tableOf(setup.graph, setup.failing).fill(Infinity);
  for (const wave of wavesOf([...new Array(setup.graph.vertexCount).keys()])) {
    for (const least of work.map(wave.map((sources) => ({ sources, known })))) lower(known, least);
  }
  return suspectsOf(known);
}

/** The groups of a wave are independent, and start from what the waves before have found. So the first are short. */
function* wavesOf(sources: readonly number[]): Generator<number[][]> {
  const groups = inGroupsOf(SOURCES_IN_GROUP, sources);
  for (let size = 1; groups.length > 0; size = Math.min(size + 1, MOST_GROUPS_IN_WAVE)) yield groups.splice(0, size);
}

function raise(table: Float64Array, values: Float64Array): void {
  for (let i = 0; i < table.length; i++) table[i] = Math.max(table[i], values[i]);
}

function lower(table: Float64Array, values: Float64Array): void {
  for (let i = 0; i < table.length; i++) table[i] = Math.min(table[i], values[i]);
}

function tableOf(graph: Graph, failing: Failing): Float64Array {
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
  const after = tableOf(graph, failing).fill(Infinity);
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
