// The searches for graphs on which bounds rule out little, held against Floyd and Warshall's table of all distances.
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { graphOfShape, SHAPES } from '../../../bench/shapes.js';
import { findPotentials } from '../../../server/engines/combinatorial/cycles/potentials.js';
import { BucketSearch } from '../../../server/engines/combinatorial/distances/bucket-search.js';
import { FarPairs } from '../../../server/engines/combinatorial/distances/far-pairs.js';
import { asUndirected } from '../../../server/engines/combinatorial/distances/two-way.js';
import { WORD, WordSearches } from '../../../server/engines/combinatorial/distances/word-searches.js';
import { createCombinatorialEngine } from '../../../server/engines/combinatorial/engine.js';
import { Budget } from '../../../server/graph/budget.js';
import { Dijkstra } from '../../../server/graph/dijkstra.js';
import { edgesWhere, type EdgeTriple, type Graph, graphOf, withEdges } from '../../../server/graph/graph.js';
import { Random } from '../../../server/graph/random.js';
import { conservativeGraphs, nonNegativeGraphs } from '../../support/arbitraries.js';
import { pathWeight } from '../../support/engine-contract.js';

const range = (length: number) => Array.from({ length }, (_, i) => i);
const reachOf = (row: number[]) => Math.max(...row.filter(Number.isFinite));

function allDistances({ directed, vertexCount, from, to, weight }: Graph): number[][] {
  const table = range(vertexCount).map((u) => range(vertexCount).map((v) => (u === v ? 0 : Infinity)));
  const shorten = (u: number, v: number, length: number) => (table[u][v] = Math.min(table[u][v], length));
  weight.forEach((length, edge) => {
    shorten(from[edge], to[edge], length);
    if (!directed) shorten(to[edge], from[edge], length);
  });
  table.forEach((onward, via) => {
    for (const row of table) for (let v = 0; v < vertexCount; v++) row[v] = Math.min(row[v], row[via] + onward[v]);
  });
  return table;
}

afterEach(() => vi.restoreAllMocks());

describe.each(Object.entries(SHAPES))('the %s', (name, shape) => {
  const graphs = fc
    .tuple(fc.integer({ min: 3, max: 14 }), fc.constantFrom(1, 3, 10_000), fc.constantFrom(0, 1, 30), fc.nat())
    .map(([side, largestWeight, percentLost, seed]) => {
      const random = new Random(seed);
      const whole = graphOfShape(shape, side, largestWeight, random);
      return withEdges(
        whole,
        edgesWhere(whole, () => random.below(100) >= percentLost),
      );
    });

  test('has the right diameter, radius and eccentricities, in whichever order they are asked for', () => {
    fc.assert(
      fc.property(fc.noBias(graphs), fc.shuffledSubarray([0, 1, 2], { minLength: 3 }), (graph, order) => {
        const table = allDistances(graph);
        const eccentricities = table.map((row) => Math.max(...row));
        const { distances } = createCombinatorialEngine(graph, new Budget());
        const checks = [
          () => expect(pathWeight(graph, distances.diameter().longest)).toBe(Math.max(...table.map(reachOf))),
          () => expect(distances.radius()?.weight ?? Infinity).toBe(Math.min(...eccentricities)),
          () => expect([...distances.allEccentricities()]).toEqual(eccentricities),
        ];
        for (const check of order) checks[check]();
      }),
      { numRuns: 40 },
    );
  });

  test.each([1, 10_000])('takes much less work than a search from each vertex, with W = %d', (weight) => {
    const graph = graphOfShape(shape, 60, weight, new Random(1));
    const budget = new Budget();
    const { distances } = createCombinatorialEngine(graph, budget);
    distances.shortestCycle();
    distances.diameter();
    distances.radius();
    const arcs = graph.weight.length * (graph.directed ? 1 : 2);
    expect(budget.steps / (graph.vertexCount * (graph.vertexCount + arcs))).toBeLessThan(
      name === 'one-way torus' ? 2 / 3 : 1 / 3,
    );
  });
});

