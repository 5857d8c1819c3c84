import { Determinant } from '../../matrices/determinant.js';
import type { Probes } from '../../matrices/probes.js';
import type { Context } from './context.js';

/** Stands for the constant 1 in place of a variable. */
export const ONE = -1;

/** A term of a symbolic matrix, with the objects that hold it at each random point. */
const BYTES_PER_TERM = 400;

/** A matrix whose terms are ± variable · y^exponent. */
export class SymbolicMatrix {
  readonly row: number[] = [];
  readonly column: number[] = [];
  readonly exponent: number[] = [];
  readonly variable: number[] = [];
  readonly sign: number[] = [];
  variableCount = 0;
  /** The exponent of the border's entries, once there is a border. */
  private borderExponent = 0;

  constructor(public size: number) {}

  newVariable(): number {
    return this.variableCount++;
  }

  add(row: number, column: number, exponent: number, variable: number, sign = 1): void {
    this.row.push(row);
    this.column.push(column);
    this.exponent.push(exponent);
    this.variable.push(variable);
    this.sign.push(sign);
  }

  /** By term, for values of the variables that are not zero. */
  coefficientsAt(values: Int32Array, prime: number): Int32Array {
    const { variable, sign } = this;
    const coefficient = new Int32Array(variable.length);
    for (let term = 0; term < coefficient.length; term++) {
      const value = variable[term] === ONE ? 1 : values[variable[term]];
      coefficient[term] = sign[term] < 0 ? prime - value : value;
    }
    return coefficient;
  }

  /**
   * Turns A into (A b; 0 1) for a vector b of new variables. That changes neither det A nor adj A, and the new column
   * of the adjugate is −adj(A) · b, so that a system solution is one more derivative of the same determinant.
   */
  addBorder(): this {
    // The least power that is in no row the lowest, so that the border does not spoil the scaling of the rows.
    const lowest = new Float64Array(this.size).fill(Infinity);
    this.row.forEach((row, term) => (lowest[row] = Math.min(lowest[row], this.exponent[term])));
    this.borderExponent = lowest.filter(Number.isFinite).reduce((most, power) => Math.max(most, power));
    for (let row = 0; row < this.size; row++) this.add(row, this.size, this.borderExponent, this.newVariable());
    this.add(this.size, this.size, 0, ONE);
    this.size++;
    return this;
  }

  /** The entries of adj(A) · b, whose valuations are the least in each row of the adjugate, less `base`. */
  borderProbes(base: number): Probes {
    const count = this.size - 1;
    return {
      row: new Int32Array(count).map((_, row) => row),
      column: new Int32Array(count).fill(count),
      shift: new Float64Array(count).fill(0 - this.borderExponent - base),
    };
  }
}

export interface Point {
  /** By variable. */
  readonly values: Int32Array;
  readonly determinant: Determinant;
}

/** The same symbolic matrix at as many independent random points as are asked for. */
export class RandomPoints {
  private readonly points: Point[] = [];
  private readonly pointsWithoutY: Point[] = [];

  /** A first point that replaces a failed one is no longer uniformly random, so error bounds must not count it. */
  constructor(
    readonly context: Context,
    readonly matrix: SymbolicMatrix,
    readonly isFirstChosen = false,
  ) {
    context.budget.reserve(BYTES_PER_TERM * matrix.row.length);
  }

  /** See `Determinant.rescale`. */
  rescale(columnPowers: Float64Array): void {
    // Later points take their scaling from the first.
    this.at(0);
    this.points.forEach(({ determinant }) => determinant.rescale(columnPowers));
  }

  /** The first point serves all searches. The others mostly confirm one result each. */
  at(index: number): Point {
    if (index > 0) return (this.points[index] ??= this.fresh());
    return (this.points[0] ??= this.drawFirst(new Float64Array(this.matrix.exponent), false));
  }

  /** A point on which nothing so far depends, and which is not kept. */
  fresh(): Point {
    return this.drawLike(this.at(0));
  }

  /**
   * With y = 1. The variables of a term fix its power of y, so no terms cancel: a derivative vanishes here only if it
   * has no terms at all. One constant matrix thus tells which valuations are infinite, and no search runs in vain.
   */
  withoutY(index: number): Point {
    if (index > 0) return (this.pointsWithoutY[index] ??= this.drawLike(this.withoutY(0)));
    return (this.pointsWithoutY[0] ??= this.drawFirst(new Float64Array(this.matrix.exponent.length), true));
  }

  private drawFirst(exponent: Float64Array, isUsedOnce: boolean): Point {
    const { context, matrix } = this;
    const { route, onRoute } = context.options;
    const { values, coefficient } = this.draw();
    const [row, column] = [new Int32Array(matrix.row), new Int32Array(matrix.column)];
    const determinant = new Determinant(
      context.space,
      { size: matrix.size, row, column, exponent, coefficient },
      { randomElement: () => context.nonZeroElement(), route, onRoute, isUsedOnce },
    );
    return { values, determinant };
  }

  private drawLike({ determinant }: Point): Point {
    const { values, coefficient } = this.draw();
    return { values, determinant: determinant.atAnotherPoint(coefficient) };
  }

  private draw(): { values: Int32Array; coefficient: Int32Array } {
    const { context, matrix } = this;
    const values = context.nonZeroElements(matrix.variableCount);
    return { values, coefficient: matrix.coefficientsAt(values, context.space.field.prime) };
  }
}
