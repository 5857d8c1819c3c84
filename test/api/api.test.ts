import { expect, it } from 'vitest';
import { analyze, analyzeEdges } from '../../server/api/api.js';

it('reports on the sound graphs of a text, and locates its problems', () => {
  const { graphs, problems } = analyze('digraph A { a -> b : 0.1; b -> a : -0.2 }\ngraph B { a -- }');
  expect(graphs).toMatchObject([{ name: 'A', negativeCycle: { weight: -0.1, engine: 'algebraic' } }]);
  expect(problems.map(({ code, severity, line }) => [code, severity, line])).toEqual([
    ['negative-cycle', 'error', 1],
    ['syntax', 'error', 2],
  ]);
});

it('reads numbers as the decimals that they print as', () => {
  const report = analyzeEdges(
    [
      ['a', 'b', 0.1],
      ['b', 7, '0.2'],
      [7, 'a', -0.3],
    ],
    { directed: true, vertices: ['lone'], detail: true },
  );
  expect(report).toMatchObject({
    vertexCount: 4,
    negativeCycle: { reason: 'none' },
    shortestCycle: { weight: 0 },
    warnings: [],
  });
  expect(report.vertices.map(({ name }) => name)).toEqual(['lone', 'a', 'b', '7']);
});

it('says when rounding leaves an answer open, and only then', () => {
  expect(
    analyzeEdges([
      ['a', 'b', 1 / 3],
      ['b', 'c', 10n],
    ]).warnings,
  ).toEqual([]);
  const { matching, warnings } = analyzeEdges([
    ['a', 'b', '0.10000000000000000002'],
    ['a', 'b', '0.10000000000000000001'],
  ]);
  expect([matching.rounded, warnings]).toEqual([
    true,
    [expect.stringContaining('matching: the weights have too many digits')],
  ]);
});
