// Tells rows, Mermaid and DOT from our own language, and finds where they begin and end within a file.
import { LINE_END } from '../../../language/edit.js';
import { isHeader } from '../../../language/roles.js';
import { isQuestion, scan } from '../../../language/scanner.js';
import type { Span } from '../../../language/span.js';
import { detectFormat } from '../../formats/readers/detect-format.js';

/** Anything longer is a file to import. */
const LONGEST_TEXT = 1 << 20;

export interface ForeignText {
  /** As a file would hold it. */
  readonly source: string;
  readonly isTable: boolean;
  /** Whether its rows are as short as a pair with a number, which could be anything. */
  readonly isList?: boolean;
  /** Whether it could hardly be anything else, as words between spaces could. */
  readonly isPlain: boolean;
}

/** Not the rule beneath the header of a table in Markdown. */
const MERMAID_LINK = /[\p{L}\p{N}\])}] *(?:--+>|---|==+>|-\.-)/u;
const DOT_ATTRIBUTE = /\[\s*\w+\s*=/;
/** DOT would take it for a port, and drop it. */
const OWN_WEIGHT = /^[^"[\n]*(?:"[^"\n]*"[^"[\n]*)*:\s*[-\d.]/m;

/** A statement with a slip, such as `New York -- b : 3,5`, is no row of two cells. */
const OWN_SIGNS = /^\s*[^\t,;|]*(?:[^-\t,;|]--[^-]|->| : )/;

export function asForeign(text: string): ForeignText | undefined {
  if (text.length > LONGEST_TEXT) return undefined;
  const format = detectFormat(text);
  if (typeof format !== 'string') return undefined;
  const source = format === 'table' || format === 'wgraph' ? withFirstLine(text) : text;
  if (!source) return format === 'table' ? asTable(text) : undefined;
  const found = detectFormat(source);
  if (found === 'wgraph' || (found === 'dot' && OWN_WEIGHT.test(source))) return undefined;
  return { source, isTable: false, isPlain: true };
}

/** Mermaid and DOT are often copied without it. */
function withFirstLine(text: string): string | undefined {
  if (DOT_ATTRIBUTE.test(text)) return `${text.includes('->') ? 'digraph' : 'graph'} {\n${text}\n}`;
  return MERMAID_LINK.test(text) && /[|[(]/.test(text) ? `flowchart LR\n${text}` : undefined;
}

function asTable(text: string): ForeignText | undefined {
  const rows = text.split(LINE_END).filter((row) => /\S/.test(row));
  if (rows.some((row) => isOwnLine(row) || OWN_SIGNS.test(row))) return undefined;
  const mostHave = (pattern: RegExp) => 2 * rows.filter((row) => pattern.test(row)).length > rows.length;
  // An editor's indent before the first row would pass for an empty cell.
  const cells = (row: string) => row.split('\t').length;
  const isIndented = rows.length > 1 && rows.slice(1).every((row) => cells(row) < cells(rows[0]));
  const source = isIndented ? text.replace(/^[ \t]*\t/, '') : text.replace(/^ +/, '');
  const hasNumbers = mostHave(/[\s,;|][-−]?\d/);
  const isList = rows.every((row) => row.trimEnd().split(/[\t,;|]/).length <= 3) && !/^[\t,;|]/.test(source);
  const table = { source, isTable: true, isList };
  if (mostHave(/\S[^\t]*\t/)) return { ...table, isPlain: rows.length > 1 || hasNumbers };
  if (rows.length < 2) return undefined;
  // `1; 2; 3` may be three vertices.
  if (mostHave(/[,;|].*[,;|]/)) return { ...table, isPlain: hasNumbers && !mostHave(/; /) };
  return mostHave(/[,;|]|\S +\S+ +[-−]?\d/) ? { ...table, isPlain: false } : undefined;
}

/** A line that holds a sound edge, weight, question or brace. */
function isOwnLine(line: string): boolean {
  const { statements } = scan(line);
  return (
    statements.length > 0 &&
    statements.every(({ failure }) => !failure) &&
    statements.some(({ words }) => words.length > 1 || words[0].kind === '}')
  );
}

function isRow(line: string): boolean {
  const { statements } = scan(line);
  if (statements.length === 0 || isOwnLine(line) || OWN_SIGNS.test(line)) return false;
  const [{ words, failure }] = statements;
  if (/\S.*\t/.test(line) || statements.length > 1) return true;
  return failure !== undefined && !isQuestion(words) && !(isHeader(words) && line.includes('{'));
}

const START_OF_MERMAID = /^\s*(?:flowchart|graph) +(?:T[BD]|BT|LR|RL) *(?:;|$)/;
const START_OF_DOT = /^\s*(?:strict\s+)?(?:di)?graph\b[^{]*\{/i;
const FENCE = /^\s*```/;

function endsMermaid(line: string): boolean {
  return (
    FENCE.test(line) || START_OF_MERMAID.test(line) || (isOwnLine(line) && /[:{}]|^\s*(?:show|expect) /.test(line))
  );
}

/** The runs of whole lines around an offset that may have been pasted as one, the widest first. */
export function blocksAround(text: string, offset: number): Span[] {
  const from = offset <= LONGEST_TEXT ? 0 : text.indexOf('\n', offset - LONGEST_TEXT) + 1;
  const lines = Array.from(text.slice(from, offset + LONGEST_TEXT).matchAll(/^\uFEFF?(.*)/gm), (match) => ({
    text: match[1],
    end: from + match.index + match[0].length,
  })).filter(({ end, text: line }) => line !== '' || text[end - 1] !== '\r' || text[end] !== '\n');
  const here = lines.findIndex(({ end }) => end >= offset);
  if (here < 0) return [];
  const reach = (start: number, step: 1 | -1, goesOn: (line: string) => boolean) => {
    let at = start;
    while (at + step in lines && goesOn(lines[at + step].text)) at += step;
    return at;
  };
  const blocks: [first: number, last: number][] = [];

  const chart = reach(here + 1, -1, (line) => !START_OF_MERMAID.test(line)) - 1;
  let last = chart < 0 ? -1 : reach(chart, 1, (line) => !endsMermaid(line));
  if (last >= here) {
    while (lines[last].text.trim() === '') last--;
    const isFenced = [chart - 1, last + 1].every((at) => at in lines && FENCE.test(lines[at].text));
    blocks.push(isFenced ? [chart - 1, last + 1] : [chart, last]);
  }

  const opening = reach(here + 1, -1, (line) => !START_OF_DOT.test(line)) - 1;
  let depth = 0;
  for (let at = opening; at in lines; at++) {
    for (const [brace] of lines[at].text.replace(/"(?:[^"\\]|\\.)*"/g, '').matchAll(/[{}]/g))
      depth += brace === '{' ? 1 : -1;
    if (depth > 0) continue;
    if (at >= here) blocks.push([opening, at]);
    break;
  }

  if (isRow(lines[here].text)) blocks.push([reach(here, -1, isRow), reach(here, 1, isRow)]);
  // A single line has fixes of its own.
  return blocks
    .filter(([first, last]) => last > first || START_OF_DOT.test(lines[first].text))
    .map(([first, last]) => ({ offset: lines[first].end - lines[first].text.length, end: lines[last].end }));
}
