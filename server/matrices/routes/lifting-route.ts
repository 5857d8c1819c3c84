import { block, DENSE_SHARE, multiplyBlocks } from '../matrix-product.js';
import type { ScaledMatrix } from '../monomial-matrix.js';
import { type RegularForm, regularForm } from '../regular-form.js';
import { type Ring, SparseOperator } from '../sparse-operator.js';
import type { Workspace } from '../workspace.js';
import type { Request, Route, Visit } from './route.js';

/** Besides the coefficients that the next one needs, so many earlier ones are kept for other probes, in so many words. */
const MOST_SPARE_SLOTS = 64;
const SPARE_WORDS = 2 ** 23;

/** An expansion between two requests. Its time counts from 0 at the degree −depth. */
interface Paused {
  readonly columns: Int32Array;
  /** The first time that is still to be computed. */
  readonly time: number;
  /** The contents of the two rings. */
  readonly solution: Int32Array;
  readonly residual: Int32Array;
}

/**
 * Plain lifting: one coefficient of X = A⁻¹ after another, each for a few sparse products.
 *
 * Let R = I − A · (the coefficients below k). With U = T · A regular, T · R = U · (the rest of X), so coefficient k of
 * X is U(0)⁻¹ times coefficient k of T · R. That takes the coefficients k … k + depth of R, which are kept in a ring.
 * The widest expansion is kept, so that a later request reads its coefficients again and goes on from its last.
 */
export class LiftingRoute implements Route {
  private found: RegularForm | undefined;
  private paused: Paused | undefined;
  private operators: { readonly transform: SparseOperator; readonly inverse: SparseOperator | undefined } | undefined;

