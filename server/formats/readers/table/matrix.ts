// The cells of a matrix, whichever way they were laid out.
import { counted } from '../../../graph/text.js';
import { fail, quoted } from '../messages.js';
import { openQuestion } from '../options.js';
import type { MatrixLayout } from './matrix-layout.js';
import type { Row } from './rows.js';
import type { Table } from './split-table.js';

export type CellVisitor = (row: number, column: number, value: string, line: number) => unknown;

export interface Matrix {
  /** The same array where row and column `i` are one vertex. */
  readonly rowLabels: readonly string[];
  readonly columnLabels: readonly string[];
  /** Of the labels, or else of the first row. */
  readonly line: number;
  readonly visit: (visitor: CellVisitor) => void;
}

const OTHER_SIDES = openQuestion('as', 'What are the rows and columns?', [
  ['assignment', 'The two sides of an assignment'],
  ['graph', 'Vertices of one graph, not all of them on both sides'],
]);

/** Each row is found by its label, so rows may stand in any order. */
export function matrixOfLayout(table: Table, layout: MatrixLayout): Matrix {
  const { labels, line } = layout;
  checkDistinct(labels, 'columns', () => line);
  return { rowLabels: labels, columnLabels: labels, line, visit: (visitor) => visitCells(table, layout, visitor) };
}

export function transposed({ rowLabels, columnLabels, line, visit }: Matrix): Matrix {
  return {
    rowLabels: columnLabels,
    columnLabels: rowLabels,
    line,
    visit: (visitor) => visit((row, column, value, at) => visitor(column, row, value, at)),
  };
}

export function checkDistinct(labels: readonly string[], what: string, lineOf: (index: number) => number): void {
  const seen = new Set<string>();
  labels.forEach((label, index) => {
    if (seen.has(label.normalize())) fail(`two ${what} have the label ${quoted(label)}`, lineOf(index));
    seen.add(label.normalize());
  });
}

export function numbersAsLabels(count: number, first = 0): string[] {
  return Array.from({ length: count }, (_, index) => String(first + index));
}

function visitCells(table: Table, layout: MatrixLayout, visit: CellVisitor): void {
  const { labels, columns, labelColumn, width } = layout;
  const hasRowLabels = labelColumn !== undefined;
  const vertexOf = labelFinder(labels);
  const seen = new Set<number>();
  let shortRow: Row | undefined;
  let isTriangle = true;
  table.visit((row) => {
    const { cells, line } = row;
    if (line < layout.firstLine || row.isComment) return false;
    const label = hasRowLabels ? (cells[labelColumn] ?? '').trim() : (labels.at(seen.size) ?? '');
    const from = vertexOf(label);
    if (from === undefined) {
      if (hasRowLabels) fail(`no column has this row's label, ${quoted(label)}`, line, OTHER_SIDES);
      fail('the matrix has more rows than columns', line, OTHER_SIDES);
    }
    if (seen.has(from)) fail(`two rows have the label ${quoted(label)}`, line);
    seen.add(from);
    if (cells.slice(width).some((cell) => cell !== '')) {
      fail(`this row has more values than the ${counted(labels.length, 'column')} of the matrix`, line);
    }
    const count = columns.findLastIndex((column) => column < cells.length) + 1;
    if (count < labels.length) shortRow ??= row;
    isTriangle &&= count === from || count === from + 1;
    for (let to = 0; to < count; to++) visit(from, to, cells[columns[to]].trim(), line);
    return false;
  });
  // Only a lower triangle may leave its rows short.
  if (shortRow && !isTriangle)
    fail(`this row has fewer than ${labels.length} values; the file may be truncated`, shortRow.line);
  if (seen.size < labels.length) {
    const missing = labels[labels.findIndex((_, vertex) => !seen.has(vertex))];
    fail(`the matrix has no row for ${quoted(missing)}; it seems truncated`, layout.line, OTHER_SIDES);
  }
}

/** An exact match wins over one in another letter case. */
function labelFinder(labels: readonly string[]): (label: string) => number | undefined {
  const exact = new Map(labels.map((label, vertex) => [label.normalize(), vertex]));
  const caseless = new Map(labels.map((label, vertex) => [label.normalize().toLowerCase(), vertex]));
  return (label) => exact.get(label.normalize()) ?? caseless.get(label.normalize().toLowerCase());
}
