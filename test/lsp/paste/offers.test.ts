import { describe, expect, test } from 'vitest';
import { errorsIn, fixesAt, sharedEditor } from '../editor.js';

const editor = sharedEditor();

const section = (header: string, line: string) => `${header} {\n  ${line}\n  |\n}\n`;
const [GRAPH, DIGRAPH] = [section('graph G', 'x -- y : 1'), section('digraph G', 'x -> y : 1')];
const [PLAN, RATES] = [section('plan P', 'x : 1'), section('rates R', 'X -> Y : 1')];
const within = (around: string, ...lines: string[]) => around.replace('|', lines.join('\n  '));

const ROWS = 'Oslo\tBern\t5\nBern\tNew York\t3\n';
const TASKS = 'Task\tDuration\tPredecessors\nDig\t3\t\nPour\t2\tDig\n';
const CHART = 'flowchart LR\n  A[Start] -->|5| B\n\n  B -- 2 --> C';
const DOT = 'graph net {\n  node [shape=box];\n  a -- b [label="2"];\n  b -- c [label=3];\n}';

async function offersFor(marked: string, text: string) {
  const position = await editor.openAt(marked);
  const offers = await editor.connection.sendRequest('wgraph/paste', {
    uri: editor.uri,
    range: { start: position, end: position },
    text,
  });
  return offers.map(({ title, edits, isSure }) => ({ title, isSure, text: editor.applied(edits) }));
}

describe('a paste', () => {
  test.each([
    ['rows into a graph', GRAPH, ROWS, within(GRAPH, 'Oslo -- Bern : 5', 'Bern -- "New York" : 3')],
    ['rows into a digraph', DIGRAPH, ROWS, within(DIGRAPH, 'Oslo -> Bern : 5', 'Bern -> "New York" : 3')],
    ['rows into an empty file', '|', ROWS, 'graph {\n  Oslo -- Bern : 5\n  Bern -- "New York" : 3\n}'],
    ['rows into a bare file', 'x -> y\r\n|', 'a;b;1,5\nb;c;2', 'x -> y\r\na -> b : 1.5\r\nb -> c : 2'],
    ['rows before a brace', 'graph {\n  x\n|}', 'a\tb\t2', 'graph {\n  x\n  a -- b : 2\n}'],
    [
      'a table of Markdown',
      GRAPH,
      '| from | to | km |\n|---|---|---|\n| a | b | 3 |\n| b | c | 4 |\n| c | d | 5 |',
      within(GRAPH, 'a -- b : 3', 'b -- c : 4', 'c -- d : 5'),
    ],
    ['durations into a plan', PLAN, 'Dig\t3\nPour\t2', within(PLAN, 'Dig : 3', 'Pour : 2')],
    ['rows into rates', RATES, 'gold\tsalt\t9', within(RATES, 'gold -> salt : 9')],
    ['tasks into an empty graph', 'graph G {|}', TASKS, 'plan G {\n  Dig : 3\n  Pour : 2\n\n  Dig -> Pour\n}'],
    ['tasks into a graph', GRAPH, TASKS, `${within(GRAPH)}\nplan {\n  Dig : 3\n  Pour : 2\n\n  Dig -> Pour\n}\n`],
    ['Mermaid', DIGRAPH, CHART, within(DIGRAPH, 'Start -> B : 5', 'B -> C : 2')],
    ['a line of Mermaid', DIGRAPH, 'A[Start] -->|5| B', within(DIGRAPH, 'Start -> B : 5')],
    ['arcs into a graph', GRAPH, 'a -> b [weight=2]', `${within(GRAPH)}\ndigraph {\n  a -> b : 2\n}\n`],
    ['edges into a digraph', DIGRAPH, DOT, within(DIGRAPH, 'a <-> b : 2', 'b <-> c : 3')],
  ])('converts %s', async (_, around, pasted, text) => {
    const [first, ...others] = await offersFor(around, pasted);
    expect(first).toMatchObject({ text, isSure: true });
    expect(others.filter(({ isSure }) => isSure)).toEqual([]);
    expect(await errorsIn(editor, text)).toEqual([]);
  });

  test('rows without a header are offered as edges, tasks and rates', async () => {
    expect((await offersFor('|', ROWS)).map(({ title }) => title)).toEqual([
      'Paste as edges: Oslo -- Bern : 5',
      'Paste as one-way edges: Oslo -> Bern : 5',
      'Paste as tasks: Oslo -> Bern : 5',
      'Paste as rates: Oslo -> Bern : 5',
    ]);
  });

  test.each([
    ['two columns of weights', 'from\tto\tcost\ttime\na\tb\t1\t5\nb\tc\t2\t6', /a -- b : 5/],
    ['a stand-in', '\ta\tb\tc\na\t0\t4\t-1\nb\t4\t0\t2\nc\t-1\t2\t0', /a -- b : 4\n {2}b -- c/],
    ['pairs in both orders', 'a\tb\t5\nb\ta\t2', /b -- a : 2/],
    ['what may be vertices', 'a; b; 3\nb; c; 4', /b -- c : 4/],
    ['words between spaces', 'a b 3\nb c 4', /b -- c : 4/],
  ])('only offers its readings of %s', async (_, pasted, oneReading) => {
    const offers = await offersFor(GRAPH, pasted);
    expect(offers.filter(({ isSure }) => isSure)).toEqual([]);
    expect(offers.map(({ text }) => text)).toContainEqual(expect.stringMatching(oneReading));
  });

  test.each([
    ['our own language', GRAPH, 'a -- b : 3\nb -- c'],
    ['our own language with a slip', PLAN, 'design : 3d\ncode review : 2d'],
    ['a weight that DOT would drop', DIGRAPH, 'a -> b : 3\nb -> c [label=2]'],
    ['names with spaces', GRAPH, 'New York\nLos Angeles'],
    ['rows within a statement', 'x -- |', ROWS],
    ['rows within a comment', '/*\n|\n*/', ROWS],
  ])('leaves %s alone', async (_, around, pasted) => expect(await offersFor(around, pasted)).toEqual([]));
});

