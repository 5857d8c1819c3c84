import { describe, expect, it } from 'vitest';
import { Determinant, ROUTES } from '../../server/matrices/determinant.js';
import { PRIME } from '../../server/matrices/field.js';
import { scaledByLines, scaledUniformly } from '../../server/matrices/monomial-matrix.js';
import { EliminationRoute } from '../../server/matrices/routes/elimination-route.js';
import { LiftingRoute } from '../../server/matrices/routes/lifting-route.js';
import { SeriesElimination } from '../../server/matrices/series-elimination.js';
import {
  adjugateEntry,
  entriesOf,
  forSeeds,
  laplaceDeterminant,
  matrixOfTerms,
  pick,
  range,
  toPolynomialMatrix,
  valuation,
  workspace,
} from './support.js';

const KINDS = {
  general: (size, term) => range(3 * size).map(term),
  'A + I': (size, term) => [...range(2 * size).map(term), ...range(size).map((at) => [at, at, 0, 1])],
  'skew-symmetric': (size, term) =>
    range(2 * size)
      .map(term)
      .flatMap(([row, column, power, x]) => [
        [row, column, power, x],
        [column, row, power, PRIME - x],
      ]),
};

function randomMonomialMatrix(random, kind, size, lowest = pick(random, [0, -2]), count = 6) {
  const term = () => [
    random.below(size),
    random.below(size),
    lowest + random.below(count),
    1 + random.below(PRIME - 1),
  ];
  return matrixOfTerms(size, KINDS[kind](size, term));
}

function setUp(random, matrix, options = {}) {
  const all = Int32Array.from(range(matrix.size ** 2));
  const [row, column] = [all.map((at) => at / matrix.size), all.map((at) => at % matrix.size)];
  const probes = { row, column, shift: new Float64Array(all.length) };
  const space = workspace();
  const determinant = new Determinant(space, matrix, { randomElement: () => 1 + random.below(PRIME - 1), ...options });
  const examine = (open, threshold, exact, outlook = undefined) => {
    const [upper, lower] = [Infinity, -Infinity].map((start) => new Float64Array(all.length).fill(start));
    determinant.examine({ probes, open, bounds: { upper, lower }, threshold, exact, outlook });
    return Array.from(open, (probe) => upper[probe]);
  };
  return { all, determinant, examine, space };
}

describe.each([undefined, ...ROUTES])('by route %s', (route) => {
  it.each(Object.keys(KINDS))('gives the valuations of det and adj of a %s matrix', (kind) =>
    forSeeds(40, (random) => {
      const size = 1 + random.below(6);
      const matrix = randomMonomialMatrix(random, kind, size);
      const uniform = scaledUniformly(matrix);
      const entries = entriesOf(toPolynomialMatrix(uniform, PRIME));
      const { all, determinant, examine } = setUp(random, matrix, { route });
      expect(determinant.valuation()).toBe(valuation(laplaceDeterminant(entries, PRIME)) + uniform.totalPower);
      if (determinant.valuation() === Infinity) return;

      const expected = range(size * size).map(
        (at) =>
          valuation(adjugateEntry(entries, Math.floor(at / size), at % size, PRIME)) +
          (size - 1) * uniform.rowPower[0] +
          0,
      );
      const threshold = determinant.valuation() + random.below(12) - 3;
      expect(examine(all, threshold, false).map((bound) => bound <= threshold)).toEqual(
        expected.map((v) => v <= threshold),
      );
      determinant.rescale(Float64Array.from(range(size), () => random.below(5)));
      expect(examine(all, Infinity, true)).toEqual(expected);
      const inFirstColumn = (_, at) => at % size === 0;
      expect(examine(all.filter(inFirstColumn), Infinity, true)).toEqual(expected.filter(inFirstColumn));
    }),
  );
});

const request = ({ size }, first, last) => ({ columns: Int32Array.from(range(size)), first, firstExact: first, last });

