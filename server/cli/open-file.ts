import { type ImportedModel, modelsOf } from '../formats/imported-models.js';
import { MOST_BYTES } from '../formats/readers/limits.js';
import type { ReadMessage } from '../formats/readers/messages.js';
import { readGraphs } from '../formats/readers/read-graphs.js';
import { visible } from '../graph/text.js';
import { readWgraph, type SourceFile } from '../model/read-wgraph.js';
import { type Diagnostic, Refusal } from './diagnostic.js';
import { MOST_WGRAPH_BYTES, readBytes } from './input.js';
import { flagAdvice, type ReadFlags, readOptionsOf } from './read-flags.js';

export interface OpenedSource {
  readonly text: string;
  readonly file: SourceFile;
}

export type OpenedFile = { readonly notes: readonly Diagnostic[] } & (
  OpenedSource | { readonly imported: readonly ImportedModel[] }
);

export interface OpenOptions {
  /** Whose extension tells the format, if not the path's. */
  readonly name?: string;
  /** Whether a file of no bytes holds nothing, and is no mistake. */
  readonly mayBeEmpty?: boolean;
}

const IGNORED_FLAGS = 'a .wgraph file states its own direction and weights, so the flags for those are ignored';

/** Reads a file of any format, and prints nothing. Throws a `Refusal` where there is nothing to go on with. */
export async function openFile(
  path: string,
  flags: ReadFlags,
  { name = path, mayBeEmpty }: OpenOptions = {},
): Promise<OpenedFile> {
  const isWgraph = flags.format ? flags.format === 'wgraph' : /\.wgraph$/i.test(name);
  const bytes = await readBytes(path, isWgraph ? MOST_WGRAPH_BYTES : MOST_BYTES);
  if (mayBeEmpty && bytes.length === 0) return { notes: [], imported: [] };
  const read = await readGraphs(bytes, name === '-' ? undefined : name, readOptionsOf(flags));
  if (read.kind === 'error') throw new Refusal(diagnosticOf(path, 'bad-input', read.error));
  const notes = read.notes.map((note) => diagnosticOf(path, 'note', note));
  if (read.kind === 'wgraph') {
    if (flags.directed || flags.undirected || flags.weight !== undefined)
      notes.push({ path, code: 'note', message: IGNORED_FLAGS });
    return { notes, text: read.text, file: readWgraph(read.text) };
  }
  const imported = modelsOf(read);
  if ('error' in imported) throw new Refusal(diagnosticOf(path, 'bad-input', imported.error));
  return { notes, imported };
}

function diagnosticOf(path: string, code: 'note' | 'bad-input', { message, line, question }: ReadMessage): Diagnostic {
  const advice = question ? visible(flagAdvice(question, code === 'note', line !== undefined)) : '';
  return { path, code, message: message + advice, region: line ? { line } : undefined };
}
