import { expect, test } from 'vitest';
import { fixesAt, sharedEditor } from '../editor.js';

const editor = sharedEditor();

test('either edge can go, or the two are merged', async () => {
  expect(await fixesAt(editor, 'a -- b : 0.1\r\n  |b -- a : 0.2\r\nc')).toEqual({
    'Remove this repeated edge': 'a -- b : 0.1\r\nc',
    'Remove the earlier edge, of weight 0.1': '  b -- a : 0.2\r\nc',
    'Merge the two into one edge of weight 0.3': 'a -- b : 0.3\r\nc',
  });
});

test('units and both directions are kept', async () => {
  const merged = await fixesAt(editor, 'a <-> b : 1s\n|b <-> a : 5ms');
  expect(merged['Merge the two into one edge of weight 1005ms']).toBe('a <-> b : 1005ms\n');
  expect(Object.values(await fixesAt(editor, 'a -> b\n|a <-> b'))).toEqual(['a <-> b']);
});

test.each([
  ['a -- b; a |-- b; c', 'a -- b; c'],
  ['a -- b\na |-- b // why', 'a -- b\n// why'],
  ['a -- b\na |-- b -- c : 2', 'a -- b\nb -- c : 2'],
  ['a -- b\nc -- a |-- b : 2', 'a -- b\nc -- a : 2'],
  ['a -- b\nc -- a |-- b -- d : 2', 'a -- b\nc -- a : 2\nb -- d : 2'],
  ['a -- b |-- a', 'a -- b'],
])('%j loses just that edge', async (text, expected) => {
  expect((await fixesAt(editor, text))['Remove this repeated edge']).toBe(expected);
});
