// The row and column that a pivot table adds at its end, or a transport problem's supply and demand.
import { quoted, type Reading, type ReadMessage } from '../messages.js';
import { isQuantity, roughValue } from '../numbers.js';
import { yesOrNo } from '../options.js';
import { filledLength, isEmpty, isValue } from './cells.js';
import { MOST_TITLE_ROWS } from './header.js';
import type { Row } from './rows.js';
import { HEAD_ROWS, mappedTable, type Table } from './split-table.js';

const TOTAL = /^((grand|row|column) )?(totals?|sum|all|summe|gesamt(ergebnis)?|total g[eé]n[eé]ral|supply|demand)$/i;

const nameOf = ({ cells }: Row) => cells.find((cell) => cell !== '') ?? '';

export function withoutTotals(table: Table, { options, notes }: Reading): Table {
  if (options.totals === false) return table;
  const header = table.head
    .slice(0, MOST_TITLE_ROWS)
    .find(({ cells }) => filledLength(cells) > 3 && TOTAL.test(cells[filledLength(cells) - 1]));
  const body = table.head.filter(({ line }) => line > (header?.line ?? 0));
  const last = header || table.head.length < HEAD_ROWS ? lastRow(table) : undefined;
  const row = last && isRowOfTotals(last, body) ? last : undefined;
  let column = header && filledLength(header.cells) - 1;
  // In a list, a column called "Total" holds the weights.
  const valuesOf = (each: Row) => each.cells.slice(each.cells.indexOf(nameOf(each)) + 1, column);
  if (column && !body.every((each) => [...valuesOf(each), ...each.cells.slice(column)].every(isValue)))
    column = undefined;
  const addsUp = (each: Row) => isSum(each.cells[column ?? 0] ?? '', valuesOf(each));
  if (
    column &&
    !row &&
    header?.cells[0] !== '' &&
    !header?.cells.includes(nameOf(body[0] ?? header)) &&
    !body.every(addsUp)
  )
    column = undefined;
  // A vertex that happens to be called so has nothing on the diagonal.
  if (!(row ?? column) || (column && row && !options.totals && isVertex(row, column, header))) return table;

  if (options.totals === undefined) {
    const name = row ? nameOf(row) : (header?.cells[column ?? 0] ?? '');
    const what = row && column ? 'row and column' : row ? 'row' : 'column';
    notes.push(totalsNote(what, name, (row ?? header)?.line));
  }
  return mappedTable(table, (each) =>
    each.line === row?.line ? undefined : { ...each, cells: each.cells.slice(0, column) },
  );
}

export function namesTotal(cell: string): boolean {
  return TOTAL.test(cell.replace(/:$| (duration|time|days)$/i, '')) && !/^(all|supply|demand)/i.test(cell);
}

export function totalsNote(what: string, name: string, line?: number): ReadMessage {
  const question = yesOrNo(
    'totals',
    `What is ${quoted(name)}?`,
    { yes: 'Totals, to be left out', no: 'A name like the others' },
    true,
  );
  return { message: `left out the last ${what}, ${quoted(name)}, as totals`, line, question };
}

/** To within what rounding for display may lose. */
function isSum(total: string, cells: readonly string[]): boolean {
  const sum = cells.reduce((sum, cell) => sum + (roughValue(cell) || 0), 0);
  return Math.abs(roughValue(total) - sum) <= Math.abs(sum) / 200;
}

function lastRow(table: Table): Row | undefined {
  let last: Row | undefined;
  table.visit((row) => void (row.isComment || (last = row)));
  return last;
}

/** In a list of edges its second cell is blank; in a matrix there are values only, more than an edge would have. */
function isRowOfTotals(row: Row, body: readonly Row[]): boolean {
  const [, second = '', ...rest] = row.cells.slice(row.cells.indexOf(nameOf(row)));
  if (!TOTAL.test(nameOf(row)) || ![second, ...rest].every(isValue) || !rest.some(isQuantity)) return false;
  return (
    (second === '' || rest.length > 1 || body[0].cells[0] === '') &&
    body.every((other) => other.line === row.line || nameOf(other) !== nameOf(row))
  );
}

function isVertex(row: Row, column: number, header?: Row): boolean {
  return nameOf(row) === header?.cells[column] && isEmpty(row.cells[column]) && row.cells[column] !== '';
}
