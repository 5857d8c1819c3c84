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

  /**
   * Turns A into (A b; 0 1) for a vector b of new variables. That changes neither det A nor adj A, and the new column
   * of the adjugate is −adj(A) · b, so that a system solution is one more derivative of the same determinant.
   */
  addBorder(): this {
    // The least power that is in no row the lowest, so that the border does not spoil the scaling of the rows.
    const lowest = new Map<number, number>();
    this.row.forEach((row, term) => lowest.set(row, Math.min(lowest.get(row) ?? Infinity, this.exponent[term])));
    this.borderExponent = [...lowest.values()].reduce((most, power) => Math.max(most, power));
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
  private columnPowers: Float64Array | undefined;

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
    this.columnPowers = columnPowers;
    this.points.forEach(({ determinant }) => determinant.rescale(columnPowers));
  }

  /** The first point serves all searches. The others mostly confirm one result each. */
  at(index: number): Point {
    return (this.points[index] ??= this.draw(new Float64Array(this.matrix.exponent), index > 0, this.columnPowers));
  }

  /**
   * With y = 1. The variables of a term fix its power of y, so no terms cancel: a derivative vanishes here only if it
   * has no terms at all. One constant matrix thus tells which valuations are infinite, and no search runs in vain.
   */
  withoutY(index: number): Point {
    return (this.pointsWithoutY[index] ??= this.draw(new Float64Array(this.matrix.exponent.length), true));
  }

  private draw(exponent: Float64Array, isUsedOnce: boolean, columnPowers?: Float64Array): Point {
    const { context, matrix } = this;
    const { space, options } = context;
    const values = new Int32Array(matrix.variableCount);
    for (let variable = 0; variable < values.length; variable++) values[variable] = context.nonZeroElement();
    const coefficient = new Int32Array(exponent.length);
    for (let term = 0; term < coefficient.length; term++) {
      const value = matrix.variable[term] === ONE ? 1 : values[matrix.variable[term]];
      coefficient[term] = matrix.sign[term] < 0 ? space.field.negate(value) : value;
    }
    const [row, column] = [new Int32Array(matrix.row), new Int32Array(matrix.column)];
    const determinant = new Determinant(
      space,
      { size: matrix.size, row, column, exponent, coefficient },
      { randomElement: () => context.nonZeroElement(), route: options.route, onRoute: options.onRoute, isUsedOnce },
    );
    if (columnPowers) determinant.rescale(columnPowers);
    return { values, determinant };
  }
}
