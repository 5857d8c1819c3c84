// Edge lists that start with the number of vertices, and perhaps of edges, on one line or two.
import { counted } from '../../../graph/text.js';
import type { Draft } from '../draft.js';
import { checkDeclaredCount, checkEdgeCount, checkVertexCount } from '../limits.js';
import { fail, type Reading } from '../messages.js';
import { isNumber } from '../numbers.js';
import { headerQuestion, knownHeaderIndex, MOST_TITLE_ROWS } from './header.js';
import { filledCells, type Row } from './rows.js';
import type { Table } from './split-table.js';

export interface Counts {
  readonly vertices: number;
  readonly edges?: number;
  readonly line: number;
  readonly isOnTwoLines: boolean;
  /** The first rows of edges. */
  readonly body: readonly Row[];
}

export function findCounts(table: Table, reading: Reading): Counts | undefined {
  const { head } = table;
  const { header } = reading.options;
  if (header === false || knownHeaderIndex(head) >= 0) return undefined;
  // Anything above the first number is a title.
  const start = head.findIndex(({ cells }) => isNumber(cells[0]) || isNumber(cells[2] ?? ''));
  if (start < 0 || start > MOST_TITLE_ROWS) return undefined;
  const [first, second = []] = head.slice(start, start + 2).map(integersOf);
  if (first.length === 0 || first.length > 2) return undefined;
  const isOnTwoLines = first.length === 1 && second.length === 1;
  const [vertices, edges] = isOnTwoLines ? [...first, ...second] : first;
  const { line } = head[start];
  const body = head.slice(start + (isOnTwoLines ? 2 : 1));
  const counts = { vertices, edges, line, isOnTwoLines, body };

  const isNarrower = body.length > 0 && body.every((row) => filledCells(row).length > 2);
  if (isOnTwoLines || (isNarrower && vertices > 0)) return checked(counts);
  if (start > 0 || isNarrower) return undefined;
  if (first.length === 1 || header) return checked(counts);

  // Above edges without weights, two counts look like one more edge.
  const found = fittingEdges(table, counts);
  if (!found || vertices < 2) return undefined;
  const message =
    found === edges
      ? 'read this line as the numbers of vertices and edges, not as an edge'
      : `read this line as an edge; if it counts vertices and edges, the file is truncated after ${counted(found, 'edge')}`;
  reading.notes.push({ message, line, question: headerQuestion(found === edges) });
  return found === edges ? checked(counts) : undefined;
}

/** Checks the edges against the counts, and adds the vertices that have no edge. */
export function applyCounts(draft: Draft, { vertices, edges, line, isOnTwoLines }: Counts): void {
  // Two numbers on one line may also be an edge that lacks its weight.
  const question = isOnTwoLines ? undefined : headerQuestion(true);
  if (edges !== undefined) checkDeclaredCount(edges, draft.listedCount, 'edges', line, question);
  if (draft.vertexCount === vertices) return;
  const named = draft.vertexCount;
  const mismatch = `the file declares ${vertices} vertices, but its edges name ${named}`;
  if (named > vertices) fail(mismatch, line);

  const [hasZero, hasLast] = [draft.hasVertex('0'), draft.hasVertex(String(vertices))];
  // Counts on two lines are the style of Sedgewick and Wayne, who number from 0.
  const first = hasZero || (!hasLast && isOnTwoLines) ? 0 : 1;
  for (let number = first; number < first + vertices; number++) draft.vertex(String(number));
  if (draft.vertexCount > vertices) fail(`${mismatch}, and the others cannot be told by their numbers`, line);
  if (!hasZero && !hasLast) draft.reading.notes.push({ message: `numbered the vertices from ${first}`, line });
}

function checked(counts: Counts): Counts {
  checkVertexCount(counts.vertices, counts.line);
  checkEdgeCount(counts.edges ?? 0, counts.line);
  return counts;
}

/** Empty unless the row has only integers. */
function integersOf(row: Row): number[] {
  const cells = filledCells(row);
  return cells.every((cell) => /^\d+$/.test(cell)) ? cells.map(Number) : [];
}

/** How many edges follow, unless they are too many, or have too many vertices, for these counts. */
function fittingEdges({ visit }: Table, { vertices, edges = 0, line }: Counts): number | undefined {
  let [count, lowest, highest] = [0, Infinity, 0];
  const names = new Set<string>();
  visit((row) => {
    if (row.isComment || row.line <= line) return false;
    for (const name of filledCells(row).slice(0, 2)) {
      names.add(name);
      [lowest, highest] = [Math.min(lowest, Number(name)), Math.max(highest, Number(name))];
    }
    return ++count > edges || names.size > vertices;
  });
  const areInRange = lowest >= 0 && highest < vertices + Math.min(1, lowest);
  return count <= edges && (Number.isNaN(highest) ? names.size === vertices : areInRange) ? count : undefined;
}
