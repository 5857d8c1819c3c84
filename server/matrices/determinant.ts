import { DENSE_SHARE } from './matrix-product.js';
import {
  type MonomialMatrix,
  rowDegrees,
  scaledByLines,
  type ScaledMatrix,
  scaledUniformly,
  termSums,
  withCoefficients,
} from './monomial-matrix.js';
import { type Examination, ProbeScan } from './probes.js';
import { constantRank } from './rank.js';
import { hasDiagonalStart, startsWithFullDiagonal } from './regular-form.js';
import * as costs from './routes/costs.js';
import { EliminationRoute } from './routes/elimination-route.js';
import { LiftingRoute } from './routes/lifting-route.js';
import type { Request, Singularity } from './routes/route.js';
import { SweepRoute } from './routes/sweep-route.js';
import { sum } from './sum.js';
import type { Workspace } from './workspace.js';

export const ROUTES = ['elimination', 'lifting', 'sweep'] as const;
export type RouteName = (typeof ROUTES)[number];

export interface DeterminantOptions {
  /** Draws a non-zero element. */
  readonly randomElement: () => number;
  /** Overrides the predicted costs. */
  readonly route?: RouteName;
  /** Hears of each route as it is taken to derivatives. */
  readonly onRoute?: (route: RouteName) => void;
  /** Set where one request is all that is expected, so that no series is kept for the next. */
  readonly isUsedOnce?: boolean;
}

/** The routes that expand a series from its lowest term. */
interface PlainRoutes {
  readonly matrix: ScaledMatrix;
  readonly elimination: EliminationRoute;
  readonly lifting: LiftingRoute;
  readonly startsDiagonal: boolean;
  /** Once it has been looked for: `null` if it lay too deep for these routes. */
  singularity?: Singularity | null;
}

/**
 * The determinant of a matrix of Laurent polynomials and its derivatives, known by their valuations. This is all that
 * the graph algorithms see of the algebra. Each request goes to the route that is predicted to be cheapest for it.
 */
export class Determinant {
  private found: number | undefined;
  private plain: PlainRoutes;
  /** The sweep uses the uniform scaling, and is set up only when taken. */
  private readonly uniform: ScaledMatrix;
  private readonly treeShape: costs.TreeShape;
  private knownSweep: SweepRoute | undefined;

  /** A determinant `like` this one has the same terms but for their coefficients, and spares it the scalings. */
  constructor(
    private readonly space: Workspace,
    private readonly matrix: MonomialMatrix,
    private readonly options: DeterminantOptions,
    like?: Determinant,
  ) {
    const { size, coefficient } = matrix;
    this.plain = this.plainRoutes(like ? withCoefficients(like.plain.matrix, coefficient) : scaledByLines(matrix));
    this.uniform = like ? withCoefficients(like.uniform, coefficient) : scaledUniformly(matrix);
    this.treeShape = like?.treeShape ?? { size, meanDegree: sum(rowDegrees(this.uniform)) / size };
  }

  /** For one request, with other coefficients. */
  atAnotherPoint(coefficient: Int32Array): Determinant {
    const { size, row, column, exponent } = this.matrix;
    const options = { ...this.options, isUsedOnce: true };
    return new Determinant(this.space, { size, row, column, exponent, coefficient }, options, this);
  }

  /** Tells of powers of y whose removal from the columns shortens the series. No answer depends on them. */
  rescale(columnPowers: Float64Array): void {
    this.plain = this.plainRoutes(scaledByLines(this.matrix, columnPowers));
  }

  /** No term of the determinant or adjugate lies further than this above the lowest possible one. */
  get span(): number {
    return this.uniform.size * this.uniform.degree;
  }

  /** The lowest power of y in the determinant; `Infinity` if that is zero. */
  valuation(): number {
    return (this.found ??= this.findValuation());
  }

  /** Where that is all that matters, a constant matrix needs only its rank, for a third of the work of its inverse. */
  isZero(): boolean {
    const { space, uniform } = this;
    if (uniform.degree > 0 || this.eliminationPays()) return this.valuation() === Infinity;
    space.meter.reserve(8 * uniform.size ** 2);
    return constantRank(space, termSums(uniform, space.field), uniform.size) < uniform.size;
  }

  /**
   * Tightens the bounds of the open probes, so that `upper` is at most the threshold wherever the valuation is, and
   * `lower` above it elsewhere. With `exact`, `upper` is then the valuation itself. A `passenger` is asked for
   * where lifting is about to drop coefficients, and gets its bounds tightened by those that pass.
   * `hasSkipped` tells that a threshold may have been tested without the coefficients below it.
   */
  examine(examination: Examination, passenger?: () => Examination | undefined): { hasSkipped: boolean } {
    const { plain, space } = this;
    const valuation = this.valuation();
    if (valuation === Infinity) {
      const { open, bounds } = examination;
      for (const probe of open) bounds.lower[probe] = bounds.upper[probe];
      return { hasSkipped: false };
    }
    const scan = new ProbeScan(examination, plain.matrix, valuation);
    const route = this.forcedRoute ?? this.cheapestRoute(scan.request, examination);
    this.options.onRoute?.(route);
    if (route === 'elimination') scan.run(plain.elimination, space.field);
    else if (route === 'lifting') this.lift(scan, passenger);
    else new ProbeScan(examination, this.uniform, valuation).run(this.sweep, space.field);
    return { hasSkipped: route === 'sweep' && !examination.exact };
  }

