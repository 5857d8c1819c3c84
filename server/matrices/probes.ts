import type { Field } from './field.js';
import type { ScaledMatrix } from './monomial-matrix.js';
import { identityPermutation } from './permutation.js';
import type { Request, Route } from './routes/route.js';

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
  /** At this point, nothing showed below this. */
  readonly lower: Float64Array;
}

/** Which probes to look at, and how far. */
export interface Examination {
  readonly probes: Probes;
  readonly open: Int32Array;
  readonly bounds: Bounds;
  readonly threshold: number;
  /** Whether each valuation up to the threshold is wanted, or only which of them lie within it. */
  readonly exact: boolean;
}

/** Reads some probes off the expansion of one scaling of the matrix. Its loops run over all pairs of vertices. */
export class ProbeScan {
  readonly request: Request;
  /** By place in `open`: the probe's valuation, if its entry of the inverse has valuation 0. */
  private readonly offset: Float64Array;

  constructor(
    private readonly examination: Examination,
    private readonly matrix: ScaledMatrix,
    determinantValuation: number,
  ) {
    const { probes, open, bounds, threshold, exact } = examination;
    const { row, column, shift } = probes;
    const { size, rowPower, columnPower } = matrix;
    const { upper, lower } = bounds;
    const offset = (this.offset = new Float64Array(open.length));
    const isWanted = new Uint8Array(size);
    let [first, nearest, last] = [Infinity, Infinity, -Infinity];
    for (let at = 0; at < open.length; at++) {
      const probe = open[at];
      offset[at] = shift[probe] + determinantValuation - columnPower[row[probe]] - rowPower[column[probe]];
      const degree = Math.min(threshold, upper[probe] - 1) - offset[at];
      first = Math.min(first, lower[probe] - offset[at]);
      nearest = Math.min(nearest, degree);
      last = Math.max(last, degree);
      isWanted[column[probe]] = 1;
    }
    this.wantPartners(isWanted);
    // No entry of the adjugate has its lowest term beyond this degree of the inverse.
    const highest = size * matrix.degree - (determinantValuation - matrix.totalPower);
    this.request = {
      columns: identityPermutation(size).filter((index) => isWanted[index]),
      first,
      firstExact: exact ? first : Math.max(first, Math.min(highest, nearest)),
      last: Math.min(highest, last),
    };
  }

  /** Tightens the bounds. `columns` may hold more than those of the request. */
  run(route: Route, field: Field, columns = this.request.columns): void {
    const { probes, open } = this.examination;
    const { partner } = probes;
    const places = this.placesOf(probes, columns);
    const second = partner && {
      places: this.placesOf(partner, columns),
      ratio: open.map((probe) => partner.ratio[probe]),
    };
    const shownAt = new Float64Array(open.length).fill(Infinity);
    let pending = identityPermutation(open.length);
    let [firstSeen, lastSeen] = [Infinity, -Infinity];
    const skipped = route.expand({ ...this.request, columns }, (degree, entries) => {
      [firstSeen, lastSeen] = [Math.min(firstSeen, degree), degree];
      const count = second
        ? keepVanishingSums(pending, places, second, entries, field, shownAt, degree)
        : keepVanishing(pending, places, entries, shownAt, degree);
      pending = pending.subarray(0, count);
      return count > 0;
    });
    this.record(shownAt, skipped ? firstSeen : -Infinity, lastSeen);
  }

  /** A probe that shows at the degree `inexact` may have lower terms. */
  private record(shownAt: Float64Array, inexact: number, lastSeen: number): void {
    const { open, bounds, threshold } = this.examination;
    const { upper, lower } = bounds;
    const { offset } = this;
    for (let at = 0; at < open.length; at++) {
      const probe = open[at];
      if (shownAt[at] === Infinity) {
        lower[probe] = Math.max(lower[probe], Math.min(upper[probe], Math.max(threshold, lastSeen + offset[at]) + 1));
      } else {
        upper[probe] = Math.min(upper[probe], shownAt[at] + offset[at]);
        if (shownAt[at] > inexact) lower[probe] = upper[probe];
      }
    }
  }

  private wantPartners(isWanted: Uint8Array): void {
    const { row, column, partner } = this.examination.probes;
    const { rowPower, columnPower } = this.matrix;
    const { open } = this.examination;
    for (let at = 0; partner && at < open.length; at++) {
      const probe = open[at];
      if (partner.ratio[probe] === 0) continue;
      isWanted[partner.column[probe]] = 1;
      const power = columnPower[row[probe]] + rowPower[column[probe]];
      if (columnPower[partner.row[probe]] + rowPower[partner.column[probe]] !== power) {
        throw new Error('the two entries of a probe are scaled differently');
      }
    }
  }

  /** By place in `open`: where the entry lies in a coefficient of these columns. */
  private placesOf({ row, column }: Pick<Probes, 'row' | 'column'>, columns: Int32Array): Int32Array {
    const { open } = this.examination;
    const placeOfColumn = new Int32Array(this.matrix.size);
    columns.forEach((index, place) => (placeOfColumn[index] = place));
    const places = new Int32Array(open.length);
    for (let at = 0; at < open.length; at++)
      places[at] = row[open[at]] * columns.length + placeOfColumn[column[open[at]]];
    return places;
  }
}

/** Notes the degree for the pending probes that show in this coefficient, moves the others to the front, and counts those. */
function keepVanishing(
  pending: Int32Array,
  places: Int32Array,
  entries: Int32Array,
  shownAt: Float64Array,
  degree: number,
): number {
  let count = 0;
  for (let k = 0; k < pending.length; k++) {
    const at = pending[k];
    if (entries[places[at]] === 0) pending[count++] = at;
    else shownAt[at] = degree;
  }
  return count;
}

/** The same for probes with a partner. */
function keepVanishingSums(
  pending: Int32Array,
  places: Int32Array,
  partner: { readonly places: Int32Array; readonly ratio: Int32Array },
  entries: Int32Array,
  field: Field,
  shownAt: Float64Array,
  degree: number,
): number {
  let count = 0;
  for (let k = 0; k < pending.length; k++) {
    const at = pending[k];
    if (field.reduce(entries[places[at]] + partner.ratio[at] * entries[partner.places[at]]) === 0)
      pending[count++] = at;
    else shownAt[at] = degree;
  }
  return count;
}
