/**
 * Receives the coefficient of y^degree: entry (row, k) is at `row · width + k`, for the k-th of the `width` columns
 * asked for. The array is only lent. `hasSkipped` tells that coefficients from `first` on were left out just before this
 * one. Returning false ends the expansion.
 */
export type Visit = (degree: number, entries: Int32Array, hasSkipped?: boolean) => boolean;

/** Part of the inverse of a matrix. Degrees are those of its Laurent series. */
export interface Request {
  readonly columns: Int32Array;
  /** The entries of interest are known to vanish below this degree. */
  readonly first: number;
  /** Below this degree it only matters whether an entry has any term, not which. It is at least `first`. */
  readonly firstExact: number;
  readonly last: number;
}

/** A way to the determinant of a polynomial matrix A and to its gradient, which is det A times the transposed inverse. */
export interface Route {
  /** The lowest power of y in the determinant; `Infinity` if that is zero. */
  valuation(): number;

  /**
   * Visits, in rising order and at least up to `last`, the coefficients of s · A⁻¹, for a power series s with a
   * constant term. A route may start as late as `firstExact` only if its s makes each coefficient a sum of all lower
   * ones of the adjugate, so that a zero still tells of those.
   */
  expand(request: Request, visit: Visit): void;
}

/** The valuations of the determinant, and of the deepest pole of the inverse with its sign turned. */
export interface Singularity {
  readonly valuation: number;
  readonly depth: number;
}

export const SINGULAR: Singularity = { valuation: Infinity, depth: Infinity };
