import type { Field } from './field.js';
import { sum } from './sum.js';

/** A square matrix as a sum of terms: term t adds coefficient[t] · y^exponent[t] at (row[t], column[t]). */
export interface MonomialMatrix {
  readonly size: number;
  readonly row: Int32Array;
  readonly column: Int32Array;
  readonly exponent: Float64Array;
  readonly coefficient: Int32Array;
}

/**
 * A matrix with no negative exponent, from which the original is got by multiplying each row and column by its power
 * of y. Any scaling gives the same answers; a good one brings them closer to the constant term.
 */
export interface ScaledMatrix extends MonomialMatrix {
  readonly rowPower: Float64Array;
  readonly columnPower: Float64Array;
  /** What the scaling took out of the determinant. */
  readonly totalPower: number;
  readonly degree: number;
}

function scaled(matrix: MonomialMatrix, rowPower: Float64Array, columnPower: Float64Array): ScaledMatrix {
  const { size, row, column, coefficient } = matrix;
  const exponent = matrix.exponent.slice();
  let degree = 0;
  for (let term = 0; term < exponent.length; term++) {
    exponent[term] -= rowPower[row[term]] + columnPower[column[term]];
    if (exponent[term] > degree) degree = exponent[term];
  }
  const totalPower = sum(rowPower) + sum(columnPower);
  // A spread would give each matrix a hidden class of its own, and V8 would compile every loop over one anew.
  return { size, row, column, coefficient, exponent, rowPower, columnPower, totalPower, degree };
}

/** The same terms and scaling, at another point. */
export function withCoefficients(matrix: ScaledMatrix, coefficient: Int32Array): ScaledMatrix {
  const { size, row, column, exponent, rowPower, columnPower, totalPower, degree } = matrix;
  return { size, row, column, coefficient, exponent, rowPower, columnPower, totalPower, degree };
}

/** Takes the lowest power out of each row and then out of each column, starting from these powers of the columns. */
export function scaledByLines(
  matrix: MonomialMatrix,
  start: Float64Array = new Float64Array(matrix.size),
): ScaledMatrix {
  const { row, column, exponent } = matrix;
  const rowPower = lowestByLine(exponent, row, column, start);
  return scaled(matrix, rowPower, lowestByLine(exponent, column, row, rowPower));
}

/** After `taken` has left the lines across. */
function lowestByLine(exponent: Float64Array, line: Int32Array, across: Int32Array, taken: Float64Array): Float64Array {
  const lowest = new Float64Array(taken.length).fill(Infinity);
  for (let term = 0; term < line.length; term++) {
    const power = exponent[term] - taken[across[term]];
    if (power < lowest[line[term]]) lowest[line[term]] = power;
  }
  return lowest.map((power) => (power === Infinity ? 0 : power));
}

/** The paper's factor y^W: one power for all entries, so that one threshold is the same coefficient for all. */
export function scaledUniformly(matrix: MonomialMatrix): ScaledMatrix {
  const { size, exponent } = matrix;
  let lowest = exponent[0] ?? 0;
  for (let term = 0; term < exponent.length; term++) if (exponent[term] < lowest) lowest = exponent[term];
  return scaled(matrix, new Float64Array(size).fill(lowest), new Float64Array(size));
}

/** The matrix at y = 1, by rows. */
export function termSums({ size, row, column, coefficient }: MonomialMatrix, field: Field): Int32Array {
  const entries = new Int32Array(size * size);
  for (let term = 0; term < coefficient.length; term++) {
    const at = row[term] * size + column[term];
    entries[at] = field.reduce(entries[at] + coefficient[term]);
  }
  return entries;
}

/** The highest power of y in each row. */
export function rowDegrees({ size, row, exponent }: ScaledMatrix): Float64Array {
  const degrees = new Float64Array(size);
  for (let term = 0; term < row.length; term++) degrees[row[term]] = Math.max(degrees[row[term]], exponent[term]);
  return degrees;
}
