import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isSoftKeyword, KEYWORDS } from '../../language/automaton.js';
import { writeName } from '../../language/names.js';
import { detached, parseStatements } from '../../language/parser.js';
import { scan } from '../../language/scanner.js';
import { treesOf } from '../../language/shapes.js';
import { QUESTIONS } from '../../language/tables.js';
import { readWgraph } from '../../server/model/read-wgraph.js';
import { formatDecimal } from '../../server/graph/decimal.js';

const SOFT_KEYWORDS = [...KEYWORDS].filter(isSoftKeyword);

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
    ['plan\nrates\nstart--of--end', ['start|of|1', 'of|end|1']],
    ['us-east-1--10.0.0.1--a.b', ['us-east-1|10.0.0.1|1', '10.0.0.1|a.b|1']],
    ['a<->b->c:2', ['a|b|2', 'b|a|2', 'b|c|2']],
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

  test('in the first format, every keyword but four is a name, wherever a name may stand', () => {
    const name = fc.constantFrom(...SOFT_KEYWORDS, 'ms', 'e3', '1', '1e3');
    const edge = fc.tuple(name, name, fc.constantFrom('', '3', '-1', '.5', '1e3'));
    const [gap, end] = [fc.constantFrom('', ' ', '/**/'), fc.constantFrom('\n', ';', '\r\n', '#\n', '/*\n*/')];
    const edges = fc.uniqueArray(edge, { minLength: 1, maxLength: 4, selector: ([a, b]) => [a, b].sort().join() });
    fc.assert(
      fc.property(edges, fc.option(name), fc.boolean(), gap, end, (list, title, directed, space, stop) => {
        const [[a, b]] = list;
        const lines = [
          ...list.map(([from, to, weight]) =>
            [from, directed ? '->' : '--', to, ...(weight ? [':', weight] : [])].join(space),
          ),
          ...[a, b, `show path ${a} to ${b}`, `expect cycle through ${b}${space}>${space}-1`, `show eccentricity ${a}`],
        ].join(stop);
        const text = title === null ? lines : `${directed ? 'di' : ''}graph ${title}\n{${lines}}`;
        expect(edgesOf(text)).toEqual([list.map(([from, to, weight]) => `${from}|${to}|${Number(weight || 1)}`)]);
        const { named, queries } = readWgraph(text).graphs[0].model;
        const [from, to] = [a, b].map((vertex) => named.vertexNames.indexOf(vertex));
        expect([named.name, ...queries.map(({ question }) => question)]).toEqual([
          title,
          { kind: 'path', from, to },
          { kind: 'cycleThrough', vertex: to },
          { kind: 'eccentricity', vertex: from },
        ]);
      }),
      { numRuns: 2000 },
    );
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
      'graph digraph plan rates start without after any edge fails fee .. / % , <-> 2ms show expect path to matching of cycles negative cycle max a 1 1.5 3,5 -- -> - : { } ; <= = " "b" \\ /* */ // é “ \0'.split(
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

test('a chain that copies the tree of its shape gets the tree that the parser would make', () => {
  const one = fc.constantFrom;
  const name = one('a', 'of', 'end', '"x y"', 'e\u0301', '1.5');
  const task = fc.tuple(one('', 'start of ', 'end of '), name).map((parts) => parts.join(''));
  const value = one(
    '',
    ':1',
    ':-2.5e3',
    ':3ms',
    ':4 d',
    ':1/2',
    ':3/4',
    ':5%',
    ':1d..2h',
    ':3..4',
    ':..6',
    ':..7d',
    ':8d..',
  );
  const chain = fc.tuple(fc.array(task, { minLength: 1, maxLength: 3 }), one('--', '->', '<->'), value);
  fc.assert(
    fc.property(fc.array(chain), (chains) => {
      const text = chains.map(([tasks, arrow, end]) => tasks.join(arrow) + end).join('\n');
      const { statements } = scan(text);
      expect(treesOf(text, statements).map(detached)).toEqual(parseStatements(text, statements).map(detached));
    }),
    { numRuns: 500 },
  );
});

test.each(QUESTIONS)('$type parses as itself, whatever its vertices are called and whatever follows', (question) => {
  for (const name of SOFT_KEYWORDS) {
    const words = question.parts.map(({ token }) => ({ NAME: name, NUMBER: '2' })[token] ?? token).join(' ');
    const asked = question.rule === 'Presence' ? `expect ${words}` : `show ${words}`;
    const text = ['', ` without ${name}, ${name} -- ${name}`, ' after any edge fails']
      .map((end) => asked + end)
      .join('\n');
    const nodes = parseStatements(text, scan(text).statements);
    expect(
      nodes.map((node) => [node.question.$type, node.removals.length, node.failing]),
      text,
    ).toEqual([
      [question.type, 0, undefined],
      [question.type, 2, undefined],
      [question.type, 0, 'edge'],
    ]);
  }
});
