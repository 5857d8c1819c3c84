import { formatCount } from '../../language/limits.js';
import type { OversizedWeight } from '../graph/weights.js';

export function oversizedMessage({ limit }: OversizedWeight): string {
  return `this weight is too large: the limit is ±${formatCount(limit)}`;
}
