import { BitMatrix } from './bit-matrix.js';
import type { ScaledMatrix } from './monomial-matrix.js';
import { identityPermutation, permutationSign, swap } from './permutation.js';
import type { Workspace } from './workspace.js';

/**
 * Gaussian elimination over power series modulo y^precision, and the Baur–Strassen sweep back through it.
 *
 * Each step pivots on an entry of least valuation, so its multipliers are power series and no precision is lost. The
 * determinant is the product of the pivots. The tape is the matrix itself: the step at place q leaves its column as it
 * was, its row divided by the pivot, and −1/u on the diagonal, where the pivot is yᵛ · u. Steps run from the last place
 * to the first, so that the rest is always a leading block. It lives in the scope that made it.
 */
export class SeriesElimination {
  /** The valuation of the determinant, or `Infinity` if a pivot lies beyond the precision. */
  readonly valuation: number = 0;
  /** The largest valuation of a pivot, which is also the deepest pole of the inverse. */
  readonly depth: number = 0;
  private readonly size: number;
  private readonly matrix: number;
  private readonly spareRow: number;
  /** By place: the row and column that stand there, and the valuation of the pivot. */
  private readonly rowAt: Int32Array;
  private readonly columnAt: Int32Array;
  private readonly pivotValuation: Int32Array;
  /** By row and by column: about how many entries it has. Sparse ones pivot first, which keeps the rest sparse. */
  private readonly rowFill: Int32Array;
  private readonly columnFill: Int32Array;
  /** By row: it has no entry of lower valuation. No step can change that. */
  private readonly rowFloor: Int32Array;
  /** By row and place of the column: whether the entry may be non-zero. It spares a sparse matrix most of the table. */
  private readonly pattern: BitMatrix;

  constructor(
    private readonly space: Workspace,
    { size, row, column, exponent, coefficient }: ScaledMatrix,
    private readonly precision: number,
  ) {
    this.size = size;
    this.matrix = space.zeros(size * precision * size);
    this.spareRow = space.allocate(precision * size);
    this.rowAt = identityPermutation(size);
    this.columnAt = identityPermutation(size);
    this.pivotValuation = new Int32Array(size);
    this.rowFill = new Int32Array(size);
    this.columnFill = new Int32Array(size);
    this.rowFloor = new Int32Array(size);
    this.pattern = new BitMatrix(size);
    coefficient.forEach((value, term) => {
      if (exponent[term] >= precision) return;
      const at = this.matrix + (row[term] * precision + exponent[term]) * size + column[term];
      space.words[at] = space.field.reduce(space.words[at] + value);
      this.pattern.set(row[term], column[term], true);
      this.rowFill[row[term]]++;
      this.columnFill[column[term]]++;
    });

    for (let place = size - 1; place >= 0 && this.valuation < Infinity; place--) {
      while (this.depth < precision && !this.bringPivot(place, this.depth)) this.depth++;
      if (this.depth < precision) this.eliminate(place, this.depth);
      this.valuation += this.depth < precision ? this.depth : Infinity;
    }
  }

  /**
   * The derivatives of log det by all entries, which make up the transposed inverse. Each step is undone from the
   * derivatives G of the rest: those of its column are −G · (row / pivot), those of its row −(column / pivot) · G.
   * Gives a reader for some columns of A⁻¹, by rows, at any one degree −depth … precision − 2 · depth − 1.
   */
  sweep(): (degree: number, columns: Int32Array) => Int32Array {
    const { space, size, depth, spareRow, pattern, rowAt } = this;
    const precision = this.precision - depth;
    const rowWords = precision * size;
    // y^depth · G, and its transpose, so that both halves of a step are sums of rows.
    const [gradient, inverse] = [space.zeros(size * rowWords), space.zeros(size * rowWords)];
    const { words } = space;
    const mirror = (from: number, to: number, place: number, width: number) => {
      for (let degree = 0; degree < precision; degree++) {
        const [row, column] = [from + place * rowWords + degree * size, to + degree * size + place];
        for (let other = 0; other < width; other++)
          if (words[row + other] !== 0) words[column + other * rowWords] = words[row + other];
      }
    };

    for (let place = 0; place < size; place++) {
      const valuation = this.pivotValuation[place];
      for (let other = 0; other < place; other++) {
        if (!pattern.has(rowAt[place], other)) continue;
        this.subtract(
          inverse + place * rowWords,
          this.row(place) + other,
          inverse + other * rowWords,
          precision,
          place,
        );
      }
      mirror(inverse, gradient, place, place);

      // The pivot is also a factor of the determinant, which adds 1/pivot to its own derivative.
      words.fill(0, spareRow, spareRow + rowWords);
      if (depth - valuation < precision) words[spareRow + (depth - valuation) * size + place] = 1;
      for (let other = 0; other < place; other++) {
        if (!pattern.has(rowAt[other], place)) continue;
        const multiplier = this.row(other) + valuation * size + place;
        this.subtract(spareRow, multiplier, gradient + other * rowWords, precision, place + 1);
      }
      this.subtract(gradient + place * rowWords, this.row(place) + place, spareRow, precision, place + 1);
      mirror(gradient, inverse, place, place + 1);
    }

    const [placeOfRow, placeOfColumn] = [this.rowAt, this.columnAt].map((lineAt) => {
      const placeOf = new Int32Array(size);
      lineAt.forEach((line, place) => (placeOf[line] = place));
      return placeOf;
    });
    return (degree, columns) => {
      const places = columns.map((column) => placeOfRow[column]);
      const entries = new Int32Array(size * places.length);
      for (let row = 0, to = 0; row < size; row++) {
        const start = inverse + placeOfColumn[row] * rowWords + (degree + depth) * size;
        for (let k = 0; k < places.length; k++) entries[to++] = words[start + places[k]];
      }
      return entries;
    };
  }

