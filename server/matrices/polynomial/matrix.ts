/**
 * A matrix of polynomials in y. Each row holds its constant coefficients, then those of y, and so on, and is only as
 * long as its own degree needs: a few long rows must not make the others long. Rows are shared, never changed.
 */
export interface PolynomialMatrix {
  readonly columns: number;
  readonly rows: readonly Int32Array[];
}

/** For fewer entries, a loop is quicker than `set`. */
const SHORTEST_BULK_COPY = 48;

/** The number of coefficients of each row: its degree plus one, or 0 for a zero row. */
export function rowLengths({ rows, columns }: PolynomialMatrix): number[] {
  return rows.map((row) => row.length / columns);
}

export function longestRow({ rows, columns }: PolynomialMatrix): number {
  return rows.reduce((most, row) => Math.max(most, row.length), 0) / columns;
}

/** Drops the zero coefficients at the top of a row. */
export function trimmed(row: Int32Array, columns: number): Int32Array {
  let end = row.length;
  while (end > 0 && row[end - 1] === 0) end--;
  const length = Math.ceil(end / columns) * columns;
  return length === row.length ? row : row.subarray(0, length);
}

export function matrixOfRows(columns: number, rows: readonly Int32Array[]): PolynomialMatrix {
  return { columns, rows: rows.map((row) => trimmed(row, columns)) };
}

export function constantMatrix(entries: Int32Array, columns: number): PolynomialMatrix {
  const row = (index: number) => entries.subarray(index * columns, (index + 1) * columns);
  return matrixOfRows(
    columns,
    Array.from({ length: entries.length / columns }, (_, index) => row(index)),
  );
}

/** One polynomial as a 1 × 1 matrix. */
export function scalar(coefficients: Int32Array): PolynomialMatrix {
  return matrixOfRows(1, [coefficients]);
}

/** The constant matrix at one power of y, by rows. */
export function coefficientAt({ rows, columns }: PolynomialMatrix, degree: number): Int32Array {
  const entries = new Int32Array(rows.length * columns);
  rows.forEach((row, index) => entries.set(row.subarray(degree * columns, (degree + 1) * columns), index * columns));
  return entries;
}

/** The terms of degree start … end − 1, divided by y^start. */
export function degreeRange({ rows, columns }: PolynomialMatrix, start: number, end = Infinity): PolynomialMatrix {
  return matrixOfRows(
    columns,
    rows.map((row) => row.subarray(start * columns, Math.min(row.length, end * columns))),
  );
}

/** low + y^degree · high, where `low` stays below that degree. */
export function joinDegrees(low: PolynomialMatrix, degree: number, high: PolynomialMatrix): PolynomialMatrix {
  const { columns } = low;
  const join = (lowRow: Int32Array, index: number) => {
    const row = new Int32Array(degree * columns + high.rows[index].length);
    row.set(lowRow);
    row.set(high.rows[index], degree * columns);
    return row;
  };
  return matrixOfRows(columns, low.rows.map(join));
}

/** Copies `count` runs of `width` entries. The steps lead from one run to the next, and may be negative. */
function copyRuns(
  to: Int32Array,
  toStart: number,
  toStep: number,
  from: Int32Array,
  fromStart: number,
  fromStep: number,
  width: number,
  count: number,
): void {
  for (let run = 0; run < count; run++) {
    const [target, source] = [toStart + run * toStep, fromStart + run * fromStep];
    if (width >= SHORTEST_BULK_COPY) to.set(from.subarray(source, source + width), target);
    else for (let at = 0; at < width; at++) to[target + at] = from[source + at];
  }
}

/** The lowest `length` coefficients, from the highest of them down. */
export function reversed({ rows, columns }: PolynomialMatrix, length: number): PolynomialMatrix {
  const reverse = (from: Int32Array) => {
    const row = new Int32Array(length * columns);
    copyRuns(row, row.length - columns, -columns, from, 0, columns, columns, Math.min(length, from.length / columns));
    return row;
  };
  return matrixOfRows(columns, rows.map(reverse));
}

export function columnRange({ rows, columns }: PolynomialMatrix, start: number, end: number): PolynomialMatrix {
  const width = end - start;
  const cut = (from: Int32Array) => {
    const row = new Int32Array((from.length / columns) * width);
    copyRuns(row, 0, width, from, start, columns, width, from.length / columns);
    return row;
  };
  return matrixOfRows(width, rows.map(cut));
}

export function joinColumns(left: PolynomialMatrix, right: PolynomialMatrix): PolynomialMatrix {
  const columns = left.columns + right.columns;
  const join = (_: Int32Array, index: number) => {
    const [a, b] = [left.rows[index], right.rows[index]];
    const row = new Int32Array(Math.max(a.length / left.columns, b.length / right.columns) * columns);
    copyRuns(row, 0, columns, a, 0, left.columns, left.columns, a.length / left.columns);
    copyRuns(row, left.columns, columns, b, 0, right.columns, right.columns, b.length / right.columns);
    return row;
  };
  return { columns, rows: left.rows.map(join) };
}

export function negatedMatrix({ rows, columns }: PolynomialMatrix, prime: number): PolynomialMatrix {
  return { columns, rows: rows.map((row) => row.map((entry) => (entry === 0 ? 0 : prime - entry))) };
}

/** The lowest power of y in a polynomial, or `Infinity` for zero. */
export function valuationOf(coefficients: Int32Array): number {
  const degree = coefficients.findIndex((coefficient) => coefficient !== 0);
  return degree < 0 ? Infinity : degree;
}
