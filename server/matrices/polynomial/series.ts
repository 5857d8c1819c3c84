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
    if (this.precision >= precision) return this.known;
    // Halving from the goal wastes less than doubling from the start, whose last step is mostly a short one.
    const known = this.upTo(Math.ceil(precision / 2));
    const residual = multiplyRange(space, negated, known, this.precision, precision);
    this.known = joinDegrees(
      known,
      this.precision,
      multiplyRange(space, known, residual, 0, precision - this.precision),
    );
    this.precision = precision;
    return this.known;
  }
}
