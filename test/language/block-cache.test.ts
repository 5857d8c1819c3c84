import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BlockCache, commentsOf } from '../../language/block-cache.js';
import { FILE_LIMITS } from '../../language/limits.js';
import { parseBlocks } from '../../language/parse.js';
import { readBlocks, readWgraph } from '../../server/model/read-wgraph.js';

const LINES = [
  ...[
    'a -- b : 1',
    'b -- c : 2ms',
    'b -- a',
    'a -> c',
    'c <-> A',
    'a-b',
    'a : 2',
    'fee : 1%',
    'show path a to c',
    '',
    '// x',
  ],
  ...['show radius without a -- b', 'graph G {', 'digraph', '{', 'plan {', 'rates R {', '}', '}', '/*', '*/'],
].map((line) => `${line}\n`);
const PIECES = ['a', ' ', '--', ':', '1', ';', '"', '{', '}', '/*', '*/', '\n', '\r', 'graph '];
const textOf = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''));

/** All that the rest of the server reads from a file. */
function outcome({ syntax, graphs, problems }) {
  const plain = ({ offset, end }) => [offset, end];
  return {
    problems: problems.map((problem) => ({ ...problem, span: plain(problem.span) })),
    comments: commentsOf(syntax),
    graphs: graphs.map(({ scope: { kind, name, span, damage, vertices, edges }, model, map }) => ({
      head: [kind, name, span, damage],
      vertices: vertices.names.map((vertex) => [vertex, vertices.get(vertex)]),
      edges: edges.links.map((_, edge) => [map.edge(edge), map.weight(edge)]),
      questions: map.questions.map(plain),
      model,
    })),
  };
}

test('any series of edits ends as a fresh parse does', () => {
  const edit = fc.tuple(fc.nat(), fc.nat(12), fc.oneof(textOf(LINES, 2), textOf(PIECES, 2)));
  // Tiny blocks put a boundary everywhere; the fresh parse is a single block.
  const sizes = fc.tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 8 }));
  fc.assert(
    fc.property(textOf(LINES, 10), fc.array(edit, { maxLength: 6 }), sizes, (text, edits, [lines, keyLength]) => {
      const cache = new BlockCache(lines, keyLength);
      let file = readBlocks(parseBlocks(text, cache));
      for (const [place, removed, added] of edits) {
        const at = place % (text.length + 1);
        text = text.slice(0, at) + added + text.slice(at + removed);
        file = readBlocks(parseBlocks(text, cache), file);
        expect(outcome(file)).toEqual(outcome(readWgraph(text)));
      }
    }),
    { numRuns: 2000 },
  );
});

const TEXT = Array.from({ length: 2000 }, (_, index) => `v${index} -- v${index + 1} : 1\n`).join('');
const blocksParsed = (cache, text) => [...cache.blocksOf(text)].length;

test('only changed lines are parsed again, also after a comment has hidden the rest', () => {
  const cache = new BlockCache();
  expect(blocksParsed(cache, TEXT)).toBeGreaterThan(30);
  expect(blocksParsed(cache, TEXT.replace('v70 --', 'x --').replace('v1500 --', '\n\nx --'))).toBeLessThan(4);
  expect(blocksParsed(cache, `/*${TEXT}`)).toBe(1);
  expect(blocksParsed(cache, `/**/${TEXT}`)).toBeLessThan(3);
});

test('a graph whose edges are as before is not lowered again', () => {
  const cache = new BlockCache();
  const before = readBlocks(parseBlocks(TEXT, cache));
  const broken = readBlocks(parseBlocks(`--\n${TEXT}`, cache), before);
  const after = readBlocks(parseBlocks(`show radius\n${TEXT}`, cache), broken);
  expect(after.graphs[0].model.named).toBe(before.graphs[0].model.named);
});

test('kept blocks count towards the limits', () => {
  const cache = new BlockCache(1);
  const line = `a${'--a'.repeat(1000)}\n`;
  parseBlocks(line, cache);
  expect(parseBlocks(line.repeat(FILE_LIMITS.edges / 1000 + 1), cache).refusal?.message).toContain('500,000 edges');
});
