import { expect, test } from 'vitest';
import { FILE_LIMITS } from '../../language/limits.js';
import { readWgraph } from '../../server/model/read-wgraph.js';
import { problemsIn } from './problems.js';

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

test('250,000 edges with a comment on every line', () => {
  const { graphs, problems } = readWgraph(
    `graph {\n${lines(250_000, (i) => `v${i} -- v${i + 1} : ${i % 97} // note`)}\n}`,
  );
  expect([problems, graphs[0].model.named.exactWeights.length]).toEqual([[], 250_000]);
});

test('one chain of 100,000 links', () => {
  const { graphs } = readWgraph(lines(100_001, String).replaceAll('\n', '->'));
  expect(graphs[0].model.named.exactWeights.length).toBe(100_000);
});

test.each([
  ['too many edges', () => `a${'--a'.repeat(FILE_LIMITS.edges + 1)}`, 'at most 500,000 edges'],
  ['too many statements', () => 'a;'.repeat(FILE_LIMITS.statements + 1), 'at most 1,000,000 statements'],
  ['too many graphs', () => 'graph{}'.repeat(FILE_LIMITS.graphs + 1), 'at most 100,000 graphs'],
  ['too much text', () => ' '.repeat(FILE_LIMITS.characters + 1), 'at most 64 MB'],
  ['too many tokens', () => '@'.repeat(FILE_LIMITS.tokens + 1), 'at most 4,000,000'],
  ['an endless word', () => 'я'.repeat(20_000_000), 'at most 1,000 characters'],
  ['an endless string', () => `"${'я'.repeat(20_000_000)}`, 'at most 1,000 characters'],
  ['an endless weight', () => `a -- b : ${'9'.repeat(20_000_000)}`, '9,007,199,254,740,991'],
  ['a huge weight', () => 'a -- b : 1e999999', '9,007,199,254,740,991'],
  ['a huge bound', () => 'a; show cycles <= 1e999999', '1e300'],
  ['a huge matching', () => 'a; show matching of 99999999999', '1,000,000,000'],
])('%s is refused, with the limit', (_, text, limit) => {
  expect(problemsIn(text()).map(([code, , message]) => [code, message])).toEqual([
    ['too-large', expect.stringContaining(limit)],
  ]);
});

test('a name may be exactly as long as the limit', () => {
  const name = 'x'.repeat(FILE_LIMITS.nameLength);
  expect(problemsIn(`${name} -- "${name}"`)).toEqual([]);
  expect(problemsIn(`${name}x\n"${name}x"`).map(([code]) => code)).toEqual(['too-large', 'too-large']);
});

test('problems of one kind are counted past the first hundred, and hide no other kind', () => {
  const problems = problemsIn(`${lines(5000, () => 'a -- b : 1,5')}\nc --`);
  expect(problems).toHaveLength(102);
  expect(problems[100][2]).toContain('4,900');
  expect(problems[101][2]).toBe('expected a vertex after --');
});
