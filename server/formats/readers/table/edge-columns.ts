import {
  endRank,
  isBookkeeping,
  namesConnection,
  namesPairOfVertices,
  rateRank,
  weightRank,
  wordsOfName,
} from '../column-names.js';
import { fail, quoted, type Reading } from '../messages.js';
import { isNumber, looksNumeric } from '../numbers.js';
import type { OpenQuestion } from '../options.js';
import {
  chooseWeight,
  type Column,
  columnQuestion,
  describe,
  findColumn,
  type WeightChoice,
} from '../weight-column.js';
import { type Heading, MOST_EDGE_COLUMNS } from './header.js';
import type { Row } from './rows.js';
import { commonest } from './split-table.js';

export interface TableColumn extends Column {
  /** From 0. */
  readonly index: number;
}

export interface ListColumns {
  readonly source: TableColumn;
  readonly target: TableColumn;
  readonly others: readonly TableColumn[];
  /** How many cells a row should have. */
  readonly width: number;
}

export interface EdgeColumns {
  readonly source: number;
  readonly target: number;
  readonly endNames: readonly [source: string, target: string];
  readonly weight: WeightChoice<TableColumn>;
  /** The column that says of each edge whether it is directed, as Gephi's `Type` does. */
  readonly direction?: number;
  readonly width: number;
}

export function columnsOf(names: readonly string[], body: readonly Row[], width: number): TableColumn[] {
  return Array.from({ length: Math.min(width, MOST_EDGE_COLUMNS) }, (_, index) => ({
    name: names[index]?.trim() ?? '',
    index,
    number: index + 1,
    sample: body.map(({ cells }) => cells[index]?.trim() ?? '').filter((cell) => cell !== ''),
  }));
}

export function findListColumns({ header, body }: Heading, reading: Reading): ListColumns {
  const widths = body.map(({ cells }) => cells.length).filter((width) => width > 1);
  // One row with a weight shows that the others lack theirs.
  const width = Math.max(commonest(widths), Math.min(3, Math.max(...widths)));
  // R leaves out the name of the column that numbers its rows.
  const isShifted = header?.cells.length === width - 1 && body.every(({ cells }, row) => cells[0] === String(row + 1));
  const names = header ? [...(isShifted && body.length > 0 && width > 3 ? [''] : []), ...header.cells] : [];
  const rowWidth = header ? names.length : width;
  const all = columnsOf(names, body, rowWidth);
  const used = all.filter(({ name, sample }) => name !== '' || sample.length > 0);
  const columns = header && used[0]?.name === '' && used.length > 2 ? used.slice(1) : used;
  if (columns.length < 2) {
    fail(
      'expected two vertices on each line, with commas, semicolons, tabs or spaces between',
      (header ?? body[0])?.line,
    );
  }

  const [source, target] = findEnds(all, columns, reading);
  const others = columns.filter((column) => column !== source && column !== target);
  return { source, target, others, width: rowWidth };
}

export function findEdgeColumns(heading: Heading, reading: Reading): EdgeColumns {
  const { source, target, others, width } = findListColumns(heading, reading);
  const direction = others.find(statesDirection);
  const isEdgeId = ({ index, name }: TableColumn) =>
    index === 0 && namesConnection(name) && weightRank(name) === 0 && reading.options.weight === undefined;
  // Without names the first column after the ends is the weight. What stands before them numbers the rows.
  const isLeading = ({ name, index }: TableColumn) => name === '' && index < Math.min(source.index, target.index);
  const withLeadingLast = (columns: readonly TableColumn[]) =>
    columns.toSorted((a, b) => Number(isLeading(a)) - Number(isLeading(b)));
  // Without edges there is nothing to ask or to note.
  const weight = chooseWeight(
    withLeadingLast(others.filter((column) => column !== direction && !isEdgeId(column))),
    heading.body.length > 0 ? reading : { ...reading, options: {}, notes: [] },
  );
  const endNames = [source.name, target.name] as const;
  return { source: source.index, target: target.index, endNames, weight, direction: direction?.index, width };
}

/** Whether the value of a direction column says "directed"; undefined if it says neither. */
export function directionOf(value: string): boolean | undefined {
  if (/^(directed|true|yes|1)$/i.test(value)) return true;
  return /^(undirected|false|no|0)$/i.test(value) ? false : undefined;
}

function statesDirection({ name, sample }: Column): boolean {
  if (/^(is.?)?directed$/i.test(name)) return sample.length > 0;
  return name !== '' && /^(un)?directed$/i.test(sample[0] ?? '');
}

type End = 'source' | 'target';

