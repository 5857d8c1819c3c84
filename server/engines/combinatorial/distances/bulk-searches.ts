import type { Budget } from '../../../graph/budget.js';
import { stronglyConnectedComponents } from '../../../graph/components.js';
import type { Graph } from '../../../graph/graph.js';
import { type Routine, SharedWork } from '../sharing/shared-work.js';
import { DirectedReach } from './directed-reach.js';
import { isExact, type ReachBounds } from './reach-bounds.js';
import { UndirectedReach } from './undirected-reach.js';
import { WORD, WordSearches } from './word-searches.js';

const ROUNDS_BEFORE_JUDGING = 4;
/** A round is about this many searches. */
const BATCHES_IN_ROUND = 4;
/** What a step in words takes, against one of a round, which also has bounds to update. */
const WORD_STEP = 1 / 2;
/** Fewer batches are not worth a second set of tables. */
const FEWEST_SHARED = 8;

/** `potentials` serve digraphs only. */
interface Setup {
  readonly graph: Graph;
  readonly potentials: Float64Array;
}

/** Vertices that are measured together: a word's worth where weights are equal, and otherwise one. */
type Batch = readonly number[];

export const REACHES: Routine<Setup, Batch, number[]> = {
  name: 'reaches',
  prepare({ graph, potentials }, budget) {
    const words = WordSearches.ifWeightsAreEqual(graph, budget);
    if (words) return (batch) => words.reaches(batch);
    const bounds = graph.directed
      ? new DirectedReach(graph, potentials, stronglyConnectedComponents(graph), budget)
      : new UndirectedReach(graph, budget);
    return (batch) =>
      batch.map((vertex) => {
        if (!isExact(bounds, vertex)) bounds.measure(vertex, false);
        return bounds.upper(vertex);
      });
  },
};

/** Measures many vertices in the cheapest way, which tells nothing about others. */
export class BulkSearches {
  /** How many vertices cost about as much as one. */
  readonly width: number;
  private readonly words: WordSearches | undefined;
  /** It has tables of its own, or `bounds` would learn more or less by which thread did what. */
  private readonly shared: SharedWork<Setup, Batch, number[]>;
  /** What one vertex cost last time, on this thread. */
  private stepsPerVertex = 0;

  constructor(
    setup: Setup,
    private readonly bounds: ReachBounds,
    private readonly budget: Budget,
  ) {
    this.words = WordSearches.ifWeightsAreEqual(setup.graph, budget);
    this.width = this.words ? WORD : 1;
    this.shared = new SharedWork(REACHES, setup, budget);
  }

  measure(batch: Batch): void {
    const { bounds, words } = this;
    if (words) return this.settle(batch, words.reaches(batch));
    for (const vertex of batch) if (!isExact(bounds, vertex)) bounds.measure(vertex, false);
  }

  /**
   * For a loop whose rounds of searches rule out candidates by their bounds. Call the result before each round. After
   * a round that did worse than bulk searches would have, it measures as many candidates as that round's cost would
   * buy, times the number of such rounds in a row. So neither way takes long where the other is much the better.
   */
  betweenRounds(): (candidates: Int32Array) => void {
    let [rounds, poorRounds, left, stepsBefore] = [0, 0, 0, 0];
    return (candidates) => {
      const worth = Math.min(BATCHES_IN_ROUND * this.width, (this.budget.steps - stepsBefore) / this.stepsPerVertex);
      const isPoor = rounds++ >= ROUNDS_BEFORE_JUDGING && left - candidates.length < worth;
      poorRounds = isPoor ? poorRounds + 1 : 0;
      left = candidates.length - (isPoor ? this.measureSome(candidates, poorRounds * worth) : 0);
      stepsBefore = this.budget.steps;
    };
  }

  /** Returns how many it measured: about `count`, unless fewer are open. */
  private measureSome(candidates: Int32Array, count: number): number {
    const batches = this.batchesOf(candidates, count);
    const stepsBefore = this.budget.steps;
    const own = batches.length < FEWEST_SHARED ? batches : batches.slice(0, 1);
    for (const batch of own) this.measure(batch);
    const cost = (this.budget.steps - stepsBefore) * (this.words ? WORD_STEP : 1);
    if (own.length > 0) this.stepsPerVertex = cost / own.flat().length;
    const rest = batches.slice(own.length);
    this.shared.map(rest).forEach((reaches, i) => this.settle(rest[i], reaches));
    return batches.flat().length;
  }

  private batchesOf(candidates: Int32Array, count: number): Batch[] {
    const batches = [];
    const taken = new Set<number>();
    const isOpen = (vertex: number) => !taken.has(vertex) && !isExact(this.bounds, vertex);
    for (let i = 0; i < candidates.length && taken.size < count; i++) {
      if (!isOpen(candidates[i])) continue;
      const batch = this.words?.nearest(candidates[i], (v) => isOpen(v) && includes(candidates, v)) ?? [candidates[i]];
      for (const vertex of batch) taken.add(vertex);
      batches.push(batch);
    }
    return batches;
  }

  private settle(batch: Batch, reaches: readonly number[]): void {
    batch.forEach((vertex, i) => this.bounds.settle(vertex, reaches[i]));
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
