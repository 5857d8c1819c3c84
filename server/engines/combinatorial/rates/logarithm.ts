import { bitLength, type Fraction } from '../../../graph/fraction.js';

/** The relative error of `logOf`. It is some ten times the true one, which also covers a sum of a few logarithms. */
export const LOG_ERROR = 2 ** -46;

/** More than any logarithm that is lost to underflow. */
const TINY = 1e-290;

/** For the logarithm of anything but 1. */
export function logError(log: number): number {
  return LOG_ERROR * Math.abs(log) + TINY;
}

/** Of a positive fraction of any size. It keeps its relative precision however close the fraction is to 1. */
export function logOf({ numerator, denominator }: Fraction): number {
  const [excess, power] = quotient(numerator - denominator, denominator);
  const deviation = excess * 2 ** power;
  if (Math.abs(deviation) < 0.5) return Math.log1p(deviation);
  const [value, exponent] = quotient(numerator, denominator);
  return Math.log(value) + exponent * Math.LN2;
}

/** As `value · 2^exponent`, with an exponent of 0 unless a double cannot hold it. */
function quotient(dividend: bigint, divisor: bigint): [value: number, exponent: number] {
  if (dividend === 0n) return [0, 0];
  const plain = Number(dividend) / Number(divisor);
  if (Number.isFinite(plain) && Math.abs(plain) > TINY) return [plain, 0];
  const exponent = bitLength(dividend) - bitLength(divisor);
  return [Number((dividend << BigInt(64 - exponent)) / divisor) / 2 ** 64, exponent];
}
