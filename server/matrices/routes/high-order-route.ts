import { type ScaledMatrix, toPolynomialMatrix } from '../monomial-matrix.js';
import { HighOrderLifting } from '../polynomial/high-order-lifting.js';
import { matrixOfRows, type PolynomialMatrix } from '../polynomial/matrix.js';
import type { Workspace } from '../workspace.js';
import type { Route, Visit } from './route.js';

/** The transforms of one product hold about this many copies of the matrix. */
const COPIES_HELD = 16;

/**
 * High-order lifting of A · (1 − r·y), for an invertible A(0). With r random, each coefficient of its inverse is a
 * combination of all lower ones of A⁻¹ that vanishes only if they all do.
 */
export class HighOrderRoute implements Route {
  /** Gives nothing where the constant term is singular. */
  static of(space: Workspace, matrix: ScaledMatrix, ratio: number): HighOrderRoute | undefined {
    const { size, degree } = matrix;
    const { field } = space;
    space.meter.reserve(4 * COPIES_HELD * size * size * (degree + 1));
    const damped = toPolynomialMatrix(matrix, field.prime).rows.map((row) =>
      new Int32Array(row.length + size).map((_, at) => field.reduce((row[at] ?? 0) - ratio * (row[at - size] ?? 0))),
    );
    const lifting = HighOrderLifting.of(space, matrixOfRows(size, damped));
    return lifting && new HighOrderRoute(size, lifting);
  }

  private constructor(
    private readonly size: number,
    private readonly lifting: HighOrderLifting,
  ) {}

  valuation(): number {
    return 0;
  }

  expand(columns: Int32Array, first: number, last: number, visit: Visit): boolean {
    const { size, lifting } = this;
    const { blockLength } = lifting;
    if (last < 0) return true;
    if (columns.length === 1) {
      const unit = Array.from({ length: size }, (_, row) => Int32Array.of(row === columns[0] ? 1 : 0));
      const blocks = lifting.solve(matrixOfRows(1, unit), Math.floor(last / blockLength) + 1);
      this.visitBlocks(blocks, Int32Array.of(0), 0, last, visit);
      return true;
    }
    const start = Math.max(0, first);
    this.visitBlocks(lifting.blocksFrom(Math.floor(start / blockLength)), columns, start, last, visit);
    return start === 0;
  }

  private visitBlocks(
    blocks: Iterable<PolynomialMatrix>,
    columns: Int32Array,
    first: number,
    last: number,
    visit: Visit,
  ) {
    const { blockLength } = this.lifting;
    const entries = new Int32Array(this.size * columns.length);
    let degree = first;
    for (const block of blocks) {
      do {
        const start = (degree % blockLength) * block.columns;
        block.rows.forEach((row, index) => {
          if (start >= row.length) entries.fill(0, index * columns.length, (index + 1) * columns.length);
          else for (let k = 0; k < columns.length; k++) entries[index * columns.length + k] = row[start + columns[k]];
        });
        if (!visit(degree, entries) || degree === last) return;
      } while (++degree % blockLength !== 0);
    }
  }
}
