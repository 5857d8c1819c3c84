import type { ScaledMatrix } from '../monomial-matrix.js';
import { SeriesElimination } from '../series-elimination.js';
import type { Workspace } from '../workspace.js';
import { type Request, type Route, SINGULAR, type Singularity, type Visit } from './route.js';

/** Elimination over truncated series, and its reverse sweep. Quadratic in the precision, but it keeps sparsity. */
export class EliminationRoute implements Route {
  private found: Singularity | undefined;

  constructor(
    private readonly space: Workspace,
    private readonly matrix: ScaledMatrix,
  ) {}

  /** Doubles the precision until all pivots have appeared, or it would pass the most allowed. */
  singularity(mostPrecision = Infinity): Singularity | undefined {
    const { space, matrix } = this;
    for (let precision = 1; !this.found && precision <= mostPrecision; precision *= 2) {
      const { valuation, depth } = space.scope(() => new SeriesElimination(space, matrix, precision));
      if (valuation < Infinity) this.found = { valuation, depth };
      else if (precision > matrix.size * matrix.degree) this.found = SINGULAR;
    }
    return this.found;
  }

  valuation(): number {
    return (this.singularity() ?? SINGULAR).valuation;
  }

  expand({ columns, first, last }: Request, visit: Visit): void {
    const { space, matrix } = this;
    const { depth } = this.singularity() ?? SINGULAR;
    if (last < -depth) return;
    space.scope(() => {
      const coefficientAt = new SeriesElimination(space, matrix, last + 2 * depth + 1).sweep();
      for (let degree = Math.max(first, 0 - depth); degree <= last; degree++) {
        if (!visit(degree, coefficientAt(degree, columns))) return;
      }
    });
  }
}
