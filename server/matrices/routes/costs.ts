// Predicted times of the routes, in units of one operation of the dense matrix product. The factors are measured;
// they only need to be right to within a factor of two or so, since near a crossover either choice is good.

export interface Shape {
  readonly size: number;
  readonly terms: number;
  readonly degree: number;
}

/** One operation of a sparse product or row operation. */
const SPARSE = 3;
/** Setting up one row operation, in entries of that row. */
const ROW_OVERHEAD = 12;
/** One step of a loop in JavaScript that calls the kernel a few times. */
const CALL_OVERHEAD = 3000;

/** Forward and back. A graph with about as many edges as vertices fills in little; its surplus makes a dense core. */
export function eliminationCost({ size, terms }: Shape, precision: number): number {
  const core = Math.min(size, Math.max(0, terms - 2 * size) / 5);
  const multipliers = 2 * size + (core * core) / 2;
  // Each coefficient of each row is reduced once, which costs as much as two more terms.
  const rowOperations = 3 * multipliers * precision * ((precision + 1) / 2 + 2);
  return SPARSE * rowOperations * (size / 6 + ROW_OVERHEAD) + 150 * size * size * precision;
}

/** With this many operations on the rows of the transform. */
export function regularFormCost(size: number, valuation: number, rowOperations: number): number {
  return (1.5 * size + 200) * size * size + valuation * (4 * size * size + CALL_OVERHEAD) + 8 * rowOperations;
}

/** Before the work has shown how full those rows are. */
export function expectedRegularFormCost({ size, terms }: Shape, valuation: number): number {
  return regularFormCost(size, valuation, valuation * ((valuation * size) / 2 + terms));
}

/** `extraTerms` are those of the regular form: its transform and the inverse of its constant term. */
export function liftingCost(shape: Shape, extraTerms: number, columns: number, coefficients: number): number {
  const { size, terms, degree } = shape;
  // The regular form of a constant matrix holds its inverse already.
  if (degree === 0) return ROW_OVERHEAD * size * columns;
  return coefficients * (SPARSE * (terms + extraTerms) * (columns + ROW_OVERHEAD) + CALL_OVERHEAD);
}

/** One product of two such matrices, with its transforms. */
function productCost({ size, degree }: Shape): number {
  const points = 2 * degree + 2;
  return points * size * size * (size + 12 * Math.log2(points) + 30) + 10 * CALL_OVERHEAD;
}

/** A binary search up to this coefficient, or one system solved as far. */
export function highOrderCost(shape: Shape, coefficient: number): number {
  return productCost(shape) * (4 + 11 * Math.log2(1 + coefficient / (shape.degree + 1)));
}

/** The next block of the inverse, or one more test of a search. */
export function highOrderStepCost(shape: Shape): number {
  return 4 * productCost(shape);
}

export function determinantCost(shape: Shape): number {
  return 5 * productCost(shape) + 40 * CALL_OVERHEAD * shape.size * shape.degree;
}

/** The whole tree of kernel bases. Its lowest levels are many tiny steps. */
export function diagonalFormCost(shape: Shape): number {
  return 20 * productCost(shape) + 10 * CALL_OVERHEAD * shape.size ** 2 * shape.degree;
}

export function sweepCost(shape: Shape): number {
  return 2 * productCost(shape) + 500 * Math.log2(shape.size + 1) * shape.size ** 2 * shape.degree;
}
