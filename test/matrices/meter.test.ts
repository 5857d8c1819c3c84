// Limits and benchmarks both trust the meter, so no work or memory may pass it by.
import { describe, expect, it } from 'vitest';
import { Determinant, ROUTES } from '../../server/matrices/determinant.js';
import { Field, PRIME } from '../../server/matrices/field.js';
import { block, multiplyBlocks } from '../../server/matrices/matrix-product.js';
import { scaledByLines, scaledUniformly } from '../../server/matrices/monomial-matrix.js';
import { ProbeScan } from '../../server/matrices/probes.js';
import { regularForm } from '../../server/matrices/regular-form.js';
import { SweepRoute } from '../../server/matrices/routes/sweep-route.js';
import { constantDeterminant } from '../../server/matrices/tableau.js';
import { Workspace } from '../../server/matrices/workspace.js';
import { Budget, LimitReached } from '../../server/graph/budget.js';
import { Random } from '../../server/graph/random.js';
import { ReferenceKernel } from './reference-kernel.js';
import { matrixOfTerms, range, residues, workspace } from './support.js';

const random = new Random(1);
const randomElement = () => 1 + random.below(PRIME - 1);
const denseMatrix = (size, powerAt) =>
  matrixOfTerms(
    size,
    range(size).flatMap((row) => range(size).map((column) => [row, column, powerAt(row, column), randomElement()])),
  );
/** Its constant term is singular, however the lines are scaled, and its determinant lies deep. */
const deepMatrix = (size) => denseMatrix(size, (row, column) => (row < 2 || column < 2 ? 0 : 5));
/** Its second row is divided 100 times, and then clears the third 200 times. */
// prettier-ignore
const longRows = matrixOfTerms(3, [[0, 0, 0, 1], [1, 0, 0, 1], [1, 1, 100, 1], [1, 1, 101, 1], [2, 1, 100, 1], [2, 2, 300, 1]]);
const regularMatrix = (size) => denseMatrix(size, (row, column) => (row === column ? 0 : 1 + ((row + column) % 3)));

/** The reference kernel does all its products by `addMultiple`, which makes an independent count. */
function countingWorkspace() {
  const kernel = new ReferenceKernel();
  const { addMultiple, addBlocks } = kernel.operations;
  const counted = { space: workspace(PRIME, kernel), done: 0 };
  kernel.operations.addMultiple = (target, source, factor, width) => {
    if (factor !== 0) counted.done += width;
    addMultiple(target, source, factor, width);
  };
  kernel.operations.addBlocks = (...args) => {
    counted.done += args[6] * args[7];
    addBlocks(...args);
  };
  return counted;
}

describe('the meter hears of all that the kernel does', () => {
  const size = 12;
  const all = Int32Array.from(range(size * size));
  const probes = {
    row: all.map((at) => at / size),
    column: all.map((at) => at % size),
    shift: new Float64Array(all.length),
  };
  const bounds = () => ({ upper: new Float64Array(all.length).fill(Infinity), lower: new Float64Array(all.length) });

  it.each(ROUTES.flatMap((route) => [regularMatrix, deepMatrix].map((matrixOf) => [route, matrixOf.name, matrixOf])))(
    'by %s on a %s',
    (route, _, matrixOf) => {
      const run = (space) =>
        new Determinant(space, matrixOf(size), { randomElement, route }).examine({
          probes,
          open: all,
          bounds: bounds(),
          threshold: 60,
          exact: true,
        });
      // The tables of the transforms are made once, unmetered.
      run(workspace());
      const counted = countingWorkspace();
      run(counted.space);
      expect(counted.space.meter.steps / counted.done).toBeGreaterThanOrEqual(1);
      expect(counted.space.meter.steps / counted.done).toBeLessThan(2);
    },
  );

  it.each([
    ['a small elimination', (space) => constantDeterminant(space, residues(random, 64, PRIME), 8)],
    ['a sparse elimination', (space) => constantDeterminant(space, residues(random, 1600, PRIME, 93), 40)],
    ['a deep regular form', (space) => regularForm(space, scaledUniformly(longRows), Infinity)],
  ])('in %s', (_, work) => {
    const counted = countingWorkspace();
    work(counted.space);
    expect(counted.space.meter.steps).toBeGreaterThanOrEqual(counted.done);
  });

  it('in the Strassen–Winograd product', () => {
    const counted = countingWorkspace();
    const { space } = counted;
    space.scope(() => {
      const [target, left, right] = range(3).map(() => block(space.load(residues(random, 256, PRIME)), 16, 16));
      multiplyBlocks(space, target, left, right, 0, 4);
    });
    expect(space.meter.steps).toBe(counted.done);
  });
});

describe('the memory limit stops', () => {
  const limited = (megabytes, kernel = undefined) =>
    new Workspace(new Budget({ seconds: Infinity, megabytes }), new Field(), kernel);

  it('an allocation', () => {
    const space = limited(1);
    space.allocate(2 ** 18);
    expect(() => space.allocate(1)).toThrow(LimitReached);
  });

  it('an allocation that the machine refuses', () => {
    const kernel = new ReferenceKernel();
    kernel.grow = () => {
      throw new RangeError('out of memory');
    };
    expect(() => limited(1, kernel).allocate(1)).toThrow(LimitReached);
  });

  it('the sweep before it starts', () => {
    const space = limited(1);
    expect(() => new SweepRoute(space, scaledUniformly(regularMatrix(80)), randomElement)).toThrow(LimitReached);
    expect(space.meter.steps).toBe(0);
  });
});

it('gives up a regular form that costs more than it may', () => {
  const matrix = scaledByLines(deepMatrix(12));
  expect(regularForm(workspace(), matrix, Infinity).valuation).toBe(40);
  expect(regularForm(workspace(), matrix, 1000)).toBeUndefined();
});

it('draws the mixing matrix of the sweep again if it is singular', () => {
  let draws = 0;
  const route = new SweepRoute(workspace(), scaledUniformly(regularMatrix(3)), () =>
    draws++ < 9 ? 1 : randomElement(),
  );
  expect(route.valuation()).toBe(0);
});

it('refuses a probe whose two entries are scaled differently', () => {
  const matrix = scaledByLines(denseMatrix(2, (row) => row));
  const [zero, one] = [Int32Array.of(0), Int32Array.of(1)];
  const probes = {
    row: zero,
    column: one,
    shift: Float64Array.of(0),
    partner: { row: one, column: zero, ownFactor: one, factor: one },
  };
  const bounds = { upper: Float64Array.of(Infinity), lower: Float64Array.of(0) };
  expect(() => new ProbeScan({ probes, open: zero, bounds, threshold: 5, exact: true }, matrix, 1)).toThrow(
    'scaled differently',
  );
});
