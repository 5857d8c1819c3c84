import type { Plan } from '../../graph/plan.js';
import type { RateTable } from '../../graph/rates.js';
import type { ImportedGraph } from './draft.js';

export interface ImportedPlan {
  readonly kind: 'plan';
  readonly plan: Plan;
  /** By task: the line that defines it, or else first mentions it. */
  readonly taskLines: readonly number[];
  readonly linkLines: readonly number[];
}

export interface ImportedRates {
  readonly kind: 'rates';
  readonly rates: RateTable;
  /** By trade. */
  readonly lines: readonly number[];
}

/** What a reader makes of a file. */
export type Content = ImportedGraph[] | ImportedPlan | ImportedRates;