  /** The first precision − depth coefficients of the determinant, from that of y^valuation on. */
  determinant(): Int32Array {
    const { size, space } = this;
    const known = this.precision - this.depth;
    const product = new Int32Array(known);
    product[0] = space.field.reduce(permutationSign(this.rowAt) * permutationSign(this.columnAt));
    for (let place = 0; place < size; place++) {
      // The diagonal holds −1/u, so dividing by it multiplies by −u.
      const divisor = (degree: number) => space.words[this.row(place) + degree * size + place];
      const factor = space.field.negate(space.field.inverse(divisor(0)));
      for (let degree = 0; degree < known; degree++) {
        let total = product[degree];
        for (let power = 1; power <= degree; power++)
          total = space.field.reduce(total + divisor(power) * product[degree - power]);
        product[degree] = space.field.multiply(total, factor);
      }
      space.meter.spend((known * (known + 1)) / 2);
    }
    return product;
  }

  private row(place: number): number {
    return this.matrix + this.rowAt[place] * this.precision * this.size;
  }

  private subtract(target: number, factor: number, source: number, precision: number, width: number): boolean {
    const applied = this.space.operations.subtractSeriesMultiple(target, factor, source, precision, this.size, width);
    this.space.meter.spend(applied * width);
    return applied > 0;
  }

  /** Moves an entry of this valuation, from a sparse row and column of the rest, to the diagonal at `place`. */
  private bringPivot(place: number, valuation: number): boolean {
    const { size, rowAt, columnAt, rowFill, columnFill, rowFloor } = this;
    const { words } = this.space;
    for (;;) {
      let row = -1;
      for (let other = 0; other <= place; other++) {
        if (rowFloor[rowAt[other]] > valuation) continue;
        if (row < 0 || rowFill[rowAt[other]] < rowFill[rowAt[row]]) row = other;
      }
      if (row < 0) return false;

      const entries = this.row(row) + valuation * size;
      let column = -1;
      for (let other = 0; other <= place; other++) {
        if (words[entries + other] === 0) continue;
        if (column < 0 || columnFill[columnAt[other]] < columnFill[columnAt[column]]) column = other;
      }
      if (column < 0) {
        rowFloor[rowAt[row]] = valuation + 1;
        continue;
      }
      swap(rowAt, row, place);
      if (column !== place) this.swapColumns(column, place);
      return true;
    }
  }

  private swapColumns(a: number, b: number): void {
    const { size, precision, pattern } = this;
    const { words } = this.space;
    swap(this.columnAt, a, b);
    for (let row = 0; row < size; row++) {
      const hasA = pattern.has(row, a);
      const hasB = pattern.has(row, b);
      if (!hasA && !hasB) continue;
      pattern.set(row, a, hasB);
      pattern.set(row, b, hasA);
      const start = this.matrix + row * precision * size;
      for (let at = start; at < start + precision * size; at += size) swap(words, at + a, at + b);
    }
  }

  private eliminate(place: number, valuation: number): void {
    const { size, spareRow, rowAt, rowFill, pattern } = this;
    const { words } = this.space;
    const row = this.row(place);
    const known = this.precision - valuation;
    this.pivotValuation[place] = valuation;
    for (let degree = 0; degree < this.precision; degree++) {
      const at = row + degree * size;
      if (degree >= valuation) words.copyWithin(spareRow + (degree - valuation) * size, at, at + place + 1);
      words.fill(0, at, at + place + 1);
    }
    this.writeNegatedInverse(row + place, spareRow + place, known);
    this.subtract(row, row + place, spareRow, known, place);

    for (let other = 0; other < place; other++) {
      if (!pattern.has(rowAt[other], place)) continue;
      if (!this.subtract(this.row(other), this.row(other) + place, row, this.precision, place)) continue;
      pattern.addRow(rowAt[other], rowAt[place], place);
      rowFill[rowAt[other]] = Math.min(place, rowFill[rowAt[other]] + rowFill[rowAt[place]] - 2);
    }
  }

  private writeNegatedInverse(target: number, unit: number, precision: number): void {
    const { size } = this;
    const { words, field, meter } = this.space;
    const factor = field.negate(field.inverse(words[unit]));
    words[target] = factor;
    for (let degree = 1; degree < precision; degree++) {
      let total = 0;
      for (let power = 1; power <= degree; power++) {
        total = field.reduce(total + words[unit + power * size] * words[target + (degree - power) * size]);
      }
      words[target + degree * size] = field.multiply(total, factor);
      meter.spend(degree + 1);
    }
  }
}
