// A matrix whose labels are 1, 2, 3 and so on, with a 0 in the corner, looks like a bare one with one more vertex.
import type { Reading } from '../messages.js';
import { roughValue } from '../numbers.js';
import { yesOrNo } from '../options.js';
import { isEmpty } from './cells.js';
import { mappedTable, type Table } from './split-table.js';

/** Fewer distances than these may run 1, 2, 3 by chance. */
const FEWEST_LABELS = 5;

/** Blanks the corner of such a matrix, which makes it an ordinary one with labels. */
export function withNumberedLabels(table: Table, { options, notes }: Reading): Table {
  const [top, ...below] = table.head;
  const isNumbered =
    top.cells.length > (options.header ? 2 : FEWEST_LABELS) &&
    below.length > 1 &&
    top.cells.every((cell, column) => cell === String(column)) &&
    below.every(({ cells }, row) => cells[0] === String(row + 1) && cells.length === top.cells.length);
  if (!isNumbered || options.header === false) return table;
  if (options.header === undefined) {
    // Stops along a line are 1, 2, 3 from the first, and then the others keep the triangle inequality through it.
    const fitsDistances = below.every(({ cells }, row) =>
      cells.every((cell, column) => {
        const value = roughValue(cell);
        return isEmpty(cell) || (value >= Math.abs(row + 1 - column) && value <= row + 1 + column);
      }),
    );
    if (fitsDistances) return table;
    const labels = { yes: 'Labels of the vertices', no: 'The edges of a vertex 0' };
    notes.push({
      message: 'read the first row and column as labels, since they count 1, 2, 3 and so on',
      line: top.line,
      question: yesOrNo('header', 'What are the first row and column?', labels, true),
    });
  }
  return mappedTable(table, (row) => (row.line === top.line ? { ...row, cells: row.cells.with(0, '') } : row));
}
