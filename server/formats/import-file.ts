import { FILE_LIMITS, formatCount } from '../../language/limits.js';
import { modelsOf } from './imported-models.js';
import { stemOf } from './readers/detect-format.js';
import type { ReadMessage } from './readers/messages.js';
import type { ReadOptions } from './readers/options.js';
import { readGraphs } from './readers/read-graphs.js';
import { writeGraphs } from './writers/write-graphs.js';

/** Jobs and results are plain data, since they pass to and from a worker. */
export interface ImportJob {
  readonly bytes: Uint8Array;
  readonly fileName: string;
  readonly options: ReadOptions;
}

export interface Imported {
  readonly text: string;
  readonly notes: readonly ReadMessage[];
  /** What was lost. */
  readonly warnings: readonly ReadMessage[];
}

export type ImportResult = Imported | { readonly error: ReadMessage };

/** VS Code hides a longer document from extensions. */
const MOST_CHARACTERS = 50 * 2 ** 20;

/** A file of any format as `.wgraph` text for an editor. */
export async function importFile({ bytes, fileName, options }: ImportJob): Promise<ImportResult> {
  const read = await readGraphs(bytes, fileName, options);
  if (read.kind === 'error') return { error: read.error };
  if (read.kind === 'wgraph') return checked({ text: read.text, notes: read.notes, warnings: [] });

  const imported = modelsOf(read);
  if ('error' in imported) return imported;
  const edges = imported.reduce((sum, { edgeLines }) => sum + edgeLines.length, 0);
  if (edges > FILE_LIMITS.edges) return tooLarge(`${formatCount(FILE_LIMITS.edges)} edges`);
  const { text, losses } = writeGraphs(
    imported.map(({ model: { named } }) =>
      imported.length > 1 ? named : { ...named, name: named.name ?? (stemOf(fileName) || null) },
    ),
    'wgraph',
  );
  return checked({ text, notes: read.notes, warnings: losses.map((message) => ({ message })) });
}

/** The same for text that has no file, such as pasted rows. */
export function importText(text: string, options: ReadOptions = {}): Promise<ImportResult> {
  return importFile({ bytes: new TextEncoder().encode(text), fileName: '', options });
}

function checked(imported: Imported): ImportResult {
  return imported.text.length > MOST_CHARACTERS ? tooLarge(`${MOST_CHARACTERS / 2 ** 20} MB of text`) : imported;
}

function tooLarge(limit: string): ImportResult {
  return {
    error: { message: `the editor takes at most ${limit}; the command "wgraph analyze" reads this file as it is` },
  };
}
