// Statements with their syntax trees, at their places in the file.
import type { Blocks, PlacedBlock } from './block-cache.js';
import type { Edges } from './edges.js';
import type { Chain, Expect, Show } from './generated/ast.js';
import { readName } from './names.js';
import { detached, parseStatements } from './parser.js';
import { scan, type Statement, type Word } from './scanner.js';
import { lastBy, type Span, spanBetween } from './span.js';

export type Placed<Node> = Node & Span & { readonly words: readonly Word[] };
export type Asking = Placed<Show | Expect>;

/** A name in a question. */
export interface VertexReference {
  readonly name: string;
  readonly span: Span;
}

export function place<Node>(node: Node, statement: Statement, base: number): Placed<Node> {
  const words = statement.words.map(({ offset, end, kind, text, place }) => ({
    offset: base + offset,
    end: base + end,
    kind,
    text,
    place,
  }));
  return Object.assign({ offset: base + statement.offset, end: base + statement.end, words }, node);
}

export function spanOf({ offset, end }: Span): Span {
  return { offset, end };
}

/** Parses the chain at that offset anew, for a quick fix that rewrites it. */
export function chainAt(blocks: readonly PlacedBlock[], offset: number): Placed<Chain> {
  const { block, offset: base } = lastBy(blocks, offset) as PlacedBlock;
  const statement = lastBy(scan(block.text).statements, offset - base) as Statement;
  return place(detached(parseStatements(block.text, [statement])[0] as Chain), statement, base);
}

/** The chain that an edge belongs to, and which of its links the edge is. */
export function linkOf({ blocks }: Blocks, edges: Edges, edge: number): { chain: Placed<Chain>; link: number } {
  const { offset } = edges.arrowSpan(edge);
  const chain = chainAt(blocks, offset);
  return { chain, link: wordsOf(chain, 'arrows').findIndex((arrow) => arrow.offset === offset) };
}

/** The words that a property of the syntax tree was read from. */
export function wordsOf({ words }: Placed<unknown>, feature: string): Word[] {
  return words.filter(({ place }) => place?.feature === feature);
}

/** From a number to the end of its unit. */
export function quantitySpan({ words }: Placed<unknown>, feature: string): Span {
  const index = words.findIndex(({ place }) => place?.feature === feature);
  return spanBetween(words[index], words[words[index + 1]?.place?.feature === 'unit' ? index + 1 : index]);
}

/** The words of some rules of the grammar, which stand together. */
export function ruleSpan({ words }: Placed<unknown>, ...rules: string[]): Span | undefined {
  const own = words.filter(({ place }) => place && rules.includes(place.rule));
  return own.length > 0 ? spanBetween(own[0], own[own.length - 1]) : undefined;
}

/** Without the verb, the comparison and any what-if. */
export function questionSpan(statement: Asking): Span {
  return ruleSpan(statement, 'Question', 'Listing', 'Presence') ?? statement;
}

/** Those that it asks about, and then those that it removes. */
export function verticesIn({ words }: Asking): (VertexReference & { readonly isRemoval: boolean })[] {
  return words
    .filter(({ kind }) => kind === 'NAME')
    .map((word) => ({ name: readName(word.text), span: spanOf(word), isRemoval: word.place?.rule === 'Removal' }));
}
