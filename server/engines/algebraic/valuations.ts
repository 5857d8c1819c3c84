import type { RouteName } from '../../matrices/determinant.js';
import { identityPermutation } from '../../matrices/permutation.js';
import type { Bounds, Probes } from '../../matrices/probes.js';
import { pointsNeeded } from './error-bound.js';
import type { RandomPoints } from './symbolic-matrix.js';

/** Whether an answer has a witness that will show a false zero, or must be repeated until one is unlikely enough. */
export type Assurance = 'witnessed' | 'repeated';

/** A minimum, maximum or the like of some valuations: it must not rise when one of them falls. */
export type Objective = (valuations: Float64Array) => number;

/** A search first tests this threshold, and each next one is `GROWTH` times as far. */
const FIRST_THRESHOLD = 7;
const GROWTH = 4;

/**
 * The valuations of a family of derivatives, found as far as they are asked for. A false zero can only raise a
 * valuation, so every bound in `upper` is certain, and the least over several random points is kept.
 */
export class Valuations {
  readonly upper: Float64Array;
  /** By random point. */
  private readonly cleared: Float64Array[] = [];
  /** The point that searches; the others confirm. */
  private lead = 0;
  private support: Float64Array | undefined;

  /** `probesAt` may use the values of the variables. */
  constructor(
    private readonly points: RandomPoints,
    readonly count: number,
    private readonly probesAt: (values: Int32Array) => Probes,
  ) {
    this.upper = new Float64Array(count).fill(Infinity);
  }

  get all(): Int32Array {
    return identityPermutation(this.count);
  }

  /** After a witness has shown a false zero. */
  drawAgain(): void {
    this.lead++;
  }

  /** The probes that are not identically zero. */
  finite(probes: Int32Array): Int32Array {
    if (!this.support) {
      // Light graphs show all their probes early, which a search has to find out anyway and which saves an inversion.
      this.examine(this.lead, probes, this.nextThreshold(FIRST_THRESHOLD), false);
      if (greatestOf(probes)(this.upper) < Infinity) return probes;
    }
    return whereEqual((this.support ??= this.findSupport()), 0, probes);
  }

  /** Probes among which the least valuation lies, and is finite; none if all are identically zero. */
  forLeast(probes: Int32Array): Int32Array {
    this.examine(this.lead, probes, FIRST_THRESHOLD, false);
    return leastOf(probes)(this.upper) < Infinity ? probes : this.finite(probes);
  }

  /** The paper's threshold test: afterwards, `upper` is at most the threshold wherever the valuation is. */
  test(probes: Int32Array, threshold: number, assurance: Assurance): void {
    this.examine(this.lead, probes, threshold, false);
    if (assurance === 'witnessed') return;
    for (let point = 0; point < this.pointsNeeded(); point++) this.examine(point, probes, threshold, false);
  }

  /** The same for probes that are not identically zero, and a threshold that may lie far beyond them all. */
  approach(finiteProbes: Int32Array, threshold: number): void {
    this.gallop(finiteProbes, threshold, false);
    this.test(finiteProbes, threshold, 'repeated');
  }

  /** Makes `upper` the valuation itself, for probes that are not identically zero. */
  settle(finiteProbes: Int32Array, assurance: Assurance): void {
    this.gallop(finiteProbes, Infinity, true);
    if (assurance === 'witnessed') return;
    for (let point = 0; point < this.pointsNeeded(); point++) this.examine(point, finiteProbes, Infinity, true);
  }

  /** The paper's binary search, for a finite objective that is not negative and reads only these probes. */
  search(probes: Int32Array, objective: Objective, assurance: Assurance): number {
    for (; ; this.drawAgain()) {
      let [low, high] = [-1, objective(this.upper)];
      const open = undecided(probes, this.boundsAt(this.lead), high - 1, true);
      while (low + 1 < high && open.length > 0) {
        const threshold = Math.min(this.nextThreshold(low), Math.floor((low + high) / 2));
        this.test(open, threshold, 'witnessed');
        high = objective(this.upper);
        if (high > threshold || high === Infinity) low = threshold;
      }
      if (assurance === 'witnessed') return high;
      this.test(probes, high - 1, 'repeated');
      if (objective(this.upper) === high) return high;
    }
  }

