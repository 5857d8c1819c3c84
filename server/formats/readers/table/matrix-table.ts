import { buildPivot, buildSuggested, buildWholeMatrix } from '../direction.js';
import { Draft, type ImportedGraph } from '../draft.js';
import type { Reading } from '../messages.js';
import { isZero } from '../numbers.js';
import { zeroNote } from '../zeros.js';
import { BLANK, INFINITE } from './cells.js';
import type { Matrix } from './matrix.js';
import type { Table } from './split-table.js';

/** An adjacency matrix: the value in row A and column B is the weight of the edge from A to B. */
export function readMatrixTable(table: Table, matrix: Matrix, reading: Reading): ImportedGraph {
  const draft = new Draft(reading, 2);
  draft.betweenSemicolons = table.delimiter === ';';
  draft.isMatrix = true;
  const [rows, columns] = [matrix.rowLabels, matrix.columnLabels].map((labels) =>
    labels.map((label) => draft.vertex(label)),
  );

  // Where something else stands for "no edge", a zero does not.
  let standIn: string | undefined;
  if (reading.options.missing || /inf|∞/i.test(table.text)) {
    matrix.visit((row, column, value) => {
      if (rows[row] === columns[column] || standIn) return;
      if (INFINITE.test(value)) standIn = 'infinity';
      else if (!BLANK.test(value) && !isZero(value) && draft.isMissing(value)) standIn = 'another value';
    });
  }
  const zeroEdges = reading.options.zeroEdges ?? standIn !== undefined;
  const isFilled = { above: false, below: false };
  let zeroLine: number | undefined;
  matrix.visit((row, column, value, line) => {
    if (BLANK.test(value)) return;
    const [from, to] = [rows[row], columns[column]];
    if (from !== to) isFilled[from < to ? 'above' : 'below'] = true;
    if (draft.isMissing(value)) return;
    const zero = isZero(value);
    if (zero && from !== to) zeroLine ??= line;
    if (zero ? zeroEdges && from !== to : !INFINITE.test(value)) draft.add(from, to, value, line);
  });
  if (zeroLine !== undefined && reading.options.zeroEdges === undefined)
    reading.notes.push(zeroNote(standIn, zeroLine));

  draft.applyWeightOption();
  if (matrix.rowLabels !== matrix.columnLabels) return buildPivot(draft);
  if (isFilled.above === isFilled.below) return buildWholeMatrix(draft);
  return buildSuggested(draft, false, 'one half of the matrix is blank');
}
