import { describe, expect, it } from 'vitest';
import { PRIME } from '../../server/matrices/field.js';
import { BlockDiagonal } from '../../server/matrices/polynomial/block-diagonal.js';
import { HighOrderLifting } from '../../server/matrices/polynomial/high-order-lifting.js';
import { kernelBasis } from '../../server/matrices/polynomial/kernel-basis.js';
import { constantMatrix, degreeRange, matrixOfRows, rowLengths } from '../../server/matrices/polynomial/matrix.js';
import { multiply, multiplyRange, multiplyTransposed } from '../../server/matrices/polynomial/product.js';
import { seriesInverse } from '../../server/matrices/polynomial/series.js';
import { sum } from '../../server/matrices/sum.js';
import { constantDeterminant, constantInverse } from '../../server/matrices/tableau.js';
import * as support from './support.js';

const { entriesOf, forSeeds, laplaceDeterminant, pick, randomMatrix, range, residues, schoolbookProduct, times } =
  support;
const identity = (size) => range(size).map((row) => range(size).map((column) => (row === column ? [1] : [])));

// The small field has no transform beyond 13 points, and is full of accidental zeros.
describe.each([PRIME, 13])('modulo %i', (prime) => {
  const space = support.workspace(prime);
  const factors = (random) => {
    const [rows, inner, columns] = range(3).map(() => 1 + random.below(7));
    const matrix = (height, width) => randomMatrix(random, height, width, pick(random, [1, 2, 5, 24]), prime);
    return [matrix(rows, inner), matrix(inner, columns)];
  };
  const square = (random, most = 7) => {
    const size = 1 + random.below(most);
    return randomMatrix(random, size, size, pick(random, [1, 2, 3, 9]), prime);
  };

  it('inverts a constant matrix, or finds its determinant zero', () =>
    forSeeds(60, (random) => {
      const size = pick(random, [1, 2, 5, 9, 20, 35]);
      const entries = residues(random, size * size, prime, pick(random, [0, 80]));
      const [inverse, determinant] = [constantInverse(space, entries, size), constantDeterminant(space, entries, size)];
      const matrix = entriesOf(constantMatrix(entries, size));
      if (size <= 9) expect(determinant).toBe(laplaceDeterminant(matrix, prime)[0] ?? 0);
      if (!inverse) expect(determinant).toBe(0);
      else expect(schoolbookProduct(matrix, entriesOf(constantMatrix(inverse, size)), prime)).toEqual(identity(size));
    }));

  it('multiplies as at school, in whole and in part', () =>
    forSeeds(100, (random) => {
      const [left, right] = factors(random);
      const product = multiply(space, left, right);
      expect(entriesOf(product)).toEqual(schoolbookProduct(entriesOf(left), entriesOf(right), prime));
      const start = random.below(25);
      const end = start + 1 + random.below(10);
      expect(entriesOf(multiplyRange(space, left, right, start, end))).toEqual(
        entriesOf(degreeRange(product, start, end)),
      );
    }));

  it('has a transposed product: ⟨A · B, C⟩ = ⟨B, Aᵀ ⋆ C⟩', () =>
    forSeeds(100, (random) => {
      const [left, right] = factors(random);
      const adjoint = randomMatrix(random, left.rows.length, right.columns, 40, prime);
      const dot = (a, b) =>
        sum(a.rows.flatMap((row, i) => [...row].map((x, at) => (x * (b.rows[i][at] ?? 0)) % prime))) % prime;
      const transposed = multiplyTransposed(space, left, adjoint, rowLengths(right));
      expect(dot(right, transposed)).toBe(dot(multiply(space, left, right), adjoint));
    }));

  it('finds kernel bases whose degrees sum to no more than the rows’', () =>
    forSeeds(80, (random) => {
      const columns = 1 + random.below(5);
      const matrix = randomMatrix(random, columns + 1 + random.below(5), columns, pick(random, [2, 4, 15]), prime);
      const shift = rowLengths(matrix).map((length) => Math.max(0, length - 1));
      const kernel = kernelBasis(space, matrix, shift);
      if (!kernel) return expect(laplaceDeterminant(entriesOf(matrix).slice(0, columns), prime)).toEqual([]);
      expect(kernel.basis.rows).toHaveLength(matrix.rows.length - columns);
      expect(schoolbookProduct(entriesOf(kernel.basis), entriesOf(matrix), prime).flat(2)).toEqual([]);
      expect(sum(kernel.shift)).toBeLessThanOrEqual(sum(shift));
    }));

  it('expands the whole determinant, sign and all', () =>
    forSeeds(150, (random) => {
      const matrix = square(random);
      expect([...new BlockDiagonal(space, matrix).determinant()]).toEqual(laplaceDeterminant(entriesOf(matrix), prime));
    }));

  it('solves a system in rational functions', () =>
    forSeeds(40, (random) => {
      const matrix = square(random, 5);
      const tree = new BlockDiagonal(space, matrix);
      if (tree.determinant().length === 0) return;
      const right = randomMatrix(random, matrix.columns, 1, 2, prime);
      const denominators = tree.leaves().map((leaf) => [...leaf.matrix.rows[0]]);
      const timesAll = (start, polynomials) => polynomials.reduce((a, b) => times(a, b, prime), start);
      const cleared = tree
        .numerators(right)
        .map((numerator, row) => [timesAll([...numerator], denominators.toSpliced(row, 1))]);
      expect(schoolbookProduct(entriesOf(matrix), cleared, prime)).toEqual(
        entriesOf(right).map(([entry]) => [timesAll(entry, denominators)]),
      );
    }));

  it('reaches by high-order lifting the blocks that Newton’s iteration gives', () =>
    forSeeds(30, (random) => {
      const matrix = square(random, 4);
      const lifting = HighOrderLifting.of(space, matrix);
      if (!lifting) return expect(laplaceDeterminant(entriesOf(matrix), prime)[0] ?? 0).toBe(0);
      const { blockLength } = lifting;
      const inverse = seriesInverse(space, matrix, 12 * blockLength);
      expect(entriesOf(multiplyRange(space, matrix, inverse, 0, 12 * blockLength))).toEqual(identity(matrix.columns));
      const blockOf = (series, index) => entriesOf(degreeRange(series, index * blockLength, (index + 1) * blockLength));
      for (const index of range(3).map(() => random.below(12))) {
        expect(entriesOf(lifting.blocksFrom(index).next().value)).toEqual(blockOf(inverse, index));
      }
      const right = matrixOfRows(
        1,
        range(matrix.columns).map(() => residues(random, blockLength, prime)),
      );
      const solution = multiply(space, inverse, right);
      expect(lifting.solve(right, 11).map(entriesOf)).toEqual(range(11).map((index) => blockOf(solution, index)));
    }));
});

it('pays for the average degree of the rows, not the largest', () =>
  forSeeds(1, (random) => {
    const operations = (lengthOf) => {
      const space = support.workspace();
      const matrix = (length) =>
        matrixOfRows(
          48,
          range(48).map((row) => residues(random, 48 * length(row), PRIME)),
        );
      multiply(
        space,
        matrix(lengthOf),
        matrix(() => 4),
      );
      return space.meter.steps;
    };
    expect(operations((row) => (row === 0 ? 145 : 1))).toBeLessThan(3 * operations(() => 4));
  }));
