import { expect, test } from 'vitest';
import { sharedEditor } from './editor.js';

const editor = sharedEditor();

const expanding = sharedEditor({ textDocument: { completion: { completionItem: { snippetSupport: true } } } });

const HEADERS = ['graph', 'digraph', 'plan', 'rates'];

async function complete(text, client = editor, context = undefined) {
  return client.ask('completion', { position: await client.openAt(text), context });
}
const labels = async (...args) => (await complete(...args)).items.map(({ label }) => label);

async function accepted(text, label, client = editor) {
  const { items } = await complete(text, client);
  return client.applied([items.find((item) => item.label === label).textEdit]);
}

test.each([
  ['|', [...HEADERS, 'show', 'expect']],
  ['graph|', [...HEADERS, 'show', 'expect']],
  ['graph { a }\n|', HEADERS],
  ['graph { a }|', HEADERS],
  ['graph {|}', ['show', 'expect']],
  ['a -- b\nc|', ['a', 'b', 'show', 'expect']],
  ['graph { x } graph { a -- |\n"b c" -- a; d -- }', ['a', '"b c"', 'd']],
  ['graph { x\ndigraph { a -> |', ['a']],
  ['digraph { a |', ['->', '<->']],
  ['plan { a |', ['->']],
  ['plan { a -> |', ['a', 'start of', 'end of']],
  ['plan { a; show |', ['finish', 'earliest T', 'latest T', 'slack T']],
  ['plan { a; show finish |', []],
  ['rates { fee : 1%; a -> b; show path |', ['a', 'b']],
  ['rates { a; expect |', ['path A to B', 'best cycle', 'best cycle of K', 'gaining cycle']],
  ['a; show radius |', ['without', 'after any edge fails', 'after any vertex fails']],
  ['a; show shortest cycle |', ['without']],
  ['a -- b; show radius without a, |', ['a', 'b']],
  ['a; show radius after any |', ['edge fails', 'vertex fails']],
  ['a; show eccentricity y; show path |', ['a']],
  ['a; show path a |', ['to B']],
  ['a; show path to to |', ['a']],
  ['a; show max |', ['pairing', 'matching', 'perfect matching']],
  ['a; show shortest c|', ['cycle']],
  ['a; expect matching |', ['<= N', '>= N', '== N', '< N', '> N', 'of K']],
  ['a; expect matching of 2 |', ['<= N', '>= N', '== N', '< N', '> N']],
  ...['a -- b : |', 'a -- b : 1|', 'a // |', 'a /* | */', 'a /* |', 'graph |', 'a -|- b'].map((text) => [text, []]),
])('%j', async (text, expected) => expect(await labels(text)).toEqual(expected));

test('offers only the questions that fit', async () => {
  expect(await labels('a -- b; show |')).toEqual(expect.arrayContaining(['matching', 'cycles <= N']));
  const directed = await labels('a -> b; expect |');
  expect(directed.filter((label) => /matching|cycles|negative/.test(label))).toEqual(['negative cycle']);
});

test.each([
  ['"São Paulo"\nS|', '"São Paulo"\n"São Paulo"'],
  ['"São Paulo"\n"S|"', '"São Paulo"\n"São Paulo"'],
  ['"São Paulo"\n"São P| -- b', '"São Paulo"\n"São Paulo" -- b'],
  ['"São Paulo"\n"S| -- "b"', '"São Paulo"\n"São Paulo" -- "b"'],
])('%j gets its quotes', async (text, expected) => expect(await accepted(text, '"São Paulo"')).toBe(expected));

test('a name is listed as text, never as an icon, and written as it is', async () => {
  expect(await accepted('"$(zap)" -- |', '"$\u200B(zap)"')).toBe('"$(zap)" -- "$(zap)"');
});

test('snippets become plain text for a client without them', async () => {
  expect(await accepted('a; show p|', 'path A to B', expanding)).toBe('a; show path ${1:A} to ${2:B}');
  expect(await accepted('a; show p|', 'path A to B')).toBe('a; show path ');
  expect(await accepted('digraph { | }', 'edge', expanding)).toBe('digraph { ${1:a} -> ${2:b} : ${3:1} }');
});

test('every question offered is one that the language has', async () => {
  for (const verb of ['show', 'expect']) {
    for (const label of await labels(`A -- B -- V; ${verb} |`)) {
      const comparison = verb === 'expect' && label !== 'negative cycle' ? ' > 0' : '';
      await editor.open(`A -- B -- V; ${verb} ${label.replace(/[KN]/, '1')}${comparison}`);
      expect((await editor.ask('documentSymbol')).length, label).toBe(4);
    }
  }
});

test('a space or a quote opens the list only where something is due', async () => {
  const after = (text) => labels(text, editor, { triggerKind: 2, triggerCharacter: text.at(-2) });
  expect(await after('a; show eccentricity |')).toEqual(['a']);
  expect(await after('a -- "|')).toEqual(['a']);
  for (const text of ['a; |', 'a |', 'a -- b; show matching |', 'a -- "b"|']) expect(await after(text)).toEqual([]);
});

test('among many vertices, the server finds the best', async () => {
  const many = Array.from({ length: 5000 }, (_, i) => `v${4999 - i}`).join('\n');
  const position = await editor.openAt(`${many}\nx -- v1|`);
  await editor.diagnostics();
  const { isIncomplete, items } = await editor.ask('completion', { position });
  expect([isIncomplete, items.length, items[0].label]).toEqual([true, 1000, 'v1']);
});
