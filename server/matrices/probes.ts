import type { Field } from './field.js';
import type { ScaledMatrix } from './monomial-matrix.js';
import type { Route } from './routes/route.js';

/**
 * Derivatives of a determinant whose valuations are wanted. Probe i is y^shift[i] · adj[row[i]][column[i]], which is
 * the derivative by the entry (column[i], row[i]).
 */
export interface Probes {
  readonly row: Int32Array;
  readonly column: Int32Array;
  readonly shift: Float64Array;
  /** If present, ratio[i] times a second entry is added. The two must lie in lines that any scaling treats alike. */
  readonly partner?: { readonly row: Int32Array; readonly column: Int32Array; readonly ratio: Int32Array };
}

/** What is known of each probe's valuation. */
export interface Bounds {
  /** It is at most this. That is certain, so all random points share one array. */
  readonly upper: Float64Array;
  /** At this point, nothing showed up to here. */
  readonly cleared: Float64Array;
}

/** Reads some probes off the expansion of one scaling of the matrix. */
export class ProbeScan {
  readonly columns: Int32Array;
  /** The degrees of the inverse at which the probes reach the threshold. */
  readonly first: number;
  readonly last: number;
  private readonly columnPlace: Int32Array;

  constructor(
    private readonly probes: Probes,
    private readonly open: Int32Array,
    private readonly bounds: Bounds,
    private readonly threshold: number,
    private readonly matrix: ScaledMatrix,
    private readonly determinantValuation: number,
  ) {
    const { row, column, partner } = probes;
    const { size, rowPower, columnPower } = matrix;
    const { upper } = bounds;
    // No entry of the adjugate has a term beyond this degree of the inverse.
    const highest = size * matrix.degree - (determinantValuation - matrix.totalPower);
    const isWanted = new Uint8Array(size);
    let [first, last] = [Infinity, -Infinity];
    for (let at = 0; at < open.length; at++) {
      const probe = open[at];
      const degree = Math.min(threshold, upper[probe] - 1) - this.offsetOf(probe);
      if (degree < first) first = degree;
      if (degree > last) last = degree;
      isWanted[column[probe]] = 1;
      if (!partner || partner.ratio[probe] === 0) continue;
      isWanted[partner.column[probe]] = 1;
      const power = columnPower[row[probe]] + rowPower[column[probe]];
      if (columnPower[partner.row[probe]] + rowPower[partner.column[probe]] !== power) {
        throw new Error('the two entries of a probe are scaled differently');
      }
    }
    [this.first, this.last] = [Math.min(highest, first), Math.min(highest, last)];
    this.columnPlace = new Int32Array(size);
    const columns: number[] = [];
    isWanted.forEach((wanted, index) => wanted && (this.columnPlace[index] = columns.push(index) - 1));
    this.columns = Int32Array.from(columns);
  }

  /** With `exact` it finds each valuation up to the threshold; without, perhaps only which of them are below it. */
  run(route: Route, field: Field, exact: boolean): void {
    const { open, threshold } = this;
    const { upper, cleared } = this.bounds;
    let pending = open.slice();
    const fromLowest = route.expand(this.columns, exact ? -Infinity : this.first, this.last, (degree, entries) => {
      pending = pending.subarray(0, this.keepVanishing(pending, degree, entries, field));
      return pending.length > 0;
    });

    for (let at = 0; at < open.length; at++) {
      const probe = open[at];
      if (fromLowest || upper[probe] > threshold) cleared[probe] = Math.min(threshold, upper[probe] - 1);
    }
  }

  /** Bounds the probes that show in this coefficient, moves the others to the front, and counts those. */
  private keepVanishing(pending: Int32Array, degree: number, entries: Int32Array, field: Field): number {
    const { row, column, partner } = this.probes;
    const { columnPlace } = this;
    const { upper } = this.bounds;
    const width = this.columns.length;
    let count = 0;
    for (let at = 0; at < pending.length; at++) {
      const probe = pending[at];
      let value = entries[row[probe] * width + columnPlace[column[probe]]];
      if (partner && partner.ratio[probe] !== 0) {
        const second = entries[partner.row[probe] * width + columnPlace[partner.column[probe]]];
        value = field.reduce(value + partner.ratio[probe] * second);
      }
      if (value === 0) pending[count++] = probe;
      else upper[probe] = Math.min(upper[probe], degree + this.offsetOf(probe));
    }
    return count;
  }

  /** The probe's valuation, if its entry of the inverse has valuation 0. */
  private offsetOf(probe: number): number {
    const { row, column, shift } = this.probes;
    const { rowPower, columnPower } = this.matrix;
    return shift[probe] + this.determinantValuation - columnPower[row[probe]] - rowPower[column[probe]];
  }
}
