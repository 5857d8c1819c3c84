// Predicted times of the routes, in units of one operation of the dense matrix product. Each model counts a few kinds
// of work and gives each a price. `npm run bench -- costs` fits the prices to measured times. They only need to be right
// to within a factor of two or so, since near a crossover either choice is good.

export interface Shape {
  readonly size: number;
  readonly terms: number;
  readonly degree: number;
}

export interface TreeShape {
  readonly size: number;
  /** Of the rows. */
  readonly meanDegree: number;
}

export interface Model<Arguments extends unknown[]> {
  (...args: Arguments): number;
  readonly prices: Readonly<Record<string, number>>;
  readonly count: (...args: Arguments) => Readonly<Record<string, number>>;
}

function model<Kind extends string, Arguments extends unknown[]>(
  prices: Record<Kind, number>,
  count: (...args: Arguments) => Record<NoInfer<Kind>, number>,
): Model<Arguments> {
  const kinds = Object.keys(prices) as Kind[];
  const cost = (...args: Arguments) => {
    const counts = count(...args);
    return kinds.reduce((total, kind) => total + prices[kind] * counts[kind], 0);
  };
  return Object.assign(cost, { prices, count });
}

/** With this many more terms to a row than a ring has, about half of a random matrix ends up in the dense core. */
const SURPLUS_FOR_HALF = 10;

/** Forward and back. A graph with about as many edges as vertices fills in little; its surplus makes a dense core. */
export const eliminationCost = model(
  { coreEntries: 1.8, rowOperations: 77, tableEntries: 170 },
  ({ size, terms }: Shape, precision: number) => {
    const surplus = Math.max(0, terms / size - 2);
    const core = (size * surplus) / (surplus + SURPLUS_FOR_HALF);
    // One pass forward and two back. Each coefficient of each row is reduced once, which costs as much as two more terms.
    const perMultiplier = 3 * precision * ((precision + 1) / 2 + 2);
    const [outside, inside] = [2 * size * perMultiplier, ((core * core) / 2) * perMultiplier];
    // The core is eliminated last, when the rows have become as short as it is.
    return { coreEntries: inside * core, rowOperations: outside + inside, tableEntries: size * size * precision };
  },
);

/**
 * One inversion, then an update of it for each division of a row, and this much work on the rows of the transform.
 * `constantTerms` are those of A(0). With one to a row the inverse is as sparse as that, and with two it is mostly full.
 */
export const regularFormCost = model(
  { inversion: 0.73, tableEntries: 150, updates: 0.8, divisions: 7000, transformEntries: 12 },
  (size: number, constantTerms: number, valuation: number, transformEntries: number) => ({
    inversion: size ** 3 * inverseFill(size, constantTerms),
    tableEntries: size * size,
    updates: valuation * size * size,
    divisions: valuation,
    transformEntries,
  }),
);

/** About the share of entries in A(0)⁻¹ that are not zero. */
export function inverseFill(size: number, constantTerms: number): number {
  return Math.min(1, Math.max(0, constantTerms / size - 1)) ** 4;
}

/** Before the work has shown how full the rows of the transform are. */
export function expectedRegularFormCost({ size, terms }: Shape, constantTerms: number, valuation: number): number {
  return regularFormCost(size, constantTerms, valuation, valuation * ((valuation * size) / 2 + terms));
}

/** `extraTerms` are those of the regular form: its transform and the inverse of its constant term. */
export const liftingCost = model(
  { rowEntries: 3.2, rowOperations: 55, coefficients: 1800 },
  ({ size, terms, degree }: Shape, extraTerms: number, columns: number, coefficients: number) => {
    // The regular form of a constant matrix holds its inverse already.
    const rowOperations = degree === 0 ? size : coefficients * (terms + extraTerms);
    return { rowEntries: rowOperations * columns, rowOperations, coefficients };
  },
);

/**
 * The products of the tree of kernel bases shrink by half with each level, while every level transforms and copies
 * about as many coefficients as the matrix has, once more for each time that a series is halved.
 */
function treeWork({ size, meanDegree }: TreeShape) {
  const coefficients = size * size * (meanDegree + 1);
  return { products: coefficients * size, coefficients, halvings: coefficients * Math.log2(meanDegree + 1) };
}

/** The whole tree, the determinant, and the series at its leaves. */
export const treeCost = model({ products: 3, coefficients: 6000, halvings: 1700 }, treeWork);

/** One sweep back through the tree. */
export const sweepCost = model({ products: 3.4, coefficients: 1200, halvings: 170 }, treeWork);
