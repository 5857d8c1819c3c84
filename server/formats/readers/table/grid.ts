// Any rectangle of values, with or without labels. What it means is for the rules to say.
import { counted } from '../../../graph/text.js';
import { isBookkeeping, sideNamed } from '../column-names.js';
import { fail } from '../messages.js';
import { isNumber, isQuantity } from '../numbers.js';
import type { ReadOptions } from '../options.js';
import { areDistinct, filledLength, isValue, labelOf, mostly } from './cells.js';
import { countsRows } from './edge-columns.js';
import { MOST_TITLE_ROWS } from './header.js';
import { checkDistinct, type Matrix, numbersAsLabels } from './matrix.js';
import { filledCells, type Row } from './rows.js';
import { HEAD_ROWS, rowsFrom, type Table } from './split-table.js';

export interface Grid {
  /** The caption above the rows' labels. */
  readonly corner: string;
  readonly columnLabels?: readonly string[];
  /** Of the first rows, as are the values. */
  readonly rowLabels?: readonly string[];
  readonly values: readonly (readonly string[])[];
  /** Whether the first rows are all of them. */
  readonly isWhole: boolean;
  readonly labelColumn?: number;
  /** How many columns of labels stand at the side. */
  readonly labelCount: number;
  /** The indexes of the columns of values. */
  readonly columns: readonly number[];
  /** How many cells a row may fill, with those of remarks. */
  readonly width: number;
  readonly line: number;
  readonly firstLine: number;
}

/** A column is judged by this many rows. */
const SAMPLE_SIZE = 20;

export function findGrid({ head }: Table, options: ReadOptions): Grid | undefined {
  const [top, ...below] = head.slice(titleLength(head));
  const width = Math.max(...[top, ...below].map(({ cells }) => filledLength(cells)));
  const sample = below.length > 0 ? below.slice(0, SAMPLE_SIZE) : [top];
  const cellsIn = (column: number, rows = sample) => rows.map(({ cells }) => cells[column]?.trim() ?? '');
  const holdsText = (column: number) =>
    mostly(
      cellsIn(column).filter((cell) => cell !== ''),
      (cell) => !isValue(cell),
    );
  const header = [...(lacksCorner(top, below) ? [''] : []), ...top.cells.map(labelOf)];
  const used = [...Array(width).keys()].filter((column) => header[column] || below.some(({ cells }) => cells[column]));
  const start = used.findIndex((column) => !holdsText(column));
  if (start < 0) return undefined;

  const atTheSide = used.slice(0, start);
  let columns = used.slice(start).filter((column) => !holdsText(column));
  const corner = header[used[0]];
  const [onTop, firstColumn] = [columns.map((column) => header[column] ?? ''), cellsIn(columns[0], below)];
  const hasHeader =
    below.length > 0 && (options.header ?? isHeader(corner, onTop, start > 0 ? undefined : firstColumn));
  const body = hasHeader ? below : [top, ...below];
  // Text amid or beside the values is a remark only at the right of a table with a header.
  if (used.slice(start, hasHeader ? start + columns.length : undefined).some(holdsText)) return undefined;
  if (hasHeader && start === 0 && holdsIds(corner, firstColumn, onTop[1] ?? '')) {
    atTheSide.push(columns[0]);
    columns = columns.slice(1);
  }
  const labelColumn = atTheSide.find((column) => areDistinct(cellsIn(column, body))) ?? atTheSide.at(0);
  const values = body.map(({ cells }) => columns.map((column) => cells[column]?.trim() ?? ''));
  if (atTheSide.length > 2 || !values.some((row) => row.some(isQuantity))) return undefined;
  const hasLabelsOnTop = hasHeader && columns.every((column) => header[column]);
  return {
    corner: hasHeader && labelColumn !== undefined ? corner : '',
    columnLabels: hasLabelsOnTop ? columns.map((column) => header[column]) : undefined,
    rowLabels: labelColumn === undefined ? undefined : body.map(({ cells }) => labelOf(cells[labelColumn])),
    values,
    isWhole: head.length < HEAD_ROWS,
    labelColumn,
    labelCount: atTheSide.length,
    columns,
    width: Math.max(width, header.length),
    line: top.line,
    firstLine: body[0].line,
  };
}

/** Titles and counts stop short of the table's right edge. */
function titleLength(head: readonly Row[]): number {
  const hasNumbers = ({ cells }: Row) => cells.slice(1).some(isQuantity);
  const isTitle = (row: Row, at: number) => {
    const [next, below] = [head[at + 1], head.slice(at + 1)];
    const cells = filledCells(row);
    if (cells.length === 1)
      return (
        filledLength(next.cells) > 1 && (filledLength(row.cells) === 1 || next.cells[0] === '' || !hasNumbers(next))
      );
    if (hasNumbers(row)) return cells.length === 2 && cells.every(isNumber) && row.cells.length < next.cells.length;
    const edge = Math.max(...below.map((other) => filledLength(other.cells)));
    const isTooLong = filledLength(row.cells) > Math.max(...below.map((other) => other.cells.length)) + 1;
    return !hasNumbers(next) || isTooLong || (filledLength(row.cells) < edge && !lacksCorner(row, below));
  };
  const candidates = head.slice(0, Math.min(MOST_TITLE_ROWS, head.length - 1));
  const length = candidates.findIndex((row, at) => !isTitle(row, at));
  return length < 0 ? candidates.length : length;
}

