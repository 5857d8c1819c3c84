import { block, multiplyBlocks } from './matrix-product.js';
import type { Workspace } from './workspace.js';

/** The inverse of a constant skew-symmetric matrix, kept as pairs of lines leave it. It lives in the scope that made it. */
export class ShrinkingInverse {
  private readonly address: number;
  private readonly rows: number;
  private readonly columns: number;

  constructor(
    private readonly space: Workspace,
    inverse: Int32Array,
    private readonly size: number,
  ) {
    this.address = space.load(inverse);
    this.rows = space.allocate(2 * size);
    this.columns = space.allocate(2 * size);
  }

  /** Whether the matrix stays invertible without the rows and columns u and v. False once either has left. */
  allowsRemoving(u: number, v: number): boolean {
    return this.space.words[this.address + u * this.size + v] !== 0;
  }

  /** The new inverse is a Schur complement in the old one. Rows up to u are left as they are, and not valid any more. */
  remove(u: number, v: number): void {
    const { space, size, address, rows, columns } = this;
    const { words, field } = space;
    const reciprocal = field.inverse(words[address + u * size + v]);
    words.copyWithin(rows, address + u * size, address + (u + 1) * size);
    words.copyWithin(rows + size, address + v * size, address + (v + 1) * size);
    const [start, count] = [u + 1, size - u - 1];
    for (let row = 0; row < count; row++) {
      const entries = address + (start + row) * size;
      words[columns + 2 * row] = field.multiply(words[entries + v], reciprocal);
      words[columns + 2 * row + 1] = field.multiply(field.negate(words[entries + u]), reciprocal);
    }
    const rest = block(address + start * size + start, count, count, size);
    multiplyBlocks(space, rest, block(columns, count, 2), block(rows + start, 2, count, size), -1);
  }
}
