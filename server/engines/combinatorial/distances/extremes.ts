import type { Budget } from '../../../graph/budget.js';
import type { BulkSearches } from './bulk-searches.js';
import type { DirectedReach } from './directed-reach.js';
import { type Extreme, isExact, type ReachBounds } from './reach-bounds.js';

/** Finds the most and the least reach with few searches, by choosing those whose bounds should rule out most. */
export class Extremes {
  constructor(
    private readonly bounds: ReachBounds,
    readonly bulk: BulkSearches,
    private readonly budget: Budget,
  ) {}

  /** The vertex of a component with the most reach, if that beats `best`; otherwise `best`. */
  most(members: Int32Array, best: Extreme): Extreme {
    const { bounds } = this;
    const searchInBulk = this.bulk.betweenRounds();
    for (let candidates = members; ;) {
      this.budget.spend(candidates.length);
      const sure = leastBy(candidates, (vertex) => -bounds.lower(vertex));
      if (bounds.lower(sure) > best.reach) best = { vertex: sure, reach: bounds.lower(sure) };
      const outlier = leastBy(candidates, (vertex) => -bounds.upper(vertex));
      if (bounds.upper(outlier) <= best.reach) return best;

      const { reach } = best;
      candidates = candidates.filter((vertex) => bounds.upper(vertex) > reach);
      searchInBulk(candidates);
      bounds.measure(outlier, true);
      if (candidates.length > 1) this.followUp(members, Math.max(reach, bounds.upper(outlier)));
    }
  }

  /** The vertex of a component with the least reach. What rules out one candidate tends to rule out its neighbours. */
  least(members: Int32Array): Extreme {
    const { bounds } = this;
    const searchInBulk = this.bulk.betweenRounds();
    let best: Extreme = { vertex: members[0], reach: Infinity };
    for (let candidates = members; ;) {
      this.budget.spend(candidates.length);
      const surest = leastBy(candidates, (vertex) => bounds.upper(vertex));
      if (bounds.upper(surest) < best.reach) best = { vertex: surest, reach: bounds.upper(surest) };
      const { reach } = best;
      candidates = candidates.filter((vertex) => bounds.lower(vertex) < reach);
      if (candidates.length === 0) return best;
      const lowest = leastBy(candidates, (vertex) => bounds.lower(vertex));
      searchInBulk(candidates);
      bounds.measure(lowest, true);
      bounds.probeFarthest();
    }
  }

  /** Makes all bounds of a component meet. From the centre outwards, a search settles those whose longest way passes it. */
  settleAll(members: Int32Array): void {
    const { bounds } = this;
    const searchInBulk = this.bulk.betweenRounds();
    for (let open = members; (open = open.filter((vertex) => !isExact(bounds, vertex))).length > 0;) {
      this.budget.spend(open.length);
      const lowest = leastBy(open, (vertex) => bounds.lower(vertex));
      searchInBulk(open);
      bounds.measure(lowest, true);
      bounds.probeFarthest();
    }
  }

  /** An outlier rules out few others. Of the vertices that might have ruled it out, the most central rules out most. */
  private followUp(members: Int32Array, record: number): void {
    const { bounds } = this;
    const mightRuleOut = (vertex: number) =>
      !isExact(bounds, vertex) && bounds.leadOver(vertex) + bounds.lower(vertex) <= record;
    const delegate = leastBy(members, (vertex) => (mightRuleOut(vertex) ? bounds.lower(vertex) : Infinity));
    const isWorthIt = mightRuleOut(delegate);
    bounds.probeFarthest();
    if (isWorthIt && !isExact(bounds, delegate)) bounds.measure(delegate, true);
  }
}

/**
 * Over all components of a digraph, given sinks first. A component is searched only where the bound that it inherits
 * beats the record, and its exact values then tighten those upstream (after Akiba, Iwata and Kawata).
 */
export function mostDirectedReach(
  bounds: DirectedReach,
  extremes: Extremes,
  components: readonly Int32Array[],
): Extreme {
  const moreOf = (known: Extreme, vertex: number) =>
    bounds.lower(vertex) > known.reach ? { vertex, reach: bounds.lower(vertex) } : known;
  let best: Extreme = { vertex: 0, reach: 0 };
  const { bulk } = extremes;
  // Vertices on no cycle, which wait until there are enough for a bulk search.
  const waiting: number[] = [];
  for (const members of components) {
    if (components.length > 1) bounds.inherit(members);
    const [before, isLast] = [best, members === components.at(-1)];
    if (members.length > 1) best = extremes.most(members, best);
    else if (bounds.upper(members[0]) > best.reach) waiting.push(members[0]);
    if (waiting.length === bulk.width || isLast) {
      bulk.measure(waiting);
      for (const vertex of waiting.splice(0)) best = moreOf(best, vertex);
    }
    if (best === before || isLast) continue;
    // Leap upstream, or each vertex up a long path would set a new record.
    bounds.measure(best.vertex, false);
    const start = bounds.startOfLongestWayToFarthest();
    bounds.measure(start, false);
    best = moreOf(best, start);
  }
  return best;
}

/** The first vertex with the least key. */
function leastBy(vertices: Int32Array, keyOf: (vertex: number) => number): number {
  let best = vertices[0];
  let least = Infinity;
  for (let i = 0; i < vertices.length; i++) {
    const key = keyOf(vertices[i]);
    if (key >= least) continue;
    least = key;
    best = vertices[i];
  }
  return best;
}
