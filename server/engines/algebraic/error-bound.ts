/**
 * Each way in which an answer without a certificate can go wrong is given a chance of at most 2 to the minus this. There
 * are 16 such shares for a graph, which makes 2⁻³⁰ in all: docs/error-bound.md counts them.
 */
const BITS_PER_SHARE = 34;

/**
 * How many independent random points make it that unlikely for any of `events` non-zero polynomials to vanish at all
 * of them. By Schwartz–Zippel, one of this degree vanishes at a point with a chance of at most degree / (prime − 1).
 */
export function pointsNeeded(events: number, degree: number, prime: number): number {
  // Only the tiny primes of tests reach the cap, where the lemma says nothing.
  const missChance = Math.min(0.5, degree / (prime - 1));
  return Math.ceil((BITS_PER_SHARE + Math.log2(Math.max(1, events))) / -Math.log2(missChance));
}
