import type { Budget } from '../../../graph/budget.js';
import { isExact, type ReachBounds } from './reach-bounds.js';
import { WORD, type WordSearches } from './word-searches.js';

const ROUNDS_BEFORE_JUDGING = 4;

/** Measures many vertices in the cheapest way, which tells nothing about others. */
export class BulkSearches {
  /** How many vertices cost about as much as one. */
  readonly width: number;
  /** What one vertex cost last time. */
  private stepsPerVertex = 0;

  constructor(
    private readonly bounds: ReachBounds,
    private readonly words: WordSearches | undefined,
    private readonly budget: Budget,
  ) {
    this.width = words ? WORD : 1;
  }

  /** At most `width` vertices. */
  measure(vertices: readonly number[]): void {
    const reaches = this.words?.reaches(vertices);
    vertices.forEach((vertex, i) =>
      reaches ? this.bounds.settle(vertex, reaches[i]) : this.bounds.measure(vertex, false),
    );
  }

  /**
   * For a loop whose rounds of searches rule out candidates by their bounds. Call the result before each round. After
   * a round that did worse than bulk searches would have, it measures as many candidates as that round's cost would
   * buy, times the number of such rounds in a row. So neither way takes long where the other is much the better.
   */
  betweenRounds(): (candidates: Int32Array) => void {
    let [rounds, poorRounds, left, stepsBefore] = [0, 0, 0, 0];
    return (candidates) => {
      const worth = Math.min(Math.max(4, 2 * this.width), (this.budget.steps - stepsBefore) / this.stepsPerVertex);
      const isPoor = rounds++ >= ROUNDS_BEFORE_JUDGING && left - candidates.length < worth;
      poorRounds = isPoor ? poorRounds + 1 : 0;
      left = candidates.length - (isPoor ? this.measureSome(candidates, poorRounds * worth) : 0);
      stepsBefore = this.budget.steps;
    };
  }

  /** Returns how many it measured: about `count`, unless fewer are open. */
  private measureSome(candidates: Int32Array, count: number): number {
    const { words } = this;
    const stepsBefore = this.budget.steps;
    const isOpen = (vertex: number) => !isExact(this.bounds, vertex);
    let measured = 0;
    for (let i = 0; i < candidates.length && measured < count; i++) {
      if (!isOpen(candidates[i])) continue;
      const batch = words?.nearest(candidates[i], (v) => isOpen(v) && includes(candidates, v)) ?? [candidates[i]];
      this.measure(batch);
      measured += batch.length;
    }
    if (measured > 0) this.stepsPerVertex = (this.budget.steps - stepsBefore) / measured;
    return measured;
  }
}

function includes(increasing: Int32Array, value: number): boolean {
  let low = 0;
  for (let high = increasing.length; low < high;) {
    const middle = (low + high) >> 1;
    if (increasing[middle] < value) low = middle + 1;
    else high = middle;
  }
  return increasing[low] === value;
}
