import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writeName } from '../../language/names.js';
import { readWgraph } from '../../server/model/read-wgraph.js';
import { formatDecimal } from '../../server/graph/decimal.js';

/** Each graph's edges as `from|to|weight`. The text must have no problems. */
function edgesOf(text) {
  const { graphs, problems } = readWgraph(text);
  expect(problems).toEqual([]);
  return graphs.map(({ model: { named } }) =>
    named.exactWeights.map((weight, edge) =>
      [named.vertexNames[named.graph.from[edge]], named.vertexNames[named.graph.to[edge]], formatDecimal(weight)].join(
        '|',
      ),
    ),
  );
}

describe('accepted forever', () => {
  test.each([
    ['a--b:-1', ['a|b|-1']],
    ['x->y', ['x|y|1']],
    ['a -- b -- c : 7.5', ['a|b|7.5', 'b|c|7.5']],
    ['007 -- 7; "7" -- 1e3 : 1e3', ['007|7|1', '7|1e3|1000']],
    ['a--b:+3;b--c:−3;c--d:.5;d--e:2.5E-2', ['a|b|3', 'b|c|-3', 'c|d|0.5', 'd|e|0.025']],
    ['Zu\u0308rich -- 東京; "Zürich" -- हिन्दी', ['Zürich|東京|1', 'Zürich|हिन्दी|1']],
    ['"say \\"hi\\"" -- "a\\\\b // c"', ['say "hi"|a\\b // c|1']],
    ['path -- to -- matching -- of -- __proto__', ['path|to|1', 'to|matching|1', 'matching|of|1', 'of|__proto__|1']],
    ['graphs -- shown -- "graph" -- Expect', ['graphs|shown|1', 'shown|graph|1', 'graph|Expect|1']],
    ['\uFEFFa\u00A0--\tb\r\nb -- c\rc -- d\n\n;;', ['a|b|1', 'b|c|1', 'c|d|1']],
    ['a -- b : 2// x\n# y\nb /* z */ -- c : 3# w', ['a|b|2', 'b|c|3']],
    ['a -- b /* two\nlines */ c -- d', ['a|b|1', 'c|d|1']],
    ['graph G // note\n\n{ a -- b : 1}', ['a|b|1']],
    ['digraph\n{\na -> a\n};', ['a|a|1']],
  ])('%j', (text, edges) => expect(edgesOf(text)).toEqual([edges]));

  test('any number of graphs, named or not', () => {
    expect(edgesOf('// nothing')).toEqual([]);
    const { graphs } = readWgraph('graph path {} digraph "A b" { a } graph {}');
    expect(graphs.map(({ scope }) => [scope.name, scope.directed, scope.vertices.size])).toEqual([
      ['path', false, 0],
      ['A b', true, 1],
      [null, false, 0],
    ]);
  });

  test('any name on one line can be written and read back', () => {
    const names = fc.string({ unit: 'binary' }).map((name) => name.replace(/[\r\n]/g, '').normalize('NFC'));
    fc.assert(
      fc.property(fc.oneof(names, fc.constantFrom('show', 'to', '1.5', '"a"')), (name) => {
        expect(readWgraph(writeName(name)).graphs[0].model.named.vertexNames).toEqual([name]);
      }),
    );
  });
});

describe('recovery', () => {
  test.each(['a ->', 'a -> b : 3,5', '"open', 'a -> { b', 'a -> b }}', 'graph', '@ @ @'])(
    '%j leaves the next graph whole',
    (line) => {
      const { graphs } = readWgraph(`digraph Broken {\n${line}\n}\ngraph Fine { x -- y }`);
      expect(graphs.at(-1).model.named.vertexNames).toEqual(['x', 'y']);
    },
  );

  test('a faulty edge keeps the graph from being analysed, a faulty question does not', () => {
    expect(readWgraph('a -- b\nb --\nshow diameter').graphs[0].model).toBeUndefined();
    expect(readWgraph('graph { a -- b').graphs[0].model).toBeUndefined();
    expect(readWgraph('a -- b\nshow diam\nshow radius').graphs[0].model.queries).toEqual([
      { question: { kind: 'radius' } },
    ]);
  });

  test('any jumble of tokens gives located problems, never an exception', () => {
    const pieces =
      'graph digraph show expect path to matching of cycles negative cycle max a 1 1.5 3,5 -- -> - : { } ; <= = " "b" \\ /* */ // é “ \0'.split(
        ' ',
      );
    const texts = fc.array(fc.constantFrom(...pieces, ' ', ' ', '\n', '\r'), { maxLength: 14, size: 'max' });
    fc.assert(
      fc.property(texts, fc.constantFrom('', ' '), (parts, glue) => {
        const text = parts.join(glue);
        for (const { span, message } of readWgraph(text).problems) {
          expect(0 <= span.offset && span.offset < span.end && span.end <= text.length).toBe(true);
          expect(message).not.toMatch(/undefined|NAME|END|EOF|INVALID|[\0\r\n]/);
        }
      }),
      { numRuns: 20_000 },
    );
  });
});

test('comments are kept beside the tree, whose nodes know their lines', () => {
  const text = '// one\na -- b /* two */\r\n  b -- c : 2';
  const { tree } = readWgraph(text);
  expect(tree.comments.map(({ offset, end }) => text.slice(offset, end))).toEqual(['// one', '/* two */']);
  expect(tree.file.statements[1].$cstNode.range).toEqual({
    start: { line: 2, character: 2 },
    end: { line: 2, character: 12 },
  });
});
