import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createProductEngine } from '../../../../server/engines/combinatorial/rates/product-engine.js';
import { Budget, LimitReached } from '../../../../server/graph/budget.js';
import { graphOf } from '../../../../server/graph/graph.js';
import { isCycle, isPath } from '../../../../server/questions/witness.js';

// The reference shares no arithmetic with the engine: a fraction here is a pair.
const multiply = (all) => all.reduce(([a, b], [c, d]) => [a * c, b * d], [1n, 1n]);
const order = ([a, b], [c, d]) => (a * d > c * b ? 1 : a * d < c * b ? -1 : 0);
const raised = (pair, exponent) => pair.map((part) => part ** BigInt(exponent));
const ONE = [1n, 1n];
const near = (digits, step) => [10n ** digits + step, 10n ** digits];

function setUp(vertexCount, trades, shared = ONE, budget = new Budget()) {
  const factors = {
    numerators: trades.map(([, , rate]) => rate[0]),
    denominators: trades.map(([, , rate]) => rate[1]),
    shared: { numerator: shared[0], denominator: shared[1] },
  };
  const graph = {
    ...graphOf(
      true,
      vertexCount,
      trades.map(([from, to]) => [from, to, 1]),
    ),
    factors,
  };
  const product = (edges) => multiply(edges.flatMap((edge) => [trades[edge][2], shared]));
  return { graph, product, engine: createProductEngine(graph, factors, budget) };
}

/** Every simple path and every simple cycle, the cycles once from each of their vertices. */
function enumerate({ vertexCount, from, to }) {
  const [paths, cycles] = [[], []];
  const extend = (stops, edges) => {
    paths.push({ start: stops[0], end: stops.at(-1), edges });
    from.forEach((tail, edge) => {
      if (tail !== stops.at(-1)) return;
      if (to[edge] === stops[0]) cycles.push([...edges, edge]);
      else if (!stops.includes(to[edge])) extend([...stops, to[edge]], [...edges, edge]);
    });
  };
  for (let start = 0; start < vertexCount; start++) extend([start], []);
  return { paths, cycles };
}

/** What a rate is off by from a consistent table. Most of these differ only where no double can tell. */
const SKEWS = {
  plain: fc.integer({ min: 900, max: 1020 }).map((value) => [BigInt(value), 1000n]),
  ties: fc.constantFrom(ONE, ONE, [9n, 10n], [81n, 100n], [10n, 9n], [1n, 2n], [2n, 1n]),
  losing: fc.constantFrom(ONE, ONE, [9n, 10n], [81n, 100n], near(25n, -1n), near(25n, -2n), near(400n, -1n)),
  hairs: fc.constantFrom(ONE, ONE, near(21n, 1n), near(21n, -1n), near(21n, -3n), near(16n, -1n), near(400n, 1n)),
  hairsOnSpread: fc
    .tuple(fc.constantFrom([9n, 10n], [9n, 10n], [81n, 100n], [10n, 9n]), fc.bigInt({ min: -2n, max: 2n }))
    .map(([spread, step]) => multiply([spread, near(30n, step)])),
};

const tables = (skew) =>
  fc.integer({ min: 1, max: 6 }).chain((count) => {
    const vertex = fc.nat(count - 1);
    const worth = fc.constantFrom(1n, 3n, 7n, 1493n, 10n ** 20n + 39n, 10n ** 330n);
    return fc
      .tuple(
        fc.array(worth, { minLength: count, maxLength: count }),
        fc.array(fc.tuple(vertex, vertex, skew), { maxLength: 4 * count, size: 'max' }),
        fc.constantFrom(ONE, ONE, [999n, 1000n], [9n, 10n], near(21n, -1n)),
      )
      .map(([worths, trades, shared]) => [
        count,
        trades.map(([from, to, off]) => [from, to, multiply([[worths[from], worths[to]], off])]),
        shared,
      ]);
  });

