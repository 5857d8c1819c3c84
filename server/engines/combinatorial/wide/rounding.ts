import type { Bounds } from '../../../graph/answer.js';
import { floorDivide } from '../../../graph/decimal.js';
import type { Matching } from '../../../graph/engine.js';
import { type Graph, totalWeight, type WideWeights, wideTotal } from '../../../graph/graph.js';
import { lazy } from '../../../graph/lazy.js';

export type Exactly<Found> = Omit<Found, 'weight'> & { readonly weight: bigint; readonly rounded?: Bounds };

/** Wide weights rounded up and down to narrow ones, and what a sum of those says about the true sum. */
export class Rounding {
  readonly up: Graph;
  readonly down = lazy((): Graph => {
    const { weight, step } = this.wide;
    const lowest = (value: bigint) => (this.wide.isExact ? value : value - 1n);
    return { ...this.up, weight: Float64Array.from(weight, (value) => Number(floorDivide(lowest(value), step))) };
  });

  constructor(
    { directed, vertexCount, from, to, weight }: Graph,
    readonly wide: WideWeights,
  ) {
    this.up = { directed, vertexCount, from, to, weight };
  }

  /** The most that a path, cycle or matching truly weighs if it has this weight in `up`. */
  atMost(weight: number): bigint | number {
    return Number.isFinite(weight) ? this.inSteps(weight) : weight;
  }

  /** The least: it has at most n edges, and each was raised by at most one step. */
  atLeast(weight: number): bigint | number {
    return this.atMost(weight - this.up.vertexCount);
  }

  inSteps(weight: number): bigint {
    return BigInt(weight) * this.wide.step;
  }

  /** With the true sum of its edges as its weight. */
  exactly<Found extends Matching>(found: Found): Exactly<Found> {
    return { ...found, weight: wideTotal(this.wide, found.edges) };
  }

  /** The same, where the true answer lies between these two rounded ones. */
  between<Found extends Matching>(found: Found, low: number, high: number): Exactly<Found> {
    const exact = this.exactly(found);
    const rounded = { low: this.inSteps(low), high: this.inSteps(high) };
    return rounded.low === exact.weight && rounded.high === exact.weight ? exact : { ...exact, rounded };
  }

  /** Every rounding goes against these edges: theirs the one way, and all others' the other. */
  against(edges: readonly number[], goal: 'least' | 'most'): Graph {
    const [theirs, others] = goal === 'least' ? [this.up, this.down()] : [this.down(), this.up];
    const weight = others.weight.slice();
    for (const edge of edges) weight[edge] = theirs.weight[edge];
    return { ...this.up, weight };
  }

  /**
   * Solves again with every rounding against the witness. Edges that a rival shares with it cancel out, so no rival
   * truly beats it by more than the best one does there, which is mostly not at all.
   */
  proved<Found extends Matching>(
    found: Found,
    goal: 'least' | 'most',
    solve: (graph: Graph) => Matching | undefined,
  ): Exactly<Found> {
    const hostile = this.against(found.edges, goal);
    const lead = this.inSteps(totalWeight(hostile, found.edges) - (solve(hostile) ?? found).weight);
    const exact = this.exactly(found);
    if (lead === 0n && this.wide.isExact) return exact;
    const [low, high] = goal === 'least' ? [exact.weight - lead, exact.weight] : [exact.weight, exact.weight - lead];
    return { ...exact, rounded: { low: this.wide.isExact ? low : low - BigInt(found.edges.length), high } };
  }
}
