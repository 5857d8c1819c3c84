// Graphs too large for brute force, held against plain methods that share no shortcut with the engine.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findPotentials } from '../../../server/engines/combinatorial/cycles/potentials.js';
import { undirectedPathSearch } from '../../../server/engines/combinatorial/distances/path-search.js';
import { createCombinatorialEngine } from '../../../server/engines/combinatorial/engine.js';
import { solvePerfectMatching } from '../../../server/engines/combinatorial/matching/perfect-matching.js';
import { Budget } from '../../../server/graph/budget.js';
import { Dijkstra } from '../../../server/graph/dijkstra.js';
import {
  edgeCount,
  edgesWhere,
  type EdgeTriple,
  type Graph,
  graphOf,
  isLoop,
  withEdges,
} from '../../../server/graph/graph.js';
import { blossomGraphs, conservativeGraphs, matchingGraphs, nonNegativeGraphs } from '../../support/arbitraries.js';
import { cycleWeight, matchingWeight, pathWeight } from '../../support/engine-contract.js';

const engineOf = (graph: Graph) => createCombinatorialEngine(graph, new Budget());
const indexes = (length: number) => Array.from({ length }, (_, i) => i);
const triplesOf = (graph: Graph) =>
  indexes(edgeCount(graph)).map((e): EdgeTriple => [graph.from[e], graph.to[e], graph.weight[e]]);
const without = (graph: Graph, edge: number) =>
  withEdges(
    graph,
    edgesWhere(graph, (other) => other !== edge),
  );
const numRuns = 60;

/** Cuts some edges into long chains of the same total weight, with a leaf here and there. */
function withChains(graphs: fc.Arbitrary<Graph>): fc.Arbitrary<Graph> {
  return fc.tuple(graphs, fc.infiniteStream(fc.noBias(fc.nat(999)))).map(([graph, numbers]) => {
    const below = (bound: number) => numbers.next().value % bound;
    let vertexCount = graph.vertexCount;
    const edges = triplesOf(graph).flatMap(([from, to, weight]) => {
      const pieces: EdgeTriple[] = [];
      for (let left = below(2) * (10 + below(10)); left > 0; left--) {
        const piece = Math.trunc(weight / (1 + below(2 * left)));
        pieces.push([from, vertexCount, piece]);
        [from, weight] = [vertexCount++, weight - piece];
        if (below(graph.directed ? 40 : 6) === 0) pieces.push([from, vertexCount++, below(200)]);
      }
      return [...pieces, [from, to, weight] as const];
    });
    return graphOf(
      graph.directed,
      vertexCount,
      edges.map(([from, to, weight]) => [from, to, weight + 0]),
    );
  });
}

/** Too many for T-joins: no two negative edges meet, and every other edge outweighs them. */
function withManyNegativeEdges(graph: Graph): Graph {
  const taken = new Set<number>();
  const edges = triplesOf(graph).map(([from, to, weight]): EdgeTriple => {
    if (from === to || taken.has(from) || taken.has(to)) return [from, to, weight + 10];
    taken.add(from).add(to);
    return [from, to, -1 - weight];
  });
  return graphOf(graph.directed, graph.vertexCount, edges);
}

