import { instance } from '@viz-js/viz';
import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { readGraphs } from '../../../server/formats/readers/read-graphs.js';
import { readWgraph } from '../../../server/model/read-wgraph.js';
import { OUTPUT_FORMATS, outputFormatOf, writeGraphs } from '../../../server/formats/writers/write-graphs.js';
import { parseDecimal } from '../../../server/graph/decimal.js';
import { GraphBuilder } from '../../../server/graph/graph-builder.js';
import { bytesOf, summary } from '../readers/support.js';

const nameLosses = (losses) => losses.filter((loss) => !loss.startsWith('Graphviz can crash'));

function graphOf(names: string[], edges: [number, number, string][], directed = false, name = null) {
  const builder = new GraphBuilder();
  const vertices = names.map((vertexName) => builder.vertex(vertexName));
  for (const [from, to, weight] of names.length > 0 ? edges : []) {
    builder.addEdge(vertices[from % names.length], vertices[to % names.length], parseDecimal(weight));
  }
  return builder.build(name, directed).named;
}

async function readBack(text: string, format: string) {
  const result = await readGraphs(bytesOf(text), `out.${format}`);
  if (result.kind === 'error') expect.unreachable(result.error.message);
  if (result.kind === 'graphs') return result.graphs.map(({ named }) => named);
  return readWgraph(result.text).graphs.map(({ model }) => model.named);
}

const AWKWARD = [
  ...[
    '',
    ' ',
    ' a ',
    'a\u00a0b',
    'a b',
    '=1+1',
    "'=1",
    "'",
    '-1',
    "'-1",
    '+',
    '@x',
    '#',
    '# a',
    '% b',
    '//',
    '{}',
    " {'a",
  ],
  ...[
    'graph',
    'Node',
    'show',
    'path',
    'Source',
    'Target',
    'Weight',
    'Directed',
    '__proto__',
    'sep=;',
    '7',
    '007',
    '7.0',
  ],
  ...[
    '"',
    '\\',
    '\\\\',
    '\\"',
    'a\\',
    '\\N',
    '“a”',
    'a-b',
    'a–b',
    'a,b',
    'a;b',
    'a\tb',
    'a|b',
    '<b>',
    '&amp;',
    ']]>',
    ', "',
  ],
];
const holdableName = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.string({ unit: 'grapheme', maxLength: 4 }),
  fc.string({ unit: fc.constantFrom(...'a1 ,;"\'\\“”\t=-#'), maxLength: 6 }),
);
const anyName = fc.oneof(
  holdableName,
  fc.string({ unit: fc.constantFrom(...'a \n\r\0\x01\x1b\x85\u2028\ufeff\uffff"\\,', '\ud800'), maxLength: 4 }),
);
const weight = fc.oneof(
  fc.constantFrom('1', '0', '1.234', '1e-30', '0.12345678901234567890123'),
  fc.tuple(fc.integer(), fc.integer({ min: -6, max: 2 })).map(([digits, exponent]) => `${digits}e${exponent}`),
);
const graphs = (name: fc.Arbitrary<string>) =>
  fc
    .tuple(
      fc.array(name, { minLength: 1, maxLength: 6 }),
      fc.array(fc.tuple(fc.nat(5), fc.nat(5), weight), { maxLength: 8 }),
      fc.boolean(),
    )
    .map((parts) => graphOf(...parts));
/** Only its links show that a flowchart is directed. */
const isDrawable = ({ graph }) => !graph.directed || graph.from.length > 0;
const runs = { numRuns: Number(process.env.FUZZ_RUNS ?? 400) };

test.each(OUTPUT_FORMATS)(
  '%s keeps names, isolated vertices, loops, parallel edges, weights and direction',
  async (format) => {
    await fc.assert(
      fc.asyncProperty(graphs(holdableName), async (named) => {
        fc.pre(format !== 'mermaid' || (isDrawable(named) && !named.vertexNames.includes('')));
        const { text, losses } = writeGraphs([named], format);
        const [back] = await readBack(text, format);
        expect([summary(back), back.graph.directed, nameLosses(losses)]).toEqual([
          summary(named),
          named.graph.directed,
          [],
        ]);
        expect(back.vertexNames.toSorted()).toEqual(named.vertexNames.toSorted());
      }),
      runs,
    );
  },
);

