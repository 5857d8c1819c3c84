import { expect, test } from 'vitest';
import { sharedEditor } from './editor.js';

const editor = sharedEditor();

test.each([
  ['graph G\n{\n  a\n}\ngraph { a }\ngraph {\n}', ['0-2']],
  ['// a\n# b\ngraph {\n  a // c\n  b // d\n  /* e\n  */\n}', ['0-1 comment', '2-6', '5-6 comment']],
  ['plan {\n a\n}\nrates R {\n a\n}', ['0-1', '3-4']],
  ['// a\n\n// b\na /* c\n*/', ['3-4 comment']],
  ['graph {\n a --\ndigraph {\n a\n}', ['2-3']],
])('%j', async (text, expected) => {
  await editor.open(text);
  const ranges = await editor.ask('foldingRange');
  expect(ranges.map(({ startLine, endLine, kind = '' }) => `${startLine}-${endLine} ${kind}`.trim())).toEqual(expected);
});
