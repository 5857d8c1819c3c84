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
} as const;

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
