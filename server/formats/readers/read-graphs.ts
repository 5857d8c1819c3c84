import type { ReadOptions } from './options.js';
import { readOnce, type ReadResult } from './read-once.js';

export type { ReadResult };

/**
 * Reads a file of any format. Standard input has no `fileName`. Bad input is a result, never an exception. The choices
 * that its messages offer have been tried.
 */
export async function readGraphs(bytes: Uint8Array, fileName?: string, options: ReadOptions = {}): Promise<ReadResult> {
  const result = await readOnce(bytes, fileName, options);
  if (!(result.kind === 'error' ? [result.error] : result.notes).some(({ question }) => question)) return result;
  const file = { bytes, fileName, options };
  const tried = await (await import('./trials.js')).withTriedChoices(result, file);
  return tried.kind === 'graphs' ? (await import('./deciding-direction.js')).withDecidingDirection(tried, file) : tried;
}
