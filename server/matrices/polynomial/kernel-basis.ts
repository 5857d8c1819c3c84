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
  readonly pivotBlocks: readonly PolynomialMatrix[];
  readonly sign: number;
  readonly power: number;
}

/** `shift` bounds the degree of each row. Gives nothing where the columns prove to be dependent. */
export function kernelBasis(
  space: Workspace,
  matrix: PolynomialMatrix,
  shift: readonly number[],
): KernelBasis | undefined {
  const { columns } = matrix;
  if (matrix.rows.length === 2 && columns === 1) return crossed(space, matrix, shift);

  const order = Math.ceil(sum(shift) / columns) + 1;
  const { basis, shift: degrees } = orderBasis(space, matrix, order, shift);
  const residuals = multiplyRange(space, basis, matrix, order);
  const indexes = basis.rows.map((_, row) => row);
  const found = indexes.filter((row) => residuals.rows[row].length === 0);
  const rest = indexes.filter((row) => residuals.rows[row].length > 0);
  if (rest.length < columns) return undefined;

  const pick = (from: PolynomialMatrix, rows: number[]) => ({ ...from, rows: rows.map((row) => from.rows[row]) });
  const low = {
    basis: pick(basis, found),
    shift: found.map((row) => degrees[row]),
    sign: permutationSign([...found, ...rest]),
    power: order * columns - (sum(degrees) - sum(shift)),
  };
  const left = pick(residuals, rest);
  if (rest.length === columns) return { ...low, pivotBlocks: [left] };

  const restShift = rest.map((row) => degrees[row] - order);
  const half = columns >> 1;
  const first = kernelBasis(space, columnRange(left, half, columns), restShift);
  const second = first && kernelBasis(space, multiply(space, first.basis, columnRange(left, 0, half)), first.shift);
  if (!first || !second) return undefined;
  const high = multiply(space, multiply(space, second.basis, first.basis), pick(basis, rest));
  return {
    basis: { columns: basis.columns, rows: [...low.basis.rows, ...high.rows] },
    shift: [...low.shift, ...second.shift.map((degree) => degree + order)],
    pivotBlocks: [...first.pivotBlocks, ...second.pivotBlocks],
    sign: low.sign * first.sign * second.sign,
    power: low.power + first.power + second.power,
  };
}

/** The kernel of the column (a, b) holds (b, −a). It need not be minimal, but its degree is low enough. */
function crossed(space: Workspace, { rows }: PolynomialMatrix, shift: readonly number[]): KernelBasis | undefined {
  const [a, b] = rows.map((row) => matrixOfRows(1, [row]));
  if (rows.every((row) => row.length === 0)) return undefined;
  const basis = joinColumns(b, negatedMatrix(a, space.field.prime));
  return { basis, shift: [sum(shift)], pivotBlocks: [], sign: 1, power: 0 };
}
