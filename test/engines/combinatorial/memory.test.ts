import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { createCombinatorialEngine } from '../../../server/engines/combinatorial/engine.js';
import { Budget, LimitReached } from '../../../server/graph/budget.js';
import { UNITY } from '../../../server/graph/fraction.js';
import { type EdgeTriple, type Graph, graphOf } from '../../../server/graph/graph.js';
import { Random } from '../../../server/graph/random.js';
import { SecondCore } from '../../../server/graph/second-core.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

function bytesInUse(): number {
  // The second collection waits for the buffers that the first one has let go.
  collectGarbage();
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Looks at the memory in use ever more rarely. */
class WatchingBudget extends Budget {
  reserved = 0;
  peak = 0;
  private nextLook = 0;

  override spend(steps: number): void {
    super.spend(steps);
    if (this.steps < this.nextLook) return;
    this.nextLook = 4 * Math.max(this.steps, 10_000);
    this.peak = Math.max(this.peak, bytesInUse());
  }

  override reserve(bytes: number): void {
    this.reserved = Math.max(this.reserved, bytes);
  }
}

function ringWithChords(directed: boolean, vertexCount: number, edgeCount: number): Graph {
  const random = new Random(1);
  const edges = Array.from({ length: edgeCount }, (_, i): EdgeTriple => {
    const [from, to] = i < vertexCount ? [i, i + 1] : [random.below(vertexCount), random.below(vertexCount)];
    return [from, to % vertexCount, 100 + random.below(100)];
  });
  return graphOf(directed, vertexCount, edges);
}

function withRates(graph: Graph): Graph {
  const [numerators, denominators] = [Array.from(graph.weight, BigInt), Array.from(graph.weight, () => 200n)];
  return { ...graph, weight: graph.weight.map(() => 1), factors: { numerators, denominators, shared: UNITY } };
}

const undirected = (vertices: number, edges: number) => ringWithChords(false, vertices, edges);
const directed = (vertices: number, edges: number) => ringWithChords(true, vertices, edges);
const onBothKinds = (name: string, ask) => [
  [`${name} in a graph`, undirected, ask],
  [`${name} in a digraph`, directed, ask],
];

describe.each([
  ...onBothKinds('a path', ({ distances }) => distances.path(0, 77)),
  ...onBothKinds('the shortest cycle', ({ distances }) => distances.shortestCycle()),
  ...onBothKinds('all eccentricities', ({ distances }) => distances.allEccentricities()),
  ...onBothKinds('the radius after a failure', ({ failures }) => failures.leastEccentricity('edge')),
  ['the second matching', undirected, ({ matchings }) => matchings.perfectMatching() && matchings.secondMatching()],
  ['a pairing of some', undirected, ({ matchings }) => matchings.matchingOfSize(40)],
  [
    'the best rate',
    (vertices, edges) => withRates(directed(vertices, edges)),
    ({ products }) => products.bestPath(0, 77),
  ],
])('%s', (_, make, ask) => {
  test('stops at the memory limit', () => {
    const askWithin = (megabytes: number) =>
      ask(createCombinatorialEngine(make(100, 300), new Budget({ seconds: Infinity, megabytes })));
    expect(() => askWithin(0.02)).toThrow('the memory limit was reached');
    expect(askWithin(0.2)).toBeDefined();
  });

  test.each([
    [20_000, 22_000],
    [2000, 60_000],
  ])('takes no more than it reserves, on %d vertices and %d edges', (vertices, edges) => {
    const [graph, budget] = [make(vertices, edges), new WatchingBudget()];
    const before = bytesInUse();
    const engine = createCombinatorialEngine(graph, budget);
    budget.restart(200 * (vertices + edges));
    try {
      ask(engine);
    } catch (error) {
      if (!(error instanceof LimitReached)) throw error;
    }
    const taken = Math.max(budget.peak, bytesInUse()) - before;
    // Also keeps the tables alive until they have been measured.
    expect(engine).toBeDefined();
    expect(taken).toBeLessThan(budget.reserved);
  });
});

test('the components after a failure stop at the memory limit', () => {
  const { failures } = createCombinatorialEngine(
    directed(100, 300),
    new Budget({ seconds: Infinity, megabytes: 0.02 }),
  );
  expect(() => failures.components('edge')).toThrow('the memory limit was reached');
});

test('the second core sits out where a second set of tables would pass the limit', () => {
  const core = new SecondCore({ post() {}, poll: () => undefined });
  const budget = new Budget({ seconds: Infinity, megabytes: 10 }, core);
  budget.reserve(4 * 2 ** 20);
  expect(budget.secondCore).toBe(core);
  budget.reserve(6 * 2 ** 20);
  expect(budget.secondCore).toBeUndefined();
});
