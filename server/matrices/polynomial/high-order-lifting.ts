// Storjohann's high-order lifting (2003), for a matrix A of degree at most d whose constant term is invertible.
//
// Write A⁻¹ = Σ Xᵢ Yⁱ with Y = yᵈ. The rest of this series from block k on is Yᵏ · A⁻¹ · Rₖ, for a residual Rₖ of degree
// below d. So two neighbouring blocks of A⁻¹ take any residual as far ahead as they lie, in two products, and
// O(log k) products reach block k without the blocks in between.

import type { Workspace } from '../workspace.js';
import {
  columnRange,
  constantMatrix,
  joinColumns,
  joinDegrees,
  longestRow,
  negatedMatrix,
  type PolynomialMatrix,
} from './matrix.js';
import { multiplyRange } from './product.js';
import { seriesInverse } from './series.js';

export class HighOrderLifting {
  /** Entry j holds the blocks 2ʲ − 2 and 2ʲ − 1, which take a residual 2ʲ blocks ahead. */
  private readonly components: PolynomialMatrix[] = [];
  /** The residuals met so far, by block. The tests of a binary search lie ever closer to one of them. */
  private readonly residuals = new Map<number, PolynomialMatrix>();
  private readonly negated: PolynomialMatrix;

  /** Gives nothing where the constant term is singular. */
  static of(space: Workspace, matrix: PolynomialMatrix): HighOrderLifting | undefined {
    const blockLength = Math.max(1, longestRow(matrix) - 1);
    const firstBlock = seriesInverse(space, matrix, blockLength);
    return firstBlock && new HighOrderLifting(space, matrix, blockLength, firstBlock);
  }

  private constructor(
    private readonly space: Workspace,
    matrix: PolynomialMatrix,
    readonly blockLength: number,
    private readonly firstBlock: PolynomialMatrix,
  ) {
    const size = matrix.columns;
    const identity = new Int32Array(size * size).map((_, at) => (at % (size + 1) === 0 ? 1 : 0));
    this.negated = negatedMatrix(matrix, space.field.prime);
    this.residuals.set(0, constantMatrix(identity, size));
  }

  /** Yields the blocks of the inverse from this one on. */
  *blocksFrom(index: number): Generator<PolynomialMatrix, never> {
    for (let residual = this.residualAt(index); ;) {
      const block = this.blockOf(residual);
      yield block;
      residual = this.residualAfter(block);
    }
  }

  /**
   * The first `count` blocks of A⁻¹ · right, for a right side of degree below d. Each round doubles the number of
   * residuals, side by side in one matrix, so a column to n blocks costs O(log n) products of n × n matrices.
   */
  solve(right: PolynomialMatrix, count: number): PolynomialMatrix[] {
    let residuals = right;
    let blocks = [0];
    for (let level = Math.ceil(Math.log2(count)) - 1; level >= 0; level--) {
      residuals = joinColumns(residuals, this.jump(residuals, level));
      blocks = [...blocks, ...blocks.map((block) => block + 2 ** level)];
    }
    const solved = this.blockOf(residuals);
    const solution = new Array<PolynomialMatrix>(blocks.length);
    blocks.forEach(
      (block, at) => (solution[block] = columnRange(solved, at * right.columns, (at + 1) * right.columns)),
    );
    return solution.slice(0, count);
  }

  private residualAt(index: number): PolynomialMatrix {
    let [reached, residual] = [...this.residuals].reduce((best, entry) =>
      entry[0] <= index && entry[0] > best[0] ? entry : best,
    );
    while (reached < index) {
      const level = Math.floor(Math.log2(index - reached));
      residual = this.jump(residual, level);
      this.remember((reached += 2 ** level), residual);
    }
    return residual;
  }

  private remember(index: number, residual: PolynomialMatrix): void {
    this.space.meter.reserve(4 * (this.residuals.size + 2 * this.components.length) * this.blockWords);
    this.residuals.set(index, residual);
  }

  private get blockWords(): number {
    return this.blockLength * this.negated.columns ** 2;
  }

  private jump(residual: PolynomialMatrix, level: number): PolynomialMatrix {
    const { space, blockLength } = this;
    if (level === 0) return this.residualAfter(this.blockOf(residual));
    return this.residualAfter(multiplyRange(space, this.component(level), residual, blockLength, 2 * blockLength));
  }

  private component(level: number): PolynomialMatrix {
    if (!this.components[level]) {
      const [low, high] = this.blocksFrom(2 ** level - 2);
      this.components[level] = joinDegrees(low, this.blockLength, high);
    }
    return this.components[level];
  }

  private blockOf(residual: PolynomialMatrix): PolynomialMatrix {
    return multiplyRange(this.space, this.firstBlock, residual, 0, this.blockLength);
  }

  private residualAfter(block: PolynomialMatrix): PolynomialMatrix {
    return multiplyRange(this.space, this.negated, block, this.blockLength);
  }
}
