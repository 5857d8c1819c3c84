import { block, multiplyBlocks } from './matrix-product.js';
import { constantInverse } from './tableau.js';
import type { Workspace } from './workspace.js';

/** Some rows and columns of the inverse of a constant matrix, kept as other lines leave that matrix. */
export class ShrinkingInverse {
  private readonly placeOf: Map<number, number>;

  /** `entries` has a row and a column for each of the `lines`. */
  constructor(
    private readonly space: Workspace,
    readonly lines: readonly number[],
    private readonly entries: Int32Array,
  ) {
    this.placeOf = new Map(lines.map((line, place) => [line, place]));
  }

  has(line: number): boolean {
    return this.placeOf.has(line);
  }

  /** 0 where either line is not kept. */
  at(row: number, column: number): number {
    const [i, j] = [this.placeOf.get(row), this.placeOf.get(column)];
    return i === undefined || j === undefined ? 0 : this.entries[i * this.lines.length + j];
  }

  /** The same inverse, with fewer lines kept. */
  restrictedTo(lines: readonly number[]): ShrinkingInverse {
    return new ShrinkingInverse(this.space, lines, this.part(lines, lines));
  }

  /**
   * After these lines have left the matrix, which must stay invertible. With N the old inverse, G the lines that go and
   * R the rest, the new one is the Schur complement N[R, R] − N[R, G] · N[G, G]⁻¹ · N[G, R].
   */
  without(gone: readonly number[]): ShrinkingInverse {
    const { space } = this;
    const isGone = new Set(gone);
    const rest = this.lines.filter((line) => !isGone.has(line));
    if (rest.length === 0) return this.restrictedTo(rest);
    const pivots = constantInverse(space, this.part(gone, gone), gone.length);
    if (!pivots) throw new Error('the matrix is singular without these lines');
    return space.scope(() => {
      const load = (rows: readonly number[], columns: readonly number[]) =>
        block(space.load(this.part(rows, columns)), rows.length, columns.length);
      const solved = block(space.allocate(gone.length * rest.length), gone.length, rest.length);
      multiplyBlocks(space, solved, block(space.load(pivots), gone.length, gone.length), load(gone, rest));
      const complement = load(rest, rest);
      multiplyBlocks(space, complement, load(rest, gone), solved, -1);
      return new ShrinkingInverse(space, rest, space.read(complement.address, rest.length ** 2));
    });
  }

  private part(rows: readonly number[], columns: readonly number[]): Int32Array {
    const [starts, places] = [rows, columns].map((lines) =>
      Int32Array.from(lines, (line) => this.placeOf.get(line) ?? 0),
    );
    const part = new Int32Array(rows.length * columns.length);
    for (let i = 0, to = 0; i < starts.length; i++) {
      const start = starts[i] * this.lines.length;
      for (let j = 0; j < places.length; j++) part[to++] = this.entries[start + places[j]];
    }
    return part;
  }
}
