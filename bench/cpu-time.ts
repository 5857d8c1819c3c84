import type { Timed } from './support.js';

/** By the processor time of this process, which other work on the machine disturbs less than it does the clock. */
export function cpuTimed<T>(work: () => T): Timed<T> {
  const start = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(start);
  return { seconds: (user + system) / 1e6, result };
}