describe.each(Object.keys(SKEWS))('against enumeration, on %s rates', (kind) => {
  test('every answer is exactly the best', () => {
    const property = fc.property(tables(SKEWS[kind]), (table) => {
      const { graph, product, engine } = setUp(...table);
      const { paths, cycles } = enumerate(graph);
      const gains = (edges) => order(product(edges), ONE) > 0;
      const expectBest = (found, rivals, isValid = (walk) => isCycle(graph, walk)) => {
        expect(found !== undefined).toBe(rivals.length > 0);
        if (!found) return;
        expect(isValid(found)).toBe(true);
        expect(rivals.some((edges) => order(product(edges), product(found.edges)) > 0)).toBe(false);
      };

      const gain = engine.gainingCycle();
      expect(gain !== undefined && isCycle(graph, gain) && gains(gain.edges)).toBe(cycles.some(gains));
      expect(gain === undefined).toBe(!cycles.some(gains));

      const mean = engine.bestMeanCycle();
      expect(mean !== undefined && isCycle(graph, mean)).toBe(cycles.length > 0);
      const beats = (edges) =>
        order(raised(product(edges), mean.edges.length), raised(product(mean.edges), edges.length)) > 0;
      expect(cycles.filter((edges) => edges[0] === Math.min(...edges)).some(beats)).toBe(false);

      for (let most = 1; most <= 5; most++) {
        const rivals = cycles.filter((edges) => edges.length <= most && edges[0] === Math.min(...edges));
        expectBest(engine.bestCycleWithin(most), rivals, (walk) => isCycle(graph, walk) && walk.edges.length <= most);
      }

      const gaining = cycles.filter(gains);
      graph.from.forEach((_, edge) => {
        const { cycle, otherGain } = engine.bestCycleThrough(edge);
        expect(otherGain !== undefined).toBe(gaining.some((edges) => !edges.includes(edge)));
        expectBest(
          cycle,
          cycles.filter((edges) => edges[0] === edge && (!otherGain || edges.length <= 3)),
        );
      });

      for (let from = 0; from < graph.vertexCount && !gain; from++) {
        for (let to = 0; to < graph.vertexCount; to++) {
          const rivals = paths.filter(({ start, end }) => start === from && end === to).map(({ edges }) => edges);
          expectBest(engine.bestPath(from, to), rivals, (walk) => isPath(graph, walk, from, to));
        }
      }
    });
    fc.assert(property, { numRuns: Number(process.env.TEST_RUNS ?? 120) });
  });
});

test('in full tables, where the best halves collide, the best short cycle is still found', () => {
  const rates = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 49, maxLength: 49 });
  const property = fc.property(rates, (values) => {
    const all = values.map((value, at) => [Math.floor(at / 7), at % 7, [BigInt(value) ** 3n, 100n]]);
    const { graph, product, engine } = setUp(
      7,
      all.filter(([from, to]) => from !== to),
    );
    const cycles = enumerate(graph).cycles.filter((edges) => edges[0] === Math.min(...edges));
    for (const most of [4, 5]) {
      const best = product(engine.bestCycleWithin(most).edges);
      expect(cycles.some((edges) => edges.length <= most && order(product(edges), best) > 0)).toBe(false);
    }
  });
  fc.assert(property, { numRuns: 40 });
});

test.each([
  [0n, false],
  [1n, true],
  [-1n, false],
])('a ring of 3,000 two-way rates that is off by %i in the 40th place', (step, isGaining) => {
  const count = 3000;
  const worth = (vertex) => BigInt(1000 + ((vertex * 7919) % 1009));
  const trades = Array.from({ length: count }, (_, from) => [from, (from + 1) % count]).flatMap(([from, to]) => [
    [from, to, multiply([[worth(from), worth(to)], from === 1234 ? near(40n, step) : ONE])],
    [to, from, multiply([[worth(to), worth(from)], from === 1234 ? near(40n, -1n) : ONE])],
  ]);
  const { engine, product } = setUp(count, trades);
  expect(engine.gainingCycle()?.edges.length).toBe(isGaining ? count : undefined);
  expect(order(product(engine.bestMeanCycle().edges), ONE)).toBe(isGaining ? 1 : 0);
});

test('the time limit stops it', () => {
  const { engine } = setUp(
    2,
    [
      [0, 1, ONE],
      [1, 0, ONE],
    ],
    ONE,
    new Budget({ seconds: -1, megabytes: 1 }),
  );
  expect(() => engine.gainingCycle()).toThrow(LimitReached);
});