/** `all` has the blank columns and the index too, which only an option can choose. */
function findEnds(all: readonly TableColumn[], columns: readonly TableColumn[], reading: Reading): TableColumn[] {
  const chosen = (end: End) => {
    const wanted = reading.options[end];
    if (wanted === undefined) return undefined;
    return (
      findColumn(all, wanted) ?? fail(`there is no column ${quoted(wanted)}`, undefined, columnQuestion(end, columns))
    );
  };
  const [chosenSource, chosenTarget] = [chosen('source'), chosen('target')];
  if (chosenSource && chosenSource === chosenTarget) fail('the two ends of an edge need two columns');
  const free = columns.filter((column) => column !== chosenSource && column !== chosenTarget);
  const source = chosenSource ?? bestNamed('source', free);
  const target = chosenTarget ?? bestNamed('target', free, source);
  // One name alone proves little: in "u, v, source", the last says where the data came from.
  return source && target ? [source, target] : endsByPlace(free, [chosenSource, chosenTarget], reading);
}

function bestNamed(end: End, columns: readonly TableColumn[], taken?: TableColumn): TableColumn | undefined {
  const ranks = columns.map((column) => (column === taken ? 0 : endRank(column.name, end)));
  return columns[ranks.indexOf(Math.max(1, ...ranks))];
}

/** Fills the ends that no option chose with the first columns that are not plainly something else. */
function endsByPlace(
  free: readonly TableColumn[],
  chosen: readonly (TableColumn | undefined)[],
  { options, notes }: Reading,
): TableColumn[] {
  const weight = options.weight === undefined ? undefined : findColumn(free, options.weight);
  const pair = chosen.some(Boolean) ? -1 : namedPairAt(free);
  const isOther = (column: TableColumn, at: number) =>
    column === weight ||
    weightRank(column.name) > 1 ||
    at < pair ||
    (at === 0 && pair < 0 && namesRows(column, free.length)) ||
    (at === 0 &&
      free.length > 2 &&
      weightRank(column.name) > 0 &&
      column.sample.every(isNumber) &&
      !isBookkeeping(column.name)) ||
    (at === 1 && hasWeightBetween(free));
  const likely = [...free.filter((column, at) => !isOther(column, at)), ...free.filter(isOther)];
  const [source, target] = chosen.map((column) => column ?? likely.splice(0, 1)[0]);
  if (!chosen[1] && weightRank(target.name) + rateRank(target.name) > 0 && target.sample.some(looksNumeric)) {
    const message = `found no column for the second vertex: ${describe(target)} holds weights`;
    fail(
      message,
      undefined,
      columnQuestion(
        'target',
        free.filter((column) => column !== source),
      ),
    );
  }
  const hasNames = free.some(({ name }) => name !== '');
  if (!chosen.some(Boolean) && (pair > 0 || (pair < 0 && free.length > 3 && (hasNames || countsRows(free[0]))))) {
    notes.push({
      message: `took the ends of each edge from ${describe(source)} and ${describe(target)}`,
      question: endsQuestion([source, target], free),
    });
  }
  return [source, target];
}

/** `USD 0.9 EUR`: a number between two names, some of which stand on both sides. */
function hasWeightBetween(columns: readonly TableColumn[]): boolean {
  if (columns.length !== 3) return false;
  const [before, between, after] = columns.map(({ sample }) => sample);
  return between.every(isNumber) && !after.some(looksNumeric) && after.some((name) => before.includes(name));
}

/** Where two neighbours such as `station1, station2` stand, unless the series goes on; or -1. */
function namedPairAt(columns: readonly TableColumn[]): number {
  const names = columns.map(({ name }) => name);
  return names.findIndex(
    (name, at) =>
      namesPairOfVertices(name, names[at + 1] ?? '') &&
      !/(3|\bc)$/i.test(names[at + 2] ?? '') &&
      (at < 2 || name.length > 1),
  );
}

/** A column of ids, which names each edge rather than one of its ends. */
function namesRows({ name, sample }: Column, columnCount: number): boolean {
  if (new Set(sample).size < sample.length) return false;
  const isOneWord = wordsOfName(name.replace(/^edge|: 0$/i, '')).length <= 1;
  return (isOneWord && isBookkeeping(name)) || (columnCount > 3 && namesConnection(name) && !/(1|\ba)$/i.test(name));
}

/** 0, 1, 2 and so on, or the same from 1. */
export function countsRows({ sample }: Pick<Column, 'sample'>): boolean {
  const first = sample[0] === '0' ? 0 : 1;
  return sample.length > 1 && sample.every((cell, row) => cell === String(first + row));
}

const MOST_PAIRS = 2;

function endsQuestion(taken: readonly TableColumn[], columns: readonly TableColumn[]): OpenQuestion {
  const neighbours = columns.slice(1, MOST_PAIRS + 1).map((target, at) => [columns[at], target]);
  const pairs = [taken, ...neighbours.filter(([source, target]) => source !== taken[0] || target !== taken[1])];
  const choices = pairs.map(([source, target]) => ({
    label: `From ${describe(source)} to ${describe(target)}`,
    options: { source: String(source.number), target: String(target.number) },
  }));
  return { option: 'source', prompt: 'Which columns are the ends of an edge?', choices };
}
