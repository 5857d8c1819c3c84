import type { Field } from './field.js';
import type { ScaledMatrix } from './monomial-matrix.js';
import { identityPermutation } from './permutation.js';
import type { Request, Route, Visit } from './routes/route.js';

/**
 * Derivatives of a determinant whose valuations are wanted. Probe i is y^shift[i] · adj[row[i]][column[i]], which is
 * the derivative by the entry (column[i], row[i]).
 */
export interface Probes {
  readonly row: Int32Array;
  readonly column: Int32Array;
  readonly shift: Float64Array;
  /** If present, a multiple of a second entry is subtracted. The two must lie in lines that any scaling treats alike. */
  readonly partner?: Partner;
}

/** Probe i has ownFactor[i] times its own entry, less factor[i] times the one named here. */
export interface Partner {
  readonly row: Int32Array;
  readonly column: Int32Array;
  readonly ownFactor: Int32Array;
  readonly factor: Int32Array;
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
  /** What will follow if it tells only the latter. No answer depends on this, but the choice of a route does. */
  readonly outlook?: Outlook;
}

export interface Outlook {
  /** Further tests, which narrow the threshold down. */
  readonly tests: number;
  /** Further random points, which a certificate on the valuations themselves would spare. */
  readonly points: number;
}

/** Reads some probes off the expansion of one scaling of the matrix. */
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
    const { size, rowPower, columnPower } = matrix;
    this.offset = offsetsOf(open, probes.row, probes.column, probes.shift, rowPower, columnPower, determinantValuation);
    const [first, nearest, last] = degreesOf(open, this.offset, bounds.lower, bounds.upper, threshold);
    const isWanted = new Uint8Array(size);
    markColumns(isWanted, open, probes.column);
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

  /**
   * Tightens the bounds. `columns` may hold more than those of the request. A `passenger` reads the same coefficients,
   * but asks for none.
   */
  run(route: Route, field: Field, columns = this.request.columns, passenger?: ProbeScan): void {
    const [own, other] = [this.reader(field, columns), passenger?.reader(field, columns)];
    const first = Math.min(this.request.first, passenger?.request.first ?? Infinity);
    route.expand({ ...this.request, columns, first }, (degree, entries, hasSkipped) => {
      other?.visit(degree, entries, hasSkipped);
      return own.visit(degree, entries, hasSkipped);
    });
    own.finish();
    other?.finish();
  }

  private reader(field: Field, columns: Int32Array): { visit: Visit; finish(): void } {
    const { probes, open, bounds, threshold } = this.examination;
    const { offset } = this;
    const { partner } = probes;
    const placeOfColumn = new Int32Array(this.matrix.size);
    columns.forEach((index, place) => (placeOfColumn[index] = place));
    const places = placesOf(open, probes.row, probes.column, placeOfColumn, columns.length);
    const partnerPlaces = partner && placesOf(open, partner.row, partner.column, placeOfColumn, columns.length);
    let pending = identityPermutation(open.length);
    let lastSeen = -Infinity;
    return {
      visit(degree, entries, hasSkipped = false) {
        lastSeen = degree;
        const count = partnerPlaces
          ? keepVanishingDifferences(pending, open, places, partnerPlaces, partner, entries, field)
          : keepVanishing(pending, places, entries);
        recordShown(pending.subarray(count), open, offset, bounds.lower, bounds.upper, degree, hasSkipped);
        pending = pending.subarray(0, count);
        return count > 0;
      },
      finish: () => recordHidden(pending, open, offset, bounds.lower, bounds.upper, threshold, lastSeen),
    };
  }

  private wantPartners(isWanted: Uint8Array): void {
    const { row, column, partner } = this.examination.probes;
    const { rowPower, columnPower } = this.matrix;
    const { open } = this.examination;
    for (let at = 0; partner && at < open.length; at++) {
      const probe = open[at];
      if (partner.factor[probe] === 0) continue;
      isWanted[partner.column[probe]] = 1;
      const power = columnPower[row[probe]] + rowPower[column[probe]];
      if (columnPower[partner.row[probe]] + rowPower[partner.column[probe]] !== power) {
        throw new Error('the two entries of a probe are scaled differently');
      }
    }
  }
}

