import { formatCount } from '../../language/limits.js';
import { counted } from '../graph/text.js';
import type { BuiltGraph } from '../graph/graph-builder.js';
import { LARGEST_SUM, LARGEST_WEIGHT, type OversizedWeight } from '../graph/weights.js';

export function oversizedMessage({ exceeds }: OversizedWeight): string {
  return exceeds === 'weight'
    ? `this weight is too large: the limit is ±${formatCount(LARGEST_WEIGHT)}`
    : `this weight is too large: the weights along a path may add up to at most ${formatCount(LARGEST_SUM)} times their common divisor`;
}

export function roundedMessage({ places }: NonNullable<BuiltGraph['rounded']>): string {
  const precision = places === 0 ? 'whole numbers' : counted(places, 'decimal place');
  return `the weights have too many digits for exact sums, so they are rounded up to ${precision}; a negative cycle that is reported is real`;
}
