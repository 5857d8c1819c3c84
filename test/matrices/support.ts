import fc from 'fast-check';
import { Field, PRIME } from '../../server/matrices/field.js';
import { matrixOfRows } from '../../server/matrices/polynomial/matrix.js';
import { Workspace } from '../../server/matrices/workspace.js';
import { Budget } from '../../server/graph/budget.js';
import { Random } from '../../server/graph/random.js';

export const workspace = (prime = PRIME, kernel = undefined) => new Workspace(new Budget(), new Field(prime), kernel);
export const range = (length) => Array.from({ length }, (_, index) => index);

/** Runs a check on many seeded generators. Matrices are too large to shrink usefully, so a failure names its seed. */
export const forSeeds = (numRuns, check) =>
  fc.assert(
    fc.property(fc.noShrink(fc.noBias(fc.nat())), (seed) => void check(new Random(seed))),
    { numRuns },
  );

export const pick = (random, choices) => choices[random.below(choices.length)];

/** A share of the entries is zero. */
export const residues = (random, count, prime, zeroPercent = 0) =>
  new Int32Array(count).map(() => (random.below(100) < zeroPercent ? 0 : random.below(prime)));

/** Often sparse, and often with a few rows far longer than the rest. */
export function randomMatrix(random, rows, columns, length, prime) {
  const zeroPercent = pick(random, [0, 0, 60, 90]);
  const lengthOfRow = pick(random, [
    () => length,
    () => 1 + random.below(length),
    () => (random.below(5) ? 1 : 4 * length),
  ]);
  return matrixOfRows(
    columns,
    range(rows).map(() => residues(random, lengthOfRow() * columns, prime, zeroPercent)),
  );
}

/** From terms `[row, column, exponent, coefficient]`. */
export function matrixOfTerms(size, terms) {
  const [row, column, exponent, coefficient] = range(4).map((field) => terms.map((term) => term[field]));
  const [rows, columns, coefficients] = [row, column, coefficient].map((values) => Int32Array.from(values));
  return { size, row: rows, column: columns, exponent: Float64Array.from(exponent), coefficient: coefficients };
}

export function toPolynomialMatrix({ size, row, column, exponent, coefficient, degree }, prime) {
  const rows = range(size).map(() => new Int32Array((degree + 1) * size));
  coefficient.forEach((value, term) => {
    const at = exponent[term] * size + column[term];
    rows[row[term]][at] = (rows[row[term]][at] + value) % prime;
  });
  return matrixOfRows(size, rows);
}

// Schoolbook arithmetic on plain arrays, which shares nothing with the code under test.

function trim(polynomial) {
  while (polynomial.at(-1) === 0) polynomial.pop();
  return polynomial;
}

export const entriesOf = ({ rows, columns }) =>
  rows.map((row) => range(columns).map((column) => trim([...row].filter((_, at) => at % columns === column))));

export const plus = (a, b, prime, sign = 1) =>
  trim(range(Math.max(a.length, b.length)).map((at) => ((a[at] ?? 0) + sign * (b[at] ?? 0) + prime) % prime));

export function times(a, b, prime) {
  const product = new Array(a.length + b.length).fill(0);
  a.forEach((x, i) => b.forEach((y, j) => (product[i + j] = (product[i + j] + x * y) % prime)));
  return trim(product);
}

export const schoolbookProduct = (left, right, prime) =>
  left.map((row) =>
    right[0].map((_, j) => row.reduce((sum, entry, k) => plus(sum, times(entry, right[k][j], prime), prime), [])),
  );

/** By expansion along the rows, with each set of remaining columns computed once. */
export function laplaceDeterminant(entries, prime) {
  const known = new Map();
  const expand = (columns) => {
    if (columns.length === 0) return [1];
    const row = entries[entries.length - columns.length];
    const addTerm = (sum, column, at) =>
      plus(sum, times(row[column], expand(columns.toSpliced(at, 1)), prime), prime, at % 2 ? -1 : 1);
    if (!known.has(`${columns}`)) known.set(`${columns}`, columns.reduce(addTerm, []));
    return known.get(`${columns}`);
  };
  return expand(range(entries.length));
}

/** Up to its sign. */
export const adjugateEntry = (entries, row, column, prime) =>
  laplaceDeterminant(
    entries.toSpliced(column, 1).map((line) => line.toSpliced(row, 1)),
    prime,
  );

export const valuation = (polynomial) => (polynomial.length ? polynomial.findIndex(Boolean) : Infinity);
