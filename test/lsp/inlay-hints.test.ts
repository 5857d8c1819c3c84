import { expect, test } from 'vitest';
import { sharedEditor } from './editor.js';

const editor = sharedEditor();

const refreshing = sharedEditor({ workspace: { inlayHint: { refreshSupport: true } } });
const TEXT = 'a -> b : 0.5 \nshow path a to b // far\nshow path b to a; show matching\nexpect radius < 1';

async function hinted(client = editor, range = client.wholeRange) {
  const hints = await client.ask('inlayHint', { range });
  const edit = ({ position, label }) => ({
    range: { start: position, end: position },
    newText: `‹${label[0].value ?? label}›`,
  });
  return client.applied(hints.map(edit));
}

test('give the value after each show', async () => {
  await editor.open(TEXT);
  expect(await hinted()).toBe(
    'a -> b : 0.5 \nshow path a to b‹= 0.5› // far\nshow path b to a‹= ∞›; show matching‹= undefined (directed)›\nexpect radius < 1',
  );
  const secondLine = { start: { line: 1, character: 0 }, end: { line: 2, character: 0 } };
  expect((await hinted(editor, secondLine)).match(/‹/g)).toHaveLength(1);
});

test('move with the text, and follow a change', async () => {
  await editor.open(TEXT);
  await hinted();
  await editor.edit(`\n\n${TEXT}`);
  expect(await hinted()).toContain('show path a to b‹= 0.5›');
  await editor.edit(TEXT.replace('0.5', '0.5; b -> a'));
  expect(await hinted()).toContain('show path b to a‹= 1 (was ∞)›');
});

test('follow the settings', async () => {
  await editor.open(TEXT);
  await editor.configure({ lenses: { questions: false } });
  expect(await hinted()).toMatch(/to b‹= 0.5 \(a → b\)›.*< 1‹✓ 0.5 \(centre a\)›/s);
  await editor.configure({ inlayHints: false });
  expect(await hinted()).toBe(TEXT);
  await editor.configure({});
});

test('are refreshed when answers arrive', async () => {
  await refreshing.open('a -- b; show radius');
  await expect.poll(() => hinted(refreshing), { timeout: 30_000 }).toContain('‹= 1›');
  const methods = () => refreshing.received.map(({ method }) => method);
  await expect.poll(() => methods().at(-1), { timeout: 30_000 }).toBe('workspace/inlayHint/refresh');
});