test.each(OUTPUT_FORMATS)('%s reports exactly when it changes a name, and never merges two', async (format) => {
  await fc.assert(
    fc.asyncProperty(graphs(anyName), async (named) => {
      fc.pre(format !== 'mermaid' || isDrawable(named));
      const { text, losses } = writeGraphs([named], format);
      const [back] = await readBack(text, format);
      expect([back.graph.vertexCount, back.exactWeights]).toEqual([named.graph.vertexCount, named.exactWeights]);
      expect(nameLosses(losses).length > 0).toBe(summary(back) !== summary(named));
    }),
    runs,
  );
});

test('a .wgraph file reads as if written by hand', () => {
  const named = graphOf(['Oslo', 'São Paulo', 'show'], [[0, 1, '7.50']], false, 'Backbone');
  expect(writeGraphs([named], 'wgraph').text).toBe('graph Backbone {\n  Oslo -- "São Paulo" : 7.5\n  "show"\n}\n');
});

test('a name too long for .wgraph is cut and reported', async () => {
  const { text, losses } = writeGraphs([graphOf([`${'a'.repeat(1000)}1`, `${'a'.repeat(1000)}2`], [])], 'wgraph');
  expect(losses).toEqual([expect.stringMatching('2 vertex names.*over 1000 characters')]);
  expect((await readBack(text, 'wgraph'))[0].graph.vertexCount).toBe(2);
});

test('in CSV a formula stays text', () => {
  const { text } = writeGraphs([graphOf(['=1+1', '@x', '-2+3'], [[0, 1, '-3']], true)], 'csv');
  expect(text).toBe(`Source,Target,Weight,Type\n"'=1+1","'@x",-3,Directed\n"'-2+3",,,Directed\n`);
});

test('only a table loses the names of graphs, and all graphs but the first', async () => {
  const two = [graphOf(['a'], [], false, 'One "1"'), graphOf(['a'], [[0, 0, '2']], true)];
  for (const format of ['wgraph', 'dot', 'graphml'] as const) {
    expect(await readBack(writeGraphs(two, format).text, format)).toEqual(two);
  }
  expect(writeGraphs(two, 'csv').losses).toEqual([expect.stringMatching('1 other'), expect.stringMatching('name')]);
});

test('Graphviz finds the same number of vertices in the DOT', async () => {
  const named = graphOf(AWKWARD, [[0, 1, '-1e-30']]);
  const { output } = (await instance()).render(writeGraphs([named], 'dot').text, { format: 'dot_json' });
  expect(JSON.parse(output).objects).toHaveLength(AWKWARD.length);
});

describe.each(['1e9', '-1e9', '3e7', '1e15', '400000'])('DOT with weights of %s', (weight) => {
  const names = Array.from({ length: 40 }, (_, vertex) => `v${vertex}`);
  const edges = Array.from({ length: 120 }, (_, i) => [i % 40, (7 * i * i + 3 + (i >> 3)) % 40, weight]);
  const named = graphOf(names, edges, true);
  const { text, losses } = writeGraphs([named], 'dot');

  test('reads back the same, and keeps `weight` as long as that is safe', async () => {
    expect((await readBack(text, 'dot')).map(summary)).toEqual([summary(named)]);
    expect([text.includes('[weight='), losses.length]).toEqual(weight === '400000' ? [true, 0] : [false, 1]);
  });

  test('is laid out by the bundled Graphviz', async () => {
    expect((await instance()).render(text, { format: 'plain' })).toMatchObject({ status: 'success', errors: [] });
  });

  test.skipIf(spawnSync('dot', ['-V']).error)('is laid out by the installed dot', () => {
    expect(spawnSync('dot', ['-Tplain'], { input: text, encoding: 'utf8' })).toMatchObject({ status: 0, stderr: '' });
  });
});

test('the extension names the format', () => {
  expect(['a.CSV', 'a.gv', 'a.svg', 'csv'].map(outputFormatOf)).toEqual(['csv', 'dot', undefined, undefined]);
});
