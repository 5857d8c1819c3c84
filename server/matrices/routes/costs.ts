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

/** Forward and back. A graph with about as many edges as vertices fills in little; its surplus makes a dense core. */
export const eliminationCost = model(
  { rowEntries: 0.5, rowOperations: 36, tableEntries: 150 },
  ({ size, terms }: Shape, precision: number) => {
    const core = Math.min(size, Math.max(0, terms - 2 * size) / 5);
    const multipliers = 2 * size + (core * core) / 2;
    // One pass forward and two back. Each coefficient of each row is reduced once, which costs as much as two more terms.
    const rowOperations = 3 * multipliers * precision * ((precision + 1) / 2 + 2);
    return { rowEntries: rowOperations * size, rowOperations, tableEntries: size * size * precision };
  },
);

/** One inversion, then an update of it for each division of a row, and this much work on the rows of the transform. */
export const regularFormCost = model(
  { inversion: 1.5, tableEntries: 200, updates: 4, divisions: 3000, transformEntries: 8 },
  (size: number, valuation: number, transformEntries: number) => ({
    inversion: size ** 3,
    tableEntries: size * size,
    updates: valuation * size * size,
    divisions: valuation,
    transformEntries,
  }),
);

/** Before the work has shown how full those rows are. */
export function expectedRegularFormCost({ size, terms }: Shape, valuation: number): number {
  return regularFormCost(size, valuation, valuation * ((valuation * size) / 2 + terms));
}

/** `extraTerms` are those of the regular form: its transform and the inverse of its constant term. */
export const liftingCost = model(
  { rowEntries: 3, rowOperations: 36, coefficients: 3000 },
  ({ size, terms, degree }: Shape, extraTerms: number, columns: number, coefficients: number) => {
    // The regular form of a constant matrix holds its inverse already.
    const rowOperations = degree === 0 ? size : coefficients * (terms + extraTerms);
    return { rowEntries: rowOperations * columns, rowOperations, coefficients };
  },
);

/**
 * The products of the tree of kernel bases shrink by half with each level, while every level transforms and copies
 * about as many coefficients as the matrix has.
 */
function treeWork({ size, meanDegree }: TreeShape) {
  const coefficients = size * size * (meanDegree + 1);
  return { products: coefficients * size, coefficients, rows: size };
}

/** The whole tree, the determinant, and the series at its leaves. */
export const treeCost = model({ products: 14, coefficients: 12_000, rows: 200_000 }, treeWork);

/** One sweep back through the tree. */
export const sweepCost = model({ products: 3, coefficients: 2500, rows: 50_000 }, treeWork);