describe.each([true, false])('directed: %s', (directed) => {
  const size = { minVertices: 2, maxVertices: 70, maxWeight: 40 };

  test('a search by buckets finds all distances, whatever the spread of the weights', () => {
    const plain = nonNegativeGraphs(directed, size);
    const spread = plain.map((graph) => ({ ...graph, weight: graph.weight.map((weight) => 2 ** weight) }));
    fc.assert(
      fc.property(fc.oneof(plain, spread, directed ? conservativeGraphs(true, size) : plain), (graph) => {
        const potentials = directed ? (findPotentials(graph, new Budget()) as Float64Array) : undefined;
        const search = new BucketSearch(graph, new Budget(), potentials);
        allDistances(graph).forEach((row, source) => {
          const { settled, settledCount } = search.search(source);
          expect(row.map((_, vertex) => search.distanceTo(vertex))).toEqual(row);
          expect(settled[0]).toBe(source);
          expect([...settled.slice(0, settledCount).sort()]).toEqual(
            range(row.length).filter((v) => row[v] < Infinity),
          );
        });
      }),
      { numRuns: 60 },
    );
  });

  test('searches in a word find the reach of each source', () => {
    const graphs = nonNegativeGraphs(directed, size).map((graph) => ({ ...graph, weight: graph.weight.map(() => 3) }));
    fc.assert(
      fc.property(graphs, fc.nat(), (graph, choice) => {
        const words = WordSearches.ifWeightsAreEqual(graph, new Budget());
        fc.pre(words !== undefined);
        const table = allDistances(graph);
        const first = choice % graph.vertexCount;
        const sources = words.nearest(first, () => true);
        const nearest = table[first].filter(Number.isFinite).sort((a, b) => a - b);
        expect(sources.map((source) => table[first][source])).toEqual(nearest.slice(0, WORD));
        expect(words.reaches(sources)).toEqual(sources.map((source) => reachOf(table[source])));
      }),
    );
  });
});

test('the shortest cycle of a one-way torus takes a few searches for each row', () => {
  const [side, budget] = [80, new Budget()];
  const graph = graphOfShape(SHAPES['one-way torus'], side, 1, new Random(1));
  expect(createCombinatorialEngine(graph, budget).distances.shortestCycle().weight).toBe(side);
  expect(budget.steps / (3 * graph.vertexCount)).toBeLessThan(5 * side);
});

test('a heap takes over where buckets would scan vertices over and over', () => {
  // One heavy arc makes the buckets so wide that all other vertices share the first.
  const random = new Random(1);
  const { vertexCount, from, to, weight } = graphOfShape(SHAPES.torus, 14, 1000, random);
  const edges = Array.from(weight, (length, edge): EdgeTriple => [from[edge], to[edge], length]);
  const graph = graphOf(false, vertexCount + 1, [...edges, [0, vertexCount, 2 ** 40]]);
  const heapSearch = vi.spyOn(Dijkstra.prototype, 'search');
  const search = new BucketSearch(graph, new Budget());
  allDistances(graph).forEach((row, source) => {
    search.search(source);
    expect(row.map((_, vertex) => search.distanceTo(vertex))).toEqual(row);
  });
  expect(heapSearch).toHaveBeenCalled();
});

test('a vertex whose far pairs are all ruled out lies within the bar of all others', () => {
  let ruledOut = 0;
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 70, max: 100 }), (seed, percent) => {
      const random = new Random(seed);
      const table = allDistances(graphOfShape(SHAPES['small world'], 8, 100, random));
      fc.pre(table[0].every(Number.isFinite));
      const bar = (percent / 100) * Math.max(...table.map(reachOf));
      const pairs = new FarPairs(Int32Array.from(table.keys()), new Budget());
      const closed = new Set<number>();
      for (const leads of table) {
        for (const vertex of pairs.ruleOut({ bar, lead: (v) => leads[v], isOpen: (v) => !closed.has(v) })) {
          closed.add(vertex);
        }
      }
      for (const vertex of closed) expect(reachOf(table[vertex])).toBeLessThanOrEqual(bar);
      ruledOut += closed.size;
    }),
    { numRuns: 40 },
  );
  expect(ruledOut).toBeGreaterThan(0);
});

test('a digraph is taken as undirected only if that keeps its distances', () => {
  let taken = 0;
  const arcs = fc.array(fc.tuple(fc.nat(4), fc.nat(4), fc.nat(3), fc.constantFrom(0, 0, 0, 0, 1, -1)), {
    maxLength: 8,
  });
  fc.assert(
    fc.property(arcs, (pairs) => {
      const there = pairs.map(([u, v, weight]): EdgeTriple => [u, v, weight]);
      const back = pairs.flatMap(([u, v, weight, extra]): EdgeTriple[] => (extra < 0 ? [] : [[v, u, weight + extra]]));
      const digraph = graphOf(true, 5, [...there, ...back]);
      const graph = asUndirected(digraph);
      if (pairs.every(([, , , extra]) => extra === 0)) expect(graph).toBeDefined();
      if (!graph) return;
      expect(allDistances(graph)).toEqual(allDistances(digraph));
      taken++;
    }),
  );
  expect(taken).toBeGreaterThan(10);
});
