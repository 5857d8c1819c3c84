import { type Answer, boundsOf, type Found } from '../../graph/answer.js';
import type { Weight } from '../../graph/graph.js';

/** The lighter or heavier of two answers, the first among equals. Where either has bounds, so may the result. */
export function extremeOf(goal: 'least' | 'most', a: Found, b: Found): Found {
  const beats = (one: Weight, other: Weight) => (goal === 'least' ? one < other : one > other);
  const better = beats(b.weight, a.weight) ? b : a;
  if (!a.rounded && !b.rounded) return better;
  const [low, high] = (['low', 'high'] as const).map((end) =>
    BigInt(beats(boundsOf(b)[end], boundsOf(a)[end]) ? boundsOf(b)[end] : boundsOf(a)[end]),
  );
  return { ...better, rounded: low === high && low === better.weight ? better.rounded : { low, high } };
}

/** The best answer other than the first. If that may beat the first, the first may be the true runner-up. */
export function runnerUp(first: Answer, other: Answer): Answer {
  if (first.weight === null || other.weight === null) return other;
  const { low, high } = boundsOf(other);
  if (low >= first.weight) return other;
  return { ...other, rounded: { low: BigInt(low), high: BigInt(high > first.weight ? high : first.weight) } };
}
