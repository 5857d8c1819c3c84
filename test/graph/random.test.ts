import { expect, it } from 'vitest';
import { Random } from '../../server/graph/random.js';

it('is uniform below a bound that does not divide 2³²', () => {
  const random = new Random(1);
  const inLowestThird = Array.from({ length: 3000 }, () => random.below(3 * 2 ** 30)).filter((x) => x < 2 ** 30);
  expect(inLowestThird.length / 3000).toBeCloseTo(1 / 3, 1);
});
