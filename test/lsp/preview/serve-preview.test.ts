import { afterEach, expect, test } from 'vitest';
import { FULL_CAPABILITIES, TestEditor, URI } from '../../support/lsp-client.js';

let editor;
afterEach(() => editor.stop());

const ask = (what, params = {}) => editor.connection.sendRequest(`wgraph/${what}`, { uri: URI, graph: 0, ...params });
const focus = (line, character) => ask('focus', { position: { line, character } });
const namesIn = ({ figure }) => figure.vertices.map(({ name }) => name);

async function open(text, state = 'answered') {
  editor = await new TestEditor().start(FULL_CAPABILITIES, { engine: 'combinatorial' });
  await editor.open(text);
  await expect.poll(async () => (await ask('status')).state, { timeout: 60_000 }).toBe(state);
}

const SQUARE =
  'graph G {\n  a -- b -- c : 2  // note\n  c -- d : 1\n  d -- a : 9\n  show path a to d\n  expect radius < 1\n}\n';

test('a scene marks the chosen answer, by default the most pressing', async () => {
  await open(SQUARE);
  expect((await ask('scene')).chosen).toMatchObject({ subject: 1, keys: [{ sample: 'ringed', text: 'centre' }] });
  expect((await ask('scene', { subject: 0 })).chosen).toMatchObject({
    legend: 'path a to d: 5 (a → b → c → d)',
    marks: { vertices: [0, 1, 2, 3], edges: [0, 1, 2], ringed: [0, 3] },
  });
  expect((await ask('scene', { subject: 'matching' })).chosen.marks.edges.toSorted()).toEqual([0, 2]);
  for (const subject of ['none', 7]) expect((await ask('scene', { subject })).chosen).toBeUndefined();
  expect(await ask('status')).toEqual({ state: 'answered', summary: '1 expectation fails', fails: true });
});

test('the cursor leads to elements, and elements to the text of their own version only', async () => {
  await open(SQUARE);
  expect(await focus(1, 7)).toEqual({ graph: 0, vertices: [1], edges: [1] });
  expect(await focus(1, 4)).toEqual({ graph: 0, vertices: [], edges: [0] });
  expect(await focus(1, 23)).toEqual({ graph: 0, vertices: [], edges: [0] });
  expect(await focus(4, 3)).toMatchObject({ query: 0 });
  expect(await focus(7, 0)).toBeNull();
  const vertex = { kind: 'vertex', id: 3, version: 1 };
  expect((await ask('source', vertex)).start).toEqual({ line: 2, character: 7 });
  await editor.edit(`\n${SQUARE}`);
  expect(await ask('source', vertex)).toBeNull();
});

test('a changed or broken graph is drawn as it stands, with stale answers', async () => {
  await open(SQUARE);
  await editor.configure({ analyzeOn: 'save' });
  await editor.edit(SQUARE.replace(': 9', ': 8'));
  const changed = await ask('scene');
  expect([changed.state, changed.figure.edges[3].weight]).toEqual(['stale', '8']);
  expect(changed.chosen.legend).toMatch(/^stale: .*radius/);
  await editor.edit(SQUARE.replace('c -- d : 1', 'c --'));
  const broken = await ask('scene');
  expect([broken.state, broken.figure.edges.length, namesIn(broken)]).toEqual(['errors', 3, [...'abcd']]);
  await editor.edit('');
  expect(await ask('scene')).toBeNull();
});

test('a part holds the nearest vertices first', async () => {
  const spokes = Array.from({ length: 25 }, (_, at) => `hub -- s${at}`);
  const tail = Array.from({ length: 700 }, (_, at) => `s0 -- t${at}`);
  await open([...spokes, ...tail].join('\n'));
  const names = namesIn(await ask('scene'));
  expect([names.length, names.filter((name) => name.startsWith('s')).length]).toEqual([31, 25]);
});

test('of a large graph a part is drawn, and the note is true', async () => {
  await open(Array.from({ length: 999 }, (_, at) => `v${at} -- v${at + 1}`).join('\n'));
  const near = await ask('scene', { anchor: { line: 500, character: 6 } });
  expect(namesIn(near)).toEqual(Array.from({ length: 32 }, (_, at) => `v${485 + at}`));
  expect(near.partNote).toMatch(/^Only 32 of 1,000 vertices and 31 of 999 edges are drawn: what the cursor is on/);
  expect((await ask('scene', { subject: 'radius' })).partNote).toContain('drawn: the answer');
  expect((await ask('scene', { subject: 'diameter' })).partNote).toContain('drawn: part of the answer');
  const whole = await ask('scene', { whole: true });
  expect([whole.partNote, namesIn(whole).length]).toEqual([undefined, 1000]);
});
