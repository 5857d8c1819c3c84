import { identityPermutation } from '../../matrices/permutation.js';
import type { Bounds, Examination, Outlook, Probes } from '../../matrices/probes.js';
import { pointsNeeded } from './error-bound.js';
import type { RandomPoints } from './symbolic-matrix.js';

/** Whether an answer has a witness that will show a false zero, or must be repeated until one is unlikely enough. */
export type Assurance = 'witnessed' | 'repeated';

/** A minimum, maximum or the like of some valuations: it must not rise when one of them falls. */
export type Objective = (valuations: Float64Array) => number;

/** Checks lower bounds on a whole family against the graph. Gives bounds that are certain, and −∞ where it has none. */
export type Certificate = (claimed: Float64Array) => Float64Array;

/** A search first looks at this many powers of y, and each next stride is `GROWTH` times as long. */
const FIRST_STRIDE = 8;
const GROWTH = 4;

/** What has not shown by here is tested once with y = 1, to see whether it ever will. */
const EARLY_THRESHOLD = 31;

/**
 * The valuations of a family of derivatives, found as far as they are asked for. A false zero can only raise a
 * valuation, so every bound in `upper` is certain. Lower bounds are proven by a certificate, or else confirmed at
 * further random points.
 */
export class Valuations {
  readonly upper: Float64Array;
  private readonly boundsByPoint: Bounds[] = [];
  /** The point that searches; the others confirm. */
  private lead = 0;
  private knownAll: Int32Array | undefined;
  /** Once it has been looked for: ∞ for the probes that are identically zero, and −∞ for the others. */
  private support: Float64Array | undefined;
  private knownProven: Float64Array | undefined;
  /** Whether some lower bound rests on a test that skipped coefficients. */
  private hasSkipped = false;

  /**
   * `probesAt` may use the values of the variables. The `passenger` is another family on the same points, which gets to
   * read any coefficients that would otherwise have to be computed again for it.
   */
  constructor(
    private readonly points: RandomPoints,
    readonly count: number,
    private readonly probesAt: (values: Int32Array) => Probes,
    private readonly certificate?: Certificate,
    private readonly passenger?: () => Valuations,
  ) {
    this.upper = new Float64Array(count).fill(Infinity);
  }

  get all(): Int32Array {
    return (this.knownAll ??= identityPermutation(this.count));
  }

  /** The lower bounds at the point that searches. They are only likely. */
  get lower(): Float64Array {
    return this.boundsAt(this.lead).lower;
  }

  /** The lower bounds that the certificate proved last, if it has been asked. */
  get proven(): Float64Array | undefined {
    return this.knownProven;
  }

  /** After a witness has shown a false zero. */
  drawAgain(): void {
    this.lead++;
  }

  /** The probes that are not identically zero. */
  finite(probes: Int32Array): Int32Array {
    if (!this.support) {
      // Light graphs show all their probes early, which a search has to find out anyway and which saves an inversion.
      this.examine(this.lead, probes, EARLY_THRESHOLD, false);
      if (greatestOf(probes)(this.upper) < Infinity) return probes;
      const support = (this.support = this.findSupport());
      this.boundsByPoint.forEach(({ lower }) => raiseTo(lower, support));
    }
    return whereBelow(this.support, Infinity, probes);
  }

  /** Probes among which the least valuation lies, and is finite; none if all are identically zero. */
  forLeast(probes: Int32Array): Int32Array {
    this.examine(this.lead, probes, FIRST_STRIDE - 1, false);
    return leastOf(probes)(this.upper) < Infinity ? probes : this.finite(probes);
  }

  /** The paper's threshold test: afterwards, `upper` is at most the threshold wherever the valuation is. */
  test(probes: Int32Array, threshold: number, assurance: Assurance): void {
    this.examine(this.lead, probes, threshold, false);
    if (assurance === 'repeated') this.confirm(probes, threshold, false);
  }

  /** The same for probes that are not identically zero, and a threshold that may lie far beyond them all. */
  approach(finiteProbes: Int32Array, threshold: number): void {
    this.gallop(finiteProbes, threshold, false);
    this.test(finiteProbes, threshold, 'repeated');
  }

  /** Makes `upper` the valuation itself, for probes that are not identically zero. */
  settle(finiteProbes: Int32Array, assurance: Assurance): void {
    this.gallop(finiteProbes, Infinity, true);
    if (assurance === 'repeated') this.confirm(finiteProbes, Infinity, true);
  }

  /**
   * The paper's binary search, for a finite objective that is not negative and reads only these probes. While it has
   * no upper bound it gallops, with short first strides if what is known already makes a guess. A `provisional`
   * result is one that the caller will confirm by tests of its own.
   */
  search(probes: Int32Array, objective: Objective, assurance: Assurance | 'provisional'): number {
    for (; ; this.drawAgain()) {
      const bracket = () => [Math.max(0, objective(this.lower)), objective(this.upper)];
      let [low, high] = bracket();
      for (let stride = low > 0 ? 1 : FIRST_STRIDE; low < high; stride = this.longer(stride)) {
        const threshold = Math.min(low + stride - 1, Math.floor((low + high - 1) / 2));
        const tests = 1 + Math.log2(Math.min(threshold + 1 - low, 2 * this.span + 1));
        const points = assurance === 'provisional' && this.certificate ? this.freshPointsNeeded() : 0;
        this.examine(this.lead, probes, threshold, false, { tests, points });
        [low, high] = bracket();
      }
      if (assurance !== 'repeated') return high;
      this.test(probes, high - 1, 'repeated');
      if (objective(this.upper) === high) return high;
    }
  }

