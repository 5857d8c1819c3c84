// Left kernel bases by the method of Zhou, Labahn and Storjohann (2012). An order basis of moderate order finds the
// kernel rows of low degree; few of high degree can be left, and those are found on half the columns at a time.

import { permutationSign } from '../permutation.js';
import { sum } from '../sum.js';
import type { Workspace } from '../workspace.js';
import { columnRange, joinColumns, matrixOfRows, negatedMatrix, type PolynomialMatrix } from './matrix.js';
import { orderBasis } from './order-basis.js';
import { multiply, multiplyRange } from './product.js';

/**
 * N with N · F = 0, and what became of the other rows. For any square matrix (L | F),
 * det(L | F) = sign · y^power · det(N · L) · Π det(pivotBlocks).
 */
export interface KernelBasis {
  readonly basis: PolynomialMatrix;
  /** The shifted degree of each row. Their sum is at most that of the shift given. */
  readonly shift: readonly number[];
  /** Computed on request: only the determinant needs them. */
  readonly pivotBlocks: () => readonly PolynomialMatrix[];
  readonly sign: number;
  readonly power: number;
}

/** `shift` bounds the degree of each row. Where the columns are dependent, it gives nothing or a singular pivot block. */
export function kernelBasis(
  space: Workspace,
  matrix: PolynomialMatrix,
  shift: readonly number[],
): KernelBasis | undefined {
  const { columns } = matrix;
  if (matrix.rows.length === 2 && columns === 1) return crossed(space, matrix, shift);

  const order = Math.ceil(sum(shift) / columns) + 1;
  const { rows: basisRows, shift: degrees } = orderBasis(space, matrix, order, shift);
  const residualOf = (rows: number[]) =>
    multiplyRange(space, basisRows(rows), matrix, order, Math.max(order, ...degrees) + 1);
  const indexes = degrees.map((_, row) => row);
  // A product of lower degree than the order is zero. Usually that settles all rows but one for each column.
  const doubtful = indexes.filter((row) => degrees[row] >= order);
  const residuals = doubtful.length > columns ? residualOf(doubtful).rows : undefined;
  const rest = doubtful.filter((_, at) => residuals?.[at].length !== 0);
  if (rest.length < columns) return undefined;

  const isRest = new Set(rest);
  const found = indexes.filter((row) => !isRest.has(row));
  const low = {
    basis: basisRows(found),
    shift: found.map((row) => degrees[row]),
    sign: permutationSign([...found, ...rest]),
    power: order * columns - (sum(degrees) - sum(shift)),
  };
  if (!residuals) return { ...low, pivotBlocks: () => [residualOf(rest)] };
  const left = { columns, rows: residuals.filter((row) => row.length > 0) };
  if (rest.length === columns) return { ...low, pivotBlocks: () => [left] };

  const restShift = rest.map((row) => degrees[row] - order);
  const half = columns >> 1;
  const first = kernelBasis(space, columnRange(left, half, columns), restShift);
  const second = first && kernelBasis(space, multiply(space, first.basis, columnRange(left, 0, half)), first.shift);
  if (!first || !second) return undefined;
  const high = multiply(space, multiply(space, second.basis, first.basis), basisRows(rest));
  return {
    basis: { columns: high.columns, rows: [...low.basis.rows, ...high.rows] },
    shift: [...low.shift, ...second.shift.map((degree) => degree + order)],
    pivotBlocks: () => [...first.pivotBlocks(), ...second.pivotBlocks()],
    sign: low.sign * first.sign * second.sign,
    power: low.power + first.power + second.power,
  };
}

/** The kernel of the column (a, b) holds (b, −a). It need not be minimal, but its degree is low enough. */
function crossed(space: Workspace, { rows }: PolynomialMatrix, shift: readonly number[]): KernelBasis | undefined {
  const [a, b] = rows.map((row) => matrixOfRows(1, [row]));
  if (rows.every((row) => row.length === 0)) return undefined;
  const basis = joinColumns(b, negatedMatrix(a, space.field.prime));
  return { basis, shift: [sum(shift)], pivotBlocks: () => [], sign: 1, power: 0 };
}