  /** Truncates the series ever further out, until all these probes have shown. */
  private gallop(finiteProbes: Int32Array, limit: number, exact: boolean): void {
    for (let threshold = -1; threshold < limit;) {
      threshold = Math.min(limit, this.nextThreshold(threshold));
      this.examine(this.lead, finiteProbes, threshold, exact);
      if (greatestOf(finiteProbes)(this.upper) <= threshold) return;
    }
  }

  private nextThreshold(threshold: number): number {
    if (threshold < FIRST_THRESHOLD) return FIRST_THRESHOLD;
    return threshold > 2 * this.points.at(this.lead).determinant.span ? Infinity : GROWTH * (threshold + 1) - 1;
  }

  private examine(point: number, probes: Int32Array, threshold: number, exact: boolean): void {
    const bounds = this.boundsAt(point);
    const open = undecided(probes, bounds, threshold, exact);
    if (open.length === 0) return;
    const { values, determinant } = this.points.at(point);
    determinant.examine(this.probesAt(values), open, bounds, threshold, exact);
  }

  private boundsAt(point: number): Bounds {
    return { upper: this.upper, cleared: (this.cleared[point] ??= new Float64Array(this.count).fill(-Infinity)) };
  }

  /** A point fails a probe if the lowest coefficient of that, or of the determinant, vanishes there. */
  private pointsNeeded(): number {
    const { matrix, context, isFirstChosen } = this.points;
    const determinants = this.cleared.flatMap((_, point) => this.points.at(point).determinant);
    const spanIfTaken = (route: RouteName) =>
      determinants.some(({ routesTaken }) => routesTaken.has(route)) ? determinants[0].span : 0;
    // A test that skips coefficients may fail at each threshold separately. In high-order lifting it is also a
    // polynomial in the ratio.
    const thresholds = 2 * Math.max(spanIfTaken('sweep'), spanIfTaken('high-order')) + 1;
    const degree = 2 * matrix.size + spanIfTaken('high-order');
    const needed = pointsNeeded(this.count * thresholds, degree, context.space.field.prime);
    return needed + Number(isFirstChosen);
  }

  /** 0 for each probe that has a term, and `Infinity` for the others. */
  private findSupport(): Float64Array {
    const { count, points } = this;
    const upper = new Float64Array(count).fill(Infinity);
    const [shift, cleared] = [new Float64Array(count), new Float64Array(count)];
    const needed = pointsNeeded(count, 2 * points.matrix.size, points.context.space.field.prime);
    for (let point = 0, open = this.all; point < needed && open.length > 0; point++) {
      const { values, determinant } = points.withoutY(point);
      determinant.examine({ ...this.probesAt(values), shift }, open, { upper, cleared }, 0, true);
      open = whereEqual(upper, Infinity, open);
    }
    return upper;
  }
}

// These two run over all pairs of vertices, where a filter with a callback takes several times as long.

function whereEqual(values: Float64Array, value: number, probes: Int32Array): Int32Array {
  const kept = new Int32Array(probes.length);
  let count = 0;
  for (let at = 0; at < probes.length; at++) if (values[probes[at]] === value) kept[count++] = probes[at];
  return kept.subarray(0, count);
}

/** The probes of which an examination up to the threshold could still tell something. */
function undecided(probes: Int32Array, { upper, cleared }: Bounds, threshold: number, exact: boolean): Int32Array {
  const kept = new Int32Array(probes.length);
  let count = 0;
  for (let at = 0; at < probes.length; at++) {
    const probe = probes[at];
    const isKnown = exact ? cleared[probe] >= upper[probe] - 1 : upper[probe] <= threshold;
    if (!isKnown && cleared[probe] < threshold) kept[count++] = probe;
  }
  return kept.subarray(0, count);
}

export function leastOf(probes: Int32Array): Objective {
  return (valuations) => {
    let least = Infinity;
    for (let at = 0; at < probes.length; at++) least = Math.min(least, valuations[probes[at]]);
    return least;
  };
}

export function greatestOf(probes: Int32Array): Objective {
  return (valuations) => {
    let greatest = -Infinity;
    for (let at = 0; at < probes.length; at++) greatest = Math.max(greatest, valuations[probes[at]]);
    return greatest;
  };
}

/** The least valuation in each row of the adjugate, less `base`, at the first point: one system solution. */
export function borderValuations(points: RandomPoints, base: number): Float64Array | undefined {
  const probes = points.matrix.borderProbes(base);
  const valuations = new Valuations(points, probes.row.length, () => probes);
  valuations.settle(valuations.all, 'witnessed');
  return valuations.upper.includes(Infinity) ? undefined : valuations.upper;
}