describe.each([true, false])('directed: %s', (directed) => {
  const size = { minVertices: 20, maxVertices: 60, maxWeight: 50 };
  const large = nonNegativeGraphs(directed, { minVertices: 100, maxVertices: 250, density: 4 });
  const families = Object.entries({
    'non-negative weights': nonNegativeGraphs(directed, size),
    'negative edges': conservativeGraphs(directed, size),
    'equal weights': large.map((graph) => ({ ...graph, weight: graph.weight.map(() => 3) })),
    'many negative edges': nonNegativeGraphs(directed, { minVertices: 90, maxVertices: 110 }).map(
      withManyNegativeEdges,
    ),
    'long chains': withChains(conservativeGraphs(directed, { maxVertices: 6, density: 1.6, maxWeight: 1000 })),
  });

  test.each(families)('bounded eccentricities equal those of a search from each vertex: %s', (_, graphs) => {
    fc.assert(
      fc.property(graphs, (graph) => {
        const vertices = indexes(graph.vertexCount);
        const paths = graph.directed
          ? new Dijkstra(graph, new Budget(), findPotentials(graph, new Budget()) as Float64Array)
          : undirectedPathSearch(graph, new Budget());
        const distances = vertices.map((from) => paths.search(from) && vertices.map((to) => paths.distanceTo(to)));
        const eccentricities = distances.map((row) => Math.max(...row));
        const largestFinite = Math.max(...distances.map((row) => Math.max(...row.filter(Number.isFinite))));

        const engine = engineOf(graph).distances;
        expect(pathWeight(graph, engine.diameter().longest)).toBe(largestFinite);
        for (const radius of [engine.radius(), engineOf(graph).distances.radius()]) {
          expect(radius?.weight ?? Infinity).toBe(Math.min(...eccentricities));
          for (const centre of radius?.centres ?? []) expect(eccentricities[centre]).toBe(radius?.weight);
        }
        expect([...engine.allEccentricities()]).toEqual(eccentricities);
        expect([...engineOf(graph).distances.allEccentricities()]).toEqual(eccentricities);
      }),
      { numRuns },
    );
  });

  test.each(families.filter(([name]) => !['equal weights', 'many negative edges'].includes(name)))(
    'a cycle is an edge and a way back: %s',
    (_, graphs) => {
      fc.assert(
        fc.property(graphs, fc.nat(), (graph, choice) => {
          const cycles = triplesOf(graph).map(
            ([from, to, weight], edge) =>
              weight + (engineOf(without(graph, edge)).distances.path(to, from)?.weight ?? Infinity),
          );
          const engine = engineOf(graph).distances;
          expect(cycleWeight(graph, engine.shortestCycle())).toBe(Math.min(...cycles));
          expect([...engine.allEdgeCycleWeights()]).toEqual(cycles);
          const bound = Math.min(10_000, cycles[choice % cycles.length] ?? 0);
          const ends = edgesWhere(graph, (edge) => cycles[edge] <= bound).flatMap((e) => [graph.from[e], graph.to[e]]);
          expect(engine.verticesOnCyclesWithin(bound)).toEqual([...new Set(ends)].sort((a, b) => a - b));
        }),
        { numRuns: numRuns / 2 },
      );
    },
  );
});

describe.each([
  ['random graphs', matchingGraphs({ minVertices: 20, maxVertices: 60, maxWeight: 100 })],
  ['nested blossoms', blossomGraphs({ minVertices: 20, maxVertices: 80, maxWeight: 60 })],
  ['nested blossoms without ties', blossomGraphs({ minVertices: 20, maxVertices: 80, maxWeight: 100_000 })],
])('matchings of %s', (_, graphs) => {
  const solve = (graph: Graph) => solvePerfectMatching(graph, new Budget())?.matching.weight ?? Infinity;

  test('costs from the optimal solution equal those of solving anew', () => {
    fc.assert(
      fc.property(graphs, (graph) => {
        const engine = engineOf(graph).matchings;
        const best = engine.perfectMatching();
        fc.pre(best !== undefined);
        const costs = triplesOf(graph).map(([u, v], edge) => {
          const apart = edgesWhere(
            graph,
            (e) => e === edge || ![u, v].some((end) => end === graph.from[e] || end === graph.to[e]),
          );
          const force = isLoop(graph, edge) ? Infinity : solve(withEdges(graph, apart)) - best.weight;
          return { force, drop: solve(without(graph, edge)) - best.weight };
        });
        const gap = Math.min(...best.edges.map((edge) => costs[edge].drop));
        expect(engine.isUnique()).toBe(gap > 0);
        expect(matchingWeight(graph, engine.secondMatching(), graph.vertexCount / 2)).toBe(best.weight + gap);
        expect(engine.allMatchingCosts()).toEqual(costs);
        expect(costs.map((_, edge) => engine.matchingCosts(edge))).toEqual(costs);
      }),
      { numRuns },
    );
  });

  test('a matching of some size is a perfect one with artificial partners for the rest', () => {
    fc.assert(
      fc.property(graphs, fc.nat(8), (graph, spared) => {
        const { vertexCount } = graph;
        const size = (vertexCount >> 1) - spared;
        const extra = vertexCount - 2 * size;
        const links = indexes(extra).flatMap((i) =>
          indexes(vertexCount).map((v): EdgeTriple => [v, vertexCount + i, 0]),
        );
        const padded = graphOf(false, vertexCount + extra, [...triplesOf(graph), ...links]);
        expect(matchingWeight(graph, engineOf(graph).matchings.matchingOfSize(size), size)).toBe(solve(padded));
      }),
      { numRuns },
    );
  });
});
