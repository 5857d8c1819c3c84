import { Budget } from '../../../graph/budget.js';
import { lazy } from '../../../graph/lazy.js';
import type { Delivery, Line, Load, Order } from '../../../graph/second-core.js';
import { EDGE_CYCLES } from '../cycles/edge-cycles.js';
import { REACHES } from '../distances/bulk-searches.js';
import { LEAST_AFTER_FAILURES, MOST_AFTER_FAILURES } from '../failures/eccentricity-suspects.js';
import { FORCE_COSTS } from '../matching/matching-costs.js';
import type { Routine } from './shared-work.js';

const ROUTINES: readonly Routine<unknown, never, unknown>[] = [
  EDGE_CYCLES,
  FORCE_COSTS,
  LEAST_AFTER_FAILURES,
  MOST_AFTER_FAILURES,
  REACHES,
];

/** The second core's side. Returns what to call with an order that arrives while it is idle. */
export function serveOrders(line: Line<Delivery, Order>): (order: Order) => void {
  // The solver's thread keeps the limits, and says when to stop.
  const budget = new Budget();
  let prepared: (() => (item: never) => unknown) | undefined;

  function prepare({ routine, setup }: Load) {
    const known = ROUTINES.find(({ name }) => name === routine);
    if (!known) throw new Error(`there is no routine "${routine}"`);
    return lazy(() => known.prepare(setup, budget));
  }

  /** Returns the order that cut it short, if one did. */
  function carryOut({ id, parcels, load }: Order): Order | undefined {
    if (load) prepared = prepare(load);
    for (let parcel = parcels.length - 1; prepared && parcel > 0; parcel--) {
      const newer = line.poll();
      if (newer) return newer;
      const [perform, stepsBefore] = [prepared(), budget.steps];
      const results = parcels[parcel].map((item) => perform(item as never));
      line.post({ id, parcel, results, steps: budget.steps - stepsBefore });
    }
    return undefined;
  }

  return (first) => {
    for (let order: Order | undefined = first; order;) order = carryOut(order);
  };
}
