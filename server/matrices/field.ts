/**
 * 11 · 2²¹ + 1. It has roots of unity for transforms of up to 2²¹ points, and is small enough that a double holds a
 * sum of 64 products of centred residues exactly. No larger prime may be used.
 */
export const PRIME = 23_068_673;

/** The integers modulo a prime, as the numbers 0 … prime − 1. */
export class Field {
  constructor(readonly prime = PRIME) {}

  /** Exact for magnitudes below 2⁵⁰, and several times faster than `%` on a double. */
  reduce(integer: number): number {
    return integer - Math.floor(integer / this.prime) * this.prime;
  }

  negate(a: number): number {
    return a === 0 ? 0 : this.prime - a;
  }

  multiply(a: number, b: number): number {
    return this.reduce(a * b);
  }

  power(base: number, exponent: number): number {
    let result = 1;
    for (; exponent > 0; exponent >>= 1, base = this.multiply(base, base)) {
      if (exponent & 1) result = this.multiply(result, base);
    }
    return result;
  }

  inverse(a: number): number {
    let [b, aMultiple, bMultiple] = [this.prime, 1, 0];
    while (b !== 0) {
      const quotient = (a / b) | 0;
      const rest = a - quotient * b;
      const restMultiple = aMultiple - quotient * bMultiple;
      a = b;
      aMultiple = bMultiple;
      b = rest;
      bMultiple = restMultiple;
    }
    return aMultiple < 0 ? aMultiple + this.prime : aMultiple;
  }

  divide(a: number, b: number): number {
    return this.multiply(a, this.inverse(b));
  }

  /** The largest power of two that divides prime − 1. */
  get longestTransform(): number {
    return (this.prime - 1) & -(this.prime - 1);
  }

  /** A root of unity whose order is the given power of two. */
  rootOfUnity(order: number): number {
    let nonSquare = 2;
    while (this.power(nonSquare, (this.prime - 1) / 2) === 1) nonSquare++;
    return this.power(nonSquare, (this.prime - 1) / order);
  }
}
