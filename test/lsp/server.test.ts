import { afterEach, describe, expect, test } from 'vitest';
import { FULL_CAPABILITIES, TestEditor, URI } from '../support/lsp-client.js';

const SQUARE = `graph Square {
  a -- b : 1
  b -- c : 2
  c -- d : 1.5
  d -- a : 4
  show path a to d
  expect diameter < 4
}`;
const NEGATIVE = 'digraph {\n  x -> a : 9\n  a -> b : 1\n  b -> a : -2.5\n}';

let editor: TestEditor;
async function open(text, capabilities = {}, settings = {}) {
  editor = await new TestEditor().start(capabilities, settings);
  await editor.open(text);
}
afterEach(async () => expect(await editor.stop()).toBe(0));

describe('diagnostics', () => {
  test('a negative cycle is one error, with each edge as related information', async () => {
    await open(NEGATIVE, { textDocument: { publishDiagnostics: { relatedInformation: true } } });
    const [error, ...others] = await editor.diagnostics('negative-cycle');
    expect(others).toEqual([]);
    expect(error).toMatchObject({
      severity: 1,
      message: 'negative cycle of weight -1.5: a → b → a',
      range: { start: { line: 2, character: 2 } },
    });
    expect(error.relatedInformation.map(({ message, location }) => [location.range.start.line, message])).toEqual([
      [2, 'a -> b : 1'],
      [3, 'b -> a : -2.5'],
    ]);
  });

  test('a failed expect gives the value and its witness', async () => {
    await open(SQUARE);
    const diagnostics = await editor.diagnostics('expectation-failed');
    expect(diagnostics.map(({ code, severity }) => [code, severity])).toEqual([
      ['diameter', 3],
      ['shortest-cycle', 3],
      ['expectation-failed', 1],
    ]);
    expect(diagnostics[2].message).toMatch(/^expected diameter < 4, but found 4 \((a → d|d → a)\)$/);
  });

  test('a setting turns the information off, without a restart', async () => {
    await open(SQUARE, FULL_CAPABILITIES);
    await editor.diagnostics('expectation-failed');
    editor.settings = { informationDiagnostics: false };
    await editor.connection.sendNotification('workspace/didChangeConfiguration', { settings: null });
    await expect.poll(() => editor.latestCodes(), { timeout: 30_000 }).toEqual(['expectation-failed']);
  });

  test('answers follow a graph that moves', async () => {
    await open(NEGATIVE, {}, { analyzeOn: 'save' });
    await editor.diagnostics('negative-cycle');
    await editor.edit(`graph { broken --\n}\n${NEGATIVE.replaceAll('b ', 'bee ')}`);
    expect(await editor.diagnostics()).toMatchObject([
      { code: 'syntax' },
      { message: 'negative cycle of weight -1.5: a → bee → a', range: { start: { line: 4 } } },
    ]);
  });

  test('closing a document clears them', async () => {
    await open('a --');
    await editor.diagnostics('syntax');
    await editor.connection.sendNotification('textDocument/didClose', { textDocument: { uri: URI } });
    expect(
      await editor.message('textDocument/publishDiagnostics', ({ diagnostics }) => diagnostics.length === 0),
    ).toMatchObject({ uri: URI });
  });
});

describe('lenses', () => {
  test('give the headlines and each answer', async () => {
    await open(SQUARE);
    expect(await editor.lensTitles()).toEqual([
      'shortest cycle 8.5',
      'diameter 4',
      'radius 3',
      'min perfect matching 2.5',
      '4 vertices, 4 edges',
      '4 (a → d)',
      expect.stringMatching(/^✗ fails: 4 /),
    ]);
  });

  test('a click highlights the witness', async () => {
    await open(SQUARE, FULL_CAPABILITIES);
    await editor.diagnostics('expectation-failed');
    await expect.poll(() => editor.lensTitles(), { timeout: 30_000 }).toContain('min perfect matching 2.5');
    const { command } = (await editor.lenses()).find(({ command }) => command.title === 'min perfect matching 2.5');
    await editor.connection.sendRequest('workspace/executeCommand', command);
    expect((await editor.message('wgraph/highlight')).ranges.map(({ start }) => start.line)).toEqual([1, 3]);
  });
});

describe('hovers', () => {
  const hover = (part) => expect.poll(() => editor.hover(part), { timeout: 30_000 });

  test('on an edge, a vertex and the header', async () => {
    await open(SQUARE);
    await hover('-- b').toBe(
      'edge a -- b : 1\n\n- if it fails: the detour is 7.5, 6.5 more (a → d → c → b)\n- shortest cycle through it: 8.5\n- min perfect matching: uses this edge; without it, the answer is 6, which is 3.5 more',
    );
    await hover('-- c').toContain('does not use this edge; with it, the best is 6, which is 3.5 more');
    await hover('c : 2').toBe(
      'vertex c\n\n- edges: 2\n- if it fails: nothing is cut off\n- farthest distance (eccentricity): 3, the least of all, so it is a centre\n- shortest cycle through it: 8.5\n- min perfect matching: pairs it with d, at 1.5',
    );
    await hover('d : 1.5').toContain('4, where a centre has 3');
    await hover('Square').toMatch(/Solved by the algebraic engine in .*s\..*matching: 2.5, unique \(a -- b, c -- d\)/s);
  });

  test('say what a failure cuts off', async () => {
    await open('a -- b -- c -- a; c -- d -- e');
    await hover('-- d').toContain('if it fails: it cuts the graph, and cuts off d and e');
    await hover('d -- e').toContain('if it fails: it is a single point of failure, and cuts off e');
  });

  test('say why an answer is missing', async () => {
    await open('a -- b -- c');
    await hover('-- b').toContain('none: the edge lies on no cycle\n- min pairing: ');
  });

  test('on a large graph compute their own values', async () => {
    await open(
      Array.from({ length: 2000 }, (_, i) => `v${i} -- v${(i + 1) % 2000} : 3`).join('\n'),
      {},
      { engine: 'combinatorial' },
    );
    await hover('v7 ').toContain('(eccentricity): 3000');
    await hover('-- v7 ').toContain('through it: 6000\n- min perfect matching: ');
    await hover('-- v7 ').toContain('is the same');
  });
});

test('a client without capabilities is never sent a request, and gets a witness as a message', async () => {
  await open(SQUARE);
  await editor.diagnostics('expectation-failed');
  await editor.connection.sendRequest('workspace/executeCommand', (await editor.lenses())[5].command);
  expect((await editor.message('window/showMessage')).message).toBe('path a to d: 4 (a → d)');
  expect(new Set(editor.received.map(({ method }) => method))).toEqual(
    new Set(['textDocument/publishDiagnostics', 'window/showMessage']),
  );
});

test('the time limit ends a question, and its setting is named', async () => {
  const edges = Array.from({ length: 3000 }, (_, i) => `v${i % 300} -- v${(7 * i + (i >> 8)) % 300} : ${1 + (i % 97)}`);
  await open(edges.join('\n'), {}, { engine: 'algebraic', timeLimit: 1e-6 });
  const diagnostics = await editor.diagnostics('limit');
  expect(diagnostics.find(({ code }) => code === 'limit').message).toMatch(
    /raise it with the setting wgraph\.timeLimit/,
  );
});
