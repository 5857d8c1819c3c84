// The determinant of a polynomial matrix in Õ(n^ω · degree), for any constant term, and the sweep back through it.
//
// Write F = (L | R), and let N₁ and N₂ be kernel bases of R and L. Then (N₁; N₂) · F = diag(N₁L, N₂R): two blocks of
// half the size whose degrees sum to no more than F's. The levels of this tree get cheaper by a constant factor each
// (Jeannerod and Villard 2005; Zhou, Labahn and Storjohann 2015). The tree is the tape for Baur–Strassen.

import { constantDeterminant } from '../tableau.js';
import type { Workspace } from '../workspace.js';
import { type KernelBasis, kernelBasis } from './kernel-basis.js';
import {
  coefficientAt,
  columnRange,
  joinColumns,
  joinDegrees,
  longestRow,
  negatedMatrix,
  type PolynomialMatrix,
  rowLengths,
  scalar,
} from './matrix.js';
import { multiply, multiplyTransposed } from './product.js';

interface Half {
  readonly kernel: KernelBasis;
  readonly block: BlockDiagonal;
}

const ZERO = new Int32Array(0);

/** A node of the tree. Its halves are computed when first needed: the determinant alone needs only the left ones. */
export class BlockDiagonal {
  private readonly halves: (Half | undefined)[] = [];

  /** `shift` bounds the degree of each row. */
  constructor(
    private readonly space: Workspace,
    readonly matrix: PolynomialMatrix,
    readonly shift: readonly number[] = rowLengths(matrix).map((length) => Math.max(0, length - 1)),
  ) {}

  /** Its coefficients, from the constant one on; none for a singular matrix. */
  determinant(): Int32Array {
    const { space, matrix } = this;
    if (matrix.columns === 1) return matrix.rows[0];
    if (longestRow(matrix) <= 1) {
      return scalar(Int32Array.of(constantDeterminant(space, coefficientAt(matrix, 0), matrix.columns))).rows[0];
    }
    const half = this.half(0);
    if (!half) return ZERO;
    const { pivotBlocks, sign, power } = half.kernel;
    const factors = [half.block, ...pivotBlocks.map((block) => new BlockDiagonal(space, block))];
    const product = factors.map((block) => scalar(block.determinant())).reduce((a, b) => multiply(space, a, b));
    return joinDegrees(scalar(ZERO), power, sign < 0 ? negatedMatrix(product, space.field.prime) : product).rows[0];
  }

  /** The 1 × 1 blocks of a matrix that is not singular, by column. */
  leaves(): BlockDiagonal[] {
    return this.matrix.columns === 1 ? [this] : this.bothHalves().flatMap(({ block }) => block.leaves());
  }

  /** Solves matrix · x = right, given by rows: row i of x is row i of the result over leaf i. */
  numerators(right: PolynomialMatrix): Int32Array[] {
    if (this.matrix.columns === 1) return [right.rows[0]];
    return this.bothHalves().flatMap(({ kernel, block }) =>
      block.numerators(multiply(this.space, kernel.basis, right)),
    );
  }

  /**
   * The reverse sweep. Given the derivatives of a function of the determinant by the coefficients of each leaf, it
   * gives those by the coefficients of the matrix, in the matrix's own layout. The kernel bases count as constants: a
   * change in them leaves the off-diagonal blocks small, which the determinant does not feel to first order.
   */
  sweep(seed: (leaf: BlockDiagonal) => Int32Array): PolynomialMatrix {
    if (this.matrix.columns === 1) return scalar(seed(this));
    const lengths = this.shift.map((degree) => degree + 1);
    const [left, right] = this.bothHalves().map(({ kernel, block }) =>
      multiplyTransposed(this.space, kernel.basis, block.sweep(seed), lengths),
    );
    return joinColumns(left, right);
  }

  private bothHalves(): Half[] {
    const [left, right] = [this.half(0), this.half(1)];
    if (!left || !right) throw new Error('a singular matrix has no diagonal form');
    return [left, right];
  }

  private half(side: 0 | 1): Half | undefined {
    return (this.halves[side] ??= this.split(side));
  }

  private split(side: 0 | 1): Half | undefined {
    const { space, matrix } = this;
    const middle = matrix.columns >> 1;
    const sides = [columnRange(matrix, 0, middle), columnRange(matrix, middle, matrix.columns)];
    const kernel = kernelBasis(space, sides[1 - side], this.shift);
    return (
      kernel && { kernel, block: new BlockDiagonal(space, multiply(space, kernel.basis, sides[side]), kernel.shift) }
    );
  }
}
