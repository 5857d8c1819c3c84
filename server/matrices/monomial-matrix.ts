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
    degree = Math.max(degree, exponent[term]);
  }
  const totalPower = sum(rowPower) + sum(columnPower);
  // A spread would give each matrix a hidden class of its own, and V8 would compile every loop over one anew.
  return { size, row, column, coefficient, exponent, rowPower, columnPower, totalPower, degree };
}

/** Takes the lowest power out of each row and then out of each column, starting from these powers of the columns. */
export function scaledByLines(
  matrix: MonomialMatrix,
  start: Float64Array = new Float64Array(matrix.size),
): ScaledMatrix {
  const lowestBy = (line: Int32Array, across: Int32Array, taken: Float64Array) => {
    const lowest = new Float64Array(matrix.size).fill(Infinity);
    for (let term = 0; term < line.length; term++) {
      lowest[line[term]] = Math.min(lowest[line[term]], matrix.exponent[term] - taken[across[term]]);
    }
    return lowest.map((power) => (power === Infinity ? 0 : power));
  };
  const rowPower = lowestBy(matrix.row, matrix.column, start);
  return scaled(matrix, rowPower, lowestBy(matrix.column, matrix.row, rowPower));
}

/** The paper's factor y^W: one power for all entries, so that one threshold is the same coefficient for all. */
export function scaledUniformly(matrix: MonomialMatrix): ScaledMatrix {
  const lowest = matrix.exponent.reduce((least, power) => Math.min(least, power), matrix.exponent[0] ?? 0);
  return scaled(matrix, new Float64Array(matrix.size).fill(lowest), new Float64Array(matrix.size));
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
