import { expect, it, vi } from 'vitest';
import { Budget, LimitReached } from '../../server/graph/budget.js';

it('stops a question after the steps granted to it, and grants the next its own', () => {
  const budget = new Budget();
  budget.restart(1e7);
  budget.spend(1e7);
  expect(() => budget.spend(1e6)).toThrow(LimitReached);
  budget.restart();
  expect(() => budget.spend(1e12)).not.toThrow();
});

it('stops a question after its seconds, and grants the next its own', () => {
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  const budget = new Budget({ seconds: 2, megabytes: Infinity });
  clock.mockReturnValue(2000);
  budget.spend(1e6);
  clock.mockReturnValue(2001);
  expect(() => budget.spend(1e6)).toThrow(LimitReached);
  budget.restart();
  expect(() => budget.spend(1e6)).not.toThrow();
  clock.mockRestore();
});

it('grants the megabytes, and not a byte more', () => {
  const budget = new Budget({ seconds: Infinity, megabytes: 3 });
  budget.reserve(3 * 2 ** 20);
  expect(() => budget.reserve(3 * 2 ** 20 + 1)).toThrow(LimitReached);
});
