// Fits the prices in server/matrices/routes/costs.ts to measured times, and shows how well the present ones predict.
import { Budget } from '../server/graph/budget.js';
import { Random } from '../server/graph/random.js';
import { PRIME } from '../server/matrices/field.js';
import { block, multiplyBlocks } from '../server/matrices/matrix-product.js';
import { rowDegrees, type ScaledMatrix, scaledByLines, scaledUniformly } from '../server/matrices/monomial-matrix.js';
import { identityPermutation } from '../server/matrices/permutation.js';
import { regularForm } from '../server/matrices/regular-form.js';
import * as costs from '../server/matrices/routes/costs.js';
import { EliminationRoute } from '../server/matrices/routes/elimination-route.js';
import { LiftingRoute } from '../server/matrices/routes/lifting-route.js';
import type { Route } from '../server/matrices/routes/route.js';
import { SweepRoute } from '../server/matrices/routes/sweep-route.js';
import { sum } from '../server/matrices/sum.js';
import { Workspace } from '../server/matrices/workspace.js';
import { cpuTimed } from './cpu-time.js';
import { median, printTable, quickest } from './support.js';

const RUNS = 5;
const random = new Random(1);
const randomElement = () => 1 + random.below(PRIME - 1);
const space = new Workspace(new Budget());

/** One piece of work: what the model counts in it, and what it took, in operations of the dense product. */
interface Sample {
  readonly counts: Readonly<Record<string, number>>;
  readonly cost: number;
}

function secondsPerOperation(): number {
  const size = 240;
  return space.scope(() => {
    const entries = new Int32Array(size * size).map(randomElement);
    const [target, left, right] = [0, 1, 2].map(() => block(space.load(entries), size, size));
    const multiply = () => multiplyBlocks(space, target, left, right);
    return quickest(Array.from({ length: 8 }, () => cpuTimed(multiply))).seconds / size ** 3;
  });
}

/** The unit is timed next to each run, since the machine's speed drifts. */
function sample(counts: Sample['counts'], work: () => unknown): Sample {
  return { counts, cost: median(Array.from({ length: RUNS }, () => cpuTimed(work).seconds / secondsPerOperation())) };
}

/** A diagonal with powers of y up to `highestOnDiagonal`, and `perRow` random terms to a row. */
function randomMatrix(size: number, perRow: number, lowest: number, highest: number, highestOnDiagonal = 0) {
  const terms = identityPermutation(Math.round(size * (1 + perRow)));
  const line = (term: number) => (term < size ? term : random.below(size));
  const power = (term: number) =>
    term < size ? random.below(highestOnDiagonal + 1) : lowest + random.below(highest - lowest + 1);
  const [row, column, coefficient] = [terms.map(line), terms.map(line), terms.map(randomElement)];
  return { size, row, column, exponent: Float64Array.from(terms, power), coefficient };
}

const shapeOf = ({ size, degree, row }: ScaledMatrix) => ({ size, degree, terms: row.length });
const treeShapeOf = (matrix: ScaledMatrix) => ({
  size: matrix.size,
  meanDegree: sum(rowDegrees(matrix)) / matrix.size,
});

function expand(route: Route, width: number, first: number, last: number): void {
  route.expand({ columns: identityPermutation(width), first, firstExact: first, last }, () => true);
}

function eliminationSample([size, perRow, precision]: number[]): Sample {
  const matrix = scaledByLines(randomMatrix(size, perRow, 0, Math.min(2, precision - 1)));
  const route = new EliminationRoute(space, matrix);
  route.valuation();
  return sample(costs.eliminationCost.count(shapeOf(matrix), precision), () => expand(route, size, 0, precision - 1));
}

function regularFormSample([size, perRow, highest]: number[]): Sample {
  const matrix = scaledByLines(randomMatrix(size, perRow, 0, highest, highest));
  const constantTerms = matrix.exponent.filter((power) => power === 0).length;
  const { valuation = 0, transformEntries = 0 } = regularForm(space, matrix, Infinity) ?? {};
  const counts = costs.regularFormCost.count(size, constantTerms, valuation, transformEntries);
  return sample(counts, () => regularForm(space, matrix, Infinity));
}

function liftingSample([size, perRow, width, coefficients]: number[]): Sample {
  const matrix = scaledByLines(randomMatrix(size, perRow, 1, 4));
  const route = new LiftingRoute(space, matrix, false);
  const counts = costs.liftingCost.count(shapeOf(matrix), size, width, coefficients);
  return sample(counts, () => expand(route, width, 0, coefficients - 1));
}

