import { expect, test } from 'vitest';
import { sharedEditor } from './editor.js';

const editor = sharedEditor();

const previewing = sharedEditor({ experimental: { wgraphPreview: true } });
const editing = sharedEditor({ workspace: { applyEdit: true } });
const TEXT = 'graph { a -- b; show radius }\ndigraph { a -> a : -1 }';
const NONE = { size: false, shortestCycle: false, diameter: false, radius: false, matching: false, questions: false };

test.each([
  [{ lenses: NONE }, []],
  [{ lenses: { ...NONE, size: true } }, ['2 vertices, 1 edge', '1 vertex, 1 edge']],
  [{ lenses: { ...NONE, diameter: true } }, ['diameter 1', 'negative cycle -1']],
  [
    { lenses: { ...NONE, matching: true, questions: true } },
    ['min perfect matching 1', expect.stringMatching(/^1 \(centre/)],
  ],
  [{ lenses: NONE, analyzeOn: 'request' }, ['click to analyse', 'click to analyse']],
])('the settings %j choose them', async (settings, titles) => {
  await editor.configure(settings);
  await editor.open(TEXT);
  expect(await editor.lensTitles()).toEqual(titles);
});

test('a client with a preview gets a lens for it above each graph', async () => {
  await previewing.open(`${TEXT}\ngraph { a -- }`);
  const previews = async () =>
    (await previewing.lenses()).map(({ command }) => command).filter(({ title }) => title === 'Preview');
  expect(await previews()).toEqual(
    [0, 1, 2].map((index) => ({ title: 'Preview', command: 'wgraph.showPreview', arguments: [previewing.uri, index] })),
  );
  await previewing.configure({ lenses: { preview: false } });
  expect(await previews()).toEqual([]);
});

test.each([
  ['USD -> EUR : 0.92\nEUR -> BTC : 2', 'rates {\n  USD -> EUR : 0.92\n  EUR -> BTC : 2\n}\n'],
  ['digraph D { USD -> EUR : 0.92 }', 'rates D { USD -> EUR : 0.92 }'],
  ['USD -> EUR : -0.08', undefined],
  ['USD -> EUR : 0.92; show diameter', undefined],
  ['LHR -> MAD -> JFK -> TOP : 2', undefined],
])('%j is offered as rates only if it reads as such', async (text, meant) => {
  await editing.open(text);
  const offer = (await editing.lenses()).find(({ command }) => command.command === 'wgraph.applyFix');
  expect(offer && editing.applied(offer.command.arguments[0].edits)).toBe(meant);
});

test('the matching that the file asks for comes first', async () => {
  await editor.configure({});
  await editor.open('a -- b -- c -- d -- a : 2; a -- c : 9; show max matching');
  const titles = await editor.lensTitles();
  expect([titles[0], titles.filter((title) => title.includes('matching')).length]).toEqual(['max matching 9', 1]);
});