  private lift(scan: ProbeScan, passenger?: () => Examination | undefined): void {
    const { matrix, lifting } = this.plain;
    const { columns } = lifting.plan(scan.request);
    const examination = columns.length > 1 && lifting.forgets({ ...scan.request, columns }) ? passenger?.() : undefined;
    const other = examination && new ProbeScan(examination, matrix, this.valuation());
    scan.run(lifting, this.space.field, columns, other && lifting.passes(columns, other.request) ? other : undefined);
  }

  /** A constant matrix has no coefficients for the sweep to skip. */
  private get forcedRoute(): RouteName | undefined {
    const { route } = this.options;
    return route === 'sweep' && this.uniform.degree === 0 ? undefined : route;
  }

  private get sweep(): SweepRoute {
    return (this.knownSweep ??= new SweepRoute(this.space, this.uniform, this.options.randomElement));
  }

  private plainRoutes(matrix: ScaledMatrix): PlainRoutes {
    return {
      matrix,
      elimination: new EliminationRoute(this.space, matrix),
      lifting: new LiftingRoute(this.space, matrix, !this.options.isUsedOnce),
      startsDiagonal: hasDiagonalStart(matrix),
    };
  }

  private findValuation(): number {
    const singularity = this.forcedRoute === 'sweep' ? null : this.singularity();
    if (singularity) return singularity.valuation + this.plain.matrix.totalPower;
    return this.sweep.valuation() + this.uniform.totalPower;
  }

  /**
   * Elimination is tried on A(0) alone. A singular A(0) means longer series, for which lifting will want its regular form
   * in any case. How deep that lies shows only on the way, so it is given up once it has cost as much as the sweep's tree.
   */
  private singularity(): Singularity | null {
    const { plain, forcedRoute } = this;
    if (plain.singularity !== undefined) return plain.singularity;
    const mostPrecision = forcedRoute === 'elimination' ? Infinity : Number(this.eliminationPays());
    return (plain.singularity =
      plain.elimination.singularity(mostPrecision) ??
      plain.lifting.tryRegularForm(forcedRoute ? Infinity : costs.treeCost(this.treeShape)) ??
      null);
  }

  /** For the constant term. */
  private eliminationPays(): boolean {
    const { matrix, startsDiagonal } = this.plain;
    if (this.forcedRoute) return this.forcedRoute === 'elimination';
    // Without a full diagonal, a constant term is mostly singular, and then the attempt is lost.
    if (startsDiagonal || (matrix.degree > 0 && !startsWithFullDiagonal(matrix))) return false;
    const shape = shapeOf(matrix, 1);
    return costs.eliminationCost(shape, 1) < costs.expectedRegularFormCost(shape, shape.terms, 0);
  }

  private cheapestRoute(request: Request, examination: Examination): RouteName {
    const predicted = { ...this.plainCosts(request), sweep: this.sweepCost(request, examination) };
    return ROUTES.reduce((best, name) => (predicted[name] < predicted[best] ? name : best));
  }

  private plainCosts(request: Request): Record<'elimination' | 'lifting', number> {
    const singularity = this.singularity();
    if (!singularity) return { elimination: Infinity, lifting: Infinity };
    const { valuation, depth } = singularity;
    const { matrix, lifting, startsDiagonal } = this.plain;
    const precision = Math.max(0, request.last + 2 * depth + 1);
    const shape = shapeOf(matrix, precision);
    const { form } = lifting;
    const { size, terms: constantTerms } = shapeOf(matrix, 1);
    const setUp = form || startsDiagonal ? 0 : costs.expectedRegularFormCost(shape, constantTerms, valuation);
    const inverseTerms = form?.inverseTerms ?? size + size * size * costs.inverseFill(size, constantTerms);
    // A fuller inverse goes to the dense product, and then costs no more than one of this share.
    const extraTerms =
      Math.min(inverseTerms, size + DENSE_SHARE * size * size) + (form?.transformTerms ?? size * valuation);
    const { columns, coefficients } = lifting.plan(request, depth);
    return {
      elimination: costs.eliminationCost(shape, precision),
      lifting: setUp + costs.liftingCost(shape, extraTerms, columns.length, coefficients),
    };
  }

  private sweepCost({ columns, first, last }: Request, { exact, outlook }: Examination): number {
    const shape = this.treeShape;
    // Exact valuations need every window up to the threshold, unless one system solution gives them all.
    const windows =
      exact && columns.length > 1 ? 1 + Math.max(0, last - Math.max(0, first)) / (shape.meanDegree + 1) : 1;
    const { tests = 0, points = 0 } = outlook ?? {};
    const trees = (this.knownSweep ? 0 : 1) + points;
    return trees * costs.treeCost(shape) + (windows + tests + points) * costs.sweepCost(shape);
  }
}

function shapeOf({ size, degree, exponent }: ScaledMatrix, precision = Infinity): costs.Shape {
  if (precision > degree) return { size, degree, terms: exponent.length };
  let terms = 0;
  for (let term = 0; term < exponent.length; term++) if (exponent[term] < precision) terms++;
  return { size, degree, terms };
}
