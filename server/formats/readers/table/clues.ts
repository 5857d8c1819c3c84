// The facts about a table that the rules weigh. They come from its first rows, and finding them never fails.
import { type Reading } from '../messages.js';
import type { ReadOptions } from '../options.js';
import { withPairsSplit } from './currencies.js';
import { findGrid } from './grid.js';
import { findMatrixLayout, type MatrixLayout } from './matrix-layout.js';
import { findTaskColumns, type TaskColumns } from './plan/task-columns.js';
import { commentsSay, type Table } from './split-table.js';
import { findTriangle, type Triangle } from './triangle.js';
import { type GridClues, gridClues } from './grid-clues.js';
import { type ListClues, listClues } from './list-clues.js';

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
