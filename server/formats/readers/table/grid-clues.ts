// What the rules know of a table that is taken as a rectangle of values.
import { endRank, isSameName, namesCoordinate } from '../column-names.js';
import { missingTest } from '../missing.js';
import { isQuantity, roughValue, wholeNumberIn } from '../numbers.js';
import type { ReadOptions } from '../options.js';
import { areDistinct, BLANK, INFINITE, isEmpty, mostly } from './cells.js';
import { areCurrencies, areReciprocal } from './currencies.js';
import { type Grid, isCaption, isSeries } from './grid.js';

export interface GridClues extends Grid {
  readonly size: number;
  readonly isBare: boolean;
  /** Whether both sides have labels, and no label of a row repeats. */
  readonly isLabelled: boolean;
  readonly hasDistinctRows: boolean;
  readonly sharedLabels: 'all' | 'some' | 'none';
  /** Whether the corner is blank, or a caption such as `Worker` or `From/To`. */
  readonly hasOpenCorner: boolean;
  readonly hasSeriesOnTop: boolean;
  readonly hasCoordinates: boolean;
  readonly hasWordsAtTheSide: boolean;
  readonly isSquare: boolean;
  /** Whether it has Excel's caption, or many blanks, as a list of edges has when it is folded. */
  readonly isPivot: boolean;
  /** `empty` is all 0, blank, infinite, or one stand-in such as -1. */
  readonly diagonal: 'empty' | 'ones' | 'filled';
  /** Whether something is written in every cell of the diagonal. Blanks may lie there by chance. */
  readonly hasWrittenDiagonal: boolean;
  /** Whether each label that both sides have stands at the same place on both. */
  readonly isAligned: boolean;
  /** Whether some values have a mirror image, and all those equal theirs. */
  readonly isSymmetric: boolean;
  /** Whether each value is about 1 over its mirror image. */
  readonly isReciprocal: boolean;
  readonly hasCurrencies: boolean;
  readonly hasNegatives: boolean;
  /** Whether the first two columns hold whole numbers only, as the ends of edges would. */
  readonly hasWholeEnds: boolean;
  /** Whether hardly any cell of the first two columns recurs, as a vertex would. */
  readonly hasLoneEnds: boolean;
  /** Whether all columns hold numbers of about one size. */
  readonly hasAlikeColumns: boolean;
}

/** Symmetry is judged by this many rows and columns. */
const CORNER_SIZE = 50;

const WIDEST_COLUMN_RATIO = 5;

export function gridClues(grid: Grid, options: ReadOptions): GridClues {
  const { values, columns, columnLabels, rowLabels, corner } = grid;
  const size = columns.length;
  const isMissing = missingTest(options);
  const square = values.slice(0, Math.min(size, CORNER_SIZE)).map((row) => row.slice(0, CORNER_SIZE));
  const mirrored = square
    .flatMap((cells, row) => cells.slice(0, row).map((cell, column) => [cell, square[column][row]]))
    .filter((pair) => !pair.some((cell) => BLANK.test(cell)));

  const diagonal = square.map((cells, row) => cells[row]);
  const isStandIn = (cell: string) => cell === diagonal[0] && /^(-1(\.0+)?|9{3,})$/.test(cell);
  const isNothing = (cell: string) => isEmpty(cell) || INFINITE.test(cell) || isMissing(cell) || isStandIn(cell);

  const onTop = new Set(columnLabels?.map((label) => label.toLowerCase()));
  const shared = rowLabels?.filter((label) => onTop.has(label.toLowerCase())).length ?? 0;
  const ends = values.flatMap((row) => row.slice(0, 2));
  const medians = columns
    .slice(0, CORNER_SIZE)
    .map((_, column) => median(values.map((row) => roughValue(row[column]))));
  const sizes = medians.filter((value) => !Number.isNaN(value));
  const isSquare = grid.isWhole ? values.length === size : values.length <= size;
  const isSparse =
    5 * values.flat().filter((cell, at) => cell === '' && at % (size + 1) > 0).length >= values.length * size;
  // Otherwise it may be a matrix that was cut short, or has one label misspelt.
  const couldBeWhole = shared < values.length - 1 || (shared < values.length && (!isSquare || mirrored.length === 0));
  return {
    ...grid,
    size,
    isBare: !columnLabels && !rowLabels,
    isLabelled: columnLabels !== undefined && rowLabels !== undefined && areDistinct(rowLabels),
    hasDistinctRows: areDistinct(rowLabels ?? []),
    sharedLabels: shared === 0 ? 'none' : isSquare && shared === values.length ? 'all' : 'some',
    hasOpenCorner: corner === '' || isCaption(corner),
    hasSeriesOnTop: isSeries(columnLabels ?? []),
    hasCoordinates:
      (columnLabels?.filter(namesCoordinate).length ?? 0) > 1 && !columnLabels?.some((label) => /^[a-w]$/i.test(label)),
    hasWordsAtTheSide: rowLabels !== undefined && mostly(rowLabels, (label) => !isQuantity(label)),
    isSquare,
    isPivot: /^row labels$/i.test(corner) || (isSparse && (endRank(corner, 'source') > 0 || couldBeWhole)),
    diagonal: diagonal.every(isNothing)
      ? 'empty'
      : diagonal.every((cell) => roughValue(cell) === 1)
        ? 'ones'
        : 'filled',
    hasWrittenDiagonal: !diagonal.includes(''),
    isAligned:
      rowLabels?.every(
        (label, row) => !onTop.has(label.toLowerCase()) || isSameName(label, columnLabels?.[row] ?? ''),
      ) ?? true,

    isSymmetric: mirrored.length > 0 && mirrored.every(([a, b]) => a === b || roughValue(a) === roughValue(b)),
    isReciprocal: areReciprocal(mirrored),
    hasCurrencies: areCurrencies(columnLabels ?? []) && areCurrencies(rowLabels ?? columnLabels ?? []),
    hasNegatives: values.some((row) => row.some((cell) => /^[-−]\d/.test(cell) && !isMissing(cell))),
    hasWholeEnds: ends.every((cell) => wholeNumberIn(cell) !== undefined),
    hasLoneEnds: 4 * new Set(ends).size > 3 * ends.length,
    hasAlikeColumns: Math.max(...sizes) <= WIDEST_COLUMN_RATIO * Math.min(...sizes),
  };
}

function median(values: readonly number[]): number {
  const sorted = values
    .filter((value) => !Number.isNaN(value))
    .map(Math.abs)
    .sort((a, b) => a - b);
  return sorted[sorted.length >> 1] ?? NaN;
}
