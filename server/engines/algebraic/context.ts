import type { RouteName } from '../../matrices/determinant.js';
import { Field } from '../../matrices/field.js';
import type { Kernel } from '../../matrices/kernel.js';
import { Workspace } from '../../matrices/workspace.js';
import type { Budget } from '../../graph/budget.js';
import { Random } from '../../graph/random.js';

/** Only the seed is for users. The rest lets tests and benchmarks take a path that would otherwise be rare. */
export interface AlgebraicOptions {
  readonly seed: number;
  readonly prime?: number;
  readonly kernel?: Kernel;
  readonly route?: RouteName;
  readonly onRoute?: (route: RouteName) => void;
  readonly onRedraw?: () => void;
}

/** With the real prime even a second attempt is rare, so this many failures can only be a fault in the program. */
const MOST_ATTEMPTS = 500;

/** What all algorithms for one problem share: the field, the budget and the randomness. */
export class Context {
  readonly space: Workspace;
  private readonly random: Random;

  /** Each problem has its own `stream`, so that its witness does not depend on what was asked before. */
  constructor(
    readonly budget: Budget,
    readonly options: AlgebraicOptions,
    stream: number,
  ) {
    this.space = new Workspace(budget, new Field(options.prime), options.kernel);
    this.random = new Random(options.seed, stream);
  }

  nonZeroElement(): number {
    return 1 + this.random.below(this.space.field.prime - 1);
  }

  nonZeroElements(count: number): Int32Array {
    const values = new Int32Array(count);
    for (let at = 0; at < count; at++) values[at] = this.nonZeroElement();
    return values;
  }

  /** Repeats an attempt, which must draw afresh each time, until it gives a result that has passed its check. */
  untilVerified<T>(attempt: (isRetry: boolean) => T | undefined): T {
    for (let count = 0; count < MOST_ATTEMPTS; count++) {
      const result = attempt(count > 0);
      if (result !== undefined) return result;
      this.options.onRedraw?.();
    }
    throw new Error('no random point gave an answer that passes its check');
  }
}
