import { counted } from '../../graph/text.js';
import { fail, quoted } from './messages.js';
import type { OpenQuestion } from './options.js';

/** For all the graphs of one file together. */
export const MOST_EDGES = 2_000_000;
export const MOST_VERTICES = 2 * MOST_EDGES;

/** Just below the longest string that V8 can hold. */
export const MOST_BYTES = 500_000_000;

/** Of subgraphs, lists or elements. */
export const DEEPEST_NESTING = 100;

export function checkEdgeCount(count: number, line?: number): void {
  if (count > MOST_EDGES) fail(`the file has more edges than the limit of ${counted(MOST_EDGES, 'edge')}`, line);
}

export function checkVertexCount(count: number, line?: number): void {
  if (count <= MOST_VERTICES) return;
  fail(`the file has more vertices than the limit of ${counted(MOST_VERTICES, 'vertex', 'vertices')}`, line);
}

export function checkNesting(depth: number, line: number): void {
  if (depth > DEEPEST_NESTING) fail(`the file is nested deeper than the limit of ${DEEPEST_NESTING} levels`, line);
}

export function readCount(text: string | undefined, what: string, line: number): number {
  if (text === undefined) fail(`expected the number of ${what}`, line);
  if (!/^\d+$/.test(text)) fail(`expected the number of ${what}, found ${quoted(text)}`, line);
  return Number(text);
}

/** `line` is where the count is declared. */
export function checkDeclaredCount(
  declared: number,
  found: number,
  what: string,
  line: number,
  question?: OpenQuestion,
): void {
  if (found === declared) return;
  const mismatch = `the file declares ${declared} ${what} but holds ${found}`;
  fail(found < declared ? `${mismatch}; it seems truncated` : mismatch, line, question);
}
