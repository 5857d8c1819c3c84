import type { ScaledMatrix } from './monomial-matrix.js';
import { identityPermutation } from './permutation.js';
import { regularFormCost } from './routes/costs.js';
import { SINGULAR, type Singularity } from './routes/route.js';
import { sum } from './sum.js';
import { Tableau } from './tableau.js';
import type { Workspace } from './workspace.js';

/**
 * Row operations T, with entries in 1/y, that give U = T · A an invertible constant term. Each division of a row by y
 * takes one y out of the determinant, so their number is its valuation.
 */
export interface RegularForm extends Singularity {
  /** By row: its coefficients of y⁻ᴸ, …, y⁻¹, if it was divided L times; empty if it is a row of the identity. */
  readonly transform: readonly Int32Array[];
  /** U(0)⁻¹ by rows, or only its diagonal if it has no other entries. */
  readonly constantInverse: Int32Array;
  /** The numbers of non-zero entries in each of those two. */
  readonly transformTerms: number;
  readonly inverseTerms: number;
  /** The work that the rows of the transform took, as `regularFormCost` counts it. */
  readonly transformEntries: number;
}

interface GrowingRow {
  address: number;
  capacity: number;
  divisions: number;
}

/**
 * While some rows have constant terms that depend on the others', clears those and divides the rows by y. Gives
 * nothing once its work passes `mostCost`, since how deep the valuation lies and how full the rows get shows only on the way.
 */
export function regularForm(space: Workspace, matrix: ScaledMatrix, mostCost: number): RegularForm | undefined {
  const { size, row, column, exponent, coefficient } = matrix;
  const { field, meter, operations } = space;
  const constantTerms: number[] = [];
  for (let term = 0; term < exponent.length; term++) if (exponent[term] === 0) constantTerms.push(term);

  if (hasDiagonalStart(matrix)) {
    const diagonal = new Int32Array(size);
    for (const term of constantTerms) diagonal[row[term]] = field.reduce(diagonal[row[term]] + coefficient[term]);
    const transform = new Array<Int32Array>(size).fill(new Int32Array(0));
    const constantInverse = diagonal.map((entry) => field.inverse(entry));
    if (!diagonal.includes(0))
      return {
        valuation: 0,
        depth: 0,
        transform,
        constantInverse,
        transformTerms: 0,
        inverseTerms: size,
        transformEntries: 0,
      };
  }

  const terms = identityPermutation(exponent.length);
  if (matrix.degree > 0) terms.sort((a, b) => exponent[a] - exponent[b]);
  return space.scope(() => {
    const tableau = new Tableau(space, size, size);
    const transform: GrowingRow[] = Array.from({ length: size }, () => ({ address: 0, capacity: 0, divisions: 0 }));
    let transformEntries = 0;
    const spend = (count: number) => {
      transformEntries += count;
      meter.spend(count);
    };
    const addTo = (at: number, value: number) => (space.words[at] = field.reduce(space.words[at] + value));

    const clearAndDivide = (place: number) => {
      const own = transform[tableau.origin[place]];
      const constantPart = extend(space, own, size);
      if (own.divisions === 0) space.words[constantPart + tableau.origin[place]] = 1;
      for (let pivot = 0; pivot < tableau.rank; pivot++) {
        const factor = tableau.dependence(place, pivot);
        if (factor === 0) continue;
        const { address, divisions } = transform[tableau.origin[pivot]];
        if (divisions === 0) space.words[constantPart + tableau.origin[pivot]] = factor;
        else operations.addMultiple(constantPart - divisions * size, address, factor, divisions * size);
        spend(divisions * size);
      }
      own.divisions++;
    };

    const writeConstantTerm = (place: number) => {
      const { address, divisions } = transform[tableau.origin[place]];
      const target = tableau.rowAddress(place);
      const { words } = space;
      words.fill(0, target, target + size);
      let next = constantTerms.length;
      for (; next < terms.length && exponent[terms[next]] <= divisions; next++) {
        const term = terms[next];
        const factor = words[address + (divisions - exponent[term]) * size + row[term]];
        if (factor !== 0) addTo(target + column[term], factor * coefficient[term]);
      }
      spend(1 + next - constantTerms.length);
    };

    for (const term of constantTerms) addTo(tableau.rowAddress(row[term]) + column[term], coefficient[term]);
    let [valuation, depth] = [0, 0];
    for (tableau.eliminate(); tableau.rank < size; tableau.eliminate()) {
      valuation += size - tableau.rank;
      depth++;
      if (valuation > size * matrix.degree)
        return {
          ...SINGULAR,
          transform: [],
          constantInverse: new Int32Array(0),
          transformTerms: 0,
          inverseTerms: 0,
          transformEntries,
        };
      if (regularFormCost(size, constantTerms.length, valuation, transformEntries) > mostCost) return undefined;
      for (let place = tableau.rank; place < size; place++) {
        clearAndDivide(place);
        writeConstantTerm(place);
      }
    }
    const rows = transform.map(({ address, divisions }) => space.read(address, divisions * size));
    const constantInverse = tableau.inverse();
    return {
      valuation,
      depth,
      transform: rows,
      constantInverse,
      transformTerms: sum(rows.map(nonZeros)),
      inverseTerms: nonZeros(constantInverse),
      transformEntries,
    };
  });
}

/** Whether all terms of A(0) lie on the diagonal. Its regular form then takes no elimination. */
export function hasDiagonalStart({ row, column, exponent }: ScaledMatrix): boolean {
  for (let term = 0; term < exponent.length; term++)
    if (exponent[term] === 0 && row[term] !== column[term]) return false;
  return true;
}

/** Whether A(0) has a term at each place of its diagonal, which makes it invertible at almost every point. */
export function startsWithFullDiagonal({ size, row, column, exponent }: ScaledMatrix): boolean {
  const isFilled = new Uint8Array(size);
  for (let term = 0; term < exponent.length; term++)
    if (exponent[term] === 0 && row[term] === column[term]) isFilled[row[term]] = 1;
  return !isFilled.includes(0);
}

function nonZeros(entries: Int32Array): number {
  let count = 0;
  for (let at = 0; at < entries.length; at++) if (entries[at] !== 0) count++;
  return count;
}

/** Appends a zero coefficient to the row, and returns its address. */
function extend(space: Workspace, row: GrowingRow, size: number): number {
  if (row.divisions === row.capacity) {
    row.capacity = 2 * row.capacity + 2;
    const address = space.zeros(row.capacity * size);
    space.words.copyWithin(address, row.address, row.address + row.divisions * size);
    row.address = address;
  }
  return row.address + row.divisions * size;
}
