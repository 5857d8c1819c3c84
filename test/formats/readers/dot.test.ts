import { instance } from '@viz-js/viz';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reading } from './support.js';

const { read, graph, notes, refusal } = reading('graph.dot');

test.each([
  ['graph { a -- b -- c [weight=2]; d }', 'a--b:2, b--c:2, d'],
  ['DiGraph { a:p:n -> b:s [label="3"] [color=red] }', 'a->b:3'],
  ['graph { "a" + "b" -- <x<i>y</i>> -- "q\\"\\\\" -- "c\\\nd" }', 'ab--x<i>y</i>:1, x<i>y</i>--q"\\:1, q"\\--cd:1'],
  ['# 1 "cpp"\ngraph { // a -- x\n a /* -- y */ --b--1--.5 }', 'a--b:1, b--1:1, 1--.5:1'],
  ['graph { a -- b [weight=5, label=7, penwidth=2] }', 'a--b:5'],
  ['graph { a -- b [label="on foot", penwidth=2] }', 'a--b:1'],
  ['graph { 0 [name="a b"]; 1 [name=c]; 1 -- 0 [weight=1e-07] }', 'c--a b:0.0000001'],
  ['graph { a -- b } digraph { a -> b }', 'a--b:1 | a->b:1'],
  ['graph {\u00a0“New York”—Zürich – c [weight=–2] }', 'New York--Zürich:-2, Zürich--c:-2'],
])('%j', async (text, expected) => {
  expect(await graph(text)).toBe(expected);
});

test('options choose the weight, the names and the direction', async () => {
  const text = 'digraph Net { a [label=Oslo]; a -> b [weight=5, penwidth=2] }';
  expect(await graph(text, { weight: 'penwidth', names: 'label', directed: false })).toBe('Oslo--b:2');
  expect((await read(text)).graphs[0].named.name).toBe('Net');
});

test.each([
  ['digraph { a -> b [dir=none]; b -> c [dir=back]; c -> d }', 'a->b:1, b->a:1, c->b:1, c->d:1'],
  ['digraph { edge [dir=both]; a -> b -> c }', 'a--b:1, b--c:1'],
  ['graph { a -- b [dir=forward]; b -- c }', 'a->b:1, b->c:1, c->b:1'],
  ['strict digraph { a -> b [dir=back]; a -> b [dir=forward] }', 'a->b:1'],
])('dir counts in %j', async (text, expected) => {
  expect(await graph(text)).toBe(expected);
});

test('the two arcs of one link are twins, and an option turns dir off', async () => {
  const text = 'digraph { a -> b [dir=none]; b -> c }';
  expect([...(await read(text)).graphs[0].named.graph.twin]).toEqual([1, 0, -1]);
  expect(await notes(text)).toMatch('1 edge from "dir"');
  expect(await graph(text, { dir: false })).toBe('a->b:1, b->c:1');
});

const many = (prefix: string) => Array.from({ length: 1500 }, (_, index) => prefix + index).join(' ');

test.each([
  ['graph {\n a -- b [\n weight=heavy] }', '3: the weight "heavy" is not a number'],
  ['graph { a -- b [label=3]\n b -- c [label=far] }', '2: the weight "far" is not a number'],
  ['graph { a -- b [weight=1,5] }', '1: expected "=" after an attribute'],
  ['graph {\n a -> b }', '2: a graph takes --, not ->'],
  ['graph { a -- 2nd }', '1: "2nd" needs double quotes'],
  ['graph { a -- node }', '1: expected a vertex after --, found "node"'],
  ['graph {\n a -- b', '2: expected a statement or "}", but the file ends'],
  ['graph {\n a -- "b }', '2: this string is never closed'],
  ['graph { } /* ', '1: this comment is never closed'],
  [`graph ${'{'.repeat(100_000)}`, '1: the file is nested deeper than the limit'],
  [`graph { {${many('a')}} -- {${many('b')}} }`, '1: the file has more edges than the limit'],
])('refusal %#', async (text, message) => {
  expect(await refusal(text)).toMatch(message);
});

test('gives the same edges as Graphviz, in the same order', async () => {
  const graphviz = await instance();
  const node = fc.constantFrom('a', 'b', '"c"', 'd:p', '"e" + "f"', '<g>', '-1.5', 'a, c');
  const weight = fc.integer({ min: 2, max: 99 }).map((value) => `[weight=${value}]`);
  const { body } = fc.letrec((tie) => ({
    subgraph: fc
      .tuple(fc.constantFrom('', 'subgraph', 'subgraph s', 'subgraph t'), tie('body'))
      .map((parts) => parts.join(' ')),
    end: fc.oneof({ maxDepth: 2 }, node, node, tie('subgraph')),
    statement: fc.oneof(
      weight.map((attributes) => `edge ${attributes}`),
      fc
        .tuple(fc.array(tie('end'), { minLength: 1, maxLength: 3 }), fc.oneof(weight, fc.constant('')))
        .map(([ends, attributes]) => `${ends.join(' ~ ')} ${attributes}`),
    ),
    body: fc.array(tie('statement'), { maxLength: 4 }).map((statements) => `{ ${statements.join('; ')} }`),
  }));

  await fc.assert(
    fc.asyncProperty(fc.boolean(), fc.boolean(), body, async (strict, directed, statements) => {
      const arrow = directed ? '->' : '--';
      const text = `${strict ? 'strict ' : ''}${directed ? 'di' : ''}graph ${statements.replaceAll('~', arrow)}`;
      const { output } = graphviz.render(text, { format: 'dot_json', engine: 'osage' });
      const { objects = [], edges = [] } = JSON.parse(output);
      const expected = edges.map(
        ({ tail, head, weight }) => `${objects[tail].name}${arrow}${objects[head].name}:${weight || 1}`,
      );
      expect((await graph(text)).split(', ').filter((item) => item.includes(arrow))).toEqual(expected);
    }),
    { numRuns: 300 },
  );
});