it.each(Object.keys(KINDS))('the sweep agrees with lifting where its leaves are blocks, on a %s matrix', (kind) =>
  forSeeds(8, (random) => {
    const size = 8 + 2 * random.below(14);
    const matrix = randomMonomialMatrix(random, kind, size);
    const [swept, lifted] = ['sweep', 'lifting'].map((route) => {
      const { all, determinant, examine } = setUp(random, matrix, { route });
      const withinReach = examine(all, determinant.valuation() + 6, false).map(
        (bound) => bound <= determinant.valuation() + 6,
      );
      const firstColumn = all.filter((at) => at % size === 0);
      return [
        determinant.valuation(),
        withinReach,
        examine(firstColumn, Infinity, true),
        examine(all, determinant.valuation() + 20, true).map((bound) => Math.min(bound, determinant.valuation() + 21)),
      ];
    });
    expect(swept).toEqual(lifted);
  }),
);

it('the sweep costs by the mean degree of the rows, and is right where those are uneven', () =>
  forSeeds(3, (random) => {
    const size = 40;
    const term = (row, power) => [row, random.below(size), power, 1 + random.below(PRIME - 1)];
    const common = range(size).flatMap((at) => [[at, at, 0, 1], term(at, 1), term(at, 2)]);
    const [few, all] = [2, size].map((heavyRows) => {
      const matrix = matrixOfTerms(size, [...common, ...range(heavyRows).map((row) => term(row, 20))]);
      const [swept, lifted] = ['sweep', 'lifting'].map((route) => {
        const { all, examine, space } = setUp(random, matrix, { route });
        return { isNear: examine(all, 25, false).map((bound) => bound <= 25), steps: space.meter.steps };
      });
      expect(swept.isNear).toEqual(lifted.isNear);
      return swept.steps;
    });
    expect(few / all).toBeLessThan(0.5);
  }));

describe('lifting', () => {
  const expand = (route, wanted) => {
    const coefficients = [];
    const visit = (degree, entries) => coefficients.push(`${degree}: ${entries}`) > 0;
    route.expand({ ...wanted, columns: route.plan(wanted).columns }, visit);
    return coefficients;
  };

  it.each(Object.keys(KINDS))('goes on where it stopped, and reads again what it kept, on a %s matrix', (kind) =>
    forSeeds(15, (random) => {
      const matrix = scaledByLines(randomMonomialMatrix(random, kind, 2 + 2 * random.below(4)));
      const route = new LiftingRoute(workspace(), matrix);
      if (route.valuation() === Infinity) return;
      for (const scale of [2, 10, 5, 100, 200, 150]) {
        const wanted = request(matrix, random.below(scale) - 2, scale);
        expect(expand(route, wanted)).toEqual(expand(new LiftingRoute(workspace(), matrix), wanted));
      }
    }),
  );

  it('computes no coefficient twice', () =>
    forSeeds(5, (random) => {
      const matrix = scaledByLines(randomMonomialMatrix(random, 'A + I', 10));
      const [inSteps, atOnce] = [[3, 12, 40, 20], [40]].map((lasts) => {
        const space = workspace();
        const route = new LiftingRoute(space, matrix);
        for (const last of lasts) expand(route, request(matrix, -Infinity, last));
        return space.meter.steps;
      });
      expect(inSteps).toBe(atOnce);
    }));
});

