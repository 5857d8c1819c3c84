import {
  ceilAtPlaces,
  compareDecimals,
  type Decimal,
  decimalOf,
  floorDivide,
  MOST_PLACES,
  multiply,
  ONE,
  powerOfTen,
} from './decimal.js';
import { type Graph, roundedUp, type Weight } from './graph.js';
import type { NamedGraph } from './named-graph.js';

/** The largest magnitude that one weight may have as written. */
export const LARGEST_WEIGHT = Number.MAX_SAFE_INTEGER;

/**
 * After scaling, the n heaviest edges of a graph with n vertices weigh at most this much in magnitude, and so does any
 * path, cycle or matching. That leaves the solvers a factor of 8 within the safe integers for potentials and duals.
 */
export const LARGEST_SUM = 2 ** 50;

export type Weights = Pick<Graph, 'weight' | 'wide'>;

export interface ScaledWeights extends Weights {
  /** What a true weight of 1 stands for. */
  readonly unit: Decimal;
}

export interface OversizedWeight {
  readonly oversizedEdge: number;
  readonly limit: number;
}

/** A number in a question, in the graph's own unit: `value / divisor`, since 20s is no decimal number of minutes. */
export interface Amount {
  readonly value: Decimal;
  readonly divisor?: bigint;
  /** How to show it, where that is not just `value`. */
  readonly text?: string;
}

/** Scales exact weights to coprime integers, or, if those would not fit, to wide ones. */
export function scaleWeights(values: readonly Decimal[], vertexCount: number): ScaledWeights | OversizedWeight {
  const oversizedEdge = values.findIndex(isOversized);
  if (oversizedEdge >= 0) return { oversizedEdge, limit: LARGEST_WEIGHT };

  const exactPlaces = values.reduce((most, value) => Math.max(most, -value.exponent), 0);
  const isExact = exactPlaces <= MOST_PLACES;
  const narrow = isExact ? scaleAtPlaces(values, exactPlaces, vertexCount) : undefined;
  if (narrow) return narrow;
  const places = Math.min(exactPlaces, MOST_PLACES);
  const integers = values.map((value) => ceilAtPlaces(value, places));
  return { ...widen(integers, vertexCount, isExact), unit: decimalOf(1n, 0 - places) };
}

/** The weights of a graph made from another, in the other's unit. They are wide only if they must be. */
export function weightsOf(integers: readonly Weight[], vertexCount: number, isExact = true): Weights {
  const weight = Float64Array.from(integers, Number);
  return isExact && fits(weight, vertexCount) ? { weight } : widen(integers.map(BigInt), vertexCount, isExact);
}

/** The exact value of a true weight. */
export function unscale(weight: Weight, unit: Decimal): Decimal {
  return multiply(unit, BigInt(weight));
}

/** The largest true weight that is at most the amount. */
export function scaleBound({ value, divisor = 1n }: Amount, { unit, graph }: NamedGraph): Weight {
  const places = -Math.min(value.exponent, unit.exponent);
  const bound = floorDivide(ceilAtPlaces(value, places), ceilAtPlaces(unit, places) * divisor);
  return graph.wide ? bound : withinSums(bound);
}

/** A bound that no sum of narrow weights tells from the given one. */
export function withinSums(bound: bigint): number {
  return Math.max(-LARGEST_SUM - 1, Math.min(LARGEST_SUM, Number(bound)));
}

const LARGEST_DECIMAL = decimalOf(BigInt(LARGEST_WEIGHT), 0);

function isOversized({ digits, exponent }: Decimal): boolean {
  if (exponent <= 3 && digits < 1_000_000_000_000n && digits > -1_000_000_000_000n) return false;
  return compareDecimals({ digits: magnitude(digits), exponent }, LARGEST_DECIMAL) > 0;
}

function scaleAtPlaces(values: readonly Decimal[], places: number, vertexCount: number): ScaledWeights | undefined {
  // The integers are made twice rather than kept: millions of them would burden the collector more.
  let divisor = 0n;
  for (let edge = 0; edge < values.length && divisor !== 1n; edge++)
    divisor = gcd(divisor, ceilAtPlaces(values[edge], places));
  const weight = new Float64Array(values.length);
  if (divisor === 0n) return { weight, unit: ONE };
  const factors = Array.from({ length: 16 }, (_, shift) => Number(powerOfTen(shift)));
  const roughDivisor = Number(divisor);
  values.forEach((value, edge) => {
    // Among safe integers, doubles are exact.
    const integer = Number(value.digits) * factors[value.exponent + places];
    weight[edge] = Number.isSafeInteger(integer)
      ? integer / roughDivisor
      : Number(ceilAtPlaces(value, places) / divisor);
  });
  return fits(weight, vertexCount) ? { weight, unit: decimalOf(divisor, 0 - places) } : undefined;
}

/** The step is a power of ten, so that a weight of few digits is not rounded at all. */
function widen(integers: readonly bigint[], vertexCount: number, isExact: boolean): Weights {
  const heaviest = integers.reduce((most, value) => (magnitude(value) > most ? magnitude(value) : most), 0n);
  // The heaviest weight keeps 16 digits at first, which is more than can fit.
  const first = powerOfTen(Math.max(0, heaviest.toString().length - 16));
  let excess = heaviestSum(roundedUp(integers, first).map(Math.abs), vertexCount);
  let step = first;
  // Half the bound leaves room to round each weight the other way.
  for (; excess > LARGEST_SUM / 2; excess /= 10) step *= 10n;
  return { weight: roundedUp(integers, step), wide: { weight: integers, step, isExact } };
}

function fits(weights: Float64Array, vertexCount: number): boolean {
  const sizes = weights.map(Math.abs);
  return sum(sizes) <= LARGEST_SUM || heaviestSum(sizes, vertexCount) <= LARGEST_SUM;
}

function heaviestSum(sizes: Float64Array, count: number): number {
  return sum(sizes.toSorted().subarray(Math.max(0, sizes.length - count)));
}

function sum(sizes: Float64Array): number {
  return sizes.reduce((total, size) => total + size, 0);
}

function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return magnitude(a);
}
