// The determinant of a polynomial matrix in Õ(n^ω · degree), for any constant term, and the sweep back through it.
//
// Write F = (L | R), and let N₁ and N₂ be kernel bases of R and L. Then (N₁; N₂) · F = diag(N₁L, N₂R): two blocks of
// half the size whose degrees sum to no more than F's. The levels of this tree get cheaper by a constant factor each
// (Jeannerod and Villard 2005; Zhou, Labahn and Storjohann 2015). The tree is the tape for Baur–Strassen.

import { constantDeterminant } from '../tableau.js';
import type { Workspace } from '../workspace.js';
import { type KernelBasis, kernelBasis } from './kernel-basis.js';
import { Leaf } from './leaf.js';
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
  private knownLeaf: Leaf | undefined;

  /** `shift` bounds the degree of each row. Solutions and sweeps stop halving at blocks of `leafSize`. */
  constructor(
    private readonly space: Workspace,
    private readonly matrix: PolynomialMatrix,
    private readonly shift: readonly number[] = rowLengths(matrix).map((length) => Math.max(0, length - 1)),
    private readonly leafSize = 1,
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
    const factors = [half.block, ...pivotBlocks().map((block) => new BlockDiagonal(space, block))];
    const product = factors.map((block) => scalar(block.determinant())).reduce((a, b) => multiply(space, a, b));
    return joinDegrees(scalar(ZERO), power, sign < 0 ? negatedMatrix(product, space.field.prime) : product).rows[0];
  }

  /**
   * Solves matrix · x = right, for a regular matrix and one column. The result gives, for each row of x, its terms of
   * any degrees start … end − 1.
   */
  solver(right: PolynomialMatrix): (start: number, end: number) => readonly Int32Array[] {
    const solveLeaf = this.leaf()?.solver(right);
    if (solveLeaf) return (start, end) => solveLeaf(start, end).rows;
    const halves = this.bothHalves().map(({ kernel, block }) =>
      block.solver(multiply(this.space, kernel.basis, right)),
    );
    return (start, end) => halves.flatMap((solve) => solve(start, end));
  }

  /**
   * The reverse sweep. Given the derivatives of a function of the determinant by the coefficients of each leaf, it
   * gives those by the coefficients of the matrix, in the matrix's own layout. The kernel bases count as constants: a
   * change in them leaves the off-diagonal blocks small, which the determinant does not feel to first order.
   * Each row gets derivatives for `extra` degrees beyond its own, and so must each row of a leaf.
   */
  sweep(seed: (leaf: Leaf) => PolynomialMatrix, extra = 0): PolynomialMatrix {
    const leaf = this.leaf();
    if (leaf) return seed(leaf);
    const lengths = this.shift.map((degree) => degree + extra + 1);
    const [left, right] = this.bothHalves().map(({ kernel, block }) =>
      multiplyTransposed(
        this.space,
        kernel.basis,
        block.sweep(seed, extra),
        lengths,
        Math.max(...kernel.shift) + extra + 1,
      ),
    );
    return joinColumns(left, right);
  }

  private leaf(): Leaf | undefined {
    const { space, matrix, shift, leafSize } = this;
    return matrix.columns <= leafSize ? (this.knownLeaf ??= new Leaf(space, matrix, shift)) : undefined;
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
    if (!kernel) return undefined;
    const product = multiply(space, kernel.basis, sides[side], Math.max(...kernel.shift) + 1);
    const block = new BlockDiagonal(space, product, kernel.shift, this.leafSize);
    // The determinant never asks a right half for its pivots, and what they are made from takes much memory.
    return { kernel: side === 0 ? kernel : { ...kernel, pivotBlocks: () => [] }, block };
  }
}