describe('the Baur–Strassen sweep through elimination', () => {
  it.each(Object.keys(KINDS))('equals lifting in every coefficient, on a %s matrix', (kind) =>
    forSeeds(15, (random) => {
      const matrix = scaledByLines(randomMonomialMatrix(random, kind, 2 + 2 * random.below(10)));
      const [swept, lifted] = [EliminationRoute, LiftingRoute].map((Route) => {
        const route = new Route(workspace(), matrix);
        const coefficients = [route.valuation()];
        const visit = (degree, entries) => coefficients.push(`${degree}: ${entries}`) > 0;
        if (route.valuation() < Infinity) route.expand(request(matrix, -Infinity, 10), visit);
        return coefficients;
      });
      expect(swept).toEqual(lifted);
    }),
  );

  it('equals lifting on a sparse matrix whose pattern takes several words to a row', () =>
    forSeeds(6, (random) => {
      const matrix = scaledByLines(randomMonomialMatrix(random, 'A + I', pick(random, [64, 65, 100]), 0, 2));
      const [swept, lifted] = [EliminationRoute, LiftingRoute].map((Route) => {
        const coefficients = [];
        new Route(workspace(), matrix).expand(
          request(matrix, 0, 3),
          (_, entries) => coefficients.push(`${entries}`) > 0,
        );
        return coefficients;
      });
      expect(swept).toHaveLength(4);
      expect(swept).toEqual(lifted);
    }));

  it.each([
    [12, 1, 1],
    [40, 1, 1],
    [12, 6, 30],
    [40, 6, 16],
  ])('costs at most 5 × the determinant, at size %i with %i powers and precision %i', (size, powers, precision) =>
    forSeeds(3, (random) => {
      const term = (at) => [at % size, Math.floor(at / size), random.below(powers), 1 + random.below(PRIME - 1)];
      const matrix = scaledByLines(matrixOfTerms(size, range(size * size).map(term)));
      const space = workspace();
      space.scope(() => {
        const elimination = new SeriesElimination(space, matrix, precision);
        const determinantOperations = space.meter.steps;
        elimination.sweep();
        expect(elimination.valuation).toBeLessThan(Infinity);
        expect(space.meter.steps).toBeGreaterThan(2 * determinantOperations);
        expect(space.meter.steps).toBeLessThanOrEqual(5 * determinantOperations);
      });
    }),
  );
});

describe('the dispatcher', () => {
  const routeFor = (random, matrix, threshold, outlook = undefined) => {
    class Chosen extends Error {}
    // Leaving at once spares the test the work itself.
    const onRoute = (route) => {
      throw new Chosen(route);
    };
    const { all, examine } = setUp(random, matrix, { onRoute });
    try {
      return examine(all, threshold, false, outlook);
    } catch (error) {
      return error instanceof Chosen ? error.message : error;
    }
  };
  const withDiagonal = (size, terms) => matrixOfTerms(size, [...terms, ...range(size).map((at) => [at, at, 0, 1])]);

  it('eliminates a large sparse matrix whose constant term has cycles', () =>
    forSeeds(1, (random) => {
      const ring = range(400).map((at) => [at, (at + 1) % 400, at % 5 ? 0 : 1, 2 + at]);
      expect(routeFor(random, withDiagonal(400, ring), 0)).toBe('elimination');
    }));

  it('spends nothing on elimination where the constant term is singular', () =>
    forSeeds(1, (random) => {
      const ring = range(600).flatMap((at) => [1, 2].map((step) => [at, (at + step) % 600, 0, 2 + at * step]));
      const matrix = matrixOfTerms(600, [
        ...ring.filter(([row]) => row > 1),
        [0, 5, 0, 3],
        [1, 5, 0, 4],
        [0, 1, 1, 5],
        [1, 2, 1, 6],
      ]);
      const [chosen, lifted] = [undefined, 'lifting'].map((route) => {
        const { determinant, space } = setUp(random, matrix, { route });
        expect(determinant.valuation()).toBe(1);
        return space.meter.steps;
      });
      expect(chosen).toBe(lifted);
    }));

  it('lifts to a near threshold, and skips to a far one in a dense matrix unless many more tests would follow', () =>
    forSeeds(1, (random) => {
      const size = 700;
      const dense = range(size * size).map((at) => [at % size, Math.floor(at / size), 1, 1 + random.below(PRIME - 1)]);
      expect(routeFor(random, withDiagonal(size, dense), 5)).toBe('lifting');
      expect(routeFor(random, withDiagonal(size, dense), size)).toBe('sweep');
      expect(routeFor(random, withDiagonal(size, dense), size, { tests: 100, points: 100 })).toBe('lifting');
    }));
});