  constructor(
    private readonly space: Workspace,
    private readonly matrix: ScaledMatrix,
    private readonly keepsSeries = true,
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

  /** The cheaper way to serve a request: by going on with the columns that are kept, or afresh with its own. */
  plan(
    request: Request,
    depth = this.found?.depth ?? 0,
  ): { readonly columns: Int32Array; readonly coefficients: number } {
    const { columns, last } = request;
    const afresh = { columns, coefficients: Math.max(0, last + depth + 1) };
    const { paused } = this;
    if (!paused) return afresh;
    if (!this.passes(paused.columns, request, depth)) return afresh;
    const coefficients = Math.max(0, afresh.coefficients - paused.time);
    const pays = coefficients * paused.columns.length <= afresh.coefficients * columns.length;
    return pays ? { columns: paused.columns, coefficients } : afresh;
  }

  /** Whether an expansion of these columns, as `plan` gave them, can show a request all that it has yet to see. */
  passes(columns: Int32Array, request: Request, depth = this.found?.depth ?? 0): boolean {
    const { paused, matrix } = this;
    const oldest =
      paused?.columns === columns ? paused.time - paused.solution.length / (matrix.size * columns.length) : 0;
    const isExpanded = new Set(columns);
    return Math.max(0, request.first + depth) >= oldest && request.columns.every((column) => isExpanded.has(column));
  }

  /** Whether the expansion for a request is too long to be kept whole. */
  forgets({ columns, last }: Request): boolean {
    const depth = this.found?.depth ?? 0;
    return last + depth + 1 > this.mostSlots(depth, this.matrix.size * columns.length);
  }

  /** It goes on from the kept expansion if the request has the very columns that `plan` gave for that. */
  expand(request: Request, visit: Visit): void {
    const { columns, last } = request;
    const form = this.tryRegularForm(Infinity);
    if (!form || last < -form.depth) return;
    if (this.matrix.degree === 0) visit(0, columnsOf(form.constantInverse, this.matrix.size, columns));
    else this.space.scope(() => this.lift(form, request, visit));
  }

  private lift(form: RegularForm, { columns, first, last }: Request, visit: Visit): void {
    const { space, matrix } = this;
    const { depth } = form;
    const words = matrix.size * columns.length;
    const resumed = this.paused?.columns === columns ? this.paused : undefined;
    let time = resumed?.time ?? 0;
    for (let past = Math.max(0, first + depth); resumed && past < Math.min(time, last + depth + 1); past++) {
      const start = (past * words) % resumed.solution.length;
      if (!visit(past - depth, resumed.solution.subarray(start, start + words))) return;
    }
    if (time > last + depth) return;

    // A term further than `reach` cannot touch a coefficient asked for. So the ring wraps only once it has its full
    // size, and a kept one always fits into the next.
    const reach = Math.min(matrix.degree, last + 2 * depth);
    const slots = Math.min(last + depth + 1, this.mostSlots(depth, words));
    const solution = { address: space.allocate(slots * words), slots };
    const residual = { address: space.zeros((depth + 1) * words), slots: depth + 1 };
    if (resumed) {
      space.words.set(resumed.solution, solution.address);
      space.words.set(resumed.residual, residual.address);
    }

    const step = this.loadStep(form, columns, reach, solution, residual);
    for (let isWanted = true; isWanted && time <= last + depth; time++) {
      step(time);
      const start = solution.address + (time % slots) * words;
      isWanted = time - depth < first || visit(time - depth, space.words.subarray(start, start + words));
    }
    if (!this.keepsSeries || time * words < (this.paused?.time ?? 0) * matrix.size * (this.paused?.columns.length ?? 0))
      return;
    const read = (ring: Ring, count: number) => space.read(ring.address, Math.min(ring.slots, count) * words);
    this.paused = { columns, time, solution: read(solution, time), residual: read(residual, Infinity) };
  }

  private mostSlots(depth: number, words: number): number {
    const spare = this.keepsSeries ? Math.min(MOST_SPARE_SLOTS, Math.floor(SPARE_WORDS / words)) : 0;
    return Math.max(0, this.matrix.degree - depth) + 1 + spare;
  }

  /** Gives a function that computes the coefficient of X at some time, and takes it out of R. */
  private loadStep(form: RegularForm, columns: Int32Array, reach: number, solution: Ring, residual: Ring) {
    const { space, matrix } = this;
    const { size } = matrix;
    const { depth } = form;
    const width = columns.length;
    const slot = ({ address, slots }: Ring, time: number) => address + (time % slots) * size * width;
    const load = (operator: SparseOperator, target: Ring, source: Ring, keepTarget = false) =>
      operator.load(space, target, source, size, width, keepTarget);

    this.operators ??= { transform: transformOperator(form, size), inverse: constantInverseOperator(form, size) };
    const { inverse } = this.operators;
    const { far, near } = residualUpdates(space, matrix, depth, reach);
    const transformed = depth === 0 ? residual : { address: space.allocate(size * width), slots: 1 };
    const enter = load(far, residual, solution);
    const transform = depth === 0 ? undefined : load(this.operators.transform, transformed, residual);
    const update = load(near, residual, solution, true);

    const denseInverse = inverse ? 0 : space.load(form.constantInverse);
    const solveDensely = (time: number) => {
      const [target, source] = [slot(solution, time), transformed.address];
      multiplyBlocks(space, block(target, size, width), block(denseInverse, size, size), block(source, size, width));
    };
    const solve = inverse ? load(inverse, solution, transformed) : solveDensely;

    return (time: number): void => {
      enter(time);
      if (time === 0) columns.forEach((column, k) => (space.words[slot(residual, depth) + column * width + k] = 1));
      transform?.(time);
      solve(time);
      update(time);
    };
  }
}

/**
 * −A in two parts. The near terms take each new coefficient of X to the coefficients of R in the ring; the far ones
 * gather a coefficient of R from earlier ones of X as it enters the ring.
 */
function residualUpdates({ field }: Workspace, matrix: ScaledMatrix, depth: number, reach: number) {
  const { size, row, column, exponent, coefficient } = matrix;
  const terms = termsByRow(size, row, exponent, reach);
  const [far, near] = [new SparseOperator(), new SparseOperator()];
  for (let line = 0, next = 0; line < size; line++) {
    const nearTerms: number[] = [];
    far.beginLine(depth, line);
    for (; next < terms.length && row[terms[next]] === line; next++) {
      const term = terms[next];
      if (exponent[term] <= depth) nearTerms.push(term);
      else far.addTerm(depth - exponent[term], column[term], field.negate(coefficient[term]));
    }
    let lead = 0;
    for (const term of nearTerms.sort((a, b) => exponent[a] - exponent[b])) {
      if (exponent[term] !== lead) near.beginLine((lead = exponent[term]), line);
      near.addTerm(0, column[term], field.negate(coefficient[term]));
    }
  }
  return { far, near };
}

/** Those with an exponent from 1 to `reach`, by a counting sort. */
function termsByRow(size: number, row: Int32Array, exponent: Float64Array, reach: number): Int32Array {
  const start = new Int32Array(size + 1);
  for (let term = 0; term < row.length; term++)
    if (exponent[term] > 0 && exponent[term] <= reach) start[row[term] + 1]++;
  for (let line = 0; line < size; line++) start[line + 1] += start[line];
  const terms = new Int32Array(start[size]);
  for (let term = 0; term < row.length; term++)
    if (exponent[term] > 0 && exponent[term] <= reach) terms[start[row[term]]++] = term;
  return terms;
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

function constantInverseOperator(
  { constantInverse, inverseTerms }: RegularForm,
  size: number,
): SparseOperator | undefined {
  const isDiagonal = constantInverse.length === size;
  if (!isDiagonal && inverseTerms > DENSE_SHARE * size * size) return undefined;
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