// The loops below run over all pairs of vertices, mostly once. V8 compiles a short function of plain arrays within a
// millisecond or two, where a method that holds several loops stays slow for most of its one run.

function offsetsOf(
  open: Int32Array,
  row: Int32Array,
  column: Int32Array,
  shift: Float64Array,
  rowPower: Float64Array,
  columnPower: Float64Array,
  determinantValuation: number,
): Float64Array {
  const offset = new Float64Array(open.length);
  for (let at = 0; at < open.length; at++) {
    const probe = open[at];
    offset[at] = shift[probe] + determinantValuation - columnPower[row[probe]] - rowPower[column[probe]];
  }
  return offset;
}

/** The lowest degree of the inverse at which a probe may show, and the least and greatest up to which one matters. */
function degreesOf(
  open: Int32Array,
  offset: Float64Array,
  lower: Float64Array,
  upper: Float64Array,
  threshold: number,
) {
  const degrees = Float64Array.of(Infinity, Infinity, -Infinity);
  for (let at = 0; at < open.length; at++) {
    const start = lower[open[at]] - offset[at];
    const end = Math.min(threshold, upper[open[at]] - 1) - offset[at];
    if (start < degrees[0]) degrees[0] = start;
    if (end < degrees[1]) degrees[1] = end;
    if (end > degrees[2]) degrees[2] = end;
  }
  return degrees;
}

function markColumns(isWanted: Uint8Array, open: Int32Array, column: Int32Array): void {
  for (let at = 0; at < open.length; at++) isWanted[column[open[at]]] = 1;
}

/** By place in `open`: where the entry lies in a coefficient of `width` columns. */
function placesOf(open: Int32Array, row: Int32Array, column: Int32Array, placeOfColumn: Int32Array, width: number) {
  const places = new Int32Array(open.length);
  for (let at = 0; at < open.length; at++) places[at] = row[open[at]] * width + placeOfColumn[column[open[at]]];
  return places;
}

/** Moves the pending probes that vanish in this coefficient to the front, and counts them. */
function keepVanishing(pending: Int32Array, places: Int32Array, entries: Int32Array): number {
  let count = 0;
  for (let k = 0; k < pending.length; k++) {
    const at = pending[k];
    if (entries[places[at]] !== 0) continue;
    pending[k] = pending[count];
    pending[count++] = at;
  }
  return count;
}

/** The same for probes with a partner. */
function keepVanishingDifferences(
  pending: Int32Array,
  open: Int32Array,
  places: Int32Array,
  partnerPlaces: Int32Array,
  { ownFactor, factor }: Partner,
  entries: Int32Array,
  field: Field,
): number {
  let count = 0;
  for (let k = 0; k < pending.length; k++) {
    const at = pending[k];
    const own = entries[places[at]];
    const other = entries[partnerPlaces[at]];
    if ((own | other) !== 0 && field.reduce(ownFactor[open[at]] * own - factor[open[at]] * other) !== 0) continue;
    pending[k] = pending[count];
    pending[count++] = at;
  }
  return count;
}

/** A probe that shows right after some skipped coefficients may have lower terms among those. */
function recordShown(
  shown: Int32Array,
  open: Int32Array,
  offset: Float64Array,
  lower: Float64Array,
  upper: Float64Array,
  degree: number,
  hasSkipped: boolean,
): void {
  for (let k = 0; k < shown.length; k++) {
    const probe = open[shown[k]];
    upper[probe] = Math.min(upper[probe], degree + offset[shown[k]]);
    if (!hasSkipped) lower[probe] = upper[probe];
  }
}

function recordHidden(
  hidden: Int32Array,
  open: Int32Array,
  offset: Float64Array,
  lower: Float64Array,
  upper: Float64Array,
  threshold: number,
  lastSeen: number,
): void {
  for (let k = 0; k < hidden.length; k++) {
    const probe = open[hidden[k]];
    const passed = Math.max(threshold, lastSeen + offset[hidden[k]]);
    lower[probe] = Math.max(lower[probe], Math.min(upper[probe], passed + 1));
  }
}
