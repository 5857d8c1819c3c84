// Why an answer is right, as plain data. A worker makes it from indexes, and the names go in where it is shown.
import type { Weight } from './graph.js';

export type Token =
  | string
  | { readonly vertex: number }
  /** `isWhole` shows it as it is written, and not just its ends. `isTurned` names an undirected edge's ends the other way round. */
  | { readonly edge: number; readonly isWhole?: boolean; readonly isTurned?: boolean }
  /** In true weights. A price can be a fraction of one. */
  | { readonly weight: Weight; readonly divisor?: number };

export type Phrase = readonly Token[];

export interface Table {
  readonly headings: readonly Phrase[];
  readonly rows: readonly (readonly Phrase[])[];
  /** How many more rows there are. They were checked like the others. */
  readonly omitted: number;
}

export type Block = { readonly heading: string } | { readonly paragraph: Phrase } | { readonly table: Table };

export type Argument = readonly Block[];

type Part = Token | Phrase | number;

/** What a page can take. */
export const MOST_ROWS = 100;

export function say(texts: TemplateStringsArray, ...parts: readonly Part[]): Phrase {
  return texts.flatMap((text, index) => [text, ...phraseOf(parts[index] ?? '')]);
}

export function paragraph(texts: TemplateStringsArray, ...parts: readonly Part[]): Block {
  return { paragraph: say(texts, ...parts) };
}

export function table<Item>(
  headings: readonly Part[],
  items: readonly Item[],
  row: (item: Item) => readonly Part[],
): Block {
  const rows = items.slice(0, MOST_ROWS).map((item) => row(item).map(phraseOf));
  return { table: { headings: headings.map(phraseOf), rows, omitted: items.length - rows.length } };
}

/** With commas between, and a count in place of too many. */
export function series(items: readonly (Token | Phrase)[], most = 30): Phrase {
  const shown = items.slice(0, most).flatMap((item, index) => [index > 0 ? ', ' : '', ...phraseOf(item)]);
  return items.length > most ? [...shown, ` and ${items.length - most} more`] : shown;
}

export function vertexSeries(vertices: Iterable<number>): Phrase {
  return series(Array.from(vertices, (vertex) => ({ vertex })));
}

export function mapTokens(argument: Argument, change: (token: Token) => Token): Argument {
  const each = (phrase: Phrase) => phrase.map(change);
  return argument.map((block) => {
    if ('heading' in block) return block;
    if ('paragraph' in block) return { paragraph: each(block.paragraph) };
    const { headings, rows, omitted } = block.table;
    return { table: { headings: headings.map(each), rows: rows.map((row) => row.map(each)), omitted } };
  });
}

/** Nothing is shown as a proof that does not hold. */
export function ensure(holds: boolean, what: string): asserts holds {
  if (!holds) throw new Error(`the proof failed its check: ${what}`);
}

function phraseOf(part: Part): Phrase {
  if (typeof part === 'number') return [String(part)];
  return Array.isArray(part) ? (part as Phrase) : [part as Token];
}
