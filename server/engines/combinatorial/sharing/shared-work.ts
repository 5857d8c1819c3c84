import type { Budget } from '../../../graph/budget.js';
import { lazy } from '../../../graph/lazy.js';
import type { Delivery, Load } from '../../../graph/second-core.js';

/** Less work than this is over before another thread has started. */
const STEPS_ALONE = 3e6;
/** Enough to split an order evenly, and few enough for messages to cost little. */
const MOST_PARCELS = 256;

/**
 * Searches that do not depend on each other. Setup, items and results are plain data. A result must follow from the
 * setup and its item alone, so that no answer depends on which thread got to an item first.
 */
export interface Routine<Setup, Item, Result> {
  /** Its key in `serve.ts`. */
  readonly name: string;
  prepare(setup: Setup, budget: Budget): (item: Item) => Result;
}

/**
 * Works through items from the first, while the second core, if there is one, does so from the last. This thread never
 * waits: it does each item whose result has not come, so one that is slow to start, or has crashed, is no harm.
 */
export class SharedWork<Setup, Item, Result> {
  private readonly load: Load;
  private stepsSoFar = 0;

  /** `perform` serves a caller that has the routine's tables already. */
  constructor(
    routine: Routine<Setup, Item, Result>,
    setup: Setup,
    private readonly budget: Budget,
    private readonly perform = onFirstUse(() => routine.prepare(setup, budget)),
  ) {
    this.load = { routine: routine.name, setup };
  }

  map(items: readonly Item[]): Result[] {
    const { budget } = this;
    const parcels = inGroupsOf(Math.ceil(items.length / MOST_PARCELS), items);
    const delivered = new Map<number, Delivery>();
    const results: Result[][] = [];
    let helper;
    try {
      for (const [index, parcel] of parcels.entries()) {
        if (!helper && this.stepsSoFar >= STEPS_ALONE && index + 1 < parcels.length) {
          helper = budget.secondCore;
          helper?.order(this.load, parcels);
        }
        for (const delivery of helper?.deliveries() ?? []) delivered.set(delivery.parcel, delivery);
        const [delivery, stepsBefore] = [delivered.get(index), budget.steps];
        results.push(delivery ? (delivery.results as Result[]) : parcel.map((item) => this.perform(item)));
        budget.spend(delivery?.steps ?? 0);
        this.stepsSoFar += budget.steps - stepsBefore;
      }
    } finally {
      helper?.stop();
    }
    return results.flatMap((group) => group);
  }
}

export function inGroupsOf<T>(size: number, items: readonly T[]): T[][] {
  const groups = [];
  for (let first = 0; first < items.length; first += size) groups.push(items.slice(first, first + size));
  return groups;
}

function onFirstUse<Item, Result>(prepare: () => (item: Item) => Result): (item: Item) => Result {
  const prepared = lazy(prepare);
  return (item) => prepared()(item);
}
