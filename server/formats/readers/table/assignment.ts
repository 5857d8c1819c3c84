// An assignment is a graph whose two sides share no vertex, even where they share a label.
import { wordsOfName } from '../column-names.js';
import { Draft, type ImportedGraph } from '../draft.js';
import type { Reading } from '../messages.js';
import { isZero } from '../numbers.js';
import { yesOrNo } from '../options.js';
import { BLANK, INFINITE } from './cells.js';
import type { Matrix } from './matrix.js';
import type { Table } from './split-table.js';

export type Prefixes = readonly [left: string, right: string];
export const NO_PREFIXES: Prefixes = ['', ''];

/** What keeps the sides apart where they share a label: what the table calls them, as in `worker 0` and `task 0`. */
export function prefixesFor(
  left: readonly string[],
  right: readonly string[],
  titles: Prefixes,
  fallback: Prefixes,
): Prefixes {
  const names = new Set(left.map((name) => name.normalize()));
  if (!right.some((name) => names.has(name.normalize()))) return NO_PREFIXES;
  const [first, second] = titles.map(
    (title) =>
      `${wordsOfName(title)
        .filter((word) => word !== 'id')
        .join(' ')} `,
  );
  const areApart = !first.startsWith(second) && !second.startsWith(first) && first !== ' ' && second !== ' ';
  return areApart ? [first, second] : [`${fallback[0]} `, `${fallback[1]} `];
}

export function forbids(cell: string): boolean {
  return BLANK.test(cell) || INFINITE.test(cell.replace(/^-/, ''));
}

/** A 0 is a cost like any other here. */
export function readAssignment(table: Table, matrix: Matrix, reading: Reading): ImportedGraph {
  const { options, notes } = reading;
  const draft = new Draft(reading);
  draft.betweenSemicolons = table.delimiter === ';';
  draft.isMatrix = true;
  const sides = [matrix.rowLabels, matrix.columnLabels] as const;
  const prefixes = prefixesFor(...sides, NO_PREFIXES, ['row', 'column']);
  const [rows, columns] = sides.map((labels, side) => labels.map((label) => draft.vertex(prefixes[side] + label)));
  let zeroLine: number | undefined;
  matrix.visit((row, column, value, line) => {
    if (forbids(value)) return;
    const zero = isZero(value);
    if (zero && !draft.isMissing(value)) zeroLine ??= line;
    if (!zero || options.zeroEdges !== false) draft.add(rows[row], columns[column], value, line);
  });
  if (zeroLine !== undefined && options.zeroEdges === undefined) {
    const labels = { yes: 'A pair that costs nothing', no: 'A forbidden pair' };
    const question = yesOrNo('zeroEdges', 'What does a 0 in the table mean?', labels, true);
    notes.push({ message: 'read a 0 as a pair that costs nothing', line: zeroLine, question });
  }
  draft.applyWeightOption();
  return draft.build(options.directed ?? false);
}
