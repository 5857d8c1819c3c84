import type { Limit } from './answer.js';
import type { SecondCore } from './second-core.js';

export class LimitReached extends Error {
  constructor(readonly limit: Limit) {
    super(`the ${limit.resource} limit was reached`);
  }
}

export interface Limits {
  /** For each question. */
  readonly seconds: number;
  /** For the solver's own tables, at one time. */
  readonly megabytes: number;
}

export const DEFAULT_LIMITS: Limits = { seconds: 60, megabytes: 2048 };

const STEPS_BETWEEN_CLOCK_READS = 1 << 18;

/** Solvers report their work here, and are stopped by an exception once it exceeds a limit. */
export class Budget {
  /** All steps reported so far. */
  steps = 0;
  private nextClockRead = 0;
  private deadline = Infinity;
  private lastStep = Infinity;
  private mostReserved = 0;
  /** Whether work is running under `grant`. */
  isGranted = false;

  constructor(
    private readonly limits: Limits = { seconds: Infinity, megabytes: Infinity },
    private readonly helper?: SecondCore,
  ) {
    this.restart();
  }

  /** Grants the next question its full time, and at most these steps, which count as time on any machine alike. */
  restart(mostSteps = Infinity): void {
    this.lastStep = this.steps + mostSteps;
    this.deadline = performance.now() + this.limits.seconds * 1000;
  }

  /** Runs work with at most these steps. Work within other work shares its time; all other work gets time anew. */
  grant<T>(mostSteps: number, work: () => T): T {
    const { lastStep, isGranted } = this;
    if (isGranted) this.lastStep = Math.min(lastStep, this.steps + mostSteps);
    else this.restart(mostSteps);
    this.isGranted = true;
    try {
      return work();
    } finally {
      this.lastStep = lastStep;
      this.isGranted = isGranted;
    }
  }

  /** A step is about one arithmetic operation or one edge scanned. Cheap enough to call per vertex or per row. */
  spend(steps: number): void {
    this.steps += steps;
    if (this.steps < this.nextClockRead) return;
    this.nextClockRead = this.steps + STEPS_BETWEEN_CLOCK_READS;
    if (this.steps > this.lastStep || performance.now() > this.deadline)
      throw new LimitReached({ resource: 'time', seconds: this.limits.seconds });
  }

  /** Call before building a solver's tables. */
  reserve(bytes: number): void {
    const { megabytes } = this.limits;
    if (bytes > megabytes * 2 ** 20) throw new LimitReached({ resource: 'memory', megabytes });
    this.mostReserved = Math.max(this.mostReserved, bytes);
  }

  /** It builds tables of its own, so it sits out where memory is short. */
  get secondCore(): SecondCore | undefined {
    return 2 * this.mostReserved <= this.limits.megabytes * 2 ** 20 ? this.helper : undefined;
  }
}
