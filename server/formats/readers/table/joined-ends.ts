// Textbooks name an activity or a road by its two ends, in one cell: `1-2`, `A -> B` or `(1, 2)`.
import { durationRank, weightRank } from '../column-names.js';
import { quoted, type Reading } from '../messages.js';
import { isQuantity } from '../numbers.js';
import { areDistinct } from './cells.js';
import { mappedTable, type Table } from './split-table.js';

function endsIn(cell: string): string[] | undefined {
  const match = /^\((\w+), ?(\w+)\)$/.exec(cell) ?? /^([^-–→]+?) ?(?:-?->|--?|[–→]) ?([^-–→>]+)$/.exec(cell);
  return match?.slice(1);
}

/** Splits a first column of such cells in two, where the next column is no vertex. */
export function withEndsSplit(table: Table, { options, notes }: Reading): Table {
  const [header, ...body] = table.head;
  const [title, next = ''] = header.cells;
  if (options.target !== undefined || title === '' || weightRank(next) + durationRank(next) === 0) return table;
  const ends = body.map(({ cells }) => (isQuantity(cells[1] ?? '') ? endsIn(cells[0]) : undefined));
  const [starts, finishes] = [0, 1].map((end) => ends.map((pair) => pair?.[end]));
  // `L1-010` and `L1-020` are codes: in a network, some edge ends where another starts.
  if (ends.includes(undefined) || !finishes.some((name) => starts.includes(name))) return table;
  if (!areDistinct(body.map(({ cells }) => cells[0]))) return table;

  notes.push({ message: `read ${quoted(body[0].cells[0])} as two ends, and others like it`, line: body[0].line });
  return mappedTable(table, ({ cells, line, isComment }) => {
    const first = line === header.line ? [`from ${title}`, `to ${title}`] : (endsIn(cells[0]) ?? [cells[0], '']);
    return { cells: [...first, ...cells.slice(1)], line, isComment };
  });
}
