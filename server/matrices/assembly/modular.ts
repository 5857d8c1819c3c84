// Arithmetic modulo p in doubles, which hold every integer up to 2⁵³ exactly.

export let prime: i32 = 2;
let primeAsDouble: f64 = 2;
let reciprocal: f64 = 0.5;

/** Adding 1.5 · 2⁵² rounds a double to an integer and leaves that integer in its low 32 bits. */
const ROUNDER: f64 = 6755399441055744.0;

export function usePrime(p: i32): void {
  prime = p;
  primeAsDouble = <f64>p;
  reciprocal = 1.0 / primeAsDouble;
}

/** The representative of least magnitude, which halves the size of a factor. */
// @inline
export function centre(residue: i32): f64 {
  return <f64>(residue - select(prime, 0, residue > prime >> 1));
}

// @inline
export function centreLanes(residues: v128): v128 {
  return i32x4.sub(residues, v128.and(i32x4.gt_s(residues, i32x4.splat(prime >> 1)), i32x4.splat(prime)));
}

// @inline
export function lowDoubles(integers: v128): v128 {
  return f64x2.convert_low_i32x4_s(integers);
}

// @inline
export function highDoubles(integers: v128): v128 {
  return f64x2.convert_low_i32x4_s(i64x2.shuffle(integers, integers, 1, 1));
}

// @inline
export function loadDoubles(address: usize): v128 {
  return f64x2.convert_low_i32x4_s(v128.load64_zero(address));
}

/** Takes two integers below 2⁵³ − p in magnitude to about p/2 at most. */
// @inline
export function shrink(sums: v128): v128 {
  const quotients = f64x2.nearest(f64x2.mul(sums, f64x2.splat(reciprocal)));
  return f64x2.sub(sums, f64x2.mul(quotients, f64x2.splat(primeAsDouble)));
}

/** Takes lanes in −p … p − 1 to residues. */
// @inline
export function liftNegative(lanes: v128): v128 {
  return i32x4.min_u(lanes, i32x4.add(lanes, i32x4.splat(prime)));
}

/** The residues of four sums. */
// @inline
export function residues(low: v128, high: v128): v128 {
  const rounder = f64x2.splat(ROUNDER);
  return liftNegative(i32x4.shuffle(f64x2.add(shrink(low), rounder), f64x2.add(shrink(high), rounder), 0, 2, 4, 6));
}

// @inline
export function residue(sum: f64): i32 {
  const small = <i32>reinterpret<i64>(sum - nearest(sum * reciprocal) * primeAsDouble + ROUNDER);
  return small + (prime & (small >> 31));
}

// @inline
export function addLanes(a: v128, b: v128): v128 {
  return liftNegative(i32x4.sub(i32x4.add(a, b), i32x4.splat(prime)));
}

// @inline
export function subtractLanes(a: v128, b: v128): v128 {
  return liftNegative(i32x4.sub(a, b));
}

/** Four residues times one factor, which is in both lanes of `factor`. */
// @inline
export function scaleLanes(lanes: v128, factor: v128): v128 {
  return residues(f64x2.mul(lowDoubles(lanes), factor), f64x2.mul(highDoubles(lanes), factor));
}

export function inverse(value: i32): i32 {
  let a = value;
  let b = prime;
  let aMultiple = 1;
  let bMultiple = 0;
  while (b !== 0) {
    const quotient = a / b;
    const rest = a - quotient * b;
    const restMultiple = aMultiple - quotient * bMultiple;
    a = b;
    aMultiple = bMultiple;
    b = rest;
    bMultiple = restMultiple;
  }
  return aMultiple < 0 ? aMultiple + prime : aMultiple;
}
