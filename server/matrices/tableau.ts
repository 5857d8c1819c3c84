import { block, DENSE_SHARE, multiplyBlocks, multiplySparsely } from './matrix-product.js';
import { identityPermutation, permutationSign, swap } from './permutation.js';
import type { Workspace } from './workspace.js';

/** Up to this many rows are left to the kernel's row operations; more are halved, so that products do the work. */
const PANEL_ROWS = 8;

/**
 * Gauss–Jordan elimination in place, for a constant matrix. Once a column is cleared, it holds instead the multiples
 * of its pivot's row that were added. So the rows that pivot end up holding the inverse, and each other row the way
 * in which it depends on rows that came before it. It lives in the scope that made it.
 */
export class Tableau {
  /** The rows that pivoted have moved to the first `rank` places. */
  rank = 0;
  /** By place: the row that stood there first, and the column of its pivot. */
  readonly origin: Int32Array;
  readonly pivotColumn: Int32Array;
  private pivotProduct = 1;
  private readonly address: number;
  private readonly taken: number;
  private readonly panelPivots: number;

  constructor(
    private readonly space: Workspace,
    readonly rows: number,
    readonly columns: number,
  ) {
    this.address = space.zeros(rows * columns);
    this.taken = space.zeros(columns);
    this.panelPivots = space.allocate(PANEL_ROWS);
    this.origin = identityPermutation(rows);
    this.pivotColumn = new Int32Array(rows);
  }

  rowAddress(place: number): number {
    return this.address + place * this.columns;
  }

  /** Forgets all pivots, to start on another matrix of the same shape. */
  reset(): void {
    this.rank = 0;
    this.pivotProduct = 1;
    this.space.words.fill(0, this.taken, this.taken + this.columns);
    for (let place = 0; place < this.rows; place++) this.origin[place] = place;
  }

  /** Eliminates what has been written to the places from `rank` on. */
  eliminate(): void {
    this.rank = this.extend(0, this.rank, this.rank, this.rows);
  }

  /** The row at a place past `rank`, plus each pivot's row times this factor, was zero. */
  dependence(place: number, pivot: number): number {
    return this.space.words[this.rowAddress(place) + this.pivotColumn[pivot]];
  }

  determinant(): number {
    if (this.rank < this.rows) return 0;
    return this.space.field.reduce(
      permutationSign(this.origin) * permutationSign(this.pivotColumn) * this.pivotProduct,
    );
  }

  /** By rows, for a square matrix of full rank. */
  inverse(): Int32Array {
    const { rows: size, origin, pivotColumn } = this;
    const { words } = this.space;
    const inverse = new Int32Array(size * size);
    for (let place = 0; place < size; place++) {
      const [from, to] = [this.rowAddress(place), pivotColumn[place] * size];
      for (let pivot = 0; pivot < size; pivot++) inverse[to + origin[pivot]] = words[from + pivotColumn[pivot]];
    }
    return inverse;
  }

  /** Eliminates the places start … end − 1 among themselves, and returns where their pivots end. */
  private eliminateRange(start: number, end: number): number {
    if (end - start <= PANEL_ROWS) return this.eliminatePanel(start, end);
    const middle = start + Math.ceil((end - start) / 2 / PANEL_ROWS) * PANEL_ROWS;
    return this.extend(start, this.eliminateRange(start, middle), middle, end);
  }

  /** Joins the fresh rows from `middle` on to the pivots at start … pivotsEnd − 1, and returns where all pivots end. */
  private extend(start: number, pivotsEnd: number, middle: number, end: number): number {
    this.clearColumns(start, pivotsEnd, middle, end);
    const freshEnd = this.eliminateRange(middle, end);
    this.clearColumns(middle, freshEnd, start, pivotsEnd);
    for (let place = middle; place < freshEnd; place++) this.swapRows(pivotsEnd++, place);
    return pivotsEnd;
  }

  private eliminatePanel(start: number, end: number): number {
    const { space, columns, taken, panelPivots } = this;
    const product = space.operations.eliminate(this.rowAddress(start), end - start, columns, taken, panelPivots);
    this.pivotProduct = space.field.multiply(this.pivotProduct, product);
    let pivotsEnd = start;
    for (let place = start; place < end; place++) {
      this.pivotColumn[place] = space.words[panelPivots + place - start];
      if (this.pivotColumn[place] >= 0) this.swapRows(pivotsEnd++, place);
    }
    space.meter.spend((pivotsEnd - start) * (end - start) * columns);
    return pivotsEnd;
  }

  /** Clears the columns of some pivots in some other rows. */
  private clearColumns(pivotsStart: number, pivotsEnd: number, start: number, end: number): void {
    const { space, columns, pivotColumn } = this;
    const [pivots, rows] = [pivotsEnd - pivotsStart, end - start];
    if (pivots === 0 || rows === 0) return;
    space.scope(() => {
      const factors = space.allocate(rows * pivots);
      const { words } = space;
      let nonZero = 0;
      for (let place = start, to = factors; place < end; place++) {
        const row = this.rowAddress(place);
        for (let pivot = pivotsStart; pivot < pivotsEnd; pivot++) {
          const factor = (words[to++] = words[row + pivotColumn[pivot]]);
          if (factor === 0) continue;
          nonZero++;
          words[row + pivotColumn[pivot]] = 0;
        }
      }
      if (nonZero === 0) return;
      const [target, left] = [block(this.rowAddress(start), rows, columns), block(factors, rows, pivots)];
      const pivotRows = block(this.rowAddress(pivotsStart), pivots, columns);
      if (nonZero > DENSE_SHARE * rows * pivots) multiplyBlocks(space, target, left, pivotRows, -1);
      else multiplySparsely(space, target, left, pivotRows, -1, nonZero);
    });
  }

  private swapRows(a: number, b: number): void {
    if (a === b) return;
    swap(this.origin, a, b);
    swap(this.pivotColumn, a, b);
    const { words } = this.space;
    const [rowA, rowB] = [this.rowAddress(a), this.rowAddress(b)];
    for (let column = 0; column < this.columns; column++) swap(words, rowA + column, rowB + column);
  }
}

function eliminated<T>(space: Workspace, entries: Int32Array, size: number, read: (tableau: Tableau) => T): T {
  return space.scope(() => {
    const tableau = new Tableau(space, size, size);
    space.words.set(entries, tableau.rowAddress(0));
    tableau.eliminate();
    return read(tableau);
  });
}

export function constantDeterminant(space: Workspace, entries: Int32Array, size: number): number {
  return eliminated(space, entries, size, (tableau) => tableau.determinant());
}

export function constantInverse(space: Workspace, entries: Int32Array, size: number): Int32Array | undefined {
  return eliminated(space, entries, size, (tableau) => (tableau.rank === size ? tableau.inverse() : undefined));
}
