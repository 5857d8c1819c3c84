import type { Decimal } from './decimal.js';

export type Side = 'start' | 'end';

/** Bounds the time from one side of a task to one side of another. Tasks are indexes. */
export interface PlanLink {
  readonly from: number;
  /** `end`, unless the link says otherwise. */
  readonly fromSide: Side;
  readonly to: number;
  /** `start`, unless the link says otherwise. */
  readonly toSide: Side;
  /** 0 where none is written. A negative one lets the tasks overlap. */
  readonly least: Decimal;
  /** Never below `least`. */
  readonly most?: Decimal;
}

/** Tasks and the links between them, as their author wrote them, but with all numbers in `measure`. */
export interface Plan {
  readonly name: string | null;
  /** What the numbers count, such as `d`, if they say. */
  readonly measure?: string;
  /** By task, in order of first mention; distinct and in NFC. */
  readonly taskNames: readonly string[];
  /** By task; never negative. */
  readonly durations: readonly Decimal[];
  /** In source order. */
  readonly links: readonly PlanLink[];
}
