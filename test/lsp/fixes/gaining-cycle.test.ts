import { expect, test } from 'vitest';
import { errorsIn, fixesAt, sharedEditor } from '../editor.js';

const editor = sharedEditor();

test.each([
  ['|a -> b : 0.9; b -> a : 1.25', 'a -> b to 0.8', 'a -> b : 0.8; b -> a : 1.25'],
  ['a -> b : |90%; b -> a : 1.25', 'a -> b to 80%', 'a -> b : 80%; b -> a : 1.25'],
  ['|a -> b : 1/1.1; b -> a : 1.25', 'a -> b to 1/1.25', 'a -> b : 1/1.25; b -> a : 1.25'],
  ['|a -> b : 0.7; b -> a : 1.5', 'a -> b to 0.666666', 'a -> b : 0.666666; b -> a : 1.5'],
  ['|a -> b : 5; b -> a : 1; fee : 50%', 'a -> b to 4', 'a -> b : 4; b -> a : 1; fee : 50%'],
  ['|a -> b -> a : 2', 'a -> b to 0.5', 'a -> b : 0.5; b -> a : 2'],
  ['a -> a : 2; show |path a to a', 'a -> a to 1', 'a -> a : 1; show path a to a'],
])('%j: lower %s', async (body, change, mended) => {
  const text = (await fixesAt(editor, `rates { ${body} }`))[`Lower ${change}, so that no cycle gains`];
  expect(text).toBe(`rates { ${mended} }`);
  expect(await errorsIn(editor, text)).toEqual([]);
});

test('the mistyped rate comes first, and the others do not promise to end all gains', async () => {
  const fixes = await fixesAt(editor, 'rates { a -> b : 20; |b -> a : 0.49; b -> c : 2; c -> a : 0.25 }');
  expect(Object.keys(fixes)).toEqual([
    'Lower a -> b to 2, so that no cycle gains',
    'Lower b -> a to 0.05, so that this cycle breaks even',
    'Expect this gaining cycle',
  ]);
  expect(await errorsIn(editor, fixes['Expect this gaining cycle'])).toEqual([]);
});

test.each(['a -> a : 2; |a -> b', '|a -> a : 2; expect gaining cycle'])('%j has no fix', async (body) => {
  expect(await fixesAt(editor, `rates { ${body} }`)).toEqual({});
});
