// The steps of the paper on their own, and the places where it is wrong.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cliqueWithLoop } from '../../../bench/clique-with-loop.js';
import { PRIME } from '../../../server/matrices/field.js';
import { scaledUniformly } from '../../../server/matrices/monomial-matrix.js';
import { BlockDiagonal } from '../../../server/matrices/polynomial/block-diagonal.js';
import { valuationOf } from '../../../server/matrices/polynomial/matrix.js';
import { createAlgebraicEngine } from '../../../server/engines/algebraic/engine.js';
import { thresholdBlossoms } from '../../../server/engines/algebraic/matchings/threshold-blossoms.js';
import { Budget, LimitReached } from '../../../server/graph/budget.js';
import { graphOf } from '../../../server/graph/graph.js';
import { Random } from '../../../server/graph/random.js';
import { toPolynomialMatrix, workspace } from '../../matrices/support.js';
import { conservativeGraphs } from '../../support/arbitraries.js';

const edgesOf = (text) => text.split(',').map((edge) => edge.trim().split(' ').map(Number));
const graph = (text, directed = false) =>
  graphOf(directed, 1 + Math.max(...edgesOf(text).flatMap(([u, v]) => [u, v])), edgesOf(text));
const engine = (text, options = {}, budget = new Budget()) =>
  createAlgebraicEngine(graph(text), budget, { seed: 1, ...options });

/** Two free triangles, joined three times. Every edge is allowed, yet the three joins together are too heavy. */
const PRISM = '0 1 0, 1 2 0, 2 0 0, 3 4 0, 4 5 0, 5 3 0, 0 3 1, 1 4 1, 2 5 1';

it('finds the blossoms as components of threshold graphs (Algorithm 5)', () => {
  const { blossoms } = thresholdBlossoms(graph(PRISM), [0, 0, 0, 0, 0, 0]);
  expect(blossoms.map(({ parts }) => parts.toSorted())).toEqual([
    [0, 1, 2],
    [3, 4, 5],
    [6, 7],
  ]);
  expect(engine(PRISM).matchings.perfectMatching().weight).toBe(1);
});

it('reads off the gradient the shortest cycle that Algorithm 1 reads off the whole determinant', () =>
  fc.assert(
    fc.property(conservativeGraphs(true), (digraph) => {
      const { vertexCount: size, from, to, weight } = digraph;
      const [random, diagonal] = [new Random(1), Array.from({ length: size }, (_, vertex) => vertex)];
      const matrix = scaledUniformly({
        size,
        row: Int32Array.of(...from, ...diagonal),
        column: Int32Array.of(...to, ...diagonal),
        exponent: Float64Array.of(...weight, ...diagonal.map(() => 0)),
        coefficient: Int32Array.of(...from.map(() => 1 + random.below(PRIME - 1)), ...diagonal.map(() => 1)),
      });
      const determinant = new BlockDiagonal(workspace(), toPolynomialMatrix(matrix, PRIME)).determinant().slice();
      determinant[-matrix.totalPower]--;
      const cycle = createAlgebraicEngine(digraph, new Budget(), { seed: 1 }).distances.shortestCycle();
      expect(cycle?.weight ?? Infinity).toBe(valuationOf(determinant) + matrix.totalPower);
    }),
  ));

it.each([false, true])(
  'finds a long diameter by the sweep in operations that grow as n³ (Theorem 34; negative arcs: %s)',
  (negativeArcs) => {
    const [small, large] = [32, 128].map((size) => {
      const budget = new Budget();
      createAlgebraicEngine(cliqueWithLoop(size, 4, negativeArcs), budget, {
        seed: 1,
        route: 'sweep',
      }).distances.diameter();
      return budget.steps;
    });
    expect(large / small).toBeLessThan(4 ** 3.3);
  },
);

it('counts a vertex between two negative edges as on their cycle (§10)', () => {
  expect(engine('0 1 -1, 0 2 -2, 1 2 4').distances.verticesOnCyclesWithin(1)).toEqual([0, 1, 2]);
});

it('counts a tie as the second matching (Corollary 30)', () => {
  expect(engine('0 1 1, 1 2 1, 2 3 1, 3 0 1, 0 2 5, 1 3 5').matchings.secondMatching().weight).toBe(2);
});

it('finds cycles of weight 0 (Corollaries 36 and 37)', () => {
  expect(engine('0 1 0, 1 2 0, 2 0 0').distances.shortestCycle().weight).toBe(0);
});

it('does not take one edge there and back for a cycle (Theorem 44)', () => {
  expect(engine('0 1 1, 1 2 -1, 2 0 9').distances.shortestCycle().edges.toSorted()).toEqual([0, 1, 2]);
});

it('takes the reverse sweep through elimination on a sparse graph without being told to', () => {
  const routes = new Set();
  const ring = Array.from({ length: 150 }, (_, at) => `${at} ${(at + 1) % 150} ${1 + (at % 3)}`).join();
  expect(engine(ring, { onRoute: (route) => routes.add(route) }).matchings.perfectMatching().weight).toBe(150);
  expect(routes).toContain('elimination');
});

it.each([
  ['two triangles and a heavy bridge', '0 1 1, 1 2 1, 2 0 1, 3 4 1, 4 5 1, 5 3 1, 2 3 20000', 20002],
  [
    'a path whose light edges are of no use',
    Array.from({ length: 59 }, (_, at) => `${at} ${at + 1} ${at % 2 ? 1 : 30}`).join(),
    900,
  ],
])('stays with lifting where a deep valuation takes little work: %s', (_, text, weight) => {
  const budget = new Budget();
  expect(engine(text, {}, budget).matchings.perfectMatching().weight).toBe(weight);
  expect(budget.steps).toBeLessThan(1e8);
});

it('stops at the memory limit, and still answers what fits', () => {
  const { distances, matchings } = engine(
    '0 1 1, 1 2 1000000000, 2 3 2',
    {},
    new Budget({ seconds: 60, megabytes: 2 }),
  );
  expect(() => distances.diameter()).toThrow(LimitReached);
  expect(distances.path(2, 3).weight).toBe(2);
  expect(matchings.perfectMatching().weight).toBe(3);
});
