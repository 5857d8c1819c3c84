// What a timeline shows, as JSON. Times are only for placing things; every number that one reads is exact text.
import type { Side } from '../../graph/plan.js';

export type Emphasis = 'critical' | 'conflict';

export interface Timeline {
  readonly title: string;
  readonly measure?: string;
  readonly finish: Moment;
  /** From top to bottom. */
  readonly bars: readonly Bar[];
  readonly ties: readonly Tie[];
}

export interface Moment {
  readonly time: number;
  readonly label: string;
}

/** A task. */
export interface Bar {
  readonly id: number;
  readonly name: string;
  readonly tooltip: string;
  readonly start: number;
  readonly end: number;
  readonly duration: string;
  /** The latest end. */
  readonly slack?: Moment;
  readonly emphasis?: Emphasis;
}

/** A link. `from` and `to` are places in `bars`. */
export interface Tie {
  readonly id: number;
  readonly tooltip: string;
  readonly from: number;
  readonly fromSide: Side;
  readonly to: number;
  readonly toSide: Side;
  readonly lag?: string;
  readonly deadline?: Moment;
  /** From where its second task stands to where the link wants it. */
  readonly overrun?: Moment;
  readonly emphasis?: Emphasis;
}
