// Each test here fails without one of the engine's checks, repetitions or limits.
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { Context } from '../../../server/engines/algebraic/context.js';
import { createAlgebraicEngine } from '../../../server/engines/algebraic/engine.js';
import * as errorBound from '../../../server/engines/algebraic/error-bound.js';
import { forMatchingOfSize, forMaxMatching } from '../../../server/engines/algebraic/matchings/reductions.js';
import { adjacencyMatrix } from '../../../server/engines/algebraic/paths/adjacency-matrix.js';
import { negativeCycleAmong } from '../../../server/engines/algebraic/paths/walks.js';
import { RandomPoints } from '../../../server/engines/algebraic/symbolic-matrix.js';
import { borderValuations, Valuations } from '../../../server/engines/algebraic/valuations.js';
import { createCombinatorialEngine } from '../../../server/engines/combinatorial/engine.js';
import { Budget, LimitReached } from '../../../server/graph/budget.js';
import { graphOf } from '../../../server/graph/graph.js';
import { range } from '../../matrices/support.js';
import { conservativeGraphs, matchingGraphs, nonNegativeGraphs } from '../../support/arbitraries.js';
import { cycleWeight, matchingWeight, pathWeight } from '../../support/engine-contract.js';

const ring = (size, directed = true) =>
  graphOf(
    directed,
    size,
    range(size).map((at) => [at, (at + 1) % size, 1]),
  );

/** Two parallel edges of one weight cancel at one point in p − 1. */
const withTwins = (graph) =>
  graphOf(
    graph.directed,
    graph.vertexCount,
    Array.from(graph.weight).flatMap((weight, edge) =>
      range(edge % 2 ? 1 : 2).map(() => [graph.from[edge], graph.to[edge], weight]),
    ),
  );

/** Four vertices have three matchings. The second best, a tie or not, is made of twins and so can vanish. */
const hiddenRunnersUp = fc.constantFrom(0, 1).map((gap) =>
  // prettier-ignore
  graphOf(false, 4, [[0, 1, 0], [2, 3, 0], [1, 2, gap], [1, 2, gap], [0, 3, 0], [0, 3, 0], [0, 2, 1], [1, 3, 1]]),
);

describe('in a field of 5 elements, where false zeros are common, a new engine is right about', () => {
  // A new engine for each question, or the points of one would correct the next.
  const agreeOn = (graphs, ask) => {
    let seed = 0;
    const check = (graph) =>
      void expect(ask(createAlgebraicEngine(graph, new Budget(), { seed: seed++, prime: 5 }), graph)).toEqual(
        ask(createCombinatorialEngine(graph, new Budget()), graph),
      );
    fc.assert(fc.property(fc.oneof(graphs, graphs.map(withTwins)), check), { numRuns: 250, endOnFailure: true });
  };
  const small = { minVertices: 3, maxVertices: 5, maxWeight: 3 };

  it.each(
    Object.entries({
      'a path': (distances, graph) => pathWeight(graph, distances.path(0, 1)),
      'the radius': (distances) => distances.radius(),
      'all eccentricities': (distances) => distances.allEccentricities(),
      'the shortest cycle': (distances, graph) => cycleWeight(graph, distances.shortestCycle()),
      'the cycle through a vertex': (distances, graph) => cycleWeight(graph, distances.cycleThrough(0)),
      'the vertices on short cycles': (distances) => distances.verticesOnCyclesWithin(4),
      'the cycles through all edges': (distances) => distances.allEdgeCycleWeights(),
    }),
  )('%s', (name, ask) =>
    agreeOn(
      fc.oneof(nonNegativeGraphs(false, small), nonNegativeGraphs(true, small), conservativeGraphs(true, small)),
      ({ distances }, graph) => {
        const answer = ask(distances, graph);
        if (name !== 'the radius' || !answer) return answer;
        // An engine may name only some of the centres.
        const eccentricities = createCombinatorialEngine(graph, new Budget()).distances.allEccentricities();
        return new Set([answer.weight, ...answer.centres.map((centre) => eccentricities[centre])]);
      },
    ),
  );

  it.each(
    Object.entries({
      uniqueness: (matchings) => matchings.isUnique(),
      'the second matching': (matchings, graph) => matchingWeight(graph, matchings.secondMatching()),
      'the costs to force': (matchings) => matchings.allMatchingCosts().map(({ force }) => force),
    }),
  )('%s', (_, ask) =>
    agreeOn(
      fc.oneof(matchingGraphs({ minVertices: 4, maxVertices: 6, maxWeight: 1, density: 3 }), hiddenRunnersUp),
      ({ matchings }, graph) => matchings.perfectMatching() && ask(matchings, graph),
    ),
  );
});