/** The first sweep builds the tree, and the later ones only pass through it. */
function sweepSamples([size, highest]: number[]): { tree: Sample; sweep: Sample } {
  const matrix = scaledUniformly(randomMatrix(size, 8, 1, highest));
  const far = (size * highest) >> 2;
  const sweepOnce = (route: Route) => expand(route, size, far, far);
  let route = new SweepRoute(space, matrix, randomElement);
  const first = sample(costs.treeCost.count(treeShapeOf(matrix)), () =>
    sweepOnce((route = new SweepRoute(space, matrix, randomElement))),
  );
  const sweep = sample(costs.sweepCost.count(treeShapeOf(matrix)), () => sweepOnce(route));
  return { tree: { ...first, cost: first.cost - sweep.cost }, sweep };
}

type Prices = Record<string, number>;
const predictedShare = (prices: Prices, { counts, cost }: Sample) =>
  sum(Object.keys(prices).map((kind) => prices[kind] * counts[kind])) / cost;

/** Least squares on the relative errors, with no negative price: one price at a time is set to its best, in turns. */
function fit(kinds: string[], samples: Sample[]): Prices {
  const prices = Object.fromEntries(kinds.map((kind) => [kind, 0]));
  for (let round = 0; round < 10_000; round++) {
    for (const kind of kinds) {
      const shares = samples.map(({ counts, cost }) => counts[kind] / cost);
      const slope = sum(samples.map((each, at) => shares[at] * (1 - predictedShare(prices, each))));
      prices[kind] = Math.max(0, prices[kind] + slope / sum(shares.map((share) => share * share)));
    }
  }
  return prices;
}

function report(name: string, present: Prices, samples: Sample[]): void {
  const kinds = Object.keys(present);
  const row = (label: string, prices: Prices) => {
    const shares = samples.map((each) => predictedShare(prices, each));
    const range = `${Math.min(...shares).toFixed(2)} to ${Math.max(...shares).toFixed(2)}`;
    return [label, ...kinds.map((kind) => Number(prices[kind].toPrecision(2))), range];
  };
  printTable([name, ...kinds, 'predicted ÷ measured'], [row('present', present), row('fitted', fit(kinds, samples))]);
  console.log();
}

// prettier-ignore
const SHAPES = {
  // Size, terms to a row, precision.
  elimination: [[200, 1, 8], [400, 1, 2], [1200, 1, 1], [800, 1, 4], [1000, 2, 1], [400, 2, 8], [100, 4, 32], [40, 8, 64], [400, 4, 2], [700, 5, 1], [300, 40, 4], [500, 100, 1], [150, 30, 16]],
  // Size, terms to a row, highest power.
  regularForm: [[300, 8, 0], [700, 4, 0], [800, 0.3, 0], [1200, 0.2, 0], [500, 2, 3], [800, 2, 4], [500, 16, 16], [200, 4, 60], [100, 3, 300], [12, 2, 5000]],
  // Size, terms to a row, columns, coefficients.
  lifting: [[8, 2, 8, 50_000], [4, 1, 1, 100_000], [64, 8, 64, 2000], [512, 16, 1, 2000], [256, 128, 1, 500], [512, 2, 512, 100], [512, 32, 512, 30], [256, 128, 256, 40], [1000, 4, 1000, 20]],
  // Size, highest power.
  sweep: [[24, 16], [32, 128], [64, 2], [64, 32], [128, 1], [128, 8], [256, 1], [256, 4], [384, 2]],
};

/** The first shapes are also run beforehand, so that V8 has compiled the code. */
function measure<T>(shapes: number[][], sampleOf: (shape: number[]) => T): T[] {
  shapes.slice(0, 2).forEach(sampleOf);
  return shapes.map(sampleOf);
}

report('eliminationCost', costs.eliminationCost.prices, measure(SHAPES.elimination, eliminationSample));
report('regularFormCost', costs.regularFormCost.prices, measure(SHAPES.regularForm, regularFormSample));
report('liftingCost', costs.liftingCost.prices, measure(SHAPES.lifting, liftingSample));
const swept = measure(SHAPES.sweep, sweepSamples);
report(
  'treeCost',
  costs.treeCost.prices,
  swept.map(({ tree }) => tree),
);
report(
  'sweepCost',
  costs.sweepCost.prices,
  swept.map(({ sweep }) => sweep),
);
