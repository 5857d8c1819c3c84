// Evaluation and interpolation at q · 2ˡ points. A polynomial is read as q pieces of 2ˡ coefficients. A Vandermonde
// matrix takes the pieces to residues modulo q binomials y^(2ˡ) − r, at the speed of the matrix product, and a
// number-theoretic transform splits each residue into values. With a free choice of q, hardly a point is wasted.

import type { Field } from '../field.js';
import { constantInverse } from '../tableau.js';
import type { Workspace } from '../workspace.js';

export interface TransformSize {
  readonly pieces: number;
  readonly levels: number;
  readonly points: number;
}

/** Takes rows of polynomials to their values, and back. A slab holds points × width words. */
export interface Transform {
  evaluate(row: Int32Array, width: number, slab: number): void;
  /** Gives the lowest `length` coefficients, and spoils the slab. */
  interpolate(slab: number, width: number, length: number): Int32Array;
}

/** Doubling the pieces saves one level of butterflies, which take about as long as this many more terms in a sum. */
const MOST_PIECES = 8;

/** The least size with this many points, unless the field is too small. */
export function transformSize(field: Field, leastPoints: number): TransformSize | undefined {
  const levels = Math.max(0, Math.ceil(Math.log2(leastPoints / MOST_PIECES)));
  const pieces = Math.ceil(leastPoints / 2 ** levels);
  const points = pieces * 2 ** levels;
  return points <= (levels === 0 ? field.prime : field.longestTransform) ? { pieces, levels, points } : undefined;
}

interface Tables {
  readonly roots: Int32Array;
  readonly inverseRoots: Int32Array;
  readonly vandermonde: Int32Array;
  /** Also divides by 2ˡ, which the merging butterflies leave over. */
  readonly inverseVandermonde: Int32Array;
}

const knownTables = new Map<string, Tables>();

/** The root of each node of the remainder tree: the powers of a root of unity, in bit-reversed order. */
function treeRoots(field: Field, count: number, inverted: boolean): Int32Array {
  const roots = new Int32Array(count).fill(1);
  for (let known = 1; known < count; known *= 2) {
    const root = field.rootOfUnity(4 * known);
    const step = inverted ? field.inverse(root) : root;
    for (let node = known; node < Math.min(count, 2 * known); node++)
      roots[node] = field.multiply(roots[node - known], step);
  }
  return roots;
}

function tablesFor(space: Workspace, { pieces, levels, points }: TransformSize): Tables {
  const { field } = space;
  const key = `${field.prime} ${points}`;
  const known = knownTables.get(key);
  if (known) return known;

  const [roots, inverseRoots] = [false, true].map((inverted) => treeRoots(field, levels && points / 2, inverted));
  const binomialRoot = (piece: number) => {
    if (levels === 0) return piece;
    const parentRoot = roots[piece >> 1];
    return piece % 2 === 0 ? parentRoot : field.negate(parentRoot);
  };
  const vandermonde = new Int32Array(pieces * pieces).map((_, at) =>
    field.power(binomialRoot(Math.floor(at / pieces)), at % pieces),
  );
  // Unmetered, or the count of a computation would depend on what is in the cache.
  const inverse = constantInverse(space.unmetered(), vandermonde, pieces);
  if (!inverse) throw new Error('the evaluation points are not distinct');
  const inverseVandermonde = inverse.map((entry) => field.divide(entry, field.reduce(2 ** levels)));
  const tables = { roots, inverseRoots, vandermonde, inverseVandermonde };
  knownTables.set(key, tables);
  return tables;
}

/**
 * In the transposed transform, each direction is the transpose of the other's. It lives in the current scope, and
 * takes rows of at most `widest` polynomials.
 */
export function loadTransform(space: Workspace, size: TransformSize, widest: number, transposed: boolean): Transform {
  const { operations, meter } = space;
  const { pieces, levels, points } = size;
  const tables = tablesFor(space, size);
  const forward = [tables.vandermonde, tables.roots].map((table) => space.load(table));
  const backward = [tables.inverseVandermonde, tables.inverseRoots].map((table) => space.load(table));
  const [[evaluation, splitRoots], [interpolation, mergeRoots]] = transposed
    ? [backward, forward]
    : [forward, backward];
  const [rowStep, columnStep] = transposed ? [1, pieces] : [pieces, 1];
  const coefficients = space.allocate(points * widest);

  const combinePieces = (
    matrix: number,
    target: number,
    source: number,
    rows: number,
    inner: number,
    words: number,
  ) => {
    operations.multiply(target, words, matrix, rowStep, columnStep, source, words, rows, inner, words, 0);
    meter.spend((rows * inner + pieces * levels) * words);
  };
  return {
    evaluate(row, width, slab) {
      const pieceWords = width << levels;
      const filled = Math.ceil(row.length / pieceWords);
      space.words.set(row, coefficients);
      space.words.fill(0, coefficients + row.length, coefficients + filled * pieceWords);
      combinePieces(evaluation, slab, coefficients, pieces, filled, pieceWords);
      operations.splitResidues(slab, pieces, points, width, splitRoots);
    },
    interpolate(slab, width, length) {
      operations.mergeResidues(slab, pieces, points, width, mergeRoots);
      combinePieces(interpolation, coefficients, slab, Math.ceil(length / 2 ** levels), pieces, width << levels);
      return space.read(coefficients, length * width);
    },
  };
}
