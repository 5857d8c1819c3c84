// Edits that add, split and remove statements in the style of the text around them.
import { type Edit, insert, lineEndOf, replace } from './edit.js';
import type { Chain } from './generated/ast.js';
import { scan } from './scanner.js';
import type { Span } from './span.js';
import { type Placed, wordsOf } from './syntax.js';

const REST_OF_LINE = /[ \t;]*(?:(?:\/\/|#)[^\r\n]*)?(?=[\r\n]|$)/y;
const BLANK_REST_OF_LINE = /[ \t;]*(?:\r\n?|\n|$)/y;
const SEMICOLON = /[ \t]*;[ \t]*|[ \t]*/y;

function endOfMatch(pattern: RegExp, text: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** Nothing unless the statement starts its line. */
function indentOf(text: string, { offset }: Span): string | undefined {
  let start = offset;
  while (start > 0 && /[^\S\r\n\uFEFF]/.test(text[start - 1])) start--;
  return start === 0 || /[\r\n\uFEFF]/.test(text[start - 1]) ? text.slice(start, offset) : undefined;
}

/** What parts this statement from a new neighbour. */
function separatorAt(text: string, statement: Span): string {
  const indent = indentOf(text, statement);
  return indent === undefined ? '; ' : lineEndOf(text) + indent;
}

export function insertBefore(text: string, statement: Span, added: string): Edit {
  return insert(statement.offset, added + separatorAt(text, statement));
}

/** A comment at the line's end stays with its statement. */
export function insertAfter(text: string, statement: Span, added: string): Edit {
  const lineEnd = indentOf(text, statement) === undefined ? undefined : endOfMatch(REST_OF_LINE, text, statement.end);
  return lineEnd === undefined
    ? insert(statement.end, `; ${added}`)
    : insert(lineEnd, separatorAt(text, statement) + added);
}

function removeStatement(text: string, statement: Span): Edit {
  const { offset, end } = statement;
  const [indent, nextLine] = [indentOf(text, statement), endOfMatch(BLANK_REST_OF_LINE, text, end)];
  if (indent !== undefined && nextLine !== undefined)
    return replace({ offset: offset - indent.length, end: nextLine }, '');
  return replace({ offset, end: endOfMatch(SEMICOLON, text, end) ?? end }, '');
}

/** Puts text in place of a span. Where that is a line of its own, each new statement gets one too, and none leaves none. */
export function replaceStatements(text: string, span: Span, written: string): Edit {
  const isOwnLine = indentOf(text, span) !== undefined && endOfMatch(REST_OF_LINE, text, span.end) !== undefined;
  if (!isOwnLine) return replace(span, written);
  if (written === '') return removeStatement(text, span);
  if (!written.includes(';')) return replace(span, written);
  const statements = scan(written).statements.map(({ offset, end }) => written.slice(offset, end));
  return replace(span, statements.join(separatorAt(text, span)));
}

/** What follows a chain's colon, as written. */
export function writtenValue(
  text: string,
  { words, end }: Placed<Chain>,
): (Span & { readonly text: string }) | undefined {
  const colon = words.findLastIndex(({ kind }) => kind === ':');
  return colon < 0
    ? undefined
    : { offset: words[colon + 1].offset, end, text: text.slice(words[colon + 1].offset, end) };
}

/** What ends a chain early with this weight, and starts the next. */
function cut(text: string, chain: Span, weight: string | undefined): string {
  return (weight === undefined ? '' : ` : ${weight}`) + separatorAt(text, chain);
}

/** Gives one link a value, unit included. A chain is split, so that its other links keep theirs, and all keep their order. */
export function reweighLink(text: string, chain: Placed<Chain>, link: number, weight: string): Edit[] {
  const [vertices, written] = [wordsOf(chain, 'vertices'), writtenValue(text, chain)];
  const splitAt = (position: number, weightBefore: string | undefined) =>
    insert(vertices[position].end, cut(text, chain, weightBefore) + vertices[position].text);
  const before = link > 0 ? [splitAt(link, written?.text)] : [];
  if (link < chain.arrows.length - 1) return [...before, splitAt(link + 1, weight)];
  return [...before, written ? replace(written, weight) : insert(chain.end, ` : ${weight}`)];
}

export function removeLink(text: string, chain: Placed<Chain>, link: number): Edit {
  if (chain.arrows.length === 1) return removeStatement(text, chain);
  const [from, to] = wordsOf(chain, 'vertices').slice(link);
  if (link === 0) return replace({ offset: from.offset, end: to.offset }, '');
  if (link === chain.arrows.length - 1) return replace({ offset: from.end, end: to.end }, '');
  return replace({ offset: from.end, end: to.offset }, cut(text, chain, writtenValue(text, chain)?.text));
}
