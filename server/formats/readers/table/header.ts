// Where the edges of a table begin, and what stands above them.
import { counted } from '../../../graph/text.js';
import {
  endRank,
  namesOneWayEnds,
  namesPairOfVertices,
  rateRank,
  sideNamed,
  stemOfPair,
  weightRank,
  wordsOfName,
} from '../column-names.js';
import { type Reading } from '../messages.js';
import { isNumber, isQuantity, looksNumeric } from '../numbers.js';
import { type OpenQuestion, yesOrNo } from '../options.js';
import { filledCells, type Row, SPACES } from './rows.js';
import { commonest, type Table } from './split-table.js';

export interface Heading {
  readonly header?: Row;
  /** The first rows of edges. */
  readonly body: readonly Row[];
}

/** Of a title, its subtitles and remarks. */
export const MOST_TITLE_ROWS = 20;

/** Further columns of an edge list are never looked at. */
export const MOST_EDGE_COLUMNS = 500;

const USUAL_ENDS = /(^|,)(source,target|from,to)(,|$)/i;
const NO_VALUE = /^(n\/?a|nan|null|none|[+-]?inf(inity)?|[?\p{Pd}∞]|#.*)$/iu;

export function headerQuestion(first: boolean): OpenQuestion {
  return yesOrNo('header', 'Is the first row a header?', { yes: 'A header', no: 'An edge' }, first);
}

export function findHeading(table: Table, reading: Reading): Heading {
  const { head } = table;
  const { header: isHeaded } = reading.options;
  const known = isHeaded === false ? -1 : knownHeaderIndex(head);
  const start = known >= 0 ? known : titleLength(table);
  const [first, ...rest] = head.slice(start);
  // Above a header nothing can be an edge, so only other skipped lines are worth a word.
  if (start > 0 && known < 0) {
    reading.notes.push({ message: `skipped ${counted(start, 'line')} of title`, line: head[0].line });
  }
  if (isHeaded || (known >= 0 && isPlainHeader(first))) return { header: first, body: rest };
  const body = head.slice(start);
  if (isHeaded === false || rest.length === 0) return { body };
  const commented = known < 0 && commentedHeader(table, first);
  if (commented) return { header: commented, body };

  const verdict = known >= 0 ? 'header' : judgeFirstRow(first, rest);
  if (verdict !== 'edge') {
    const message = `read this line as ${verdict === 'header' ? 'a header' : 'an edge, not as a header'}`;
    reading.notes.push({ message, line: first.line, question: headerQuestion(verdict === 'header') });
  }
  return verdict === 'header' ? { header: first, body: rest } : { body };
}

/** The row that names the columns in the usual words, or -1. */
export function knownHeaderIndex(head: readonly Row[]): number {
  const index = head.slice(0, MOST_TITLE_ROWS).findIndex((row, at) => isKnownHeader(row, head.slice(at + 1)));
  if (index < 0) return -1;
  const cells = filledCells(head[index]);
  const isEdge = (row: Row) =>
    filledCells(row).length === cells.length &&
    (!isPlainHeader(head[index]) || recurs(row, head.slice(index + 1)) || isNumber(row.cells[2] ?? ''));
  return head.slice(0, index).some(isEdge) ? -1 : index;
}

function isKnownHeader(row: Row, below: readonly Row[]): boolean {
  if (row.cells.length > MOST_EDGE_COLUMNS) return false;
  const cells = filledCells(row);
  if (cells.length < 2) return false;
  // A title such as "Cost from Oslo to Rome" has the words too.
  const isOtherHeader = (other: Row) =>
    isPlainHeader(other) && namesEnds(filledCells(other)) && other.cells.join() !== row.cells.join();
  if (!USUAL_ENDS.test(cells.join()) && below.slice(0, 3).some(isOtherHeader)) return false;
  if (isPlainHeader(row)) return true;
  const width = commonest(below.map((other) => other.cells.length));
  if (below.length === 0 || cells.length > width + 1 || recurs(row, below)) return false;
  // A column may be named by a year.
  if (cells.some(isNumber)) return USUAL_ENDS.test(cells.join());
  return (
    namesEnds(cells) || isNumberedPair(cells, below[0]) || namesOneWayEnds(cells[0], cells[1]) || namesSides(cells)
  );
}

/** One that nobody would mean as an edge. */
function isPlainHeader(row: Row): boolean {
  const cells = filledCells(row);
  if (cells.length > MOST_EDGE_COLUMNS || cells.some(isNumber)) return false;
  if (USUAL_ENDS.test(cells.join())) return true;
  return (
    cells.slice(2).some((cell) => weightRank(cell) === 3) ||
    (cells.some((cell) => weightRank(cell) + rateRank(cell)) &&
      (namesEnds(cells) ||
        namesSides(cells) ||
        (cells.length > 2 && namesPairOfVertices(cells[0], cells[1]) && cells[0].length > 2)))
  );
}

function namesEnds(cells: readonly string[]): boolean {
  const source = cells.findIndex((cell) => endRank(cell, 'source'));
  return source >= 0 && cells.some((cell, index) => index !== source && endRank(cell, 'target'));
}

/** `worker, task`, but not `Worker 1, Task 1`, which is an edge. */
function namesSides([a, b]: readonly string[]): boolean {
  const isGeneral = (name: string) => wordsOfName(name).every((word) => sideNamed(word) ?? /^(id|name)$/.test(word));
  return isGeneral(a) && isGeneral(b) && new Set([sideNamed(a), sideNamed(b), undefined]).size === 3;
}

/** `u, v`, `node1, node2` or `City A, City B`, unless the next row goes on with `node3`. */
function isNumberedPair([a, b]: readonly string[], next: Row): boolean {
  if (/^(u,v|i,j)$/i.test(`${a},${b}`)) return !/^[a-z]$/i.test(next.cells[0]);
  const stem = stemOfPair(a, b) ?? [];
  return stem.length > 0 && wordsOfName(next.cells[0])[0] !== stem[0];
}

/** NumPy and SNAP put the header in the last comment. */
function commentedHeader({ comments, delimiter }: Table, first: Row): Row | undefined {
  const comment = comments.at(-1);
  if (!comment) return undefined;
  const cells = comment.cells.with(0, comment.cells[0].replace(/^[#%/]+\s*/, ''));
  const header = { ...comment, cells: delimiter === SPACES && cells[0] === '' ? cells.slice(1) : cells };
  return header.cells.length === first.cells.length && isKnownHeader(header, [first]) ? header : undefined;
}

/** Lines at the top that have neither the shape of the rows below, nor a weight, nor any of their names. */
function titleLength({ head, delimiter }: Table): number {
  const width = commonest(head.map((row) => filledCells(row).length).filter((count) => count > 1));
  const isTitle = (row: Row, index: number) => {
    const cells = filledCells(row);
    const below = head.slice(index + 1);
    if (cells.length === 1) return !isNumber(cells[0]) && !recurs(row, below);
    if (cells.length === width || cells.every(isNumber) || recurs(row, below)) return false;
    // With fewer cells it could be an edge that lacks its weight, unless a header follows.
    if (cells.length < width) return below.length > 1 && judgeFirstRow(below[0], below.slice(1)) === 'header';
    return delimiter === SPACES && !isNumber(cells[cells.length - 1]);
  };
  const length = head.slice(0, MOST_TITLE_ROWS).findIndex((row, index) => !isTitle(row, index));
  return Math.max(0, length);
}

function judgeFirstRow(first: Row, below: readonly Row[]): 'header' | 'edge' | 'doubtful' {
  const { cells } = first;
  // pandas leaves the name of its index blank.
  if (cells[0] === '' && cells.length > 2 && below.every((row) => row.cells[0] !== '')) return 'header';
  const filled = filledCells(first);
  if (filled.some((cell) => isNumber(cell) || NO_VALUE.test(cell)) || filled.slice(2).some(looksNumeric)) return 'edge';
  const isOverNumbers = (cell: string, column: number) =>
    cell !== '' &&
    2 * below.filter((row) => (column < 2 ? isNumber : isQuantity)(row.cells[column] ?? '')).length > below.length;
  const overNumbers = cells.filter(isOverNumbers);
  if (overNumbers.some(weightRank)) return 'header';
  if (recurs(first, below)) return 'edge';
  return overNumbers.length > 0 ? 'header' : 'doubtful';
}

/** Whether one of the row's first two cells is a name in another row. A repeated header does not count. */
function recurs(row: Row, others: readonly Row[]): boolean {
  const own = firstNames(row);
  return others.some((other) => {
    const names = firstNames(other);
    return names.join() !== own.join() && names.some((name) => own.includes(name));
  });
}

function firstNames({ cells }: Row): string[] {
  const start = cells.findIndex((cell) => cell !== '');
  return cells.slice(start, start + 2).filter((cell) => cell !== '');
}
