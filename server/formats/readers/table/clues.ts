// The facts about a table that the rules weigh. They come from its first rows, and finding them never fails.
import {
  boundNamed,
  durationRank,
  endRank,
  isBookkeeping,
  isSameName,
  linkListNamed,
  namesCoordinate,
  namesTask,
  rateRank,
  sideNamed,
  weightRank,
} from '../column-names.js';
import { ReadFailure, type Reading } from '../messages.js';
import { missingTest } from '../missing.js';
import { isQuantity, looksNumeric, roughValue, wholeNumberIn } from '../numbers.js';
import type { ReadOptions } from '../options.js';
import { areDistinct, BLANK, INFINITE, isEmpty, mostly } from './cells.js';
import { areCurrencies, withPairsSplit } from './currencies.js';
import { findListColumns, type TableColumn } from './edge-columns.js';
import { findGrid, type Grid, isCaption, isSeries } from './grid.js';
import { findHeading } from './header.js';
import { findMatrixLayout, type MatrixLayout } from './matrix-layout.js';
import { findTaskColumns, type TaskColumns } from './plan/task-columns.js';
import { commentsSay, HEAD_ROWS, type Table } from './split-table.js';
import { findTriangle, type Triangle } from './triangle.js';

export interface Clues {
  readonly options: ReadOptions;
  /** The table taken as one edge in each row. */
  readonly list?: ListClues;
  /** The table taken as a rectangle of values. */
  readonly grid?: GridClues;
  /** Present if the same vertices stand along both sides, or it is a bare square. */
  readonly matrix?: MatrixLayout;
  readonly triangle?: Triangle;
  /** The table taken as one task in each row. */
  readonly tasks?: TaskColumns;
  /** Whether a column holds pairs of currencies, such as `EUR/USD`. */
  readonly hasCurrencyPairs: boolean;
  /** KONECT's `% bip`. */
  readonly saysBipartite: boolean;
}

export interface ListClues {
  readonly source: TableColumn;
  readonly target: TableColumn;
  readonly others: readonly TableColumn[];
  /** Whether the header has a word for an edge's ends, or for its weight. */
  readonly hasEdgeWords: boolean;
  /** Whether it starts with `source, target` or `from, to`. */
  readonly hasPlainHeader: boolean;
  /** `worker, task` */
  readonly namesSides: boolean;
  /** Whether the header speaks of time between tasks: `min, max`, `predecessor, successor` or `activity, duration`. */
  readonly namesTimes: boolean;
  /** The highest `rateRank` in its header. */
  readonly rateRank: number;
  readonly hasCurrencies: boolean;
  /** Whether it has one column of numbers, all above 0, and calls it nothing that adds up, such as `cost`. */
  readonly couldMultiply: boolean;
  /** Whether each first name meets each second name exactly once. */
  readonly isFullProduct: boolean;
  /** Whether some name meets itself at a weight other than 0. */
  readonly hasWeightedLoop: boolean;
}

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
  /** Of the values that have a mirror image: whether there are none, and whether there are some and all equal theirs. */
  readonly isHalf: boolean;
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

export function cluesOf(table: Table, reading: Reading): Clues {
  const { options } = reading;
  const saysBipartite = commentsSay(table, /^%\s*bip\b/);
  const isList = options.format === 'edge-list' || options.source !== undefined || options.target !== undefined;
  const grid = isList ? undefined : findGrid(table, options);
  return {
    options,
    saysBipartite,
    tasks:
      options.format === 'edge-list' || options.format === 'matrix' || (isList && !options.as)
        ? undefined
        : findTaskColumns(table, options),
    hasCurrencyPairs: !isList && withPairsSplit(table) !== table,
    list: options.format === 'matrix' ? undefined : listClues(table, reading),
    grid: grid && gridClues(grid, options),
    matrix: isList ? undefined : findMatrixLayout(table, options.format === 'matrix'),
    triangle: isList ? undefined : findTriangle(table),
  };
}

function listClues(table: Table, reading: Reading): ListClues | undefined {
  const silent = { ...reading, notes: [] };
  let columns;
  try {
    columns = findListColumns(findHeading(table, silent), silent);
  } catch (thrown) {
    if (thrown instanceof ReadFailure) return undefined;
    throw thrown;
  }
  const { source, target, others } = columns;
  const [left, right] = [new Set(source.sample), new Set(target.sample)];
  const numeric = others.filter(({ name, sample }) => !isBookkeeping(name) && sample.some(looksNumeric));
  const pairs = source.sample.map((name, row) => `${name}\n${target.sample[row]}`);
  // The first rows of a long table may end in the middle of a first name's turn.
  const lacking = left.size * right.size - pairs.length;
  const isWeightedLoop = (name: string, row: number) => name === target.sample[row] && !isEmpty(others[0]?.sample[row]);
  return {
    source,
    target,
    others,
    hasEdgeWords:
      (endRank(source.name, 'source') > 0 && endRank(target.name, 'target') > 0) ||
      (others.some(({ name }) => weightRank(name) > 0) &&
        !isSeries(others.map(({ name }) => name)) &&
        !isSeries([target.name, others[0].name])),
    hasPlainHeader: source.index === 0 && /^(source,target|from,to)$/i.test(`${source.name},${target.name}`),
    namesSides:
      new Set([sideNamed(source.name), sideNamed(target.name), undefined]).size === 3 &&
      !/\d|\b\p{L}$/u.test(target.name),
    namesTimes:
      new Set([...others.map(({ name }) => boundNamed(name)), undefined]).size === 3 ||
      (numeric.length > 0 && linkListNamed(source.name) === 'predecessors') ||
      (others.some(({ name }) => durationRank(name) > 1) && others.some(({ name }) => namesTask(name))),
    rateRank: Math.max(0, ...numeric.map(({ name }) => rateRank(name))),
    hasCurrencies: areCurrencies([...left, ...right]),
    couldMultiply:
      numeric.length === 1 &&
      numeric[0].sample.every((cell) => !/^[-−]/.test(cell)) &&
      (weightRank(numeric[0].name) === 0 || /^(price|value)$/i.test(numeric[0].name)),
    isFullProduct:
      Math.min(left.size, right.size) > 1 &&
      areDistinct(pairs) &&
      lacking < (table.head.length < HEAD_ROWS ? 1 : right.size),
    hasWeightedLoop: source.sample.some(isWeightedLoop),
  };
}

/** Symmetry is judged by this many rows and columns. */
const CORNER_SIZE = 50;
/** How far a rate times its inverse may be from 1, for the spread between buying and selling. */
const WIDEST_SPREAD = 0.1;
const WIDEST_COLUMN_RATIO = 5;

function gridClues(grid: Grid, options: ReadOptions): GridClues {
  const { values, columns, columnLabels, rowLabels, corner } = grid;
  const size = columns.length;
  const isMissing = missingTest(options);
  const square = values.slice(0, Math.min(size, CORNER_SIZE)).map((row) => row.slice(0, CORNER_SIZE));
  const mirrored = square
    .flatMap((cells, row) => cells.slice(0, row).map((cell, column) => [cell, square[column][row]]))
    .filter((pair) => !pair.some((cell) => BLANK.test(cell)));
  const products = mirrored.map((pair) => pair.map(roughValue)).filter(([a, b]) => a > 0 && b > 0);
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
    isHalf: mirrored.length === 0,
    isSymmetric: mirrored.length > 0 && mirrored.every(([a, b]) => a === b || roughValue(a) === roughValue(b)),
    isReciprocal:
      products.some(([a, b]) => a !== b) && mostly(products, ([a, b]) => Math.abs(a * b - 1) < WIDEST_SPREAD),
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
