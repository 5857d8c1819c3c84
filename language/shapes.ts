import type { Chain } from './generated/ast.js';
import { readName } from './names.js';
import { detached, parseStatements, type StatementNode } from './parser.js';
import type { Statement, Word } from './scanner.js';
import type { Place } from './tables.js';

/** A path through the grammar, and the tree of a chain that took it. */
interface Shape {
  readonly longer: Map<Place | undefined, Shape>;
  model?: Chain;
}

/** Bounds the number of shapes. */
const MOST_WORDS = 12;
const EMPTY: Shape = { longer: new Map() };

/**
 * The syntax tree of each statement. A large file is one shape of chain over and over, such as `a -- b : 3`. So the
 * parser gets only the first of each shape, and the others copy its tree with their own words, at a fraction of the cost.
 */
export function treesOf(text: string, statements: readonly Statement[]): StatementNode[] {
  const shapes = statements.map(({ words }) => shapeOf(words));
  const parsed = parseStatements(
    text,
    statements.filter((_, index) => !shapes[index]),
  ).values();
  return statements.map((statement, index) => {
    const shape = shapes[index];
    if (!shape) return parsed.next().value as StatementNode;
    shape.model ??= detached(parseStatements(text, [statement])[0] as Chain);
    return refilled(shape.model, statement.words);
  });
}

function shapeOf(words: readonly Word[]): Shape | undefined {
  if (words[0].place?.rule !== 'Chain' || words.length > MOST_WORDS) return undefined;
  let shape = EMPTY;
  for (const { place } of words) {
    let longer = shape.longer.get(place);
    if (!longer) shape.longer.set(place, (longer = { longer: new Map() }));
    shape = longer;
  }
  return shape;
}

/** Keywords are part of the shape, so only names, numbers and units differ. */
function refilled(model: Chain, words: readonly Word[]): Chain {
  const chain: Chain = { ...model, vertices: [] };
  for (const { kind, text, place } of words) {
    if (kind === 'NAME') chain.vertices.push(readName(text));
    else if (kind === 'NUMBER' || kind === 'UNIT')
      chain[place?.feature as 'amount'] = kind === 'UNIT' ? readName(text) : text;
  }
  return chain;
}
