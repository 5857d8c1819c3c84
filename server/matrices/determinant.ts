import { type MonomialMatrix, scaledByLines, type ScaledMatrix, scaledUniformly } from './monomial-matrix.js';
import { type Bounds, type Probes, ProbeScan } from './probes.js';
import { hasDiagonalStart } from './regular-form.js';
import * as costs from './routes/costs.js';
import { EliminationRoute } from './routes/elimination-route.js';
import { HighOrderRoute } from './routes/high-order-route.js';
import { LiftingRoute } from './routes/lifting-route.js';
import type { Route, Singularity } from './routes/route.js';
import { SweepRoute } from './routes/sweep-route.js';
import type { Workspace } from './workspace.js';

export const ROUTES = ['elimination', 'lifting', 'high-order', 'sweep'] as const;
export type RouteName = (typeof ROUTES)[number];

export interface DeterminantOptions {
  /** Draws a non-zero element. */
  readonly randomElement: () => number;
  /** Overrides the predicted costs. Where A(0) is singular, the sweep stands in for high-order lifting. */
  readonly route?: RouteName;
  /** Hears of each route as it is taken to derivatives. */
  readonly onRoute?: (route: RouteName) => void;
}

interface PlainRoutes {
  readonly matrix: ScaledMatrix;
  readonly elimination: EliminationRoute;
  readonly lifting: LiftingRoute;
  readonly startsDiagonal: boolean;
  /** Once it has been looked for: `null` if it lay too deep for these routes. */
  singularity?: Singularity | null;
}

function plainRoutes(space: Workspace, matrix: ScaledMatrix): PlainRoutes {
  return {
    matrix,
    elimination: new EliminationRoute(space, matrix),
    lifting: new LiftingRoute(space, matrix),
    startsDiagonal: hasDiagonalStart(matrix),
  };
}

/** A binary search makes about this many tests. */
const TESTS_PER_SEARCH = 10;

/**
 * The determinant of a matrix of Laurent polynomials and its derivatives, known by their valuations. This is all that
 * the graph algorithms see of the algebra. Each request goes to the route that is predicted to be cheapest for it.
 */
export class Determinant {
  /** The fast routes test a threshold without the coefficients below it, which changes the chance of a false zero. */
  readonly routesTaken = new Set<RouteName>();
  private found: number | undefined;
  private plain: PlainRoutes;
  /** The two fast routes use the uniform scaling, and are set up only when taken. */
  private readonly uniform: ScaledMatrix;
  private sweep: SweepRoute | undefined;
  private highOrder: HighOrderRoute | undefined;

  constructor(
    private readonly space: Workspace,
    private readonly matrix: MonomialMatrix,
    private readonly options: DeterminantOptions,
  ) {
    this.plain = plainRoutes(space, scaledByLines(matrix));
    this.uniform = scaledUniformly(matrix);
  }

  /** Tells of powers of y whose removal from the columns shortens the series. No answer depends on them. */
  rescale(columnPowers: Float64Array): void {
    this.plain = plainRoutes(this.space, scaledByLines(this.matrix, columnPowers));
  }

  /** No term of the determinant or adjugate lies further than this above the lowest possible one. */
  get span(): number {
    return this.uniform.size * this.uniform.degree;
  }

  /** The lowest power of y in the determinant; `Infinity` if that is zero. */
  valuation(): number {
    return (this.found ??= this.findValuation());
  }

  /**
   * Tightens the bounds of the open probes, so that `upper` is at most the threshold wherever the valuation is. With
   * `exact`, it is then the valuation itself.
   */
  examine(probes: Probes, open: Int32Array, bounds: Bounds, threshold: number, exact: boolean): void {
    const valuation = this.valuation();
    if (valuation === Infinity) return;
    const scanOf = (matrix: ScaledMatrix) => new ProbeScan(probes, open, bounds, threshold, matrix, valuation);
    const scan = scanOf(this.plain.matrix);
    const [name, route] = this.setUp(this.options.route ?? this.cheapestRoute(scan, exact));
    const isFast = name === 'high-order' || name === 'sweep';
    this.options.onRoute?.(name);
    (isFast ? scanOf(this.uniform) : scan).run(route, this.space.field, exact);
    this.routesTaken.add(name);
  }

