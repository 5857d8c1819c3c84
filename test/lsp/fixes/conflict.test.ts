import { expect, test } from 'vitest';
import { errorsIn, fixesAt, sharedEditor } from '../editor.js';

const editor = sharedEditor();

test('the deadline moves, a task shortens or a lag is cut, each by just the overrun', async () => {
  const plan = (b, lag, most) => `plan { b : ${b}; c : 1d; a -> b -> c; c -> z : ${lag}; a -> z : 1 day..${most} }`;
  const fixes = await fixesAt(editor, plan('10d', '5d', '13d').replace('a -> z', '|a -> z'));
  expect(fixes).toEqual({
    'Move the deadline of a -> z to 16d': plan('10d', '5d', '16d'),
    'Shorten b to 7d': plan('7d', '5d', '13d'),
    'Cut the lag of c -> z to 2d': plan('10d', '2d', '13d'),
    'Expect this conflict': plan('10d', '5d', '13d; expect conflict'),
  });
  for (const mended of Object.values(fixes)) expect(await errorsIn(editor, mended)).toEqual([]);
});

test('a task that shares the overrun with another does not claim to end it', async () => {
  const fixes = await fixesAt(editor, 'plan { b : 5; c : 4; a -> b -> z; a -> c -> z; |a -> z : ..3 }');
  expect(Object.keys(fixes)).toEqual([
    'Move the deadline of a -> z to 5',
    'Shorten b to 3 (another conflict remains)',
    'Expect this conflict',
  ]);
});

test('a loop of dependencies loses a link, and no task its time', async () => {
  const fixes = await fixesAt(editor, 'plan {\n  a : 1; b : 2\n  a -> b\n  |b -> a\n}');
  expect(Object.keys(fixes)).toEqual(['Remove the link b -> a', 'Remove the link a -> b', 'Expect this conflict']);
  expect(fixes['Remove the link b -> a']).toBe('plan {\n  a : 1; b : 2\n  a -> b\n}');
});

test('a link outside the conflict has no fix', async () => {
  expect(await fixesAt(editor, 'plan { a : 1; a -> a; |x -> y }')).toEqual({});
});
