import { constantInverse } from '../tableau.js';
import type { Workspace } from '../workspace.js';
import { coefficientAt, constantMatrix, joinDegrees, negatedMatrix, type PolynomialMatrix } from './matrix.js';
import { multiplyRange } from './product.js';

/** The inverse of a polynomial matrix as a power series, which Newton's iteration extends as far as it is asked for. */
export class SeriesInverse {
  private precision = 1;

  /** Gives nothing where the constant term is singular. */
  static of(space: Workspace, matrix: PolynomialMatrix): SeriesInverse | undefined {
    const start = constantInverse(space, coefficientAt(matrix, 0), matrix.columns);
    return (
      start && new SeriesInverse(space, negatedMatrix(matrix, space.field.prime), constantMatrix(start, matrix.columns))
    );
  }

  private constructor(
    private readonly space: Workspace,
    private readonly negated: PolynomialMatrix,
    private known: PolynomialMatrix,
  ) {}

  /** At least this many coefficients. */
  upTo(precision: number): PolynomialMatrix {
    const { space, negated } = this;
    while (this.precision < precision) {
      const { known, precision: reached } = this;
      const step = Math.min(reached, precision - reached);
      const residual = multiplyRange(space, negated, known, reached, reached + step);
      this.known = joinDegrees(known, reached, multiplyRange(space, known, residual, 0, step));
      this.precision += step;
    }
    return this.known;
  }
}
