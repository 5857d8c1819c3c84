import { expect, test } from 'vitest';
import { reading } from '../support.js';

const { graph, notes, error, refusal } = reading('matrix.csv');

test.each([
  ['pandas', ',a,b,c\na,0.0,1.5,0.0\nb,1.5,0.0,-2.0\nc,0.0,-2.0,0.0'],
  ['a caption', 'From/To,a,b,c\na,-,1.5,\nb,1.5,-,-2\nc,,-2,-'],
  ['a title', 'Distances;;;\n;a;b;c\na;0;1,5;0\nb;1,5;0;-2\nc;0;-2;0'],
  ['no corner', '   a   b   c\na  0 1.5 0\nb 1.5 0 -2\nc 0 -2 0'],
  ['infinity', ',a,b,c\na,0,1.5,inf\nb,1.5,0,-2\nc,∞,-2,0'],
  ['rows in another order', ',a,b,c\nA,0,1.5,0\nb,1.5,0,-2\nC,0,-2,0'],
  ['an upper triangle', ',a,b,c\na,,1.5,\nb,,,-2\nc,,,'],
  ['a blank first column', ',,a,b,c\n,a,0,1.5,0\n,b,1.5,0,-2\n,c,0,-2,0'],
  ['remarks', ',a,b,c,Remarks\na,0,1.5,0,ok\nb,1.5,0,-2,ok\nc,0,-2,0,'],
  ['labels at the right', 'a,b,c,\n0,1.5,0,a\n1.5,0,-2,b\n0,-2,0,c'],
  ['labels only above, and blank columns', ',a,b,c,\n,0,1.5,0,\n,1.5,0,-2,\n,0,-2,0,'],
  ['labels only above', 'a,b,c\n0,1.5,0\n1.5,0,-2\n0,-2,0'],
])('%s', async (_, text) => {
  expect(await graph(text)).toBe('a--b:1.5, b--c:-2');
});

test('a row is the source, a column the target, and the diagonal holds loops', async () => {
  expect(await graph(',1,2,3\n2,0,7,0\n1,0,5,0\n3,0,0,0')).toBe('2->2:7, 1->2:5, 3');
  expect(await graph(',a,b,c\na,0\nb,1,0\nc,2,3,0')).toBe('b--a:1, c--a:2, c--b:3');
  expect(await graph(',start,end\nstart,0,1\nend,1,0', { directed: true })).toBe('start->end:1, end->start:1');
});

test('a zero is no edge, unless infinity is, or the option says so', async () => {
  const text = ',a,b\na,0,0\nb,0,0';
  expect([await graph(text), await notes(text)]).toEqual(['a, b', expect.stringMatching('0 in the matrix as no edge')]);
  expect(await graph(text, { zeroEdges: true })).toBe('a--b:0');
  expect(await graph(',a,b\na,0,0\nb,inf,0')).toBe('a->b:0');
});

test('a square without labels is a matrix, but one of 3 × 3 is a question', async () => {
  expect(await graph('0 2 0 0\n2 0 0 0\n0 0 0 3\n0 0 3 0')).toBe('0--1:2, 2--3:3');
  expect(await graph('0,1,2,3\n0,2,0,0\n2,0,0,0\n0,0,0,3\n0,0,3,0')).toBe('0--1:2, 2--3:3');
  const text = '0 1 2\n1 0 3\n2 3 0';
  const { choices } = (await error(text)).question;
  expect(await Promise.all(choices.map(({ options }) => graph(text, options)))).toEqual([
    '0--1:1, 0--2:2, 1--2:3',
    '0->1:2, 1->0:3, 2->3:0',
  ]);
});

test.each([
  [',a,b,c\na,0,1,2\nb,1,0,3', '1: the matrix has no row for "c"; it seems truncated'],
  [',a,b,c\na,0,1,2\nb,1,0,3\nc,2', '4: this row has fewer than 3 values'],
  [',x,b\na,1,2\nb,3,4', `2: no column has this row's label, "a"`],
  [',a,b\na,0,1\na,1,0', '3: two rows have the label "a"'],
  [',a,a\na,0,1\na,1,0', '1: two columns have the label "a"'],
  [',a,b\na,0,1,5\nb,1,0', '2: this row has more values'],
  [',a,b,c\na,0,1,2\nb,1,0,far\nc,2,3,0', '3: the weight "far" is not a number'],
  ['0 1 1 1 1\n1 0 1 1 1\n1 1 0 1 1', '1: the matrix has no row for "3"'],
])('refuses %j', async (text, message) => {
  expect(await refusal(text)).toMatch(message);
});

test('a matrix that is not symmetric is no undirected graph', async () => {
  expect(await refusal(',a,b\na,0,1\nb,2,0', { directed: false })).toMatch(/^3: the matrix is not symmetric/);
});
