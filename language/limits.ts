/** What one `.wgraph` file may hold. A limit may be raised in a later release, never lowered. */
export const FILE_LIMITS = {
  characters: 64 * 2 ** 20,
  edges: 500_000,
  statements: 1_000_000,
  graphs: 100_000,
  /** Names, numbers, signs, comments and statement ends. Each takes time and memory. */
  tokens: 4_000_000,
  /** The grammar's NAME holds the same figure. */
  nameLength: 1000,
  matchingSize: 1_000_000_000,
  /** For the N of a question, which is written back as it stands and so must fit a JSON reader's numbers. */
  largestBound: 1e300,
  smallestBound: 1e-300,
  /** Of one number in a rate, so that every digit counts. */
  rateLength: 300,
} as const;

export function isZero(number: string): boolean {
  return !/^[^eE]*[1-9]/.test(number);
}

/** Whether a number as written is 0, or lies between the smallest and the largest bound in size. */
export function isOfUsableSize(number: string): boolean {
  const size = Math.abs(Number(number.replaceAll('−', '-')));
  return isZero(number) || (size >= FILE_LIMITS.smallestBound && size <= FILE_LIMITS.largestBound);
}

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
