import { counted } from '../../../graph/text.js';
import { buildSuggested, buildWholeMatrix } from '../direction.js';
import { Draft, type ImportedGraph } from '../draft.js';
import { fail, quoted, type Reading } from '../messages.js';
import { isZero } from '../numbers.js';
import { zeroNote } from '../zeros.js';
import { BLANK, INFINITE, type MatrixLayout } from './matrix-layout.js';
import { type Row, visitRows } from './rows.js';
import type { Table } from './split-table.js';

/** An adjacency matrix: the value in row A and column B is the weight of the edge from A to B. */
export function readMatrixTable(table: Table, layout: MatrixLayout, reading: Reading): ImportedGraph {
  const draft = new Draft(reading, 2);
  draft.betweenSemicolons = table.delimiter === ';';
  layout.labels.forEach((label, vertex) => {
    if (draft.vertex(label) !== vertex) fail(`two columns have the label ${quoted(label)}`, layout.line);
  });

  let hasInfinity = false;
  if (/inf|∞/i.test(table.text))
    visitCells(table, layout, (from, to, value) => (hasInfinity ||= from !== to && INFINITE.test(value)));
  const zeroEdges = reading.options.zeroEdges ?? hasInfinity;
  const isFilled = { above: false, below: false };
  let zeroLine: number | undefined;
  visitCells(table, layout, (from, to, value, line) => {
    if (BLANK.test(value)) return;
    if (from !== to) isFilled[from < to ? 'above' : 'below'] = true;
    const zero = isZero(value);
    if (zero && from !== to) zeroLine ??= line;
    if (zero ? zeroEdges && from !== to : !INFINITE.test(value)) draft.add(from, to, value, line);
  });
  if (zeroLine !== undefined && reading.options.zeroEdges === undefined)
    reading.notes.push(zeroNote(zeroEdges, zeroLine));

  draft.applyWeightOption();
  if (isFilled.above === isFilled.below) return buildWholeMatrix(draft);
  return buildSuggested(draft, false, 'one half of the matrix is blank');
}

type CellVisitor = (from: number, to: number, value: string, line: number) => unknown;

function visitCells({ text, delimiter }: Table, layout: MatrixLayout, visit: CellVisitor): void {
  const { labels, columns, labelColumn, width } = layout;
  const hasRowLabels = labelColumn !== undefined;
  const vertexOf = labelFinder(labels);
  const seen = new Set<number>();
  let shortRow: Row | undefined;
  let isTriangle = true;
  visitRows(text, delimiter, (row) => {
    const { cells, line } = row;
    if (line < layout.firstLine || row.isComment) return false;
    const label = hasRowLabels ? (cells[labelColumn] ?? '').trim() : (labels.at(seen.size) ?? '');
    const from = vertexOf(label);
    if (from === undefined) {
      fail(
        hasRowLabels ? `no column has this row's label, ${quoted(label)}` : 'the matrix has more rows than columns',
        line,
      );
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
    fail(`the matrix has no row for ${quoted(missing)}; it seems truncated`, layout.line);
  }
}

/** An exact match wins over one in another letter case. */
function labelFinder(labels: readonly string[]): (label: string) => number | undefined {
  const exact = new Map(labels.map((label, vertex) => [label.normalize(), vertex]));
  const caseless = new Map(labels.map((label, vertex) => [label.normalize().toLowerCase(), vertex]));
  return (label) => exact.get(label.normalize()) ?? caseless.get(label.normalize().toLowerCase());
}
