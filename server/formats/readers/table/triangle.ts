// Mileage charts: one half of a symmetric matrix, whose rows grow or shrink by one value each.
import { fail } from '../messages.js';
import { isNumber, isQuantity, wholeNumberIn } from '../numbers.js';
import { areDistinct, filledLength, isEmpty, isValue, labelOf } from './cells.js';
import { countsRows } from './edge-columns.js';
import { MOST_TITLE_ROWS } from './header.js';
import { checkDistinct, type Matrix, numbersAsLabels } from './matrix.js';
import type { Row } from './rows.js';
import { HEAD_ROWS, rowsFrom, type Table } from './split-table.js';

export interface Triangle {
  /** 1 where each row is longer than the one above, -1 where it is shorter. */
  readonly step: 1 | -1;
  readonly first: Row;
  readonly above?: Row;
  /** How many cells stand before a row's values. */
  readonly lead: number;
  /** Whether the first vertex, which has nothing to put in its row, has none. */
  readonly lacksFirstRow?: boolean;
  /** What stands where a row meets its own column: a 0, the row's label as in a road atlas, or no cell. */
  readonly diagonal: 'zero' | 'label' | 'absent';
}

const FEWEST_ROWS = 3;

export function findTriangle({ head }: Table): Triangle | undefined {
  const lengths = head.map(({ cells }) => filledLength(cells));
  const isRun = (start: number, step: number) =>
    lengths.every((length, at) => at < start || length === lengths[start] + step * (at - start));
  for (let start = 0; start <= Math.min(MOST_TITLE_ROWS, head.length - FEWEST_ROWS); start++) {
    const rows = head
      .slice(start)
      .map(({ cells }, at) => cells.slice(0, lengths[start + at]).map((cell) => cell.trim()));
    const shape = isRun(start, 1)
      ? growing(rows)
      : isRun(start, -1)
        ? shrinking(rows, head.length < HEAD_ROWS)
        : undefined;
    if (shape) return withoutFirstRow({ ...shape, first: head[start], above: head[start - 1] }, rows);
    if (head[start].cells.slice(1).some(isQuantity) && head[start].cells[0] !== '') return undefined;
  }
  return undefined;
}

type Shape = Pick<Triangle, 'step' | 'lead' | 'diagonal' | 'lacksFirstRow'>;

/** Numbers before the first 0 are ids or postcodes, unless they have decimals or a vertex's label above them. */
function withoutFirstRow(triangle: Triangle, rows: readonly string[][]): Triangle {
  const { step, diagonal, lead, above } = triangle;
  if (step < 0 || diagonal !== 'zero' || lead === 0) return triangle;
  const sample = rows.map((cells) => cells[lead - 1]);
  if (!sample.every(isQuantity) || countsRows({ sample })) return triangle;
  const isLabelled = lead === 2 && above?.cells[0] === '' && labelOf(above.cells[2]) === labelOf(rows[0][0]);
  const areValues = isLabelled || sample.some((cell) => wholeNumberIn(cell) === undefined);
  return areValues ? { ...triangle, lead: lead - 1, lacksFirstRow: true } : triangle;
}

function growing(rows: readonly string[][]): Shape | undefined {
  const [first] = rows;
  const isText = (cell = '') => !isValue(cell) || /^x$/i.test(cell);
  const holds = (lead: number, end?: number) => rows.every((cells) => cells.slice(lead, end).every(isValue));
  if (rows.every((cells) => isEmpty(cells.at(-1))) && holds(first.length - 1))
    return { step: 1, lead: first.length - 1, diagonal: 'zero' };
  if (first.length === 1 && rows.every((cells) => isText(cells.at(-1))) && holds(0, -1))
    return { step: 1, lead: 0, diagonal: 'label' };
  const hasNumbers = rows.at(-1)?.slice(first.length).every(isQuantity);
  if (isText(first.at(-1)) && hasNumbers && holds(first.length))
    return { step: 1, lead: first.length, diagonal: 'absent' };
  return first.length === 1 && rows.length > FEWEST_ROWS && holds(0)
    ? { step: 1, lead: 0, diagonal: 'absent', lacksFirstRow: true }
    : undefined;
}

function shrinking(rows: readonly string[][], isWhole: boolean): Shape | undefined {
  const lead = isWhole ? rows[0].length - rows.length : rows[0].findIndex(isValue);
  const fits = lead >= 0 && rows.every((cells) => isEmpty(cells[lead]) && cells.slice(lead).every(isValue));
  if (fits) return { step: -1, lead, diagonal: 'zero' };
  const isBare = lead === 0 && rows.length > FEWEST_ROWS && rows.every((cells) => cells.every(isQuantity));
  return isBare ? { step: -1, lead, diagonal: 'absent' } : undefined;
}

export function matrixOfTriangle(table: Table, triangle: Triangle): Matrix {
  const { step, first, lead, diagonal } = triangle;
  const rows = rowsFrom(table, first.line);
  const skipped = triangle.lacksFirstRow ? 1 : 0;
  // Without its diagonal, an upper triangle has no row for the last vertex.
  const shift = step < 0 && diagonal === 'absent' ? 1 : 0;
  const size = rows.length + skipped + shift;
  rows.forEach(({ cells, line }, at) => {
    const expected = step > 0 ? filledLength(first.cells) + at : lead + size - at - shift;
    if (filledLength(cells) !== expected) fail(`this row of the triangle should have ${expected} cells`, line);
  });
  const labels = labelsOf(rows, triangle, size);
  checkDistinct(labels, 'rows', (vertex) => (rows[vertex - skipped] ?? first).line);
  const visit: Matrix['visit'] = (visitor) =>
    rows.forEach(({ cells, line }, at) => {
      const row = at + skipped;
      if (step > 0)
        for (let column = 0; column < row; column++) visitor(row, column, cells[lead + column].trim(), line);
      else
        for (let column = row + 1; column < size; column++)
          visitor(row, column, cells[lead + column - row - shift].trim(), line);
    });
  return { rowLabels: labels, columnLabels: labels, line: first.line, visit };
}

function labelsOf(rows: readonly Row[], { lead, diagonal, above }: Triangle, size: number): string[] {
  if (diagonal === 'label') return rows.map(({ cells }, at) => labelOf(cells[at]));
  const atTheSide = Array.from({ length: lead }, (_, column) => rows.map(({ cells }) => labelOf(cells[column])));
  const onTop = above?.cells.map(labelOf).filter((label) => label !== '') ?? [];
  const candidates = [...atTheSide, onTop].filter((labels) => labels.length === size && !labels.includes(''));
  const distinct = candidates.filter(areDistinct);
  return (
    distinct.find((labels) => !labels.every(isNumber)) ?? distinct.at(0) ?? candidates.at(0) ?? numbersAsLabels(size)
  );
}
