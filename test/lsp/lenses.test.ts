import { expect, test } from 'vitest';
import { sharedEditor } from './editor.js';

const editor = sharedEditor();

const previewing = sharedEditor({ experimental: { wgraphPreview: true } });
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
