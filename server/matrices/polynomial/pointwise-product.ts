// Products by evaluation and interpolation. They cost by the longest row; product.ts evens the rows out first.

import { block, multiplyBlocks, STRASSEN_CUTOFF } from '../matrix-product.js';
import type { Workspace } from '../workspace.js';
import { longestRow, matrixOfRows, type PolynomialMatrix } from './matrix.js';
import { loadTransform, type Transform, type TransformSize, transformSize } from './transform.js';

/** A product that is known to have at most `longest` coefficients takes fewer points. */
export function multiplyEvenly(
  space: Workspace,
  left: PolynomialMatrix,
  right: PolynomialMatrix,
  longest = Infinity,
): PolynomialMatrix {
  const [rows, inner, columns] = [left.rows.length, left.columns, right.columns];
  const [leftLength, rightLength] = [longestRow(left), longestRow(right)];
  if (leftLength === 0 || rightLength === 0) return zeroMatrix(rows, columns);
  const length = Math.min(leftLength + rightLength - 1, Math.max(longest, leftLength, rightLength));
  const size = sizeFor(space, length);
  return space.scope(() => {
    const transform = loadTransform(space, size, Math.max(inner, columns), false);
    const [a, b] = [left, right].map((matrix) => evaluate(space, transform, size.points, matrix));
    const product = multiplyAtPoints(space, size.points, a, b, rows, inner, columns, false);
    const lengths = left.rows.map((row) =>
      row.length === 0 ? 0 : Math.min(length, row.length / inner + rightLength - 1),
    );
    return interpolate(transform, size.points, product, columns, lengths);
  });
}

/**
 * Coefficient e of the result is Σ left[a] · right[e + a], in rows of the lengths given. As a linear map this is the
 * transpose of a product, so the transposed transform computes it with no more points than that product takes.
 */
export function correlateEvenly(
  space: Workspace,
  left: PolynomialMatrix,
  transposeLeft: boolean,
  right: PolynomialMatrix,
  lengths: readonly number[],
  longest = Infinity,
): PolynomialMatrix {
  const [rows, inner, columns] = [lengths.length, right.rows.length, right.columns];
  const [leftLength, length] = [longestRow(left), Math.max(...lengths)];
  if (leftLength === 0 || length === 0) return zeroMatrix(rows, columns);
  const size = sizeFor(space, Math.min(leftLength + length - 1, Math.max(longest, leftLength, length)));
  return space.scope(() => {
    const transposed = loadTransform(space, size, columns, true);
    const a = evaluate(space, loadTransform(space, size, left.columns, false), size.points, left);
    const reachable = { columns, rows: right.rows.map((row) => row.subarray(0, size.points * columns)) };
    const b = evaluate(space, transposed, size.points, reachable);
    const product = multiplyAtPoints(space, size.points, a, b, rows, inner, columns, transposeLeft);
    return interpolate(transposed, size.points, product, columns, lengths);
  });
}

function sizeFor({ field }: Workspace, points: number): TransformSize {
  const size = transformSize(field, points);
  if (!size) throw new Error(`the field has no transform of ${points} points`);
  return size;
}

function zeroMatrix(rows: number, columns: number): PolynomialMatrix {
  return { columns, rows: new Array<Int32Array>(rows).fill(new Int32Array(0)) };
}

function evaluate(space: Workspace, transform: Transform, points: number, { rows, columns }: PolynomialMatrix): number {
  const values = space.allocate(rows.length * points * columns);
  rows.forEach((row, index) => transform.evaluate(row, columns, values + index * points * columns));
  return values;
}

function interpolate(
  transform: Transform,
  points: number,
  values: number,
  columns: number,
  lengths: readonly number[],
) {
  return matrixOfRows(
    columns,
    lengths.map((length, index) => transform.interpolate(values + index * points * columns, columns, length)),
  );
}

function multiplyAtPoints(
  space: Workspace,
  points: number,
  left: number,
  right: number,
  rows: number,
  inner: number,
  columns: number,
  transposeLeft: boolean,
): number {
  const product = space.allocate(rows * points * columns);
  if (transposeLeft || Math.min(rows, inner, columns) < STRASSEN_CUTOFF) {
    space.meter.spend(points * rows * inner * columns);
    space.operations.multiplyPointwise(product, left, right, points, rows, inner, columns, transposeLeft);
    return product;
  }
  for (let point = 0; point < points; point++) {
    const at = (values: number, height: number, width: number) =>
      block(values + point * width, height, width, points * width);
    multiplyBlocks(space, at(product, rows, columns), at(left, rows, inner), at(right, inner, columns));
  }
  return product;
}
