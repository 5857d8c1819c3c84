import { expect, test } from 'vitest';
import { readWgraph } from '../../server/model/read-wgraph.js';
import { problemsIn } from './problems.js';

test.each([
  ['a ->\nb -> c', '->', 'expected a vertex after ->'],
  ['a -> /*\n*/ b', '->', 'expected a vertex after ->'],
  ['-> b', '->', 'expected a vertex before ->'],
  ['a -- b :\n3', ':', 'expected a weight after :'],
  ['a -- b : 3,5', '3,5', 'write 3.5, not 3,5'],
  ['a -- b : 1,234', '1,234', 'write 1.234 or 1234, not 1,234'],
  ['a -- b : 5km', '5km', 'expected a weight such as 3, -0.25 or 1e3 after :, not 5km'],
  ['a -- b : 5 km', 'km', 'expected the end of the statement after 5, not km'],
  ['a -- b : 1 -- c : 2', '--', 'a chain has one weight, at its end; write edges of different weights apart'],
  ['a : 5', ':', 'only an edge has a weight, as in a -- b : 3'],
  ['a -- 1.5', '1.5', 'a name with . in it needs quotes: "1.5"'],
  ['a -- graph', 'graph', 'graph is a keyword; as a name, write "graph"'],
  ['a <- b', '<-', 'there is no <-; swap the vertices and write ->'],
  ['a b 3', 'a b 3', 'expected -- or -> between two vertices; a name with spaces or commas needs quotes'],
  ['graph { "a -- b }', '"a -- b }', 'expected a " to close this name on its line'],
  ['graph { a /* b }', '/*', 'expected a */ to close this comment'],
  ['graph G {\na -- b\ngraph H { c }', '{', 'expected a } to close G'],
  ['graph G\na -- b\n}', 'G', 'expected { after G'],
  ['graph { a } }', '}', 'this } closes no graph'],
  ['strict digraph {\na -> b\n}', 'strict', 'a graph starts with graph or digraph, then its name and {'],
  ['digraph { a -> {b c} }', '{', 'braces only enclose a graph; write each edge on its own'],
  ['a; show path a b', 'b', 'expected "to" after a, not b'],
  ['a; show path a to', 'to', 'expected a vertex after to'],
  ['a; expect radius', 'radius', 'expected a comparison (<=, >=, <, > or ==) and a number after radius'],
  ['a -- \nshow eccentricity a', '--', 'expected a vertex after --'],
  ['Baden–Baden – Basel', 'Baden–Baden', 'a name with – in it needs quotes: "Baden–Baden"'],
  ['a \u001B b', '\u001B', 'remove the invisible character U+001B'],
])('%j has one error', (text, marked, message) => {
  expect(problemsIn(text).map((problem) => problem.slice(1))).toEqual([[marked, message]]);
});

test.each([
  ['a -- b : 3,5', 'decimal-comma', 'a -- b : 3.5'],
  ['a -- b : 1.234,5', 'decimal-comma', 'a -- b : 1234.5'],
  ['a -- b : –3', 'lookalike-character', 'a -- b : -3'],
  ['a -- b : - 3', 'syntax', 'a -- b : -3'],
  ['a -- b 2.5', 'syntax', 'a -- b : 2.5'],
  ['a -- b [weight=3]', 'syntax', 'a -- b : 3'],
  ['a -- b : 5, c -- d', 'syntax', 'a -- b : 5; c -- d'],
  ['New York -- b', 'needs-quotes', '"New York" -- b'],
  ['a-b -- c', 'needs-quotes', '"a-b" -- c'],
  ['show -> a', 'needs-quotes', '"show" -> a'],
  ['graph My Graph { a }', 'needs-quotes', 'graph "My Graph" { a }'],
  ['"a b"; show eccentricity a b', 'needs-quotes', '"a b"; show eccentricity "a b"'],
  ['“São Paulo” -- b', 'lookalike-character', '"São Paulo" -- b'],
  ['a → b', 'lookalike-character', 'a -> b'],
  ['graph { a – b }', 'lookalike-character', 'graph { a -- b }'],
  ['a \u{1F86A} b', 'lookalike-character', 'a -> b'],
  ['“a b” — “c – d”\u00A0:\u00A0– 3', 'lookalike-character', '"a b" -- "c – d"\u00A0:\u00A0-3'],
  ['digraph { „a“ → "b” → ‘O’Brien’ }', 'lookalike-character', 'digraph { "a" -> "b" -> "O’Brien" }'],
  ['"a b"; expect path “a b” to «a b» > –1', 'lookalike-character', '"a b"; expect path "a b" to "a b" > -1'],
  ['a -- b : 1\u202F000', 'syntax', 'a -- b : 1000'],
  ['"a b" -- "a\u00A0b"', 'lookalike-name', '"a b" -- "a b"'],
  ['東京 -- 大阪：3', 'lookalike-character', '東京 -- 大阪:3'],
  ['“a--b #1” -- c', 'lookalike-character', '"a--b #1" -- c'],
  ['a -- b : \u200E-1e–3', 'lookalike-character', 'a -- b : -1e-3'],
  ['a --> b', 'syntax', 'a -> b'],
  ['"C:\\dir"', 'syntax', '"C:\\\\dir"'],
  ['Graph G {\na -- b\n}', 'syntax', 'graph G {\na -- b\n}'],
  ['a; shwo diameter', 'syntax', 'a; show diameter'],
  ['a; show diamter', 'syntax', 'a; show diameter'],
  ['a; show radius < 3', 'syntax', 'a; expect radius < 3'],
  ['a; expect radius = 3', 'syntax', 'a; expect radius == 3'],
  ['graph { a -> b }', 'wrong-arrow', 'graph { a -- b }'],
  ['a -> b; b -- c', 'wrong-arrow', 'a -> b; b -> c'],
  [
    'Oslo -- "São Paulo"; show eccentricity SaoPaulo',
    'unknown-vertex',
    'Oslo -- "São Paulo"; show eccentricity "São Paulo"',
  ],
])('%j carries its fix', (text, code, mended) => {
  const { problems } = readWgraph(text);
  expect(problems.map((problem) => problem.code)).toEqual([code]);
  const [{ span, data }] = problems;
  expect(text.slice(0, span.offset) + data.replacements[0] + text.slice(span.end)).toBe(mended);
  expect(problemsIn(mended)).toEqual([]);
});