  private setUp(name: RouteName): [RouteName, Route] {
    const { space, uniform } = this;
    if (name === 'elimination' || name === 'lifting') return [name, this.plain[name]];
    if (name === 'high-order' && this.allowsHighOrder()) {
      this.highOrder ??= HighOrderRoute.of(space, uniform, this.options.randomElement());
      if (this.highOrder) return [name, this.highOrder];
    }
    return ['sweep', (this.sweep ??= new SweepRoute(space, uniform, this.options.randomElement))];
  }

  /** A(0) must be invertible, and a test, which is a polynomial in the ratio, must have few roots. */
  private allowsHighOrder(): boolean {
    const isRegular = this.found === undefined || this.found === this.uniform.totalPower;
    return isRegular && 4 * this.span < this.space.field.prime;
  }

  private findValuation(): number {
    const { route } = this.options;
    const isFast = route === 'high-order' || route === 'sweep';
    const singularity = isFast ? null : this.singularity();
    if (singularity) return singularity.valuation + this.plain.matrix.totalPower;
    return this.setUp(route ?? 'sweep')[1].valuation() + this.uniform.totalPower;
  }

  /** The cost of either plain route depends on the answer, so each is tried for as long as it beats the next. */
  private singularity(): Singularity | null {
    const { plain } = this;
    if (plain.singularity !== undefined) return plain.singularity;
    const forced = this.options.route;
    const shape = shapeOf(plain.matrix);
    const eliminationPays = (precision: number) =>
      !plain.startsDiagonal &&
      costs.eliminationCost(shapeOf(plain.matrix, precision), precision) < costs.expectedRegularFormCost(shape, 0);
    const fastCost = costs.determinantCost(shapeOf(this.uniform)) + costs.diagonalFormCost(shapeOf(this.uniform));
    return (plain.singularity =
      plain.elimination.singularity(forced ? () => forced === 'elimination' : eliminationPays) ??
      plain.lifting.tryRegularForm(forced ? Infinity : fastCost) ??
      null);
  }

  private cheapestRoute(scan: ProbeScan, exact: boolean): RouteName {
    const predicted = { ...this.plainCosts(scan), ...this.fastCosts(scan, exact) };
    return ROUTES.reduce((best, name) => (predicted[name] < predicted[best] ? name : best));
  }

  private plainCosts({ last, columns }: ProbeScan): Record<'elimination' | 'lifting', number> {
    const singularity = this.singularity();
    if (!singularity) return { elimination: Infinity, lifting: Infinity };
    const { valuation, depth } = singularity;
    const precision = Math.max(0, last + 2 * depth + 1);
    const shape = shapeOf(this.plain.matrix, precision);
    const { form } = this.plain.lifting;
    const { startsDiagonal } = this.plain;
    const setUp = form || startsDiagonal ? 0 : costs.expectedRegularFormCost(shape, valuation);
    const extraTerms = form?.terms ?? shape.size * (valuation + (startsDiagonal ? 1 : shape.size));
    return {
      elimination: costs.eliminationCost(shape, precision),
      lifting: setUp + costs.liftingCost(shape, extraTerms, columns.length, Math.max(0, last + depth + 1)),
    };
  }

  private fastCosts({ last, columns }: ProbeScan, exact: boolean): Record<'high-order' | 'sweep', number> {
    const shape = shapeOf(this.uniform);
    const reach = Math.max(0, last + (this.singularity()?.depth ?? this.valuation() - this.uniform.totalPower));
    // Exact valuations need every window up to the threshold, unless one system solution gives them all.
    const windows = exact && columns.length > 1 ? 1 + reach / (shape.degree + 1) : 1;
    const highOrderSetUp = this.routesTaken.has('high-order') ? 0 : costs.highOrderCost(shape, reach);
    const sweep = costs.sweepCost(shape);
    const sweepSetUp = this.routesTaken.has('sweep') ? 0 : costs.diagonalFormCost(shape) + TESTS_PER_SEARCH * sweep;
    return {
      'high-order': this.allowsHighOrder() ? highOrderSetUp + windows * costs.highOrderStepCost(shape) : Infinity,
      sweep: sweepSetUp + windows * sweep,
    };
  }
}

function shapeOf({ size, degree, exponent }: ScaledMatrix, precision = Infinity): costs.Shape {
  let terms = 0;
  for (let term = 0; term < exponent.length; term++) if (exponent[term] < precision) terms++;
  return { size, degree, terms };
}
