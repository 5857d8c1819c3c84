import type { Range, SemanticTokens, SemanticTokensLegend } from 'vscode-languageserver';
import { eachFirstMention, sectionAt } from '../../language/mentions.js';
import { FEE } from '../../language/kinds.js';
import { type Role, roleOf } from '../../language/roles.js';
import { scan } from '../../language/scanner.js';
import { shifted, type Span } from '../../language/span.js';
import type { Syntax } from '../../language/parse.js';
import { nextTurn } from './next-turn.js';
import type { OpenDocument } from './open-document.js';

export const LEGEND: SemanticTokensLegend = {
  tokenTypes: ['keyword', 'type', 'function', 'variable', 'number', 'operator', 'comment'],
  tokenModifiers: ['declaration'],
};

const TYPES: Record<Role | 'comment', string> = {
  header: 'keyword',
  keyword: 'keyword',
  title: 'type',
  question: 'function',
  vertex: 'variable',
  asked: 'variable',
  number: 'number',
  operator: 'operator',
  comment: 'comment',
};

/** Between slices the server answers what the user waits for. */
const BLOCKS_PER_SLICE = 20;

interface Token extends Span {
  readonly role: Role | 'comment';
}

/** Colours all of the text, since in most editors nothing else does. A vertex's first mention is its declaration. */
export async function semanticTokensOf(document: OpenDocument, range?: Range): Promise<SemanticTokens | null> {
  const { version } = document.text;
  const { syntax } = document.file;
  const wanted = range ? document.span(range) : { offset: 0, end: Infinity };
  const isWanted = ({ offset, end }: Span) => end > wanted.offset && offset < wanted.end;
  const declarations = new Set<number>();
  eachFirstMention(syntax, syntax.sections, (mention, base) => {
    if (isWanted(shifted(mention, base))) declarations.add(base + mention.offset);
  });

  const data: number[] = [];
  let last = { line: 0, character: 0 };
  const blocks = syntax.blocks.filter(({ offset, block }) => isWanted({ offset, end: offset + block.text.length }));
  for (const [index, { offset: base, block }] of blocks.entries()) {
    if (index > 0 && index % BLOCKS_PER_SLICE === 0) await nextTurn();
    if (document.text.version !== version) return null;
    for (const { offset, end, role } of tokensOf(syntax, block.text, base).filter(isWanted)) {
      const start = document.text.positionAt(offset);
      const column = start.line === last.line ? start.character - last.character : start.character;
      const declares = role === 'header' || role === 'title' || declarations.has(offset);
      data.push(start.line - last.line, column, end - offset, LEGEND.tokenTypes.indexOf(TYPES[role]), Number(declares));
      last = start;
    }
  }
  return { data };
}

/** Those of one block, in source order. */
function tokensOf(syntax: Syntax, text: string, base: number): Token[] {
  const { statements, comments } = scan(text);
  const tokens: Token[] = [];
  for (const { words } of statements) {
    const setsFee =
      words[0].text === FEE &&
      words.at(1)?.kind === ':' &&
      sectionAt(syntax, base + words[0].offset).header?.kind === 'rates';
    words.forEach(({ offset, end }, index) => {
      const role = setsFee && index === 0 ? 'keyword' : roleOf(words, index);
      if (role) tokens.push({ offset: base + offset, end: base + end, role });
    });
  }
  for (const { offset, end } of comments) {
    // A token cannot span lines.
    for (const { index, 0: line } of text.slice(offset, end).matchAll(/[^\r\n]+/g))
      tokens.push({ offset: base + offset + index, end: base + offset + index + line.length, role: 'comment' });
  }
  return tokens.sort((a, b) => a.offset - b.offset);
}
