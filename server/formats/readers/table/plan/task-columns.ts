// Whether a table has one task in each row, and which columns hold its name, its duration and its links.
import { durationRank, linkListNamed, namesMoment, namesTask, weightRank } from '../../column-names.js';
import { isNumber, isQuantity, looksNumeric } from '../../numbers.js';
import type { ReadOptions } from '../../options.js';
import { findColumn } from '../../weight-column.js';
import { areDistinct, mostly } from '../cells.js';
import { columnsOf, countsRows, type TableColumn } from '../edge-columns.js';
import { MOST_TITLE_ROWS } from '../header.js';
import { filledCells, type Row } from '../rows.js';
import type { Table } from '../split-table.js';
import { TaskIndex } from './link-lists.js';

export interface TaskColumns {
  readonly header?: Row;
  readonly firstLine: number;
  readonly all: readonly TableColumn[];
  /** What the links call a task by. Absent where that is the number of its row. */
  readonly key?: TableColumn;
  /** What people call it by. */
  readonly title: TableColumn;
  readonly links: readonly TableColumn[];
  readonly listsSuccessors: boolean;
  /** The likeliest columns for the duration. */
  readonly durations: readonly TableColumn[];
  /** Whether the header has words for a task or a duration, and for its links if it has any. */
  readonly isNamed: boolean;
  /** Whether the header has a word for its links. */
  readonly namesLinks: boolean;
  /** Whether most lists name only tasks of the table. */
  readonly isClosed: boolean;
  /** Whether some rows list tasks, and some list none. */
  readonly hasFirstTask: boolean;
  /** Whether some list names several tasks, in a way that is no number. */
  readonly listsSeveral: boolean;
}

/** Without a header that tells, a wider table is not searched for lists. */
const MOST_UNNAMED_COLUMNS = 8;
const MOST_KEY_COLUMNS = 12;

