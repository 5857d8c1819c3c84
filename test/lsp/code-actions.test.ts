import { expect, test } from 'vitest';
import { sharedEditor } from './editor.js';

const editor = sharedEditor();
const start = { line: 0, character: 0 };
const actions = (context, range = { start, end: start }) =>
  editor.ask('codeAction', { range, context: { diagnostics: [], ...context } });

test('a diagnostic away from the cursor gets its fix, though its data was dropped', async () => {
  await editor.open('a -- b : 3,5');
  const [{ range, message }] = await editor.diagnostics('decimal-comma');
  expect(await actions({})).toEqual([]);
  expect(await actions({ diagnostics: [{ range, message }] })).toMatchObject([
    { title: 'Change to 3.5', kind: 'quickfix', isPreferred: true, diagnostics: [{ range, code: 'decimal-comma' }] },
  ]);
});

test('a selection offers a fix for all only once, and none of another kind', async () => {
  await editor.open('a -- b : 3,5\nb -- c : 4,5');
  const titles = (await actions({}, editor.wholeRange)).map(({ title }) => title);
  expect(titles).toEqual(['Change to 3.5', 'Fix decimal commas in all 2 places', 'Change to 4.5']);
  expect(await actions({ only: ['refactor'] }, editor.wholeRange)).toEqual([]);
});

test('an answer for older text gives no fix', async () => {
  await editor.configure({ analyzeOn: 'save' });
  await editor.open('a -> a : -1');
  const diagnostics = await editor.diagnostics('negative-cycle');
  await editor.edit('a -> a : -1; a -> b');
  expect(await actions({ diagnostics })).toEqual([]);
});