/** R leaves the corner out. */
function lacksCorner({ cells }: Row, below: readonly Row[]): boolean {
  const isOneLonger = (row: Row) => row.cells.length === cells.length + 1 && filledLength(row.cells) > cells.length;
  return (
    cells[0] !== '' && cells.length > 1 && below.length > 0 && !isValue(below[0].cells[0]) && below.every(isOneLonger)
  );
}

/** `firstColumn` is given where it holds numbers, which may be ids or values. */
function isHeader(corner: string, onTop: readonly string[], firstColumn?: readonly string[]): boolean {
  // An X forbids a pair, but beside a Y it names a column.
  if (mostly(onTop, (cell) => !isValue(cell)) || /^x,y/i.test(onTop.join())) return true;
  const isCounted = (cells: readonly string[]) => countsRows({ sample: cells });
  if (!firstColumn) return corner === '' || (isCounted(onTop) && (onTop.length > 3 || isCaption(corner)));
  if (!isValue(corner)) return true;
  const labels = onTop.slice(1);
  if (corner === '') return isCounted(labels) || isCounted(firstColumn) || labels.join() === firstColumn.join();
  // pandas numbers the columns that have no names.
  return corner === '0' && onTop.length > 3 && isCounted(onTop) && firstColumn.length + 1 !== onTop.length;
}

/** `Worker` or `From/To`. */
export function isCaption(corner: string): boolean {
  return /[/\\]|^row labels$/i.test(corner) || (sideNamed(corner) !== undefined && !/\d|\b\p{L}$/u.test(corner));
}

function holdsIds(corner: string, column: readonly string[], nextLabel: string): boolean {
  if (corner === '' || isCaption(corner) || isBookkeeping(corner)) return areDistinct(column);
  return countsRows({ sample: column }) && !isNumber(corner) && !isSeries([corner, nextLabel]);
}

/** `T1, T2, T3` or `Job A, Job B`. */
export function isSeries(labels: readonly string[]): boolean {
  const stems = labels.map((label) => label.replace(/\d+|(?<![\p{L}(])\p{L}$/u, '#'));
  return labels.length > 1 && stems[0].includes('#') && stems.every((stem) => stem === stems[0]);
}

/** With `isSquare`, row and column `i` are one vertex whatever their labels. Numbers stand in for missing labels. */
export function matrixOfGrid(table: Table, grid: Grid, isSquare: boolean): Matrix {
  const { columns, labelColumn, line } = grid;
  const rows = rowsFrom(table, grid.firstLine);
  checkRows(rows, grid);
  const atTheSide = labelColumn === undefined ? undefined : rows.map(({ cells }) => labelOf(cells[labelColumn]));
  if (atTheSide?.includes('')) fail('this row has no label', rows[atTheSide.indexOf('')].line);
  if (atTheSide) checkDistinct(atTheSide, 'rows', (row) => rows[row].line);
  const onTop = grid.columnLabels;
  if (onTop && !(isSquare && atTheSide)) checkDistinct(onTop, 'columns', () => line);
  if (isSquare && rows.length !== columns.length) {
    fail(`the matrix has ${counted(rows.length, 'row')} but ${counted(columns.length, 'column')}`, line);
  }
  const visit: Matrix['visit'] = (visitor) =>
    rows.forEach(({ cells, line }, row) =>
      columns.forEach((at, column) => visitor(row, column, cells[at]?.trim() ?? '', line)),
    );
  if (isSquare) {
    const named = [atTheSide, onTop].filter((labels) => labels !== undefined);
    const labels = named.find((labels) => !labels.every(isNumber)) ?? named.at(0) ?? numbersAsLabels(rows.length);
    return { rowLabels: labels, columnLabels: labels, line, visit };
  }
  const numbered = (word: string, count: number) => numbersAsLabels(count, 1).map((number) => `${word} ${number}`);
  return {
    rowLabels: atTheSide ?? numbered('row', rows.length),
    columnLabels: onTop ?? numbered('column', columns.length),
    line,
    visit,
  };
}

/** Only a staircase may leave its rows short. */
function checkRows(rows: readonly Row[], { columns, width }: Grid): void {
  const long = rows.find(({ cells }) => filledLength(cells) > width);
  if (long) fail(`this row has more values than the ${counted(columns.length, 'column')} of the matrix`, long.line);
  const short = rows.find(({ cells }) => cells.length <= columns[columns.length - 1]);
  if (short && !rows.every(({ cells }, at) => cells.length === rows[0].cells.length + at)) {
    fail(`this row has fewer than ${columns.length} values; the file may be truncated`, short.line);
  }
}
