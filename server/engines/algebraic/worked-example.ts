// The paper's method in full on a small matrix: the whole determinant, and every derivative from the reverse sweep.
import type { Field } from '../../matrices/field.js';
import { scaledByLines } from '../../matrices/monomial-matrix.js';
import { identityPermutation } from '../../matrices/permutation.js';
import { SeriesElimination } from '../../matrices/series-elimination.js';
import type { Context } from './context.js';
import type { SymbolicMatrix } from './symbolic-matrix.js';

/** By power of y, its coefficient. Zeros are left out, and the powers rise. */
export type Polynomial = ReadonlyMap<number, number>;

export interface WorkedExample {
  /** By variable: the random value that it was given. */
  readonly values: Int32Array;
  readonly determinant: Polynomial;
  /** The derivative of the determinant by the entry at (column, row). All are zero if the determinant is. */
  adjugate(row: number, column: number): Polynomial;
  /** x · ∂det/∂x: the terms of the determinant that hold the variable. */
  termsWith(variable: number): Polynomial;
  /** Field operations. */
  readonly operations: { readonly determinant: number; readonly gradient: number };
}

/** The engine stops at the lowest terms. This takes all of them, at a cost of the square of their number. */
export const MOST_POWERS = 1200;

/** Nothing if the determinant could have more than `MOST_POWERS` powers of y. */
export function workedExample(symbolic: SymbolicMatrix, context: Context): WorkedExample | undefined {
  const { space, budget } = context;
  const { field } = space;
  const values = context.nonZeroElements(symbolic.variableCount);
  const coefficient = symbolic.coefficientsAt(values, field.prime);
  const [row, column] = [Int32Array.from(symbolic.row), Int32Array.from(symbolic.column)];
  const matrix = scaledByLines({
    size: symbolic.size,
    row,
    column,
    exponent: Float64Array.from(symbolic.exponent),
    coefficient,
  });
  const highestInRow = new Float64Array(matrix.size);
  row.forEach((at, term) => (highestInRow[at] = Math.max(highestInRow[at], matrix.exponent[term])));
  const degree = highestInRow.reduce((sum, power) => sum + power, 0);
  if (degree > MOST_POWERS) return undefined;

  const { valuation, depth } = space.scope(() => new SeriesElimination(space, matrix, degree + 1));
  if (valuation === Infinity) {
    const operations = { determinant: 0, gradient: 0 };
    return { values, determinant: new Map(), adjugate: () => new Map(), termsWith: () => new Map(), operations };
  }
  // The adjugate is det · A⁻¹, and has at most the same degree. Both factors are needed to this many terms.
  const length = degree - valuation + depth + 1;
  const { series, inverse, operations } = space.scope(() => {
    const start = budget.steps;
    const elimination = new SeriesElimination(space, matrix, length + depth);
    const series = elimination.determinant();
    const middle = budget.steps;
    const coefficientAt = elimination.sweep();
    const operations = { determinant: middle - start, gradient: budget.steps - middle };
    const all = identityPermutation(matrix.size);
    const coefficients = Array.from({ length }, (_, k) => coefficientAt(k - depth, all));
    const entry = (at: number) => Int32Array.from(coefficients, (entries) => entries[at]);
    return { series, operations, inverse: Array.from({ length: matrix.size ** 2 }, (_, at) => entry(at)) };
  });

  const lowest = matrix.totalPower + valuation;
  const adjugate = (i: number, j: number) =>
    polynomialOf(
      product(series, inverse[i * matrix.size + j], field),
      lowest - depth - matrix.columnPower[i] - matrix.rowPower[j],
    );
  const termsWith = (variable: number) =>
    symbolic.variable.reduce<Polynomial>(
      (sum, own, term) =>
        own === variable
          ? plus(sum, adjugate(column[term], row[term]), coefficient[term], field, symbolic.exponent[term])
          : sum,
      new Map(),
    );
  return { values, determinant: polynomialOf(series, lowest), adjugate, termsWith, operations };
}

/** a + factor · y^shift · b. */
export function plus(a: Polynomial, b: Polynomial, factor: number, field: Field, shift = 0): Polynomial {
  const sum = new Map(a);
  for (const [power, value] of b) sum.set(power + shift, field.reduce((sum.get(power + shift) ?? 0) + factor * value));
  return new Map([...sum].filter(([, value]) => value !== 0).sort(([p], [q]) => p - q));
}

function product(a: Int32Array, b: Int32Array, field: Field): Int32Array {
  const result = new Int32Array(b.length);
  a.forEach((value, i) => {
    for (let j = 0; value !== 0 && i + j < b.length; j++) result[i + j] = field.reduce(result[i + j] + value * b[j]);
  });
  return result;
}

function polynomialOf(coefficients: Int32Array, lowestPower: number): Polynomial {
  return new Map(
    Array.from(coefficients, (value, k) => [lowestPower + k, value] as const).filter(([, value]) => value !== 0),
  );
}
