// The second core may deliver any part of an order, or nothing, and no answer or witness may change.
import fc from 'fast-check';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { graphOfShape, SHAPES } from '../../../bench/shapes.js';
import { nodeSecondCore } from '../../../server/cli/node-second-core.js';
import { REACHES } from '../../../server/engines/combinatorial/distances/bulk-searches.js';
import { createCombinatorialEngine } from '../../../server/engines/combinatorial/engine.js';
import { serveOrders } from '../../../server/engines/combinatorial/sharing/serve.js';
import { SharedWork } from '../../../server/engines/combinatorial/sharing/shared-work.js';
import { Budget, LimitReached } from '../../../server/graph/budget.js';
import { type Graph, graphOf } from '../../../server/graph/graph.js';
import { Random } from '../../../server/graph/random.js';
import { type Delivery, type Order, SecondCore } from '../../../server/graph/second-core.js';
import { blossomGraphs, conservativeGraphs } from '../../support/arbitraries.js';

/** Makes any work look large enough to share. */
class InflatedBudget extends Budget {
  override spend(steps: number): void {
    super.spend(steps * 1e6);
  }
}

/** Serves each order at once, and loses the deliveries that `keeps` rejects. */
function coreInThisThread(keeps = () => true) {
  const [orders, inbox]: [Order[], Delivery[]] = [[], []];
  const serve = serveOrders({ post: (sent) => keeps() && inbox.push(structuredClone(sent)), poll: () => undefined });
  const post = (order: Order) => serve(orders[orders.push(structuredClone(order)) - 1]);
  return { core: new SecondCore({ post, poll: () => inbox.shift() }), orders };
}

const torus = (side: number, largestWeight: number, seed = 1) =>
  graphOfShape(SHAPES.torus, side, largestWeight, new Random(seed));
const tori = (side: number, largestWeight: number) => fc.nat().map((seed) => torus(side, largestWeight, seed));
const nearlyEqual = (graph: Graph) => ({ ...graph, weight: graph.weight.map((weight) => 1000 + weight) });
const oneWay = (graph: Graph) => ({ ...graph, directed: true });
const size = { minVertices: 30, maxVertices: 50, density: 4 };
const anyKind = fc.oneof(conservativeGraphs(true, size), conservativeGraphs(false, size));
const survivors = fc.oneof(tori(8, 5), tori(8, 5).map(oneWay));
const failings = ['edge', 'vertex'];

test.each([
  [
    'reaches',
    fc.oneof(tori(32, 1), tori(12, 3).map(nearlyEqual), tori(12, 3).map(nearlyEqual).map(oneWay)),
    ({ distances }) => [distances.diameter(), distances.radius(), distances.allEccentricities()],
  ],
  ['edge cycles', anyKind, ({ distances }) => distances.allEdgeCycleWeights()],
  [
    'force costs',
    blossomGraphs({ minVertices: 20, maxVertices: 60, maxWeight: 5 }),
    ({ matchings }) => matchings.perfectMatching() && matchings.allMatchingCosts(),
  ],
  [
    'most after failures',
    survivors,
    ({ failures }) => failings.map((failing) => failures.mostEccentricity([...new Array(64).keys()], failing)),
  ],
  ['least after failures', survivors, ({ failures }) => failings.map(failures.leastEccentricity)],
])('%s are the same on two cores as on one', (routine, graphs, ask) => {
  const loaded = new Set();
  fc.assert(
    fc.property(graphs, fc.nat(), (graph, seed) => {
      const random = new Random(seed);
      const { core, orders } = coreInThisThread(() => random.below(3) > 0);
      const [alone, shared] = [undefined, core].map((secondCore) =>
        ask(createCombinatorialEngine(graph, new InflatedBudget(undefined, secondCore))),
      );
      expect(shared).toEqual(alone);
      for (const { load } of orders) if (load) loaded.add(load.routine);
    }),
    { numRuns: 20 },
  );
  expect([...loaded]).toEqual([routine]);
});

