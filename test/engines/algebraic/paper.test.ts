// The steps of the paper on their own, and the places where it is wrong.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cliqueWithLoop } from '../../../bench/clique-with-loop.js';
import { PRIME } from '../../../server/matrices/field.js';
import { scaledUniformly } from '../../../server/matrices/monomial-matrix.js';
import { BlockDiagonal } from '../../../server/matrices/polynomial/block-diagonal.js';
import { valuationOf } from '../../../server/matrices/polynomial/matrix.js';
import { SimdKernel } from '../../../server/matrices/simd-kernel.js';
import { Context } from '../../../server/engines/algebraic/context.js';
import { createAlgebraicEngine } from '../../../server/engines/algebraic/engine.js';
import { thresholdBlossoms } from '../../../server/engines/algebraic/matchings/threshold-blossoms.js';
import { unweightedMatching } from '../../../server/engines/algebraic/matchings/unweighted-matching.js';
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

const ringOf = (size, weightAt) =>
  graphOf(
    true,
    size,
    Array.from({ length: size }, (_, at) => [at, (at + 1) % size, weightAt(at)]),
  );

/** Ends the work at the first request that goes to this route, and tells whether there was one. */
function takesRoute(wanted, digraph, ask) {
  class Taken extends Error {}
  const onRoute = (route) => {
    if (route === wanted) throw new Taken();
  };
  try {
    ask(createAlgebraicEngine(digraph, new Budget(), { seed: 1, onRoute }).distances);
    return false;
  } catch (error) {
    if (error instanceof Taken) return true;
    throw error;
  }
}

it('takes elimination, untold, on a large sparse graph with many arcs of weight 0', () => {
  const ring = ringOf(1000, (at) => Number(at === 0));
  expect(takesRoute('elimination', ring, (distances) => distances.shortestCycle())).toBe(true);
});

it('takes the sweep, untold, for a long diameter of a dense graph, but only if that is large', () => {
  const takesSweep = (size) => takesRoute('sweep', cliqueWithLoop(size, 4, false), (distances) => distances.diameter());
  expect([64, 512].map(takesSweep)).toEqual([false, true]);
});

it.each([true, false])('reads the cycles off a series of distances too long to keep (directed: %s)', (directed) => {
  const ring = { ...ringOf(100, (at) => 1 + (at % 5)), directed };
  const [alone, afterDistances] = [false, true].map((hasDistances) => {
    const budget = new Budget();
    const { distances } = createAlgebraicEngine(ring, budget, { seed: 1, route: 'lifting' });
    if (hasDistances) distances.allEccentricities();
    const before = budget.steps;
    expect(new Set(distances.allEdgeCycleWeights())).toEqual(new Set([300]));
    return budget.steps - before;
  });
  // An undirected cycle has no certificate, and is twice as long as any distance. So half of one point in three is spared.
  expect(afterDistances / alone).toBeLessThan(directed ? 0.01 : 0.9);
});

it('finds an unweighted matching in operations that grow as n³, in products of many rows', () => {
  const random = new Random(1);
  const [small, large] = [100, 400].map((size) => {
    const edges = Array.from({ length: 4 * size }, (_, at) => [
      at % size,
      at < size ? (at + 1) % size : random.below(size),
      0,
    ]);
    const tangle = graphOf(false, size, edges);
    const kernel = new SimdKernel();
    const { multiply } = kernel.operations;
    let byPairs = 0;
    kernel.operations = {
      ...kernel.operations,
      multiply(...args) {
        const [rows, inner, columns] = args.slice(7);
        if (inner <= 2) byPairs += rows * inner * columns;
        multiply(...args);
      },
    };
    const budget = new Budget();
    const matching = unweightedMatching(tangle, new Context(budget, { seed: 1, kernel }, 0));
    expect(new Set(matching.flatMap((edge) => [tangle.from[edge], tangle.to[edge]])).size).toBe(size);
    expect(matching.length).toBe(size / 2);
    return { steps: budget.steps, byPairs };
  });
  expect(large.steps / small.steps).toBeLessThan(4 ** 3.2);
  expect(large.byPairs / large.steps).toBeLessThan(0.02);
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
