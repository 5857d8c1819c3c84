import { constantInverse } from '../tableau.js';
import type { Workspace } from '../workspace.js';
import { coefficientAt, constantMatrix, joinDegrees, negatedMatrix, type PolynomialMatrix } from './matrix.js';
import { multiplyRange } from './product.js';

/** The inverse modulo y^precision by Newton's iteration, unless the constant term is singular. */
export function seriesInverse(
  space: Workspace,
  matrix: PolynomialMatrix,
  precision: number,
): PolynomialMatrix | undefined {
  const { columns } = matrix;
  if (precision <= 1) {
    const inverse = constantInverse(space, coefficientAt(matrix, 0), columns);
    return inverse && constantMatrix(inverse, columns);
  }
  const half = Math.ceil(precision / 2);
  const low = seriesInverse(space, matrix, half);
  if (!low) return undefined;
  const error = multiplyRange(space, matrix, low, half, precision);
  const correction = multiplyRange(space, low, error, 0, precision - half);
  return joinDegrees(low, half, negatedMatrix(correction, space.field.prime));
}
