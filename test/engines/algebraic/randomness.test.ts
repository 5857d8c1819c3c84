import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PRIME } from '../../../server/matrices/field.js';
import { createAlgebraicEngine } from '../../../server/engines/algebraic/engine.js';
import { pointsNeeded } from '../../../server/engines/algebraic/error-bound.js';
import { Budget } from '../../../server/graph/budget.js';
import { graphOf } from '../../../server/graph/graph.js';
import { blossomGraphs, matchingGraphs, signedGraphs } from '../../support/arbitraries.js';
import { bruteForceDistances, bruteForceMatchings } from '../../support/brute-force.js';
import { cycleWeight, matchingWeight, pathWeight } from '../../support/engine-contract.js';

/** In a field of 7 elements, and with many ties, false zeros are common. */
function countRedraws(graphs, check) {
  let [redraws, seed] = [0, 0];
  const engine = (graph) =>
    createAlgebraicEngine(graph, new Budget(), { seed: seed++, prime: 7, onRedraw: () => redraws++ });
  fc.assert(
    fc.property(graphs, (graph) => check(engine(graph), graph)),
    { numRuns: 150 },
  );
  return redraws;
}

it('draws again until the duals certify the matching', () => {
  const redraws = countRedraws(
    fc.oneof(blossomGraphs({ maxVertices: 10 }), matchingGraphs({ maxWeight: 1, density: 4 })),
    ({ matchings }, graph) => {
      expect(matchingWeight(graph, matchings.perfectMatching())).toBe(bruteForceMatchings(graph).perfect);
    },
  );
  expect(redraws).toBeGreaterThan(10);
});

it.each([true, false])('draws again until the witness has the weight found (directed: %s)', (directed) => {
  const redraws = countRedraws(signedGraphs(directed, { maxVertices: 6, maxWeight: 2 }), ({ distances }, graph) => {
    const expected = bruteForceDistances(graph);
    if (expected === 'negative-cycle') expect(cycleWeight(graph, distances.negativeCycle())).toBeLessThan(0);
    else expect(pathWeight(graph, distances.diameter().longest)).toBe(expected.largestFinite);
  });
  expect(redraws).toBeGreaterThan(3);
});

it('takes enough points for a chance below 2⁻³⁴, and no more', () => {
  for (const size of [2, 77, 512, 4000]) {
    const chanceWith = (points) => size * size * ((2 * size) / (PRIME - 1)) ** points;
    const points = pointsNeeded(size * size, 2 * size, PRIME);
    expect([chanceWith(points) <= 2 ** -34, chanceWith(points - 1) <= 2 ** -34]).toEqual([true, false]);
  }
});

it('finds the same matching whatever was asked before', () => {
  const clique = [0, 1, 2, 3, 4, 5].flatMap((u, _, all) => all.slice(u + 1).map((v) => [u, v, 1]));
  const [fresh, used] = [0, 1].map(() =>
    createAlgebraicEngine(graphOf(false, 6, clique), new Budget(), { seed: 5, prime: 23 }),
  );
  used.distances.radius();
  used.matchings.maxMatching();
  expect(used.matchings.perfectMatching()).toEqual(fresh.matchings.perfectMatching());
});
