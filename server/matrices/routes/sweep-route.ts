import { rowDegrees, type ScaledMatrix } from '../monomial-matrix.js';
import { BlockDiagonal } from '../polynomial/block-diagonal.js';
import { degreeRange, matrixOfRows, type PolynomialMatrix, valuationOf } from '../polynomial/matrix.js';
import { multiplyByConstant } from '../polynomial/product.js';
import { sum } from '../sum.js';
import { constantDeterminant } from '../tableau.js';
import type { Workspace } from '../workspace.js';
import type { Request, Route, Visit } from './route.js';

/** The tree and the transforms of one product hold about this many copies of the matrix. */
const COPIES_HELD = 30;

/** Below this size, halving a block takes longer than expanding its inverse. */
const LARGEST_LEAF = 16;

/**
 * The paper's own route, for any constant term: Baur–Strassen applied to one coefficient of det A · (1 + y + y² + …).
 * Each sweep gives the derivatives by all coefficients of A, which are neighbouring coefficients of
 * adj A · (1 + y + y² + …), in Õ(n^ω · d) however far out they lie. d is the mean of the rows' degrees.
 */
export class SweepRoute implements Route {
  /**
   * The tree is that of A · Q, for a random constant Q. Any invertible Q is right, but a random one evens out the
   * degrees of the kernel bases, which on sparse graphs more than halves the work. This is Q transposed.
   */
  private readonly unmix: Int32Array;
  private readonly tree: BlockDiagonal;
  private readonly leafSize: number;
  /** A sweep gives this many coefficients, for which each row is taken to have `extra` more than it has. */
  private readonly window: number;
  private readonly extra: number;
  private knownDeterminant: Int32Array | undefined;
  /** The system solved last, since a search asks for one column again and again. */
  private solved: { readonly column: number; readonly solve: ReturnType<BlockDiagonal['solver']> } | undefined;

  constructor(
    private readonly space: Workspace,
    private readonly matrix: ScaledMatrix,
    randomElement: () => number,
  ) {
    const { size } = matrix;
    const degrees = Array.from(rowDegrees(matrix));
    this.window = Math.ceil(sum(degrees) / size) + 1;
    this.extra = this.window - 1 - Math.min(...degrees);
    space.meter.reserve(4 * COPIES_HELD * size * size * this.window);
    const mix = new Int32Array(size * size);
    do mix.forEach((_, at) => (mix[at] = randomElement()));
    while (constantDeterminant(space, mix, size) === 0);
    this.unmix = mix.map((_, at) => mix[(at % size) * size + Math.floor(at / size)]);
    this.leafSize = Math.max(1, Math.min(LARGEST_LEAF, size >> 2));
    this.tree = new BlockDiagonal(space, timesConstant(space, matrix, degrees, mix), degrees, this.leafSize);
  }

  valuation(): number {
    return valuationOf(this.determinant);
  }

  expand({ columns, first, firstExact, last }: Request, visit: Visit): void {
    // The adjugate is a polynomial, so nothing lies below this.
    const lowest = Math.max(first, 0 - this.valuation());
    if (columns.length === 1) return this.solve(columns[0], lowest, last, visit);
    const { size } = this.matrix;
    const { window } = this;
    const entries = new Int32Array(size * columns.length);
    for (let start = Math.max(firstExact, lowest); start <= last; start += window) {
      const top = start + window - 1;
      const derivatives = this.sweep(top, columns);
      for (let below = window - 1; below >= 0; below--) {
        derivatives.rows.forEach((byDegree, k) => {
          if (below * size >= byDegree.length)
            for (let row = 0; row < size; row++) entries[row * columns.length + k] = 0;
          else for (let row = 0; row < size; row++) entries[row * columns.length + k] = byDegree[below * size + row];
        });
        const degree = top - below;
        if (!visit(degree, entries, degree === firstExact && degree > lowest)) return;
      }
    }
  }

  private get determinant(): Int32Array {
    return (this.knownDeterminant ??= this.tree.determinant());
  }

  /** The derivatives of coefficient `top` by these rows of A, with the determinant's power of y taken out. */
  private sweep(top: number, rows: Int32Array): PolynomialMatrix {
    const { space, determinant } = this;
    const valuation = this.valuation();
    // No leaf reads further, since none has a pole deeper than twice the valuation.
    const sums = new Int32Array(top + 2 * valuation + 1);
    for (let degree = 0, total = 0; degree < sums.length; degree++) {
      sums[degree] = total = space.field.reduce(total + (determinant[valuation + degree] ?? 0));
    }
    const mixed = this.tree.sweep((leaf) => leaf.gradient(sums, top, this.extra), this.extra);
    const wanted = { columns: mixed.columns, rows: Array.from(rows, (row) => mixed.rows[row]) };
    return multiplyByConstant(space, degreeRange(wanted, 0, this.window), this.unmix);
  }

  /** One column of the inverse is a system solution. It comes in stretches, so that the leaves expand little in vain. */
  private solve(column: number, first: number, last: number, visit: Visit): void {
    const { size } = this.matrix;
    if (this.solved?.column !== column) {
      const unit = Array.from({ length: size }, (_, row) => Int32Array.of(row === column ? 1 : 0));
      this.solved = { column, solve: this.tree.solver(matrixOfRows(1, unit)) };
    }
    const stretch = this.window * Math.ceil(size / this.leafSize);
    for (let start = first; start <= last; start += stretch) {
      const count = Math.min(stretch, last + 1 - start);
      const mixed = new Int32Array(count * size);
      this.solved
        .solve(start, start + count)
        .forEach((terms, row) => terms.forEach((term, at) => (mixed[at * size + row] = term)));
      const [solution] = multiplyByConstant(this.space, { columns: size, rows: [mixed] }, this.unmix).rows;
      mixed.fill(0).set(solution);
      for (let at = 0; at < count; at++) if (!visit(start + at, mixed.subarray(at * size, (at + 1) * size))) return;
    }
  }
}

/** Each term adds a multiple of one row of the constant matrix. */
function timesConstant(
  space: Workspace,
  matrix: ScaledMatrix,
  degrees: readonly number[],
  constant: Int32Array,
): PolynomialMatrix {
  const { size, row, column, exponent, coefficient } = matrix;
  return space.scope(() => {
    const source = space.load(constant);
    const rows = degrees.map((degree) => space.zeros((degree + 1) * size));
    space.meter.spend(coefficient.length * size);
    coefficient.forEach((factor, term) => {
      space.operations.addMultiple(rows[row[term]] + exponent[term] * size, source + column[term] * size, factor, size);
    });
    return matrixOfRows(
      size,
      rows.map((address, at) => space.read(address, (degrees[at] + 1) * size)),
    );
  });
}
