import type { Budget } from '../../../graph/budget.js';
import type { DirectedReach } from './directed-reach.js';
import { type Extreme, isExact, type ReachBounds } from './reach-bounds.js';
import type { SmallWorld } from './small-world.js';

/** A round is three to five searches. One that rules out fewer vertices does worse than searching in words. */
const FEW_RULED_OUT = 64;
const ROUNDS_BEFORE_JUDGING = 4;

/** Finds the most and the least reach with few searches, by choosing those whose bounds should rule out most. */
export class Extremes {
  constructor(
    private readonly bounds: ReachBounds,
    private readonly smallWorld: SmallWorld,
    private readonly budget: Budget,
  ) {}

  /** The vertex of a component with the most reach, if that beats `best`; otherwise `best`. */
  most(members: Int32Array, best: Extreme): Extreme {
    const { bounds, smallWorld } = this;
    for (let candidates = members, round = 0; ; round++) {
      const before = candidates.length;
      this.budget.spend(before);
      const sure = leastBy(candidates, (vertex) => -bounds.lower(vertex));
      if (bounds.lower(sure) > best.reach) best = { vertex: sure, reach: bounds.lower(sure) };
      const outlier = leastBy(candidates, (vertex) => -bounds.upper(vertex));
      if (bounds.upper(outlier) <= best.reach) return best;
      if (members.length === 1) {
        bounds.measure(outlier, false);
        continue;
      }

      const { reach } = best;
      candidates = candidates.filter((vertex) => bounds.upper(vertex) > reach);
      const isStuck = round >= ROUNDS_BEFORE_JUDGING && before - candidates.length < FEW_RULED_OUT;
      if (isStuck && smallWorld.suits(candidates.length, reach)) {
        const keepMost = (most: Extreme, next: number, i: number) =>
          next > most.reach ? { vertex: candidates[i], reach: next } : most;
        return smallWorld.reaches(candidates).reduce(keepMost, best);
      }
      bounds.measure(outlier, true);
      if (candidates.length > 1) this.followUp(members, Math.max(reach, bounds.upper(outlier)));
    }
  }

  /** The vertex of a component with the least reach. What rules out one candidate tends to rule out its neighbours. */
  least(members: Int32Array): Extreme {
    const { bounds } = this;
    for (;;) {
      this.budget.spend(members.length);
      const lowest = leastBy(members, (vertex) => bounds.lower(vertex));
      const surest = leastBy(members, (vertex) => bounds.upper(vertex));
      if (bounds.upper(surest) === bounds.lower(lowest)) return { vertex: surest, reach: bounds.upper(surest) };
      bounds.measure(lowest, true);
      bounds.probeFarthest();
    }
  }

  /** Makes all bounds of a component meet. From the centre outwards, a search settles those whose longest way passes it. */
  settleAll(members: Int32Array): void {
    const { bounds } = this;
    for (let open = members; (open = open.filter((vertex) => !isExact(bounds, vertex))).length > 0;) {
      this.budget.spend(open.length);
      bounds.measure(
        leastBy(open, (vertex) => bounds.lower(vertex)),
        true,
      );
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
  let best: Extreme = { vertex: 0, reach: 0 };
  for (const members of components) {
    if (components.length > 1) bounds.inherit(members);
    const before = best;
    best = extremes.most(members, best);
    if (best === before || members === components.at(-1)) continue;
    // Leap upstream, or each vertex up a long path would set a new record.
    bounds.measure(best.vertex, false);
    const start = bounds.startOfLongestWayToFarthest();
    bounds.measure(start, false);
    if (bounds.lower(start) > best.reach) best = { vertex: start, reach: bounds.lower(start) };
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
