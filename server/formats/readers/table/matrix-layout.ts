// Whether a table is a matrix with the same vertices along both sides, and where its labels and values stand.
import { isNumber, wholeNumberIn } from '../numbers.js';
import { isEmpty, isValue, mostly } from './cells.js';
import { knownHeaderIndex, MOST_TITLE_ROWS } from './header.js';
import { filledCells, type Row } from './rows.js';
import { HEAD_ROWS, type Table } from './split-table.js';

export interface MatrixLayout {
  /** By vertex: its label, and the index of its column. */
  readonly labels: readonly string[];
  readonly columns: readonly number[];
  /** The index of the column with the rows' labels, if they have any. */
  readonly labelColumn?: number;
  /** How many cells a row may fill, with those of remarks. */
  readonly width: number;
  /** The line of the labels, or else of the first row. */
  readonly line: number;
  readonly firstLine: number;
}

/** A layout is judged by this many rows and columns. */
const SAMPLE_SIZE = 20;

export function findMatrixLayout({ head }: Table, isForced: boolean): MatrixLayout | undefined {
  const edgeHeader = knownHeaderIndex(head);
  for (let start = 0; start < Math.min(MOST_TITLE_ROWS, head.length); start++) {
    const [first, ...below] = head.slice(start);
    const layout = below.length > 0 && labelledLayout(first, below.slice(0, SAMPLE_SIZE), start === edgeHeader);
    if (layout) return layout;
    // Only a title or a count stands above a matrix.
    if (start === edgeHeader || filledCells(first).slice(2).some(isNumber)) break;
  }
  if (edgeHeader >= 0 && !isForced) return undefined;
  const start = head.findIndex((row) => filledCells(row).length > 1);
  return unlabelledLayout(head.slice(Math.max(0, start)), isForced);
}

/** Labels above and at the side. The corner is blank, holds a caption, or is left out, as R does. */
function labelledLayout(top: Row, below: readonly Row[], isEdgeHeader: boolean): MatrixLayout | undefined {
  const [first] = below;
  const lacksCorner =
    top.cells[0] !== '' &&
    top.cells[0] === first.cells[0] &&
    below.every(({ cells }) => cells.length > top.cells.length);
  const header = [...(lacksCorner ? [''] : []), ...top.cells.map((cell) => cell.trim())];
  const cellsIn = (column: number) => below.map(({ cells }) => cells[column]?.trim() ?? '');
  const known = new Set(header.filter((label) => label !== '').map((label) => label.toLowerCase()));
  const holdsLabels = (column: number) => mostly(cellsIn(column), (cell) => known.has(cell.toLowerCase()));

  const firstText = first.cells.findIndex((cell) => !isValue(cell));
  const isAtTheRight = firstText > 0 && holdsLabels(firstText);
  const labelColumn = isAtTheRight ? firstText : first.cells.findIndex((cell) => cell !== '');
  const corner = header[labelColumn] ?? '';
  const rowLabels = cellsIn(labelColumn);
  // With a blank corner and names down the side, a mismatch is a fault in a matrix, not a sign of an edge list.
  const isMisspelt = !isEdgeHeader && corner === '' && !rowLabels.some(isValue);
  if (isNumber(corner) || !(holdsLabels(labelColumn) || isMisspelt)) return undefined;

  const others = [...header.keys()].filter((column) => column !== labelColumn && header[column] !== '');
  const isRemark = (column: number) =>
    !isValue(first.cells[column] ?? '') && !rowLabels.includes(header[column]) && !mostly(cellsIn(column), isValue);
  const columns = others.filter((column) => !isRemark(column));
  const labels = columns.map((column) => header[column]);
  if (labels.length < (corner === '' ? 1 : 2)) return undefined;
  if (!holdsLabels(labelColumn) && columns.length < others.length) return undefined;
  if (!mostly(columns.slice(0, SAMPLE_SIZE).flatMap(cellsIn), isValue)) return undefined;
  if (corner !== '') {
    // A filled first row is far more often an edge, or a header of edges.
    const isOnDiagonal = (row: Row, index: number) =>
      rowLabels[index] === labels[index] && isEmpty(row.cells[columns[index]]);
    const isPlain =
      mostly(rowLabels, (label) => labels.includes(label)) && new Set(rowLabels).size === rowLabels.length;
    const needsDiagonal = labels.length === 2 || labels.some(isNumber);
    if (needsDiagonal ? below.length < 2 || !mostly(below, isOnDiagonal) : !isPlain) return undefined;
  }
  return { labels, columns, labelColumn, width: header.length, line: top.line, firstLine: first.line };
}

/** A square of numbers, perhaps under a row of names. */
function unlabelledLayout(all: readonly Row[], isForced: boolean): MatrixLayout | undefined {
  const columns = [...all[0].cells.keys()].filter((column) => all.some(({ cells }) => cells[column]));
  const [top, ...rest] = all.map(({ cells }) => columns.map((column) => cells[column] ?? ''));
  const size = columns.length;
  // pandas numbers the columns that have no names.
  const isNumbered = size > 3 && all.length !== size && top.every((cell, index) => cell === String(index));
  const hasLabels = isNumbered || !top.some(isValue);
  const values = hasLabels ? rest : [top, ...rest];
  if (values.length === 0) return undefined;
  const [{ line, cells }, firstLine] = [all[0], all[hasLabels ? 1 : 0].line];
  const isEven = all.every((row) => row.cells.length === cells.length);
  if (!isForced && !(isEven && passesForMatrix(values))) return undefined;
  return {
    labels: hasLabels ? top : top.map((_, index) => String(index)),
    columns,
    width: cells.length,
    line,
    firstLine,
  };
}

/** Up to four columns, a square of numbers could as well be a list of edges. */
function passesForMatrix(values: readonly string[][]): boolean {
  const size = values[0].length;
  if (size < 3 || values.length > size || !values.every((row) => row.every(isValue))) return false;
  const mayBeSquare = values.length === size || values.length >= HEAD_ROWS - MOST_TITLE_ROWS;
  const hasNoLoops = values.every((row, index) => isEmpty(row[index]));
  const hasEnds = values.every((row) => row.slice(0, 2).every((cell) => wholeNumberIn(cell) !== undefined));
  const isCutShort = size > 4 && values.length > 1 && hasNoLoops;
  return isCutShort || (mayBeSquare && (size > 4 || hasNoLoops || !hasEnds));
}
