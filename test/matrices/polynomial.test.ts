import { describe, expect, it } from 'vitest';
import { PRIME } from '../../server/matrices/field.js';
import { BlockDiagonal } from '../../server/matrices/polynomial/block-diagonal.js';
import { kernelBasis } from '../../server/matrices/polynomial/kernel-basis.js';
import {
  constantMatrix,
  degreeRange,
  matrixOfRows,
  rowLengths,
  valuationOf,
} from '../../server/matrices/polynomial/matrix.js';
import { multiply, multiplyRange, multiplyTransposed } from '../../server/matrices/polynomial/product.js';
import { SeriesInverse } from '../../server/matrices/polynomial/series.js';
import { constantRank } from '../../server/matrices/rank.js';
import { sum } from '../../server/matrices/sum.js';
import { constantDeterminant, constantInverse, Tableau } from '../../server/matrices/tableau.js';
import * as support from './support.js';

const { entriesOf, forSeeds, laplaceDeterminant, pick, randomMatrix, range, residues, schoolbookProduct } = support;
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

  it('solves a system in Laurent series', () =>
    forSeeds(40, (random) => {
      const matrix = square(random, 5);
      const tree = new BlockDiagonal(space, matrix, undefined, 1 + random.below(3));
      if (tree.determinant().length === 0) return;
      const right = randomMatrix(random, matrix.columns, 1, 2, prime);
      const depth = valuationOf(tree.determinant());
      const solution = matrixOfRows(1, tree.solver(right)(-depth, 20));
      const product = multiplyRange(space, matrix, solution, 0, depth + 20);
      expect(entriesOf(product)).toEqual(
        entriesOf(right).map(([entry]) => [entry.length ? [...Array(depth).fill(0), ...entry] : []]),
      );
    }));

  it('extends the series of an inverse in any steps', () =>
    forSeeds(30, (random) => {
      const matrix = square(random, 4);
      const inverse = SeriesInverse.of(space, matrix);
      if (!inverse) return expect(laplaceDeterminant(entriesOf(matrix), prime)[0] ?? 0).toBe(0);
      for (const precision of range(3).map(() => 1 + random.below(60))) {
        expect(entriesOf(multiplyRange(space, matrix, inverse.upTo(precision), 0, precision))).toEqual(
          identity(matrix.columns),
        );
      }
    }));

  it('finds the rank that the whole elimination finds', () =>
    forSeeds(40, (random) => {
      const size = pick(random, [1, 5, 17, 40, 90]);
      const entries = residues(random, size * size, prime, pick(random, [0, 90, 97]));
      const rank = space.scope(() => {
        const tableau = new Tableau(space, size, size);
        space.words.set(entries, tableau.rowAddress(0));
        tableau.eliminate();
        return tableau.rank;
      });
      expect(constantRank(space, entries, size)).toBe(rank);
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
