import { block, multiplyBlocks } from '../matrix-product.js';
import type { ScaledMatrix } from '../monomial-matrix.js';
import { nonZeros, type RegularForm, regularForm } from '../regular-form.js';
import { type Ring, SparseOperator } from '../sparse-operator.js';
import type { Workspace } from '../workspace.js';
import type { Route, Visit } from './route.js';

/** Above this share of non-zero entries, the dense product is the quicker one. */
const DENSE_SHARE = 0.5;

/**
 * Plain lifting: one coefficient of X = A⁻¹ after another, each for a few sparse products.
 *
 * Let R = I − A · (the coefficients below k). With U = T · A regular, T · R = U · (the rest of X), so coefficient k of
 * X is U(0)⁻¹ times coefficient k of T · R. That takes the coefficients k … k + depth of R, which are kept in a ring.
 */
export class LiftingRoute implements Route {
  private found: RegularForm | undefined;

  constructor(
    private readonly space: Workspace,
    private readonly matrix: ScaledMatrix,
  ) {}

  /** Known once `tryRegularForm` has succeeded. */
  get form(): RegularForm | undefined {
    return this.found;
  }

  tryRegularForm(mostCost: number): RegularForm | undefined {
    return (this.found ??= regularForm(this.space, this.matrix, mostCost));
  }

  valuation(): number {
    return this.tryRegularForm(Infinity)?.valuation ?? Infinity;
  }

  expand(columns: Int32Array, _first: number, last: number, visit: Visit): boolean {
    const form = this.tryRegularForm(Infinity);
    if (form && this.matrix.degree === 0 && last >= 0)
      visit(0, columnsOf(form.constantInverse, this.matrix.size, columns));
    else if (form && last >= -form.depth) this.space.scope(() => this.lift(form, columns, last, visit));
    return true;
  }

  private lift(form: RegularForm, columns: Int32Array, last: number, visit: Visit): void {
    const { space, matrix } = this;
    const { size } = matrix;
    const { depth } = form;
    const width = columns.length;
    const words = size * width;
    const ring = (slots: number): Ring => ({ address: space.allocate(slots * words), slots });
    const slot = ({ address, slots }: Ring, time: number) => address + (time % slots) * words;
    const load = (operator: SparseOperator, target: Ring, source: Ring, keepTarget = false) =>
      operator.load(space, target, source, size, width, keepTarget);

    // Time 0 is the degree −depth. A term further than `reach` cannot touch a coefficient asked for.
    const reach = Math.min(matrix.degree, last + 2 * depth);
    const solution = ring(Math.max(0, reach - depth) + 1);
    const residual = ring(depth + 1);
    const transformed = depth === 0 ? residual : ring(1);
    space.words.fill(0, residual.address, residual.address + residual.slots * words);
    const { far, near } = residualUpdates(space, matrix, depth, reach);
    const enter = load(far, residual, solution);
    const transform = depth === 0 ? undefined : load(transformOperator(form, size), transformed, residual);
    const update = load(near, residual, solution, true);

    const sparseInverse = constantInverseOperator(form, size);
    const denseInverse = sparseInverse ? 0 : space.load(form.constantInverse);
    const solveDensely = (time: number) => {
      const [target, source] = [slot(solution, time), transformed.address];
      multiplyBlocks(space, block(target, size, width), block(denseInverse, size, size), block(source, size, width));
    };
    const solve = sparseInverse ? load(sparseInverse, solution, transformed) : solveDensely;

    for (let time = 0; time <= last + depth; time++) {
      enter(time);
      if (time === 0) columns.forEach((column, k) => (space.words[slot(residual, depth) + column * width + k] = 1));
      transform?.(time);
      solve(time);
      const coefficient = slot(solution, time);
      if (!visit(time - depth, space.words.subarray(coefficient, coefficient + words))) return;
      update(time);
    }
  }
}

/**
 * −A in two parts. The near terms take each new coefficient of X to the coefficients of R in the ring; the far ones
 * gather a coefficient of R from earlier ones of X as it enters the ring.
 */
function residualUpdates({ field }: Workspace, matrix: ScaledMatrix, depth: number, reach: number) {
  const { size, row, column, exponent, coefficient } = matrix;
  const termsOf = Array.from({ length: size }, (): number[] => []);
  for (let term = 0; term < exponent.length; term++) {
    if (exponent[term] > 0 && exponent[term] <= reach) termsOf[row[term]].push(term);
  }
  const [far, near] = [new SparseOperator(), new SparseOperator()];
  termsOf.forEach((terms, line) => {
    const nearTerms: number[] = [];
    far.beginLine(depth, line);
    for (const term of terms) {
      if (exponent[term] <= depth) nearTerms.push(term);
      else far.addTerm(depth - exponent[term], column[term], field.negate(coefficient[term]));
    }
    let lead = 0;
    for (const term of nearTerms.sort((a, b) => exponent[a] - exponent[b])) {
      if (exponent[term] !== lead) near.beginLine((lead = exponent[term]), line);
      near.addTerm(0, column[term], field.negate(coefficient[term]));
    }
  });
  return { far, near };
}

function transformOperator({ transform }: RegularForm, size: number): SparseOperator {
  const operator = new SparseOperator();
  transform.forEach((coefficients, row) => {
    operator.beginLine(0, row);
    if (coefficients.length === 0) operator.addTerm(0, row, 1);
    const divisions = coefficients.length / size;
    coefficients.forEach((factor, at) => operator.addTerm(divisions - Math.floor(at / size), at % size, factor));
  });
  return operator;
}

function constantInverseOperator({ constantInverse }: RegularForm, size: number): SparseOperator | undefined {
  const isDiagonal = constantInverse.length === size;
  if (!isDiagonal && nonZeros(constantInverse) > DENSE_SHARE * size * size) return undefined;
  const operator = new SparseOperator();
  for (let row = 0; row < size; row++) {
    operator.beginLine(0, row);
    if (isDiagonal) operator.addTerm(0, row, constantInverse[row]);
    else
      for (let column = 0; column < size; column++) operator.addTerm(0, column, constantInverse[row * size + column]);
  }
  return operator;
}

/** Of a matrix given by rows, or by its diagonal. */
function columnsOf(matrix: Int32Array, size: number, columns: Int32Array): Int32Array {
  const entries = new Int32Array(size * columns.length);
  columns.forEach((column, k) => {
    if (matrix.length === size) entries[column * columns.length + k] = matrix[column];
    else for (let row = 0; row < size; row++) entries[row * columns.length + k] = matrix[row * size + column];
  });
  return entries;
}
