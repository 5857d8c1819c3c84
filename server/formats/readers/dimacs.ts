// The formats of the DIMACS challenges: a problem line `p KIND VERTICES EDGES`, then one line for each arc or edge.
import { buildPossiblyDoubled, buildSuggested } from './direction.js';
import { Draft, type ImportedGraph, UNIT_WEIGHT } from './draft.js';
import { checkDeclaredCount, checkEdgeCount, checkVertexCount, readCount } from './limits.js';
import { fieldsOf, linesOf } from './lines.js';
import { fail, quoted, type Reading } from './messages.js';
import { chooseWeight } from './weight-column.js';

interface Problem {
  /** The letter that starts an edge's line. The PACE challenges use none. */
  readonly letter: 'a' | 'e' | '';
  /** What follows the two ends. After an edge, as opposed to an arc, it is optional. */
  readonly values: readonly string[];
}

const EDGES: Problem = { letter: 'e', values: ['weight'] };
const PROBLEMS = new Map<string, Problem>([
  ['sp', { letter: 'a', values: ['weight'] }],
  ['max', { letter: 'a', values: ['capacity'] }],
  ['asn', { letter: 'a', values: ['cost'] }],
  ['min', { letter: 'a', values: ['low', 'cap', 'cost'] }],
  ['edge', EDGES],
  ['edges', EDGES],
  ['col', EDGES],
  ['tw', { letter: '', values: [] }],
]);

/** Lines about vertices, such as supplies and coordinates, and about how the instance was made. */
const OTHER_LETTERS = ['n', 'v', 'd', 'x'];

export function readDimacs(text: string, reading: Reading): ImportedGraph[] {
  const records = recordsOf(text);
  const header = records.next().value;
  if (header?.fields[0] !== 'p') fail('expected a DIMACS problem line, such as "p sp 4 5"', header?.line);
  const [, kind = '', vertices, edges] = header.fields;
  const problem = PROBLEMS.get(kind.toLowerCase());
  if (!problem)
    fail(`the DIMACS problem ${quoted(kind)} is not one of ${[...PROBLEMS.keys()].join(', ')}`, header.line);
  const vertexCount = readCount(vertices, 'vertices', header.line);
  const edgeCount = readCount(edges, 'edges', header.line);
  checkVertexCount(vertexCount, header.line);
  checkEdgeCount(edgeCount, header.line);

  const { letter } = problem;
  const draft = new Draft(reading, letter === 'a' ? 1 : 2);
  let layout: Layout | undefined;
  for (const { fields, line } of records) {
    if (OTHER_LETTERS.includes(fields[0])) continue;
    if (letter !== '' && fields[0] !== letter)
      fail(`expected a line that starts with "${letter}", found ${quoted(fields[0])}`, line);
    const numbers = letter === '' ? fields : fields.slice(1);
    layout ??= layoutOf(problem, numbers.slice(2), reading);
    if (numbers.length !== layout.names.length) fail(`expected "${[letter, ...layout.names].join(' ').trim()}"`, line);
    const [from, to] = [numbers[0], numbers[1]].map((number) => draft.numberedVertex(number, vertexCount, line));
    draft.add(from, to, layout.weight === undefined ? UNIT_WEIGHT : numbers[layout.weight], line);
  }
  draft.addNumberedVertices(1, vertexCount);

  // Of the files that list each edge twice, some count lines and some count edges.
  const graph = letter === 'a' ? buildSuggested(draft, true, 'the file lists arcs') : buildPossiblyDoubled(draft);
  if (graph.edgeLines.length !== edgeCount) {
    checkDeclaredCount(edgeCount, draft.listedCount, 'edges', header.line);
  }
  return [graph];
}

interface Layout {
  readonly names: readonly string[];
  /** An index into `names`. */
  readonly weight?: number;
}

function layoutOf({ letter, values }: Problem, first: readonly string[], reading: Reading): Layout {
  const present = letter === 'a' || first.length > 0 ? values : [];
  const columns = present.map((name, index) => ({ name, index: index + 2, sample: first.slice(index, index + 1) }));
  return { names: ['from', 'to', ...present], weight: chooseWeight(columns, reading).column?.index };
}

function* recordsOf(text: string): Generator<{ fields: string[]; line: number }, undefined> {
  for (const { content, line } of linesOf(text)) {
    if (/^[c#%]/i.test(content)) continue;
    const fields = fieldsOf(content);
    fields[0] = fields[0].toLowerCase();
    yield { fields, line };
  }
}