describe('a quick fix', () => {
  /** The cursor is the first `|`, so it goes before Mermaid's. */
  const firstFix = async (marked: string) => Object.entries(await fixesAt(editor, marked))[0];

  test('converts the rows around the cursor, and nothing else', async () => {
    const text = 'graph G {\n  x -- y : 1 // mine\n  from\tto\tkm\nOslo\t|Bern\t5\nBern\tRome\t3\n  show diameter\n}';
    expect(await firstFix(text)).toEqual([
      'Convert to edges: Oslo -- Bern : 5',
      'graph G {\n  x -- y : 1 // mine\n  Oslo -- Bern : 5\n  Bern -- Rome : 3\n  show diameter\n}',
    ]);
  });

  test.each([
    ['tasks', `|${TASKS}`, 'plan {\n  Dig : 3\n  Pour : 2\n\n  Dig -> Pour\n}\n'],
    [
      'a matrix with Windows line ends',
      '\tP\tQ\r\n|Ann\t4\t1\r\nBob\t2\t\r\n',
      'graph {\r\n  Ann -- P : 4\r\n  Ann -- Q : 1\r\n  Bob -- P : 2\r\n}\r\n',
    ],
    ['Mermaid in its fence', `\`\`\`mermaid\n|${CHART}\n\`\`\``, 'digraph {\n  Start -> B : 5\n  B -> C : 2\n}'],
    [
      'Mermaid in a digraph',
      `digraph {\n|${CHART}\n  x -> y : 1\n}`,
      'digraph {\n  Start -> B : 5\n  B -> C : 2\n  x -> y : 1\n}',
    ],
    ['DOT', DOT.replace('[label=3', '|[label=3'), 'graph net {\n  a -- b : 2\n  b -- c : 3\n}'],
    [
      'DOT within a graph',
      `graph {\n  x -- y : 1\n${DOT.replace('[label=3', '|[label=3')}\n}`,
      'graph {\n  x -- y : 1\n  a -- b : 2\n  b -- c : 3\n}',
    ],
    [
      'tasks within a graph',
      `graph {\n  x\n|${TASKS}} // mine\n`,
      'graph {\n  x\n} // mine\n\nplan {\n  Dig : 3\n  Pour : 2\n\n  Dig -> Pour\n}\n',
    ],
  ])('converts %s', async (_, marked, text) => expect((await firstFix(marked))[1]).toBe(text));

  test('is not offered for slips in our own language', async () => {
    const titles = Object.keys(await fixesAt(editor, 'graph {\n  New |York -- b : 3,5\n  Los Angeles -- c : 2,5\n}'));
    expect(titles.filter((title) => title.startsWith('Convert'))).toEqual([]);
  });
});
