// A plan with one task in each row.
import { counted } from '../../../../graph/text.js';
import { withoutFormulaGuard } from '../../../writers/formula-guard.js';
import { wordsOfName } from '../../column-names.js';
import type { ImportedPlan } from '../../content.js';
import { excerpt, fail, quoted, type Reading } from '../../messages.js';
import { NO_WEIGHT, openQuestion } from '../../options.js';
import { describe, findColumn } from '../../weight-column.js';
import { BLANK, filledLength, labelOf } from '../cells.js';
import type { TableColumn } from '../edge-columns.js';
import type { Row } from '../rows.js';
import { rowsFrom, type Table } from '../split-table.js';
import { namesTotal, totalsNote } from '../totals.js';
import { type Reference, TaskIndex } from './link-lists.js';
import { outlineOf } from './outline.js';
import { PlanDraft } from './plan-draft.js';
import type { TaskColumns } from './task-columns.js';

const cellOf = ({ cells }: Row, column?: TableColumn) => (column && cells[column.index]?.trim()) ?? '';
const nameOf = (row: Row, column?: TableColumn) => withoutFormulaGuard(labelOf(cellOf(row, column)));

export function readTaskTable(table: Table, columns: TaskColumns, reading: Reading): ImportedPlan {
  const { header, key, title, listsSuccessors } = columns;
  const duration = durationColumn(columns, reading);
  const rows = taskRows(table, columns, reading);
  const keyOf = (row: Row) => (key ? nameOf(row, key) : String(row.line - (header?.line ?? 0)));
  const tasks = firstRows(rows, keyOf, duration);
  const index = new TaskIndex([tasks.map(keyOf), tasks.map((row) => nameOf(row, title))]);
  const names = distinctNames(
    tasks.map((row) => nameOf(row, title)),
    tasks.map(keyOf),
  );
  const leaves = outlineOf(tasks, columns.all);

  const draft = new PlanDraft(reading, table.delimiter === ';');
  draft.unitOfHeader = wordsOfName(duration?.name ?? '').find((word) =>
    /^(days?|weeks?|months?|hours?|hrs|minutes?|min|d|h)$/.test(word),
  );
  const isSummary = (task: number) => leaves[task][0] !== task;
  const planned = tasks.map((row, task) => {
    const text = cellOf(row, duration);
    return isSummary(task)
      ? -1
      : draft.task(names[task], row.line, BLANK.test(text) ? reading.options.defaultWeight : text);
  });
  const taskOfKey = new Map(tasks.map((row, task) => [keyOf(row), task]));
  for (const row of rows) {
    const own = taskOfKey.get(keyOf(row)) ?? 0;
    for (const { task: other, ...link } of referencesOf(row, columns, index)) {
      const [earlier, later] = listsSuccessors ? [own, other] : [other, own];
      // "Its first part has started" and "its last part ends after" single out no one part.
      if (
        (isSummary(earlier) && (link.sides[0] === 'start' || link.least?.endsWith('%'))) ||
        (isSummary(later) && link.sides[1] === 'end')
      ) {
        fail(
          'a link can only leave a summary task at its end, and reach one at its start; link to one of its parts',
          row.line,
        );
      }
      for (const from of leaves[earlier])
        for (const to of leaves[later]) draft.link({ ...link, from: planned[from], to: planned[to], line: row.line });
    }
  }

  const note = (lines: readonly Row[], message: string) =>
    lines.length > 0 && reading.notes.push({ message, line: lines[0].line });
  const summaries = tasks.filter((_, task) => isSummary(task));
  const untimed = tasks.filter((row, task) => !isSummary(task) && BLANK.test(cellOf(row, duration)));
  note(summaries, `left out ${counted(summaries.length, 'summary task')}; a link of one holds for each of its parts`);
  if (reading.options.defaultWeight === undefined)
    note(untimed, `gave the duration 0 to ${counted(untimed.length, 'task')} without one`);
  if (!key) note(tasks, 'read a number in a link as the number of a row, counted from 1 below the header');
  const ranges = rows.filter((row) => columns.links.some((column) => index.couldBeRange(cellOf(row, column))));
  note(ranges, 'read two tasks around a dash as those two, not as all tasks from one to the other');
  const ignored = columns.all.filter(({ name }) =>
    /^(start|finish|lag|lead|(link |dependency |relation(ship)? )type)\b|constraint|calendar/i.test(name),
  );
  if (header && ignored.length > 0)
    note(
      [header],
      `planned from durations and lists of links alone, without ${ignored
        .slice(0, 4)
        .map(({ name }) => quoted(name))
        .join(', ')}`,
    );
  return draft.build();
}