  /** Truncates the series ever further out, until all these probes have shown. */
  private gallop(finiteProbes: Int32Array, limit: number, exact: boolean): void {
    for (let length = FIRST_STRIDE; ; length = this.longer(length)) {
      const threshold = Math.min(limit, length - 1);
      this.examine(this.lead, finiteProbes, threshold, exact);
      if (threshold === limit || greatestOf(finiteProbes)(this.upper) <= threshold) return;
    }
  }

  private get span(): number {
    return this.points.at(this.lead).determinant.span;
  }

  private longer(stride: number): number {
    return stride > 2 * this.span ? Infinity : GROWTH * stride;
  }

  /** Makes the lower bounds of these probes certain, or wrong with no more than the chance allowed. */
  private confirm(probes: Int32Array, threshold: number, exact: boolean): void {
    const { upper, certificate } = this;
    const unproven = (among: Int32Array) =>
      this.knownProven ? undecided(among, { upper, lower: this.knownProven }, threshold, exact) : among;
    let open = unproven(probes);
    if (certificate && open.length > 0) {
      this.knownProven = certificate(this.lower);
      open = unproven(open);
    }
    if (open.length === 0) return;
    // A first point that a check has chosen is no longer uniformly random.
    const needed = this.pointsFor(this.count) + Number(this.points.isFirstChosen);
    for (let point = 0; point < needed && !this.hasSkipped; point++) this.examine(point, open, threshold, exact);
    if (this.hasSkipped) this.confirmAfresh(open, threshold, exact);
  }

  /** A point may fail at any threshold that is tested by skipping, so only a point that is drawn for this test counts. */
  private confirmAfresh(probes: Int32Array, threshold: number, exact: boolean): void {
    for (let left = this.freshPointsNeeded(); left > 0; left--) {
      const bounds = this.newBounds();
      const open = undecided(probes, bounds, threshold, exact);
      if (open.length === 0) return;
      const { values, determinant } = this.points.fresh();
      determinant.examine({ probes: this.probesAt(values), open, bounds, threshold, exact });
    }
  }

  private examine(point: number, probes: Int32Array, threshold: number, exact: boolean, outlook?: Outlook): void {
    const bounds = this.boundsAt(point);
    const open = undecided(probes, bounds, threshold, exact);
    if (open.length === 0) return;
    const { values, determinant } = this.points.at(point);
    const examination = { probes: this.probesAt(values), open, bounds, threshold, exact, outlook };
    const { hasSkipped } = determinant.examine(examination, () => this.passenger?.().inPassing(point));
    this.hasSkipped ||= hasSkipped;
  }

  /** Takes what shows, and asks for nothing. */
  private inPassing(point: number): Examination {
    const bounds = this.boundsAt(point);
    const open = undecided(this.all, bounds, Infinity, true);
    return { probes: this.probesAt(this.points.at(point).values), open, bounds, threshold: -Infinity, exact: true };
  }

  private boundsAt(point: number): Bounds {
    return (this.boundsByPoint[point] ??= this.newBounds());
  }

  private newBounds(): Bounds {
    return { upper: this.upper, lower: this.support?.slice() ?? new Float64Array(this.count).fill(-Infinity) };
  }

  /** A point fails a probe if a coefficient of that, or the lowest of the determinant, vanishes there. */
  private pointsFor(events: number): number {
    const { matrix, context } = this.points;
    return pointsNeeded(events, 2 * matrix.size, context.space.field.prime);
  }

  /** Each confirmation that could go wrong for a probe and does not, lowers its upper bound. */
  private freshPointsNeeded(): number {
    return this.pointsFor(this.count * (this.span + 1));
  }

  private findSupport(): Float64Array {
    const { count, points } = this;
    const upper = new Float64Array(count).fill(Infinity);
    const shift = new Float64Array(count);
    const support = () => upper.map((bound) => (bound === Infinity ? Infinity : -Infinity));
    const needed = this.pointsFor(count);
    for (let point = 0, open = this.all; point < needed && open.length > 0; point++) {
      const { values, determinant } = points.withoutY(point);
      const bounds = { upper, lower: new Float64Array(count) };
      determinant.examine({ probes: { ...this.probesAt(values), shift }, open, bounds, threshold: 0, exact: true });
      open = undecided(open, { upper, lower: shift }, 0, false);
      if (open.length > 0 && this.certificate) open = whereBelow(this.certificate(support()), Infinity, open);
    }
    return support();
  }
}

// These run over all pairs of vertices, where a callback takes several times as long.

function raiseTo(values: Float64Array, floor: Float64Array): void {
  for (let at = 0; at < values.length; at++) values[at] = Math.max(values[at], floor[at]);
}

function whereBelow(values: Float64Array, bound: number, probes: Int32Array): Int32Array {
  const kept = new Int32Array(probes.length);
  let count = 0;
  for (let at = 0; at < probes.length; at++) if (values[probes[at]] < bound) kept[count++] = probes[at];
  return kept.subarray(0, count);
}

/** The probes of which an examination up to the threshold could still tell something. */
function undecided(probes: Int32Array, { upper, lower }: Bounds, threshold: number, exact: boolean): Int32Array {
  const enough = exact ? -Infinity : Math.min(threshold, Number.MAX_VALUE);
  const kept = new Int32Array(probes.length);
  let count = 0;
  for (let at = 0; at < probes.length; at++) {
    const probe = probes[at];
    const isKnown = lower[probe] >= upper[probe] || upper[probe] <= enough;
    if (!isKnown && lower[probe] <= threshold) kept[count++] = probe;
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
