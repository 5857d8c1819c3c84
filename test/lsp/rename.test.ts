import { expect, test } from 'vitest';
import { sharedEditor } from './editor.js';

const editor = sharedEditor();

async function renamed(text, newName) {
  const { changes } = await editor.ask('rename', { position: await editor.openAt(text), newName });
  return editor.applied(changes[editor.uri]);
}

test.each([
  [
    'graph { |a -- b; show path a to "a" } graph { a -- x }',
    'x',
    'graph { x -- b; show path x to x } graph { a -- x }',
  ],
  ['|a -- b // a', ' New York ', '"New York" -- b // a'],
  ['|a -- b', '"New York"', '"New York" -- b'],
  ['|a -- b', 'show', '"show" -- b'],
  ['|a -- b', 'say "hi"\\', '"say \\"hi\\"\\\\" -- b'],
  ['|"a" -- b', 'a', 'a -- b'],
  ['|"a b";show path"a b"to"a b"', 'to', 'to;show path to to to'],
  ['|a -- b\na --\nb → a', 'c', 'c -- b\nc --\nb → c'],
  ['a; show eccentricity |b', 'a', 'a; show eccentricity a'],
  ['|a -- b; show radius without a, a -- b', 'x-1', 'x-1 -- b; show radius without x-1, x-1 -- b'],
  ['plan { |end : 1; end of end -> b; show slack end }', 'x', 'plan { x : 1; end of x -> b; show slack x }'],
  ['rates { |fee -> b : 2; fee : 1% }', 'x', 'rates { x -> b : 2; fee : 1% }'],
  ['graph |a { a -- b }', 'b', 'graph b { a -- b }'],
])('%j to %j', async (text, name, expected) => expect(await renamed(text, name)).toBe(expected));

test.each([
  ['|a -- b', '"b"', 'b exists already'],
  ['|a -- é', 'e\u0301', 'é exists already'],
  ['|a', ' ', 'cannot be empty'],
  ['|a', 'b\nc', 'one line'],
  ['|a', 'b'.repeat(1001), 'at most 1,000'],
  ['a; show |radius', 'b', 'Only a vertex'],
])('%j refuses a name', (text, name, reason) => expect(renamed(text, name)).rejects.toThrow(reason));

test.each([
  ['a -- "New| York"', 'New York'],
  ['|" a"', '" a"'],
  ['|"\\"a\\""', '"\\"a\\""'],
  ['|""', '""'],
])('%j proposes a text that means the same name', async (text, expected) => {
  const { placeholder } = await editor.ask('prepareRename', { position: await editor.openAt(text) });
  expect(placeholder).toBe(expected);
  expect(await renamed(text, placeholder)).toBe(text.replace('|', ''));
});

test('many mentions become one edit', async () => {
  const star = (hub) => Array.from({ length: 3000 }, (_, i) => `v${i} -- ${hub}`).join('\r\n');
  const { changes } = await editor.ask('rename', { position: await editor.openAt(`${star('hub')}|`), newName: 'x' });
  expect([changes[editor.uri].length, editor.applied(changes[editor.uri])]).toEqual([1, star('x')]);
});
