import { expect, test } from 'vitest';
import { fixesAt, sharedEditor } from '../editor.js';

const editor = sharedEditor();

test.each([
  ['a -- b : 1,|234', { 'Change to 1.234': 'a -- b : 1.234', 'Change to 1234': 'a -- b : 1234' }],
  ['New |York -- b', { 'Change to "New York"': '"New York" -- b' }],
  ['A -- b; A -- c; A -- d; |a -- e; a -- f', { 'Change to A': 'A -- b; A -- c; A -- d; A -- e; A -- f' }],
  ['|a-b', { 'Change to a -- b': 'a -- b', 'Change to "a-b"': '"a-b"' }],
  ['a |— b', { 'Change to --': 'a -- b' }],
  ['a|\u200B -- b', { 'Remove <U+200B>': 'a -- b' }],
  ['|“a b” –> ‘c’ : –3', { 'Change to "a b" -> "c" : -3': '"a b" -> "c" : -3' }],
  ['"a b" -- |"a\u00A0b"', { 'Change to "a b"': '"a b" -- "a b"' }],
])('%j', async (text, fixes) => expect(await fixesAt(editor, text)).toEqual(fixes));

test('one fix mends all of a kind, listed or not, but guesses at none', async () => {
  const lines = (weight) => Array.from({ length: 300 }, (_, i) => `a -- v${i} : ${weight}\n`).join('');
  const fixes = await fixesAt(editor, `a -- b : |2,5\n${lines('3,5')}a -- c : 1,234`);
  expect(fixes['Fix decimal commas in all 301 places']).toBe(`a -- b : 2.5\n${lines('3.5')}a -- c : 1,234`);
});