describe('even where every confirming point fails too', () => {
  afterEach(() => vi.restoreAllMocks());
  const withOnePoint = (graphs, check) => {
    vi.spyOn(errorBound, 'pointsNeeded').mockReturnValue(1);
    let [seed, redraws] = [0, 0];
    const options = () => ({ seed: seed++, prime: 5, onRedraw: () => redraws++ });
    const property = (graph) => void check(createAlgebraicEngine(graph, new Budget(), options()), graph);
    fc.assert(fc.property(graphs, property), { numRuns: 200, endOnFailure: true });
    return redraws;
  };
  const digraphs = nonNegativeGraphs(true, { minVertices: 3, maxVertices: 4, maxWeight: 3, density: 4 }).map(withTwins);

  it('a cycle lighter than the algebra said makes it draw again', () => {
    // prettier-ignore
    const graph = graphOf(true, 2, [[0, 1, 0], [0, 1, 0], [1, 0, 0], [1, 0, 0], [0, 1, 3], [1, 0, 3]]);
    expect(withOnePoint(fc.constant(graph), ({ distances }) => distances.shortestCycle())).toBeGreaterThan(0);
  });

  it('the radius is the eccentricity of its first centre', () =>
    void withOnePoint(digraphs, ({ distances }, graph) => {
      const radius = distances.radius();
      const eccentricities = createCombinatorialEngine(graph, new Budget()).distances.allEccentricities();
      if (radius) expect(eccentricities[radius.centres[0]]).toBe(radius.weight);
    }));

  it('the second matching has the weight of its edges', () =>
    void withOnePoint(
      // prettier-ignore
      fc.constant(graphOf(false, 4, [[0, 1, 0], [2, 3, 0], [1, 2, 1], [1, 2, 1], [1, 2, 3], [0, 3, 1], [0, 3, 1], [0, 3, 3]])),
      ({ matchings }, graph) => matchings.perfectMatching() && matchingWeight(graph, matchings.secondMatching()),
    ));
});

it('withholds a system solution with an entry that vanished', () => {
  const solutions = range(30).map((seed) => {
    const context = new Context(new Budget(), { seed, prime: 3 }, 0);
    const arc = graphOf(true, 2, [[0, 1, 0]]);
    return borderValuations(new RandomPoints(context, adjacencyMatrix(arc).addBorder()), 0)?.join();
  });
  expect(new Set(solutions)).toEqual(new Set(['0,0', undefined]));
});

describe('a value without a certificate', () => {
  const [size, prime] = [12, 12_289];
  /** The points that a test is put to, each time that it is asked for. */
  const pointsOfTests = (route, isFirstChosen = false) => {
    const context = new Context(new Budget(), { seed: 1, prime, route }, 0);
    const { from: row, to: column, weight: shift } = ring(size);
    let taken;
    const probesAt = (values) => (taken.add(values), { row, column, shift });
    const cycles = new Valuations(
      new RandomPoints(context, adjacencyMatrix(ring(size)), isFirstChosen),
      size,
      probesAt,
    );
    return [
      [size - 2, 'witnessed'],
      [size - 2, 'repeated'],
      [size - 1, 'repeated'],
    ].map(([threshold, assurance]) => {
      taken = new Set();
      cycles.test(cycles.all, threshold, assurance);
      return taken;
    });
  };
  const pointsTaken = (route, isFirstChosen = false) => {
    const [[searching], , taken] = pointsOfTests(route, isFirstChosen);
    // The point that searches by the sweep does not count.
    return taken.size - Number(route === 'sweep' && taken.has(searching));
  };

  it('is confirmed at new points each time, once a test has skipped coefficients', () => {
    const [[searching], first, second] = pointsOfTests('sweep');
    expect(first.size).toBe(pointsTaken('sweep'));
    expect([...first].filter((point) => point === searching || second.has(point))).toEqual([]);
  });

  it.each([
    ['lifting', size, 2 * size],
    ['sweep', size * (size + 1), 2 * size],
  ])('takes the points that the error bound asks of %s', (route, events, degree) => {
    const chanceWith = (points) => events * (degree / (prime - 1)) ** points;
    expect(chanceWith(pointsTaken(route))).toBeLessThanOrEqual(2 ** -34);
    expect(chanceWith(pointsTaken(route) - 1)).toBeGreaterThan(2 ** -34);
  });

  it('does not count a point that was chosen because it passed a check', () => {
    expect(pointsTaken('lifting', true)).toBe(pointsTaken('lifting') + 1);
  });
});

it('tells an attempt that it is not the first, and gives up where none passes', () => {
  const context = new Context(new Budget(), { seed: 1 }, 0);
  const retries = [];
  const fail = (isRetry) => (retries.push(isRetry) > 10_000 ? 'never gave up' : undefined);
  expect(() => context.untilVerified(fail)).toThrow('no random point');
  expect(retries.slice(0, 3)).toEqual([false, true, true]);
});

it('does not take a cycle of weight 0 for a negative one', () => {
  expect(negativeCycleAmong({ ...ring(3), weight: Float64Array.of(1, -1, 0) }, [0, 1, 2])).toBeUndefined();
});

it.each(
  Object.entries({
    'the terms of a matrix': (budget) =>
      new RandomPoints(new Context(budget, { seed: 1 }, 0), adjacencyMatrix(ring(10_000))),
    'the pairs of vertices': (budget) => createAlgebraicEngine(ring(400), budget, { seed: 1 }).distances.path(0, 1),
    'the edges added for a matching of some size': (budget) => forMatchingOfSize(ring(600, false), 1, budget),
    'the edges added for the heaviest matching': (budget) => forMaxMatching(ring(600, false), budget),
  }),
)('reserves the memory for %s before any work', (_, build) => {
  const budget = new Budget({ seconds: Infinity, megabytes: 2 });
  expect(() => build(budget)).toThrow(LimitReached);
  expect(budget.steps).toBe(0);
});
