import fc from 'fast-check';
import { expect, test } from 'vitest';
import { commentsOf } from '../../language/block-cache.js';
import { formatText } from '../../language/formatter.js';
import { readWgraph } from '../../server/model/read-wgraph.js';

test.each([
  ['', ''],
  ['\n \n', ''],
  ['a--b:-1', 'a -- b : -1\n'],
  ['a->b;;b->"c  d"  :+.50;\n\n\n\nshow\tpath a   to b;', 'a -> b; b -> "c  d" : +.50\n\nshow path a to b\n'],
  ['graph G\n\n{\n\n    a\n\n\nexpect radius<=3 }', 'graph G {\n  a\n\n  expect radius <= 3\n}\n'],
  ['graph{a;b;};digraph{ } graph{a\nb}', 'graph { a; b }\ndigraph {}\ngraph {\n  a\n  b\n}\n'],
  ['graph G // note\n\n{ a }', 'graph G   // note\n{ a }\n'],
  ['graph { // all\n// first  \na/*x*/--b\n}#end', 'graph {   // all\n  // first\n  a /*x*/ -- b\n}   #end\n'],
  ['a -- b /* two\n lines */ c', 'a -- b /* two\n lines */ c\n'],
  ['a // 1\nb\n東京 -- c // 2\n\nd // 3', 'a           // 1\nb\n東京 -- c   // 2\n\nd   // 3\n'],
  [`a # 1\n${'b'.repeat(70)} # 2`, `a   # 1\n${'b'.repeat(70)}   # 2\n`],
  ['\uFEFFgraph {\r\na\u00A0--\u202Fb}', '\uFEFFgraph {\r\n  a -- b\r\n}\r\n'],
  ['a<->b:3ms;b->c:2   s;show radius without a,b<->a', 'a <-> b : 3ms; b -> c : 2 s; show radius without a, b <-> a\n'],
  [
    'plan P{a:1d\nstart  of a->b:1d .. 2d\na->c: .. 3d}',
    'plan P {\n  a : 1d\n  start of a -> b : 1d..2d\n  a -> c : ..3d\n}\n',
  ],
  ['rates{a->b:1 / 2;fee:1 %}', 'rates { a -> b : 1/2; fee : 1% }\n'],
  ['a\rb', 'a\rb\r'],
])('%j', (text, formatted) => expect(formatText(text)).toBe(formatted));

test.each(['a --', 'graph { a', 'graph { a -> b }', 'a; show eccentricity b', 'a /* b'])('%j is left alone', (text) => {
  expect(formatText(text)).toBeUndefined();
});

const joined = (parts, most) => fc.array(parts, { maxLength: most }).map((texts) => texts.join(''));
const sequence = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const one = fc.constantFrom;
const space = joined(one(' ', ' ', '\t', '\u00A0', '/* ; { */'), 2).map((text) => text || ' ');
const lineEnd = one('\n', '\n', '\r\n', '\r', '// } x \n', '#y\r\n', '/* a\r\n b */');
const end = sequence(joined(space, 1), fc.oneof(lineEnd, one(';')), joined(fc.oneof(space, lineEnd, one(';')), 3));
const name = one('a', 'to', '007', '"x ; y"', '"// \\" {"', '東京');
const spaced = (...words) => sequence(...words.flatMap((word) => [typeof word === 'string' ? one(word) : word, space]));
const statement = fc.oneof(
  name,
  sequence(name, one('--'), name, one('', ':-1', ':.5')),
  spaced(name, '--', name, '--', name, ':', one('1e3', '−2')),
  spaced('show', 'matching', 'of', '2'),
  spaced('expect', 'shortest', 'cycle', '>=', '-1'),
);
const statements = sequence(joined(end, 1), joined(sequence(statement, end), 4), joined(statement, 1));
const header = sequence(one('graph', 'graph G', 'graph "A b"'), joined(fc.oneof(space, lineEnd), 2));
const graphs = joined(sequence(joined(end, 1), header, one('{'), statements, one('}'), joined(end, 1)), 3);

function meaning(text) {
  const { graphs, syntax } = readWgraph(text);
  const comments = commentsOf(syntax).map(({ offset, end }) => text.slice(offset, end).trimEnd());
  return { models: graphs.map(({ model }) => model), comments };
}

test('keeps meaning and comments, and is idempotent', () => {
  fc.assert(
    fc.property(fc.oneof(statements, graphs), (text) => {
      const formatted = formatText(text);
      expect(meaning(formatted)).toEqual(meaning(text));
      expect(formatText(formatted)).toBe(formatted);
    }),
    { numRuns: 3000 },
  );
});

test('keeps the line ends of a file that has one kind', () => {
  fc.assert(
    fc.property(graphs, one('\n', '\r\n', '\r'), (text, kind) => {
      const formatted = formatText(`//${kind}${text.replace(/\r\n?|\n/g, kind)}`);
      expect(new Set(formatted.match(/\r\n?|\n/g))).toEqual(new Set([kind]));
    }),
  );
});
