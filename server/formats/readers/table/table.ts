import type { Content } from '../content.js';
import { fail, ReadFailure, type Reading } from '../messages.js';
import { readAssignment } from './assignment.js';
import { type Clues, cluesOf } from './clues.js';
import { isDictionaryList, readDictionaryList } from './dictionary-list.js';
import { readEdgeTable } from './edge-table.js';
import { withEndsSplit } from './joined-ends.js';
import { withNumberedLabels } from './numbered-labels.js';
import { matrixOfGrid } from './grid.js';
import { readMatrixTable } from './matrix-table.js';
import { type Matrix, matrixOfLayout, transposed } from './matrix.js';
import { judge, questionOf, type Verdict } from './meaning.js';
import { readLinkTable } from './plan/link-table.js';
import { readTaskTable } from './plan/task-table.js';
import { readRateList, readRateMatrix } from './rate-table.js';
import { checkLineLengths, splitTable, type Table } from './split-table.js';
import { withoutTotals } from './totals.js';
import { matrixOfTriangle } from './triangle.js';

/** CSV, TSV, or columns between spaces. */
export function readTable(text: string, reading: Reading): Content {
  checkLineLengths(text);
  if (isDictionaryList(text)) return [readDictionaryList(text, reading)];
  return readRows(splitTable(text, reading.extension), reading);
}

/** Reads a table as what the rules, or the options, take it for. */
export function readRows(whole: Table, reading: Reading): Content {
  if (whole.head.length === 0) fail('the file holds no edges');
  const table = [withoutTotals, withNumberedLabels, withEndsSplit].reduce(
    (last, tidy) => (last.head.length > 0 ? tidy(last, reading) : last),
    whole,
  );
  if (table.head.length === 0) fail('the file holds only totals');
  const clues = cluesOf(table, reading);
  const verdict = judge(clues, table.head[0].line);
  if (verdict.note) reading.notes.push(verdict.note);
  try {
    return readAs(verdict, table, clues, reading);
  } catch (thrown) {
    if (!(thrown instanceof ReadFailure) || verdict.alternatives.length === 0) throw thrown;
    // The fault may lie in the reading rather than in the file.
    const { message, line, question = questionOf([]) } = thrown.error;
    const others = question.choices.filter(
      ({ options }) => !options.as || verdict.alternatives.every((other) => other.options.as !== options.as),
    );
    const choices =
      verdict.as === 'graph' ? [...verdict.alternatives, ...others] : [...others, ...verdict.alternatives];
    fail(message, line, { ...question, choices });
  }
}

function readAs({ as, layout }: Verdict, table: Table, clues: Clues, reading: Reading): Content {
  if (layout === 'tasks' && clues.tasks) return readTaskTable(table, clues.tasks, reading);
  if (layout === 'list') {
    if (reading.options.format === 'matrix') fail('expected a matrix of numbers', table.head[0].line);
    if (as === 'plan') return readLinkTable(table, reading);
    if (as === 'rates') return readRateList(table, reading);
    return [readEdgeTable(table, reading, as === 'assignment')];
  }
  const found = matrixOf(layout, table, clues);
  const matrix = reading.options.transpose ? transposed(found) : found;
  if (as === 'rates') return readRateMatrix(table, matrix, reading);
  return [as === 'assignment' ? readAssignment(table, matrix, reading) : readMatrixTable(table, matrix, reading)];
}

function matrixOf(layout: Verdict['layout'], table: Table, { matrix, triangle, grid }: Clues): Matrix {
  if (layout === 'matrix' && matrix) return matrixOfLayout(table, matrix);
  if (layout === 'triangle' && triangle) return matrixOfTriangle(table, triangle);
  return grid
    ? matrixOfGrid(table, grid, layout === 'square')
    : fail('expected a matrix of numbers', table.head[0].line);
}
