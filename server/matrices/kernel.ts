/** What becomes of the target: replaced by the product (0), or the product added to it (1) or taken from it (−1). */
export type Sign = -1 | 0 | 1;

/**
 * The loops in which nearly all time is spent. Arguments that name data are addresses in `Kernel.words`, where
 * residues lie in 0 … p − 1. A target never overlaps a source, except where it is said to work in place.
 */
export interface Operations {
  usePrime(prime: number): void;

  /** A row times a factor, in place. */
  scale(target: number, factor: number, width: number): void;

  /** target += factor · source, for rows. */
  addMultiple(target: number, source: number, factor: number, width: number): void;

  /** target = left ± right, for matrices. The target may be either of them. */
  addBlocks(
    target: number,
    targetStride: number,
    left: number,
    leftStride: number,
    right: number,
    rightStride: number,
    rows: number,
    columns: number,
    sign: 1 | -1,
  ): void;

  /** The product of a rows × inner and an inner × columns matrix. Swapping the left one's steps transposes it. */
  multiply(
    target: number,
    targetStride: number,
    left: number,
    leftRowStep: number,
    leftColumnStep: number,
    right: number,
    rightStride: number,
    rows: number,
    inner: number,
    columns: number,
    sign: Sign,
  ): void;

  /** One product per point, for matrices stored by row, then point, then column. */
  multiplyPointwise(
    target: number,
    left: number,
    right: number,
    points: number,
    rows: number,
    inner: number,
    columns: number,
    transposeLeft: boolean,
  ): void;

  /**
   * Runs a program of `SparseOperator` between two rings of height × width matrices, and returns the number of terms
   * applied. A term that would read before time 0 is skipped.
   */
  sparseProduct(
    program: number,
    target: number,
    targetSlots: number,
    source: number,
    sourceSlots: number,
    height: number,
    width: number,
    time: number,
    keepTarget: boolean,
  ): number;

  /**
   * target −= factor · source modulo y^precision, for one series and rows of series, all with their coefficients
   * `stride` apart. Returns the number of row operations.
   */
  subtractSeriesMultiple(
    target: number,
    factor: number,
    source: number,
    precision: number,
    stride: number,
    width: number,
  ): number;

  /**
   * Gauss–Jordan steps in place on a few rows, as `Tableau` describes. Each row pivots on its first non-zero column
   * not yet marked in `taken`, and notes that column, or −1, in `pivots`. Returns the product of the pivots.
   */
  eliminate(matrix: number, rows: number, columns: number, taken: number, pivots: number): number;

  /**
   * The number-theoretic transform, in place. `points` rows form `pieces` nodes, and each node's halves go from (a, b)
   * to (a + rb, a − rb), with r = roots[node], and become two nodes, until every node is one row.
   */
  splitResidues(slab: number, pieces: number, points: number, width: number, roots: number): void;

  /** The transpose of `splitResidues`. With the inverse roots it is its inverse, times points / pieces. */
  mergeResidues(slab: number, pieces: number, points: number, width: number, roots: number): void;
}

export interface Kernel {
  readonly operations: Operations;
  /** The kernel's memory. Growing replaces this view. */
  readonly words: Int32Array;
  /** Where the caller's part of the memory starts. */
  readonly firstFreeWord: number;
  /** Makes `words` at least this long, or throws a `RangeError`. */
  grow(length: number): void;
}