describe('shared work', () => {
  const ring = (length: number) =>
    graphOf(
      false,
      length,
      Array.from({ length }, (_, vertex) => [vertex, (vertex + 1) % length, 1]),
    );
  const setupOf = (graph: Graph) => ({ graph, potentials: new Float64Array(graph.vertexCount) });
  const batches = [[0], [1], [2], [3], [4], [5]];

  test('leaves to the second core what that has delivered, and counts its steps', () => {
    const budget = new InflatedBudget(undefined, coreInThisThread().core);
    const own = vi.fn(() => (budget.spend(10), [-1]));
    expect(new SharedWork(REACHES, setupOf(ring(10)), budget, own).map(batches).flat()).toEqual([-1, 5, 5, 5, 5, 5]);
    expect(budget.steps).toBeGreaterThan(10 * 1e6);
  });

  test('sends no order for small work', () => {
    const { core, orders } = coreInThisThread();
    new SharedWork(REACHES, setupOf(ring(10)), new Budget(undefined, core)).map(batches);
    expect(orders).toEqual([]);
  });

  test('sends a graph again only after another one', () => {
    const { core, orders } = coreInThisThread();
    const budget = new InflatedBudget(undefined, core);
    const [small, large] = [10, 20].map((length) => new SharedWork(REACHES, setupOf(ring(length)), budget));
    expect([small, small, large, small].map((work) => work.map(batches)[5][0])).toEqual([5, 5, 10, 5]);
    expect(orders.filter(({ load }) => load)).toHaveLength(3);
  });

  test('calls the second core off at a limit, and ignores what it had still delivered', () => {
    const { core, orders } = coreInThisThread();
    const budget = new InflatedBudget(undefined, core);
    budget.restart(50e6);
    expect(() => new SharedWork(REACHES, setupOf(ring(10)), budget).map(batches)).toThrow(LimitReached);
    expect(orders.map(({ parcels }) => parcels.length)).toEqual([6, 0]);
    core.order({ routine: REACHES.name, setup: setupOf(ring(10)) }, [[[0]], [[1]]]);
    core.order({ routine: REACHES.name, setup: setupOf(ring(20)) }, [[[0]], [[1]]]);
    expect([...core.deliveries()].map(({ results }) => results)).toEqual([[[10]]]);
  });

  test('a newer order cuts an older one short', () => {
    const [newer, sent]: [(Order | undefined)[], number[]] = [[undefined, { id: 2, parcels: [] }], []];
    const serve = serveOrders({ post: ({ parcel }) => sent.push(parcel), poll: () => newer.shift() });
    serve({ id: 1, parcels: batches.map((batch) => [batch]), load: { routine: 'reaches', setup: setupOf(ring(10)) } });
    expect(sent).toEqual([5]);
  });

  describe.skipIf(availableParallelism() < 2)('in Node', () => {
    test('a real thread delivers', async () => {
      const core = nodeSecondCore(resolve('dist/second-core.cjs'));
      core.order({ routine: REACHES.name, setup: setupOf(ring(10)) }, [[[0]], [[1, 2]]]);
      await vi.waitFor(() => expect([...core.deliveries()]).toMatchObject([{ parcel: 1, results: [[5, 5]] }]), 20_000);
    });

    test('a thread that cannot start leaves the work to this one', async () => {
      const budget = new InflatedBudget(undefined, nodeSecondCore(resolve('dist/absent.cjs')));
      const work = new SharedWork(REACHES, setupOf(ring(10)), budget);
      expect(work.map(batches).flat()).toEqual([5, 5, 5, 5, 5, 5]);
      // Its error arrives later, and would end the process if nothing caught it.
      await new Promise((resume) => setTimeout(resume, 500));
      expect(work.map(batches).flat()).toEqual([5, 5, 5, 5, 5, 5]);
    });
  });
});
