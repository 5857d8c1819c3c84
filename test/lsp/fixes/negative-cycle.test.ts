import fc from 'fast-check';
import { readWgraph } from '../../../server/model/read-wgraph.js';
import { formatDecimal } from '../../../server/graph/decimal.js';
import { expect, test } from 'vitest';
import { errorsIn, fixesAt, sharedEditor } from '../editor.js';

const editor = sharedEditor();

test('any of its edges can be raised, or it can be expected', async () => {
  expect(await fixesAt(editor, 'digraph {\n  a -> b : 0.1\n  b |-> a : -0.3 // back\n}')).toEqual({
    'Raise this edge to -0.1': 'digraph {\n  a -> b : 0.1\n  b -> a : -0.1 // back\n}',
    'Raise a -> b to 0.3': 'digraph {\n  a -> b : 0.3\n  b -> a : -0.3 // back\n}',
    'Expect this negative cycle': 'digraph {\n  a -> b : 0.1\n  b -> a : -0.3 // back\n  expect negative cycle\n}',
  });
});

test.each([
  ['|a -> b; b -> a : -3', 'Raise this edge to 3', 'a -> b : 3; b -> a : -3'],
  ['|a -> b : 1ms; b -> a : -1s', 'Raise this edge to 1000ms', 'a -> b : 1000ms; b -> a : -1s'],
  ['|a <-> b : -3 EUR', 'Raise this edge to 0 EUR', 'a <-> b : 0 EUR'],
  ['|a -- a : −2e-3', 'Raise this edge to 0', 'a -- a : 0'],
  ['a -> b |-> c -> a : -1', 'Raise b -> c to 2', 'a -> b : -1\nb -> c : 2\nc -> a : -1'],
  ['graph { a |-- b -- c; c -- a : -5 }', 'Raise a -- b to 4', 'graph { a -- b : 4; b -- c; c -- a : -5 }'],
  ['|a -> b : 1e-30; b -> a : -1000.1', 'Raise this edge to 1000.1', 'a -> b : 1000.1; b -> a : -1000.1'],
  [
    'graph { a -- a : -1; show |radius }',
    'Expect this negative cycle',
    'graph { a -- a : -1; show radius; expect negative cycle }',
  ],
])('%j: %s', async (text, title, expected) => {
  expect((await fixesAt(editor, text))[title]).toBe(expected);
  expect(await errorsIn(editor, expected)).toEqual([]);
});

test.each(['a -> a : -1; |a -> b', '|a -> a : -1; expect negative cycle'])('%j has no fix', async (text) => {
  expect(await fixesAt(editor, text)).toEqual({});
});

test('a raise changes one weight, and leaves the ring weighing exactly nothing', async () => {
  const chains = fc.array(fc.tuple(fc.integer({ min: 1, max: 3 }), fc.option(fc.integer({ min: -999, max: 999 }))), {
    maxLength: 3,
  });
  const hundredths = (text) =>
    readWgraph(text).graphs[0].model.named.exactWeights.map((weight) =>
      Math.round(100 * Number(formatDecimal(weight))),
    );
  const property = fc.asyncProperty(chains, fc.constantFrom('\n', '; '), async (parts, separator) => {
    let last = 0;
    const lines = parts.map(([links, weight]) => {
      const names = [last, ...Array.from({ length: links }, () => ++last)];
      return names.join(' -> ') + (weight === null ? '' : ` : ${weight / 100}`);
    });
    const text = [...lines, `${last} -> 0 : -100.01`].join(separator);
    const before = hundredths(text);
    const raised = Object.entries(await fixesAt(editor, `|${text}`)).filter(([title]) => title.startsWith('Raise'));
    expect(raised).toHaveLength(Math.min(8, before.length));
    raised.forEach(([, mended], edge) => {
      const total = before.reduce((sum, weight) => sum + weight);
      expect(hundredths(mended)).toEqual(before.with(edge, before[edge] - total));
    });
  });
  await fc.assert(property, { numRuns: 15 });
});
