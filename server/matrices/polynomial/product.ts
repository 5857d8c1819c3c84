// Products that cost by the average degree of the rows, not the largest. Kernel bases bound only the sum of their
// degrees, so a long row is cut into pieces that become rows of their own (partial linearisation).

import { block, multiplyBlocks } from '../matrix-product.js';
import { sum } from '../sum.js';
import type { Workspace } from '../workspace.js';
import {
  degreeRange,
  longestRow,
  matrixOfRows,
  type PolynomialMatrix,
  reversed,
  rowLengths,
  trimmed,
} from './matrix.js';
import { correlateEvenly, multiplyEvenly } from './pointwise-product.js';
import { transformSize } from './transform.js';

/** `longest` may bound the number of coefficients of the product, where long entries meet only short ones. */
export function multiply(
  space: Workspace,
  left: PolynomialMatrix,
  right: PolynomialMatrix,
  longest = Infinity,
): PolynomialMatrix {
  const { columns } = right;
  const cut = planCut(space, left, rowLengths(right));
  if (!cut) return multiplyEvenly(space, left, right, longest);

  const size = cut.pieceLength * columns;
  const pieces = right.rows.flatMap((row, j) => cutRow(row, columns, cut.rightPieces[j], size, size));
  const products = multiplyEvenly(space, cutLeft(left, cut), { columns, rows: pieces }).rows;
  let next = 0;
  const overlapPieces = (count: number) => {
    const row = new Int32Array((count + 1) * size);
    for (let start = 0; start < count * size; start += size) {
      products[next++].forEach((entry, at) => (row[start + at] = space.field.reduce(row[start + at] + entry)));
    }
    return row;
  };
  return matrixOfRows(columns, cut.productPieces.map(overlapPieces));
}

/** The terms of degree start … end − 1 of left · right, divided by y^start. */
export function multiplyRange(
  space: Workspace,
  wholeLeft: PolynomialMatrix,
  wholeRight: PolynomialMatrix,
  start: number,
  end = Infinity,
): PolynomialMatrix {
  const left = degreeRange(wholeLeft, 0, end);
  const lowest = Math.max(0, start - longestRow(left) + 1);
  const right = degreeRange(wholeRight, lowest, end);
  const length = end - start;
  if (length >= longestRow(right) || planCut(space, left, rowLengths(right))) {
    return degreeRange(multiply(space, left, right), start - lowest, end - lowest);
  }
  // A middle product: read backwards, it is a correlation, which spends no points on the terms outside the range.
  const lengths = left.rows.map(() => length);
  return reversed(correlateEvenly(space, left, false, reversed(right, end - lowest), lengths), length);
}

/**
 * The reverse step of `multiply`. If `adjoint` holds the derivatives of something by the coefficients
 * of left · right, this gives its derivatives by those of `right`, whose rows have these lengths.
 */
export function multiplyTransposed(
  space: Workspace,
  left: PolynomialMatrix,
  adjoint: PolynomialMatrix,
  lengths: readonly number[],
  longest = Infinity,
): PolynomialMatrix {
  const { columns } = adjoint;
  const cut = planCut(space, left, lengths);
  if (!cut) return correlateEvenly(space, left, true, adjoint, lengths, longest);

  const size = cut.pieceLength * columns;
  const windows = adjoint.rows.flatMap((row, i) => cutRow(row, columns, cut.productPieces[i], size, 2 * size));
  const pieceLengths = new Array<number>(sum(cut.rightPieces)).fill(cut.pieceLength);
  const pieces = correlateEvenly(space, cutLeft(left, cut), true, { columns, rows: windows }, pieceLengths).rows;
  let next = 0;
  const joinPieces = (count: number, j: number) => {
    const row = new Int32Array(count * size);
    for (let start = 0; start < row.length; start += size) row.set(pieces[next++], start);
    return row.subarray(0, lengths[j] * columns);
  };
  return matrixOfRows(columns, cut.rightPieces.map(joinPieces));
}

/** For a square constant matrix, given by rows. It needs no transform: every coefficient is one more row. */
export function multiplyByConstant(space: Workspace, { rows, columns }: PolynomialMatrix, constant: Int32Array) {
  return space.scope((): PolynomialMatrix => {
    const words = sum(rows.map((row) => row.length));
    const [source, target] = [0, 1].map(() => block(space.allocate(words), words / columns, columns));
    let next = 0;
    const starts = rows.map((row) => (next += row.length) - row.length);
    rows.forEach((row, index) => space.words.set(row, source.address + starts[index]));
    multiplyBlocks(space, target, source, block(space.load(constant), columns, columns));
    return matrixOfRows(
      columns,
      rows.map((row, index) => space.read(target.address + starts[index], row.length)),
    );
  });
}

interface Cut {
  readonly pieceLength: number;
  /** By row of the right factor, and of the product. */
  readonly rightPieces: readonly number[];
  readonly productPieces: readonly number[];
}

/** How to cut the rows, unless they are better left whole. */
function planCut(space: Workspace, left: PolynomialMatrix, rightLengths: readonly number[]): Cut | undefined {
  const [leftLength, rightLength] = [longestRow(left), Math.max(...rightLengths)];
  if (leftLength === 0 || rightLength === 0) return undefined;
  const wholePoints = leftLength + rightLength - 1;
  const mustCut = !transformSize(space.field, wholePoints);
  let pieceLength = Math.ceil(Math.max(sum(rowLengths(left)) / left.rows.length, sum(rightLengths) / left.columns));
  if (!mustCut && wholePoints < 3 * pieceLength) return undefined;
  while (!transformSize(space.field, 2 * pieceLength - 1)) pieceLength = Math.ceil(pieceLength / 2);

  const rightPieces = rightLengths.map((length) => Math.ceil(length / pieceLength));
  const productPieces = left.rows.map((row) => {
    let count = 0;
    row.forEach((entry, at) => {
      const pieces = entry === 0 ? 0 : rightPieces[at % left.columns];
      if (pieces > 0) count = Math.max(count, Math.floor(at / left.columns / pieceLength) + pieces);
    });
    return count;
  });
  const cutCost = sum(productPieces) * sum(rightPieces) * 2 * pieceLength;
  const pays = cutCost < left.rows.length * left.columns * wholePoints;
  return mustCut || pays ? { pieceLength, rightPieces, productPieces } : undefined;
}

function cutRow(row: Int32Array, columns: number, count: number, step: number, size: number): Int32Array[] {
  return Array.from({ length: count }, (_, piece) => trimmed(row.subarray(piece * step, piece * step + size), columns));
}

/** Piece b of product row i takes piece e of right row j times piece b − e of left[i][j]. */
function cutLeft(left: PolynomialMatrix, { pieceLength, rightPieces, productPieces }: Cut): PolynomialMatrix {
  const columns = sum(rightPieces);
  const pieceOf = (row: Int32Array, b: number) => {
    const piece = new Int32Array(pieceLength * columns);
    for (let degree = 0, to = 0; degree < pieceLength; degree++) {
      for (let j = 0; j < left.columns; j++) {
        for (let e = 0; e < rightPieces[j]; e++, to++) {
          const from = ((b - e) * pieceLength + degree) * left.columns + j;
          if (e <= b && from < row.length) piece[to] = row[from];
        }
      }
    }
    return piece;
  };
  return matrixOfRows(
    columns,
    left.rows.flatMap((row, i) => Array.from({ length: productPieces[i] }, (_, b) => pieceOf(row, b))),
  );
}
