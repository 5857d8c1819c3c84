// Minimal approximant bases (Giorgi, Jeannerod and Villard 2003): all rows p with p · F ≡ 0 modulo y^order, in a
// basis of least shifted degrees. A shift gives each row of F a degree, and p the largest deg p[j] + shift[j].

import { block, multiplyBlocks } from '../matrix-product.js';
import { identityPermutation } from '../permutation.js';
import { Tableau } from '../tableau.js';
import type { Workspace } from '../workspace.js';
import { degreeRange, matrixOfRows, type PolynomialMatrix, rowLengths } from './matrix.js';
import { multiply, multiplyRange } from './product.js';

export interface OrderBasis {
  /**
   * Some rows of the basis, or all. It is made by adding rows to others and multiplying rows by y, so its determinant
   * is exactly y^(growth of the shift).
   */
  readonly rows: (indexes?: readonly number[]) => PolynomialMatrix;
  /** The shifted degree of each row. */
  readonly shift: readonly number[];
}

/** Up to this order, the quadratic method beats splitting, whose products need transforms. */
const ITERATIVE_ORDER = 24;

export function orderBasis(
  space: Workspace,
  matrix: PolynomialMatrix,
  order: number,
  shift: readonly number[],
): OrderBasis {
  if (order <= ITERATIVE_ORDER) return space.scope(() => iterate(space, degreeRange(matrix, 0, order), order, shift));
  const half = order >> 1;
  const first = orderBasis(space, matrix, half, shift);
  const firstBasis = first.rows();
  const second = orderBasis(space, multiplyRange(space, firstBasis, matrix, half, order), order - half, first.shift);
  return { rows: (indexes) => multiply(space, second.rows(indexes), firstBasis), shift: second.shift };
}

/**
 * One order per step. With the rows sorted by shifted degree, a row whose residual depends on earlier ones is cleared
 * by them, which cannot raise its degree, and each of the others is multiplied by y.
 */
function iterate(space: Workspace, matrix: PolynomialMatrix, order: number, startShift: readonly number[]): OrderBasis {
  const [size, columns] = [matrix.rows.length, matrix.columns];
  // A row holds its residual, divided by the order reached, and then its part of the basis.
  const basisStart = order * columns;
  const stride = basisStart + (order + 1) * size;
  let [current, next] = [space.allocate(size * stride), space.allocate(size * stride)];
  const factors = space.allocate(size * columns);
  const tableau = new Tableau(space, size, columns);
  const shift = [...startShift];
  // In coefficients, by row. What lies beyond them is arbitrary.
  const residualLength = rowLengths(matrix).map((length) => Math.max(1, length));
  const basisLength = new Int32Array(size).fill(1);
  const placeOf = identityPermutation(size);
  const byShift = Array.from(placeOf);
  matrix.rows.forEach((row, index) => {
    space.words.fill(0, current + index * stride, current + index * stride + basisStart + size);
    space.words.set(row, current + index * stride);
    space.words[current + index * stride + basisStart + index] = 1;
  });

  for (let remaining = order; remaining > 0; remaining--) {
    byShift.sort((a, b) => shift[a] - shift[b] || a - b);
    tableau.reset();
    for (let place = 0; place < size; place++) {
      const from = current + placeOf[byShift[place]] * stride;
      space.words.copyWithin(tableau.rowAddress(place), from, from + columns);
    }
    tableau.eliminate();

    const { rank } = tableau;
    const { words } = space;
    const rowAt = (place: number) => byShift[tableau.origin[place]];
    let [pivotResidual, pivotBasis] = [1, 0];
    for (let place = 0; place < rank; place++) {
      pivotResidual = Math.max(pivotResidual, Math.min(remaining, residualLength[rowAt(place)]));
      pivotBasis = Math.max(pivotBasis, basisLength[rowAt(place)]);
    }
    const move = (to: number, from: number, width: number, paddedWidth: number) => {
      words.copyWithin(to, from, from + width);
      if (paddedWidth > width) words.fill(0, to + width, to + paddedWidth);
    };

    for (let place = 0; place < size; place++) {
      const row = rowAt(place);
      const [from, to] = [current + placeOf[row] * stride, next + place * stride];
      const [ownResidual, ownBasis] = [Math.min(remaining, residualLength[row]), basisLength[row]];
      placeOf[row] = place;
      if (place < rank) {
        move(to, from, ownResidual * columns, pivotResidual * columns);
        words.fill(0, to + basisStart, to + basisStart + size);
        move(to + basisStart + size, from + basisStart, ownBasis * size, pivotBasis * size);
        basisLength[row]++;
        shift[row]++;
      } else {
        residualLength[row] = Math.max(1, ownResidual - 1, pivotResidual - 1);
        basisLength[row] = Math.max(ownBasis, pivotBasis);
        move(to, from + columns, (ownResidual - 1) * columns, residualLength[row] * columns);
        move(to + basisStart, from + basisStart, ownBasis * size, basisLength[row] * size);
        const start = factors + (place - rank) * rank;
        for (let pivot = 0; pivot < rank; pivot++) words[start + pivot] = tableau.dependence(place, pivot);
      }
    }

    // The pivots have moved up by one coefficient already, so they are read from there.
    const addPivots = (start: number, step: number, width: number) => {
      const cleared = block(next + rank * stride + start, size - rank, width, stride);
      const pivots = block(next + start + step, rank, width, stride);
      multiplyBlocks(space, cleared, block(factors, size - rank, rank), pivots, 1);
    };
    addPivots(0, columns, (pivotResidual - 1) * columns);
    addPivots(basisStart, size, pivotBasis * size);
    [current, next] = [next, current];
  }

  const rows = shift.map((_, row) => space.read(current + placeOf[row] * stride + basisStart, basisLength[row] * size));
  return { rows: (indexes) => matrixOfRows(size, indexes?.map((row) => rows[row]) ?? rows), shift };
}
