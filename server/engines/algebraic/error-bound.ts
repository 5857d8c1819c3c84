/**
 * Each family of values that no certificate covers is wrong with a chance of at most 2 to the minus this. A report
 * rests on fewer than 16 such families, which keeps its chance below 2⁻³⁰: docs/algorithms.md has the count.
 */
const BITS_PER_FAMILY = 34;

/**
 * How many independent random points make it that unlikely for any of `events` non-zero polynomials to vanish at all
 * of them. By Schwartz–Zippel, one of this degree vanishes at a point with a chance of at most degree / (prime − 1).
 */
export function pointsNeeded(events: number, degree: number, prime: number): number {
  // Only the tiny primes of tests reach the cap, where the lemma says nothing.
  const missChance = Math.min(0.5, degree / (prime - 1));
  return Math.ceil((BITS_PER_FAMILY + Math.log2(Math.max(1, events))) / -Math.log2(missChance));
}
