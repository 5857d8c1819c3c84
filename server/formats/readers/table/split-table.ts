import { fail, ReadFailure } from '../messages.js';
import { isNumber } from '../numbers.js';
import { filledCells, type Row, SPACES, type Visitor, visitRows } from './rows.js';

/** A text with its delimiter, and its first rows, by which its layout is judged. */
export interface Table {
  readonly text: string;
  readonly delimiter: string;
  /** Without comments. */
  readonly head: readonly Row[];
  /** Those before the first row. */
  readonly comments: readonly Row[];
  readonly visit: (visitor: Visitor) => void;
}

export const HEAD_ROWS = 200;

/** In order of preference: a comma is the likeliest to stand inside a name or a number. */
const DELIMITERS = ['\t', ';', ',', '|', SPACES];
const SAMPLE_LENGTH = 1 << 18;
const LONGEST_LINE = 2_000_000;
/** A matrix with more columns would not fit the limit of bytes. */
const MOST_CELLS = 16_384;

export function splitTable(whole: string, extension: string): Table {
  // Excel's own way of naming the delimiter. The line stays, blank, so that line numbers hold.
  const declaration = /^"?sep=([^\w\s"\\\]^-]|\t)"?[,;\t]*$/im.exec(whole.slice(0, 80));
  const text = declaration?.index === 0 ? whole.slice(declaration[0].length) : whole;
  const delimiter = declaration?.index === 0 ? declaration[1] : likeliestDelimiter(text, extension);
  const table = tableOf({ text, delimiter, visit: (visitor) => visitRows(text, delimiter, visitor) });
  return delimiter === '|' && table.head.some(isMarkdownRule) ? mappedTable(table, withoutMarkdown) : table;
}

function isMarkdownRule(row: Row): boolean {
  return row.cells.every((cell) => /^(:?-+:?)?$/.test(cell)) && row.cells.some((cell) => /--|:/.test(cell));
}

/** Leaves out the rule under the header, the outer bars, and the marks of bold text. */
function withoutMarkdown(row: Row): Row | undefined {
  if (isMarkdownRule(row)) return undefined;
  const isFramed = row.cells.length > 2 && row.cells[0] === '' && row.cells.at(-1) === '';
  const cells = (isFramed ? row.cells.slice(1, -1) : row.cells).map((cell) => cell.replace(/^\*\*(.+)\*\*$/, '$1'));
  return { cells, line: row.line, isComment: row.isComment };
}

/** The same table with its rows changed, or left out. */
export function mappedTable(table: Table, change: (row: Row) => Row | undefined): Table {
  const visit = (visitor: Visitor) =>
    table.visit((row) => {
      const changed = change(row);
      return changed && visitor(changed);
    });
  return tableOf({ ...table, visit });
}

/** All rows from a line on, without comments. */
export function rowsFrom({ visit }: Table, firstLine: number): Row[] {
  const rows: Row[] = [];
  visit((row) => void (row.line >= firstLine && !row.isComment && rows.push(row)));
  return rows;
}

export function tableOf({ text, delimiter, visit }: Omit<Table, 'head' | 'comments'>): Table {
  const head: Row[] = [];
  const comments: Row[] = [];
  visit((row) => {
    if (row.cells.length > MOST_CELLS) fail(`this row has more cells than the limit of ${MOST_CELLS}`, row.line);
    if (!row.isComment) head.push(row);
    else if (head.length === 0 && comments.length < HEAD_ROWS) comments.push(row);
    return head.length === HEAD_ROWS;
  });
  return { text, delimiter, head, comments, visit };
}

export function commentsSay({ comments }: Table, pattern: RegExp): boolean {
  return comments.some(({ cells }) => pattern.test(cells.join(' ')));
}

/** The most frequent number, and the larger of two that tie. */
export function commonest(numbers: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort(([a, countA], [b, countB]) => countB - countA || b - a)[0]?.[0] ?? 0;
}

export function checkLineLengths(text: string): void {
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = text.indexOf('\n', start) + 1 || text.length;
    if (end - start > LONGEST_LINE) fail(`this line is longer than the limit of ${LONGEST_LINE} characters`, line);
    start = end;
  }
}

function likeliestDelimiter(text: string, extension: string): string {
  const inHeader = /^source([\t;,|])target\1/i.exec(text);
  if (inHeader) return inHeader[1];
  const sample = text.slice(0, text.indexOf('\n', SAMPLE_LENGTH) + 1 || text.length);
  const scores = DELIMITERS.map((delimiter) => scoreOf(sampleRows(sample, delimiter), delimiter));
  const best = DELIMITERS[scores.indexOf(Math.max(...scores))];
  return best === SPACES && extension === 'tsv' && sample.includes('\t') ? '\t' : best;
}

function sampleRows(sample: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  try {
    visitRows(sample, delimiter, (row) => !row.isComment && rows.push(row) === HEAD_ROWS);
  } catch (thrown) {
    // Quotes look broken under the wrong delimiter. Under the right one, the real pass reports them.
    if (!(thrown instanceof ReadFailure)) throw thrown;
  }
  return rows;
}

/** High where rows split into equally many cells, with a number after the two names. */
function scoreOf(rows: readonly Row[], delimiter: string): number {
  const width = commonest(rows.map(({ cells }) => cells.length));
  let score = 0;
  for (const row of rows) {
    const cells = filledCells(row);
    if (row.cells.length < 2 || (delimiter === SPACES && cells.slice(0, 2).some(holdsDelimiter))) continue;
    const hasWeight = delimiter === SPACES ? isNumber(cells[2] ?? '') : cells.slice(2, 20).some(isNumber);
    const merit = hasWeight ? 2 : delimiter === SPACES ? 1 : 1.5;
    score += row.cells.length === width ? merit : merit / 2;
  }
  return score;
}

function holdsDelimiter(cell: string): boolean {
  return /[,;|]/.test(cell) && !/^\(.*\)$/.test(cell);
}
