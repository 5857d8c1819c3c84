import type { Workspace } from '../workspace.js';
import { degreeRange, joinDegrees, longestRow, matrixOfRows, type PolynomialMatrix, scalar } from './matrix.js';
import { orderBasis } from './order-basis.js';
import { multiply, multiplyRange, multiplyTransposed } from './product.js';
import { SeriesInverse } from './series.js';

/**
 * A small regular block B at the bottom of the tree, whose inverse is expanded as a Laurent series. Where B(0) is
 * singular, an order basis P of high enough order gives P · B = y^depth · U with U(0) invertible.
 */
export class Leaf {
  private readonly depth: number = 0;
  private readonly basis: PolynomialMatrix | undefined;
  /** Bounds the degree of each row of P · B. */
  private readonly productShift: readonly number[];
  private readonly inverse: SeriesInverse;

  /** `shift` bounds the degree of each row. */
  constructor(
    private readonly space: Workspace,
    matrix: PolynomialMatrix,
    private readonly shift: readonly number[],
  ) {
    this.productShift = shift;
    let inverse = SeriesInverse.of(space, matrix);
    while (!inverse) {
      this.depth = 2 * this.depth + 1;
      const found = orderBasis(space, matrix, this.depth, shift);
      [this.basis, this.productShift] = [found.rows(), found.shift];
      inverse = SeriesInverse.of(space, multiplyRange(space, this.basis, matrix, this.depth));
    }
    this.inverse = inverse;
  }

  /** Gives the terms of B⁻¹ · right of any degrees start … end − 1, divided by y^start. */
  solver(right: PolynomialMatrix): (start: number, end: number) => PolynomialMatrix {
    const { space, basis, depth, inverse } = this;
    const numerator = basis ? multiply(space, basis, right) : right;
    return (start, end) => termsOfProduct(space, inverse.upTo(end + depth), numerator, start + depth, end + depth);
  }

  /**
   * The derivatives of coefficient `top` of factor · log det B by the coefficients of B, for a constant power series
   * `factor`. That by coefficient e of entry (i, j) is coefficient top − e of factor · B⁻¹ at (j, i). Each row
   * gets them for `extra` degrees beyond its own.
   */
  gradient(factor: Int32Array, top: number, extra = 0): PolynomialMatrix {
    const { space, basis, depth } = this;
    const productShift = this.productShift.map((degree) => degree + extra);
    const size = productShift.length;
    const length = Math.max(...productShift) + 1;
    const end = top + depth + 1;
    const rows = productShift.map((degree) => new Int32Array((degree + 1) * size));
    this.inverse.upTo(end).rows.forEach((row, j) => {
      const [window] = termsOfProduct(space, scalar(factor), { columns: size, rows: [row] }, end - length, end).rows;
      for (let i = 0; i < size; i++) {
        const [derivatives, last] = [rows[i], (length - 1) * size + i];
        for (let at = 0; at < derivatives.length; at += size)
          derivatives[at + j] = last - at < window.length ? window[last - at] : 0;
      }
    });
    const gradient = matrixOfRows(size, rows);
    const lengths = this.shift.map((degree) => degree + extra + 1);
    return basis ? multiplyTransposed(space, basis, gradient, lengths) : gradient;
  }
}

/** As `multiplyRange`, for a range that may start below 0 or lie far into a long left factor. */
function termsOfProduct(
  space: Workspace,
  left: PolynomialMatrix,
  right: PolynomialMatrix,
  start: number,
  end: number,
): PolynomialMatrix {
  if (start < 0) {
    const zero = degreeRange({ columns: right.columns, rows: left.rows }, 0, 0);
    return end <= 0 ? zero : joinDegrees(zero, -start, termsOfProduct(space, left, right, 0, end));
  }
  const unused = Math.max(0, start - longestRow(right) + 1);
  return multiplyRange(space, degreeRange(left, unused, end), right, start - unused, end - unused);
}
