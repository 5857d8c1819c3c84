import { type ScaledMatrix, toPolynomialMatrix } from '../monomial-matrix.js';
import { BlockDiagonal } from '../polynomial/block-diagonal.js';
import { degreeRange, matrixOfRows, type PolynomialMatrix, scalar, valuationOf } from '../polynomial/matrix.js';
import { multiplyByConstant, multiplyRange } from '../polynomial/product.js';
import { seriesInverse } from '../polynomial/series.js';
import { constantDeterminant } from '../tableau.js';
import type { Workspace } from '../workspace.js';
import type { Route, Visit } from './route.js';

/** A Laurent series: `coefficients[i]` belongs to y^(i − depth). */
interface LeafSeries {
  readonly coefficients: PolynomialMatrix;
  readonly depth: number;
}

/** The tree and the transforms of one product hold about this many copies of the matrix. */
const COPIES_HELD = 30;

/**
 * The paper's own route, for any constant term: Baur–Strassen applied to one coefficient of det A · (1 + y + y² + …).
 * Each sweep gives the derivatives by all coefficients of A, which are degree + 1 neighbouring coefficients of
 * adj A · (1 + y + y² + …), in Õ(n^ω · degree) however far out they lie.
 */
export class SweepRoute implements Route {
  /**
   * The tree is that of A · Q, for a random constant Q. Any invertible Q is right, but a random one evens out the
   * degrees of the kernel bases, which on sparse graphs more than halves the work. This is Q transposed.
   */
  private readonly unmix: Int32Array;
  private readonly tree: BlockDiagonal;
  private determinant: Int32Array | undefined;
  private seeds: Map<BlockDiagonal, LeafSeries> | undefined;

  constructor(
    private readonly space: Workspace,
    private readonly matrix: ScaledMatrix,
    randomElement: () => number,
  ) {
    const { size, degree } = matrix;
    space.meter.reserve(4 * COPIES_HELD * size * size * (degree + 1));
    const mix = new Int32Array(size * size);
    do mix.forEach((_, at) => (mix[at] = randomElement()));
    while (constantDeterminant(space, mix, size) === 0);
    this.unmix = mix.map((_, at) => mix[(at % size) * size + Math.floor(at / size)]);
    const mixed = multiplyByConstant(space, toPolynomialMatrix(matrix, space.field.prime), mix);
    this.tree = new BlockDiagonal(space, mixed, new Array<number>(size).fill(degree));
  }

  valuation(): number {
    return valuationOf((this.determinant ??= this.tree.determinant()));
  }

  expand(columns: Int32Array, first: number, last: number, visit: Visit): boolean {
    const seeds = (this.seeds ??= this.leafSeries());
    // The adjugate is a polynomial, so nothing lies below this.
    const lowest = 0 - this.valuation();
    if (columns.length === 1) {
      this.solve([...seeds.values()], columns[0], lowest, last, visit);
      return true;
    }

    const { size, degree: window } = this.matrix;
    const entries = new Int32Array(size * columns.length);
    for (let start = Math.max(first, lowest); start <= last; start += window + 1) {
      const top = Math.min(last, start + window);
      const mixed = this.tree.sweep((leaf) => windowBelow(seeds.get(leaf), top, leaf.shift[0] + 1));
      const gradient = multiplyByConstant(this.space, mixed, this.unmix);
      for (let degree = start; degree <= top; degree++) {
        columns.forEach((column, k) => {
          const derivatives = gradient.rows[column].subarray((top - degree) * size, (top - degree + 1) * size);
          for (let row = 0; row < size; row++) entries[row * columns.length + k] = derivatives[row] ?? 0;
        });
        if (!visit(degree, entries)) return first <= lowest;
      }
    }
    return first <= lowest;
  }

  /** One column of the inverse is a rational system solution, which costs no more in full than in part. */
  private solve(seeds: LeafSeries[], column: number, lowest: number, last: number, visit: Visit): void {
    const unit = seeds.map((_, row) => Int32Array.of(row === column ? 1 : 0));
    const solution = this.tree.numerators(matrixOfRows(1, unit)).map((numerator, row) => {
      const { coefficients, depth } = seeds[row];
      return multiplyRange(this.space, scalar(numerator), coefficients, 0, Math.max(0, last + depth + 1)).rows[0];
    });
    const size = seeds.length;
    const mixed = new Int32Array(Math.max(0, last - lowest + 1) * size);
    seeds.forEach(({ depth }, row) => {
      for (let degree = lowest; degree <= last; degree++)
        mixed[(degree - lowest) * size + row] = solution[row][degree + depth] ?? 0;
    });
    const [unmixed] = multiplyByConstant(this.space, { columns: size, rows: [mixed] }, this.unmix).rows;
    for (let start = 0; start < unmixed.length; start += size) {
      if (!visit(lowest + start / size, unmixed.subarray(start, start + size))) return;
    }
  }

  /** The derivative of det A · (1 + y + y² + …) by each leaf, with the determinant's power of y taken out. */
  private leafSeries(): Map<BlockDiagonal, LeafSeries> {
    const { space, matrix } = this;
    const valuation = this.valuation();
    const leaves = this.tree.leaves();
    const depths = leaves.map((leaf) => valuationOf(leaf.matrix.rows[0]));
    const highest = matrix.size * matrix.degree - valuation;
    const sums = new Int32Array(highest + Math.max(...depths) + 1);
    for (let degree = 0, total = 0; degree < sums.length; degree++) {
      sums[degree] = total = space.field.reduce(total + (this.determinant?.[valuation + degree] ?? 0));
    }
    const seriesOf = (leaf: BlockDiagonal, depth: number): LeafSeries => {
      const precision = highest + depth + 1;
      const inverse = seriesInverse(space, degreeRange(leaf.matrix, depth), precision);
      if (!inverse) throw new Error('a leaf of a regular matrix is zero');
      return { coefficients: multiplyRange(space, scalar(sums), inverse, 0, precision), depth };
    };
    return new Map(leaves.map((leaf, index) => [leaf, seriesOf(leaf, depths[index])]));
  }
}

/** Coefficient e of a leaf moves the coefficient of y^top by the series' coefficient of y^(top − e). */
function windowBelow(series: LeafSeries | undefined, top: number, length: number): Int32Array {
  if (!series) throw new Error('a leaf has no series');
  const [coefficients] = series.coefficients.rows;
  return new Int32Array(length).map((_, e) => coefficients[top + series.depth - e] ?? 0);
}