/** Leaves out what a person adds between the tasks: the header again, the heading of a phase, and a total. */
function taskRows(table: Table, columns: TaskColumns, { options, notes }: Reading): Row[] {
  const { header, key, links, durations, firstLine } = columns;
  const isHeading = (row: Row) => key && [key, ...links, ...durations].every((column) => cellOf(row, column) === '');
  const rows = rowsFrom(table, firstLine).filter((row) => row.cells.join() !== header?.cells.join() && !isHeading(row));
  const last = rows.at(-1);
  const total = last?.cells.find(namesTotal);
  if (!last || total === undefined || options.totals === false || links.some((column) => cellOf(last, column) !== ''))
    return rows;
  if (options.totals === undefined) notes.push(totalsNote('row', total, last.line));
  return rows.slice(0, -1);
}

function durationColumn({ all, durations }: TaskColumns, { options, notes }: Reading): TableColumn | undefined {
  if (options.weight === NO_WEIGHT) return undefined;
  const question = openQuestion(
    'weight',
    'Which column holds the durations?',
    durations.map(({ number, name, sample }) => [
      String(number),
      `${excerpt(name) || `Column ${number}`}: ${sample.slice(0, 3).map(excerpt).join(', ')}`,
    ]),
  );
  if (options.weight !== undefined && !findColumn(all, options.weight))
    fail(`there is no column ${quoted(options.weight)}`, undefined, question);
  if (durations.length > 1) fail(`the duration could be ${durations.map(describe).join(' or ')}`, undefined, question);
  if (durations.length > 0 && options.weight === undefined && !/^duration\b/i.test(durations[0].name)) {
    notes.push({ message: `took the durations from ${describe(durations[0])}` });
  }
  return durations.at(0);
}

/** A task may have one row for each of its links. */
function firstRows(rows: readonly Row[], keyOf: (row: Row) => string, duration?: TableColumn): Row[] {
  const first = new Map<string, Row>();
  for (const row of rows) {
    const key = keyOf(row);
    if (key === '') fail('this row names no task', row.line);
    const earlier = first.get(key);
    if (!earlier) first.set(key, row);
    else if (![cellOf(earlier, duration), ''].includes(cellOf(row, duration))) {
      fail(`the task ${quoted(key)} has another duration on line ${earlier.line}`, row.line);
    }
  }
  return [...first.values()];
}

/** Two tasks called "Review" become "Review (4)" and "Review (9)". */
function distinctNames(titles: readonly string[], keys: readonly string[]): readonly string[] {
  const counts = new Map<string, number>();
  for (const title of titles) counts.set(title, (counts.get(title) ?? 0) + 1);
  const names = titles.map((title, task) =>
    title === '' ? keys[task] : counts.get(title) === 1 ? title : `${title} (${keys[task]})`,
  );
  return new Set(names.map((name) => name.normalize())).size === names.length ? names : keys;
}

function referencesOf(row: Row, { links, header, all }: TaskColumns, index: TaskIndex): Reference[] {
  const beyond = row.cells.slice(all.length, filledLength(row.cells));
  // A list without quotes runs on over further cells, which is plain only in the last column.
  if (header && beyond.length > 0 && links.at(-1) !== all.at(-1)) {
    fail(
      `this row has ${row.cells.length} cells where the header has ${all.length}; a list of tasks needs quotes`,
      row.line,
    );
  }
  return [...links.map((column) => cellOf(row, column)), ...beyond].flatMap((cell) => {
    const list = index.read(withoutFormulaGuard(cell));
    if (Array.isArray(list)) return list;
    const meant = index.nearest(list.unknown);
    const advice = meant === undefined ? '' : `; did you mean ${quoted(meant)}?`;
    fail(`${quoted(list.unknown)} does not name one task of this table${advice}`, row.line);
  });
}
