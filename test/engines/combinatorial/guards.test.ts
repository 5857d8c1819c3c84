// Each test here fails without one of the engine's checks or limits.
import { afterEach, expect, test, vi } from 'vitest';
import { findPotentials } from '../../../server/engines/combinatorial/cycles/potentials.js';
import { BucketSearch } from '../../../server/engines/combinatorial/distances/bucket-search.js';
import { WordSearches } from '../../../server/engines/combinatorial/distances/word-searches.js';
import { createCombinatorialEngine } from '../../../server/engines/combinatorial/engine.js';
import { arcsOf, NONE } from '../../../server/engines/combinatorial/matching/arcs.js';
import { Blossoms, EVEN } from '../../../server/engines/combinatorial/matching/blossoms.js';
import { Budget, LimitReached } from '../../../server/graph/budget.js';
import { Dijkstra } from '../../../server/graph/dijkstra.js';
import { graphOf } from '../../../server/graph/graph.js';

const ring = (directed, weights) =>
  graphOf(
    directed,
    weights.length,
    weights.map((weight, at) => [at, (at + 1) % weights.length, weight]),
  );
const hexagon = ring(false, [3, 1, 4, 1, 5, 9]);

afterEach(() => vi.restoreAllMocks());

test.each([
  ['perfect', (matchings) => matchings.perfectMatching()],
  ['heaviest', (matchings) => matchings.maxMatching()],
  ['partial', (matchings) => matchings.matchingOfSize(2)],
])('a %s matching is withheld if its duals do not prove it', (_, ask) => {
  const { settle } = Blossoms.prototype;
  vi.spyOn(Blossoms.prototype, 'settle').mockImplementation(function () {
    const duals = settle.call(this);
    return { ...duals, vertex: duals.vertex.map((dual) => dual + 1) };
  });
  expect(() => ask(createCombinatorialEngine(hexagon, new Budget()).matchings)).toThrow('dual certificate');
});

test('a dual that leaves the safe integers stops the solver', () => {
  const blossoms = new Blossoms(arcsOf(hexagon), new Float64Array(6), new Int32Array(6).fill(NONE));
  blossoms.time = 2 ** 53;
  expect(() => blossoms.relabel(0, EVEN)).toThrow(RangeError);
});

test.each([
  ['Dijkstra', (budget) => new Dijkstra(hexagon, budget).search(0)],
  ['Bellman–Ford', (budget) => findPotentials(ring(true, [1, -1, 1]), budget)],
  ['the search by buckets', (budget) => new BucketSearch(hexagon, budget).search(0)],
  ['the searches by bits', (budget) => WordSearches.ifWeightsAreEqual(ring(false, [1, 1, 1]), budget).reaches([0])],
  ['the blossom solver', (budget) => createCombinatorialEngine(hexagon, budget).matchings.maxMatching()],
])('a limit can stop %s', (_, work) => {
  const budget = new Budget();
  budget.restart(0);
  expect(() => work(budget)).toThrow(LimitReached);
});
