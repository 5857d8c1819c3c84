import { describe, expect, test } from 'vitest';
import { sharedEditor } from '../editor.js';

const editor = sharedEditor();
const ring = (weight) => `graph G {\n  a -- b : ${weight}ms\n  b -- c : 2ms\n  expect diameter < 6ms\n}`;

async function open(text, analyzeOn) {
  await editor.configure({ analyzeOn });
  await editor.open(text);
  await editor.lenses();
}

async function errors() {
  await editor.lenses();
  const { diagnostics } = editor.all('textDocument/publishDiagnostics').at(-1);
  return diagnostics.filter(({ severity }) => severity === 1).map(({ range, message }) => [range.start.line, message]);
}

describe('by default', () => {
  test('an edit is answered without a save, and compared with the last save', async () => {
    await open(ring(5));
    await editor.edit(ring(3));
    expect(await editor.lensTitles()).toContain('diameter 5ms (was 7ms)');
    await editor.edit(ring(1));
    expect(await editor.lensTitles()).toContain('diameter 3ms (was 7ms)');
    await editor.save();
    expect(await editor.lensTitles()).toContain('diameter 3ms');
    await editor.edit(ring(2));
    expect(await editor.lensTitles()).toContain('diameter 4ms (was 3ms)');
  });

  test('a half-typed line leaves the answers and the failing expect, stale and on their lines', async () => {
    await open(ring(5));
    await editor.edit(ring(5).replace('{', '{\n  c --'));
    expect(await errors()).toEqual([
      [1, expect.any(String)],
      [4, expect.stringMatching(/^stale: expected diameter < 6ms, but found 7ms/)],
    ]);
    const lenses = (await editor.lenses()).map(({ range, command }) => [range.start.line, command.title]);
    expect(lenses).toContainEqual([0, expect.stringMatching(/^stale: .*diameter 7ms/)]);
    expect(lenses).toContainEqual([4, expect.stringMatching(/^stale: ✗ fails: 7ms/)]);
  });

  test('an answer that was undefined is named without its reason', async () => {
    await open('a -> b : -2; b -> a; show path a to b');
    await editor.edit('a -> b : 2; b -> a; show path a to b');
    expect(await editor.lensTitles()).toContain('2 (was undefined; a → b)');
  });
});

describe('on save', () => {
  test('old answers stay until the save, which compares with them', async () => {
    await open(ring(5), 'save');
    await editor.edit(ring(3));
    expect(await editor.lensTitles()).toContainEqual(expect.stringMatching(/^stale: .*diameter 7ms/));
    expect(await editor.hover('diameter')).toMatch(/has changed.*stale: expect diameter < 6ms: ✗ fails: 7ms/s);
    await editor.save();
    expect(await editor.lensTitles()).toContain('diameter 5ms (was 7ms)');
    expect(await errors()).toEqual([]);
  });

  test('a question that was rewritten gets no answer of the one before', async () => {
    await open('a -- b : 5; b -- c\nshow path a to b', 'save');
    await editor.edit('a -- b : 6; b -- c\nshow path a to c');
    expect((await editor.lensTitles()).at(-1)).toBe('save or click to answer');
  });

  test('graphs that change places keep their own answers', async () => {
    await open('graph A { a -- b : 1 }\ngraph B { a -- b : 2 }', 'save');
    await editor.edit('graph B { a -- b -- c }\ngraph A { a -- b -- c }');
    const stale = (await editor.lensTitles()).filter((title) => title.startsWith('stale'));
    expect(stale.map((title) => /diameter (\d+)/.exec(title)[1])).toEqual(['2', '1']);
  });

  test('a stale negative cycle follows its edges by name', async () => {
    await open('a -> b : 1\nb -> a : -3', 'save');
    await editor.edit('x -> y\ny -> a\na -> b : 1\nb -> a : -3');
    expect(await errors()).toEqual([[2, 'stale: negative cycle of weight -2: a → b → a']]);
  });
});

test('information underlines no text', async () => {
  await open('// a ring\ngraph G {\r\n  a -- b -- c -- a\n}');
  const end = { line: 1, character: 9 };
  const { diagnostics } = editor.all('textDocument/publishDiagnostics').at(-1);
  expect(diagnostics.map(({ code, range }) => [code, range]).toSorted()).toEqual(
    ['diameter', 'shortest-cycle'].map((code) => [code, { start: end, end }]),
  );
});
