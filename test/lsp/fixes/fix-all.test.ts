import { expect, test } from 'vitest';
import { fixesAt, sharedEditor } from '../editor.js';

const editor = sharedEditor();

async function fixedAll(text: string) {
  await editor.open(text);
  const start = { line: 0, character: 0 };
  const actions = await editor.ask('codeAction', {
    range: { start, end: start },
    context: { diagnostics: [], only: ['source.fixAll'] },
  });
  return actions.map(({ edit }) => editor.applied(edit.changes[editor.uri]));
}

const lines = (...statements: string[]) => `digraph {\n  ${statements.join('\n  ')}\n}`;

test('fix all mends each slip that has one meaning, and leaves the others', async () => {
  const doubtful = ['c -> d : 1,234', 'd --- e', 'e -> 5 -> f'];
  expect(
    await fixedAll(lines('A -->|5| B', 'b <- a : 2,5', 'x -1-> y -2-> z', 'show distance a b', ...doubtful)),
  ).toEqual([lines('A -> B : 5', 'a -> b : 2.5', 'x -> y : 1', 'y -> z : 2', 'show path a to b', ...doubtful)]);
  expect(await fixedAll(lines(...doubtful))).toEqual([]);
});

test('it reaches the slips that are not listed', async () => {
  const many = (write) => lines(...Array.from({ length: 700 }, (_, at) => write(at)));
  expect(await fixedAll(many((at) => `v${at} <- a`))).toEqual([many((at) => `a -> v${at}`)]);
});

test('a choice can be made once for the whole file', async () => {
  const fixes = await fixesAt(editor, lines('a |--- b', 'b --- c'));
  expect(Object.values(fixes)).toEqual(
    expect.arrayContaining([lines('a -> b', 'b -> c'), lines('a <-> b', 'b <-> c')]),
  );
});

test('arrows in a graph keep their direction if it becomes a digraph', async () => {
  const fixes = await fixesAt(editor, 'graph { a |-5-> b; c <- b }');
  expect(fixes['Make the whole graph directed']).toBe('digraph { a -> b : 5; b -> c }');
});

test.each([
  ['design |: 5d\nbuild : 3d\n', 'Make this file a plan', 'plan {\n  design : 5d\n  build : 3d\n}\n'],
  ['1 |USD = 0.92 EUR', 'Make this file rates', 'rates {\n  1 USD = 0.92 EUR\n}\n'],
])('%j is offered its header', async (text, title, fixed) => expect((await fixesAt(editor, text))[title]).toBe(fixed));
