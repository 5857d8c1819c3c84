// A plan with one link in each row. Its tasks are moments, and the time lies on the links between them.
import { withoutFormulaGuard } from '../../../writers/formula-guard.js';
import { boundNamed } from '../../column-names.js';
import type { ImportedPlan } from '../../content.js';
import { fail, quoted, type Reading } from '../../messages.js';
import { chooseWeight } from '../../weight-column.js';
import { forbids } from '../assignment.js';
import { BLANK, filledLength, INFINITE } from '../cells.js';
import { findListColumns, type TableColumn } from '../edge-columns.js';
import { findHeading } from '../header.js';
import { rowsFrom, type Table } from '../split-table.js';
import { END_TO_START, sidesOf } from './link-lists.js';
import { PlanDraft } from './plan-draft.js';

export function readLinkTable(table: Table, reading: Reading): ImportedPlan {
  const heading = findHeading(table, reading);
  const { source, target, others, width } = findListColumns(heading, reading);
  const type = others.find(({ sample }) => sample.length > 0 && sample.every(sidesOf));
  const [lower, upper] = boundsAmong(
    others.filter((column) => column !== type),
    reading,
  );
  const draft = new PlanDraft(reading, table.delimiter === ';');
  for (const { cells, line } of rowsFrom(table, heading.body[0]?.line ?? Infinity)) {
    const cellOf = (column?: TableColumn) => (column && cells[column.index]?.trim()) ?? '';
    if (filledLength(cells) > width) fail(`this row has ${cells.length} cells where others have ${width}`, line);
    const [from, to] = [source, target].map((column) => {
      const name = cellOf(column);
      if (/^(|\p{Pd})$/u.test(name)) fail(`this row has no ${column === source ? 'earlier' : 'later'} task`, line);
      return draft.task(withoutFormulaGuard(name), line);
    });
    const sides =
      cellOf(type) === ''
        ? END_TO_START
        : (sidesOf(cellOf(type)) ?? fail(`expected FS, SS, FF or SF, found ${quoted(cellOf(type))}`, line));
    const [least, most] = [cellOf(lower), cellOf(upper)];
    const limit = forbids(most) ? undefined : most;
    if (!INFINITE.test(least.replace(/^[-−]/, '')) || !/^[-−]/.test(least)) {
      draft.link({ from, to, sides, least: BLANK.test(least) ? undefined : least, most: limit, line });
    } else if (limit !== undefined) {
      // "At most 5 after" with no lower bound is "at least −5 before".
      const negated = /^[-−]/.test(limit) ? limit.slice(1) : `-${limit.replace(/^\+/, '')}`;
      draft.link({ from: to, to: from, sides: [sides[1], sides[0]], least: negated, line });
    }
  }
  return draft.build();
}

/** The columns with the least and the most time of a link. */
function boundsAmong(columns: readonly TableColumn[], reading: Reading): (TableColumn | undefined)[] {
  const [lower, upper] = ['least', 'most'].map((bound) => columns.find(({ name }) => boundNamed(name) === bound));
  if (reading.options.weight === undefined && (lower ?? upper)) return [lower, upper];
  if (reading.options.weight === undefined && columns.length === 2 && columns.every(({ name }) => name === '')) {
    reading.notes.push({
      message: `read columns ${columns[0].number} and ${columns[1].number} as the least and the most time of a link`,
    });
    return [...columns];
  }
  const notes: Reading['notes'] = [];
  const { column } = chooseWeight(columns, { ...reading, notes });
  reading.notes.push(...(column ? notes : [{ message: 'found no times; every link takes 0' }]));
  return [column];
}
