import Papa from 'papaparse';
import { LineCounter, linesOf } from '../lines.js';
import { fail } from '../messages.js';

/** Any run of white space. */
export const SPACES = ' ';

export interface Row {
  /** Without padding, unless in quotes. */
  readonly cells: readonly string[];
  /** By cell: whether it stood in quotes. Absent if none did. */
  readonly quoted?: readonly boolean[];
  readonly line: number;
  /** Its first cell starts with the comment sign. */
  readonly isComment: boolean;
}

/** Returns true to stop. */
export type Visitor = (row: Row) => boolean | undefined;

/** Visits each row that is not blank. Rows are never all in memory. */
export function visitRows(text: string, delimiter: string, visit: Visitor): void {
  if (delimiter === SPACES) visitSpacedRows(text, visit);
  else visitDelimitedRows(withPlainQuotes(text, delimiter), delimiter, visit);
}

export function filledCells({ cells }: Row): string[] {
  return cells.filter((cell) => cell !== '');
}

/** A name in quotes, a Python tuple such as `(0, 1)`, or a word. */
const SPACED_CELL = /"([^"]*)"(?!\S)|“([^“”]*)”(?!\S)|\([^()]*\)(?!\S)|\S+/g;

export function splitAtSpaces(content: string): string[] {
  const plain = plainWordsOf(content);
  if (plain) return plain;
  if (!/["“(]/.test(content)) return content.split(/\s+/);
  return Array.from(content.matchAll(SPACED_CELL), ([whole, straight, curly]) => straight ?? curly ?? whole);
}

/** The quick way for words of ASCII with one space or tab between them, and no quote or bracket. */
function plainWordsOf(content: string): string[] | undefined {
  const words = [];
  let start = 0;
  for (let at = 0; at < content.length; at++) {
    const code = content.charCodeAt(at);
    if (code > 40 && code < 127) continue;
    if (at === start || (code !== 32 && code !== 9)) return undefined;
    words.push(content.slice(start, at));
    start = at + 1;
  }
  words.push(content.slice(start));
  return words;
}

const startsComment = (cell: string) => cell.startsWith('#') || cell.startsWith('//');

function visitSpacedRows(text: string, visit: Visitor): void {
  for (const { content, line } of linesOf(text)) {
    const isComment = startsComment(content) || content.startsWith('%');
    const cells = splitAtSpaces(content);
    const remark = isComment ? -1 : cells.findIndex((cell, index) => index >= 2 && startsComment(cell));
    if (visit({ cells: remark < 0 ? cells : cells.slice(0, remark), line, isComment })) return;
  }
}

function visitDelimitedRows(text: string, delimiter: string, visit: Visitor): void {
  const lines = new LineCounter(text);
  let start = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    // The fast mode splits the whole text first.
    fastMode: false,
    step({ data, errors, meta }, parser) {
      const line = lines.lineAt(start);
      if (errors[0]?.code === 'MissingQuotes') fail('a quote is never closed; the file may be truncated', line);
      if (errors.length > 0) fail('text follows a closing quote; a quote inside quotes is written twice', line);
      const raw = text.slice(start, meta.cursor);
      start = meta.cursor;
      const quoted = raw.includes('"') ? quotedCells(raw, data, delimiter) : undefined;
      const cells = data.map((cell, index) => (quoted?.[index] ? cell : tidied(cell)));
      // A name may start with the comment sign, as a hashtag does.
      const isComment = /^([#%]|\/\/)/.test(raw) && (data.length === 1 || /^(#+|%+|\/\/) /.test(raw));
      if (data.some((cell) => cell.trim() !== '') && visit({ cells, quoted, line, isComment })) parser.abort();
    },
  });
}

/** The parser does not tell, so this walks the row again by the lengths of its cells. */
function quotedCells(raw: string, cells: readonly string[], delimiter: string): boolean[] {
  let offset = 0;
  return cells.map((cell) => {
    const isQuoted = raw[offset] === '"';
    const length = isQuoted ? cell.replaceAll('"', '""').length + 2 : cell.length;
    offset = raw.indexOf(delimiter, offset + length) + 1;
    return isQuoted;
  });
}

export function tidied(cell: string): string {
  if (!/[\s\u200B]/.test(cell)) return cell;
  return cell
    .replace(/[\u200B\uFEFF]/g, '')
    .replace(/[\u00A0\u2007\u202F]/g, ' ')
    .trim();
}

/** RFC 4180 knows neither padding before an opening quote nor the curly quotes of word processors. */
function withPlainQuotes(text: string, delimiter: string): string {
  const [cellStart, padding] = [`(?<=^|[\\n${delimiter}])`, '[ \\u00A0]{0,200}'];
  if (!/[ \u00A0]"|[“„]|" +$/.test(text)) return text;
  const quotedCell = new RegExp(
    `${cellStart}${padding}(?:("[^"]*"(?:"[^"]*"){0,9999})|[“„]([^“”"\\n]*)[“”](?=${padding}(?:[\\n${delimiter}]|$)))${padding}`,
    'g',
  );
  return text.replace(quotedCell, (_, straight?: string, curly?: string) => straight ?? `"${curly}"`);
}
