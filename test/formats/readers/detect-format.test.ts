import { expect, test } from 'vitest';
import { detectFormat } from '../../../server/formats/readers/detect-format.js';

test('the extension wins', () => {
  const names = ['a.wgraph', 'a.DOT', 'dir.csv/a.gv', undefined];
  expect(names.map((name) => detectFormat('graph G { a -- b }', name))).toEqual(['wgraph', 'dot', 'dot', 'wgraph']);
});

test.each([
  ['wgraph', ''],
  ['wgraph', 'Lab\nOffice\n'],
  ['wgraph', 'a; b; c'],
  ['wgraph', '// x, y\n"New York" -- b : 3,5'],
  ['wgraph', 'a ->\nb c'],
  ['wgraph', 'a – b : 3'],
  ['wgraph', 'c -- d\np -- q'],
  ['wgraph', 'NAME -- TYPE : 3'],
  ['wgraph', 'graph "a [b=c]"\n{\n a -- b // [weight=3]\n}'],
  ['wgraph', 'digraph { a -> b\n expect diameter = 3 }'],
  ['wgraph', 'graph { subgraph -- strict }'],
  ['wgraph', 'a\nshow diameter'],
  ['dot', '/* by hand */ digraph { a -> b [weight=3] }'],
  ['dot', 'strict graph { a -- b }'],
  ['dot', 'graph { rankdir=LR; a -- b }'],
  ['dot', 'graph { a -- {b c} }'],
  ['wgraph', 'plan Release {\n  a : 3 days\n}'],
  ['wgraph', '// desk\nrates { a -> b : 1/2 }'],
  ['wgraph', 'us-east-1 <-> 10.0.0.1 : 3 ms'],
  ['wgraph', 'a\nshow components'],
  ['table', 'plan,rates,3\n'],
  ['table', 'a,b\n'],
  ['table', 'a;b;1,5\n'],
  ['table', '# a -- b\n1 2\r2 3'],
  ['table', 'Rhein--Main,b,3\n'],
  ['table', 'c d 3\np q 4'],
  ['table', "graph theory {'weight': 3}"],
  ['gml', 'Creator "x"\nVersion 1\ngraph\n[\n]'],
  ['graphml', '<graphml>'],
  ['dimacs', 'c\nc roads\n\np sp 2 1\n'],
  ['matrix-market', '%%MatrixMarket matrix'],
  ['tsplib', 'NAME : x\r\nDIMENSION: 3'],
  ['pajek', '*Vertices 3\n'],
  ['json', '{"nodes": []}'],
  [{ unsupported: 'adjacency list' }, '#script.py\n# GMT Mon Jan 1\n# \n0 1 2\n'],
])('without a name, %j: %j', (format, text) => {
  expect(detectFormat(text)).toEqual(format);
});