export function findTaskColumns({ head }: Table, options: ReadOptions): TaskColumns | undefined {
  const top = head.slice(0, MOST_TITLE_ROWS);
  const isHeader = (row: Row) => filledCells(row).length > 1 && !row.cells.some(isQuantity);
  const named = top.findIndex((row) => isHeader(row) && row.cells.some(linkListNamed));
  const firstData = top.findIndex((row) => filledCells(row).length > 1 && !isHeader(row));
  const at = named >= 0 && (firstData < 0 || named < firstData) ? named : firstData - 1;
  const header = at >= 0 && options.header !== false && isHeader(head[at]) ? head[at] : undefined;
  const body = head.slice(header ? at + 1 : Math.max(0, firstData));
  if (body.length === 0) return undefined;
  const all = columnsOf(
    header?.cells ?? [],
    body,
    header?.cells.length ?? Math.max(...body.map(({ cells }) => cells.length)),
  );
  const cellsIn = ({ index }: TableColumn) => body.map(({ cells }) => cells[index]?.trim() ?? '');

  const chosen = (wanted?: string) => (wanted === undefined ? undefined : findColumn(all, wanted));
  const [weight, source, target] = [options.weight, options.source, options.target].map(chosen);
  const [before, after] = (['predecessors', 'successors'] as const).map((kind) =>
    all.filter(({ name }) => linkListNamed(name) === kind),
  );
  const namedLinks = source ? [source] : before.length > 0 ? before : after;
  const rest = all.filter(
    (column) => column.sample.length > 0 && ![weight, ...namedLinks, ...before, ...after].includes(column),
  );
  const couldBeKey = (column: TableColumn) =>
    durationRank(column.name) === 0 && weightRank(column.name) === 0 && !/^(lag|type)$/i.test(column.name);
  const keys = target ? [target] : rest.filter(couldBeKey).slice(0, MOST_KEY_COLUMNS);
  // In "predecessor, successor, duration" each row is a link.
  if (keys.length === 0 || (before.length > 0 && after.length > 0 && !keys.some(({ name }) => namesTask(name))))
    return undefined;

  const found =
    namedLinks.length > 0
      ? bestKey(keys, namedLinks, cellsIn)
      : all.length <= MOST_UNNAMED_COLUMNS || options.as === 'plan'
        ? unnamedLinks(keys.slice(0, 2), rest, cellsIn, options)
        : undefined;
  if (!found) return namedLinks.length > 0 ? undefined : withoutLinks(all, body, header);
  const { key, lists } = found;
  const numeric = rest.filter(
    (column) =>
      column !== key &&
      !found.links.includes(column) &&
      mostly(column.sample, looksNumeric) &&
      !namesMoment(column.name),
  );
  const best = Math.max(0, ...numeric.map(({ name }) => durationRank(name)));
  // Without a header, a column with gaps after the first links holds more of them.
  const isRunOn = ({ index, sample }: TableColumn) =>
    !header && index > found.links[0].index && sample.length < body.length;
  const durations = weight
    ? [weight]
    : numeric.filter(
        (column) =>
          durationRank(column.name) === best && !/^(id|#)$|level|wbs|%|cost/i.test(column.name) && !isRunOn(column),
      );
  // Without a header, a list at the end of a row may run on over further cells.
  const runsOn = !header && durations.every(({ index }) => index < found.links[0].index);
  const texts = keys.filter(({ sample }) => !mostly(sample, looksNumeric));
  const title =
    texts.find(({ name }) => /\b(name|title)\b/i.test(name) && !/resource|project|wbs/i.test(name)) ??
    texts.find(({ name }) => namesTask(name) && !/mode|type/i.test(name)) ??
    texts.find(({ sample }) => areDistinct(sample));
  return {
    header,
    firstLine: body[0].line,
    all,
    key,
    title: chosen(options.names) ?? (key && texts.includes(key) ? key : (title ?? key ?? keys[0])),
    links: runsOn ? all.slice(found.links[0].index) : found.links,
    listsSuccessors: !source && before.length === 0 && after.length > 0,
    durations,
    isNamed: namedLinks.length > 0 && durations.length > 0 && (best > 1 || keys.some(({ name }) => namesTask(name))),
    namesLinks: namedLinks.length > 0,
    isClosed: lists.length === 0 || mostly(lists, ({ length }) => length > 0),
    hasFirstTask: lists.length > 0 && lists.length < body.length,
    listsSeveral: key !== undefined && !key.sample.some(isNumber) && lists.some(({ length }) => length > 1),
  };
}

/** Names, each with one number. */
function withoutLinks(all: readonly TableColumn[], body: readonly Row[], header?: Row): TaskColumns | undefined {
  const [key, duration, ...more] = all.filter(({ sample }) => sample.length > 0) as (TableColumn | undefined)[];
  if (!key || !duration || more.length > 0) return undefined;
  if (key.sample.some(isQuantity) || !areDistinct(key.sample) || !duration.sample.every(isQuantity)) return undefined;
  return {
    header,
    firstLine: body[0].line,
    all,
    key,
    title: key,
    links: [],
    listsSuccessors: false,
    durations: [duration],
    isNamed: namesTask(key.name) && durationRank(duration.name) > 0,
    namesLinks: false,
    isClosed: true,
    hasFirstTask: false,
    listsSeveral: false,
  };
}

interface Found {
  readonly key?: TableColumn;
  readonly links: readonly TableColumn[];
  /** The tasks of each cell that lists some; none where it names an unknown one. */
  readonly lists: readonly (readonly unknown[])[];
}

type CellsIn = (column: TableColumn) => string[];

function listsOf(names: readonly string[], cells: readonly string[]): Found['lists'] {
  const index = new TaskIndex([names.map((name, row) => (names.indexOf(name) === row ? name : ''))]);
  return cells
    .filter((cell) => !index.isNone(cell))
    .map((cell) => index.read(cell))
    .map((list) => (Array.isArray(list) ? list : []));
}

/** The column by which the most links find their task. */
function bestKey(keys: readonly TableColumn[], links: readonly TableColumn[], cellsIn: CellsIn): Found {
  const cells = links.flatMap(cellsIn);
  const isId = ({ name, sample }: TableColumn) =>
    !sample.every(isNumber) || (areDistinct(sample) && !/level/i.test(name));
  const candidates: Found[] = keys.filter(isId).map((key) => ({ key, links, lists: listsOf(cellsIn(key), cells) }));
  const rowNumbers = cellsIn(keys[0]).map((_, row) => String(row + 1));
  if (!candidates.some(({ key }) => key?.sample.every((cell) => /^\d+$/.test(cell))))
    candidates.push({ links, lists: listsOf(rowNumbers, cells) });
  const merit = ({ lists }: Found) => lists.filter(({ length }) => length > 0).length;
  return candidates.reduce((best, other) => (merit(other) > merit(best) ? other : best));
}

/** A column in which some rows list nothing, and all others list only names of a first column. */
function unnamedLinks(
  keys: readonly TableColumn[],
  columns: readonly TableColumn[],
  cellsIn: CellsIn,
  { as }: ReadOptions,
): Found | undefined {
  for (const key of keys.filter(
    (column) => areDistinct(cellsIn(column)) && (as === 'plan' || countsRows(column) || !column.sample.some(isNumber)),
  )) {
    for (const column of columns.filter((other) => other !== key)) {
      const cells = cellsIn(column);
      if (as !== 'plan' && cells.every(isNumber)) continue;
      const lists = listsOf(cellsIn(key), cells);
      if (lists.length > 0 && lists.length < cells.length && lists.every(({ length }) => length > 0))
        return { key, links: [column], lists };
    }
  }
  return undefined;
}
