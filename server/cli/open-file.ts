import { isError } from '../../language/problem.js';
import { type ImportedModel, modelsOf } from '../formats/imported-models.js';
import { namesOtherFormat } from '../formats/readers/detect-format.js';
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
  /** Whether a text that is sound as `.wgraph`, such as a list of names, is taken for that if it is nothing else. */
  readonly mayBeWgraph?: boolean;
}

const IGNORED_FLAGS = 'a .wgraph file states its own direction and weights, so the flags for those are ignored';

/** Reads a file of any format, and prints nothing. Throws a `Refusal` where there is nothing to go on with. */
export async function openFile(
  path: string,
  flags: ReadFlags,
  { name = path, mayBeEmpty, mayBeWgraph }: OpenOptions = {},
): Promise<OpenedFile> {
  const isWgraph = flags.format ? flags.format === 'wgraph' : /\.wgraph$/i.test(name);
  const bytes = await readBytes(path, isWgraph ? MOST_WGRAPH_BYTES : MOST_BYTES);
  if (mayBeEmpty && bytes.length === 0) return { notes: [], imported: [] };
  const read = await readGraphs(bytes, name === '-' ? undefined : name, readOptionsOf(flags));
  if (read.kind === 'error') {
    const source = mayBeWgraph && !flags.format && !namesOtherFormat(name) ? await ifSound(bytes) : undefined;
    if (source) return { notes: [], ...source };
    throw new Refusal(diagnosticOf(path, 'bad-input', read.error));
  }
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

/** Rows such as `a;b;x` are sound too, as three vertices each, but are a table with a fault. */
async function ifSound(bytes: Uint8Array): Promise<OpenedSource | undefined> {
  const read = bytes.length <= MOST_WGRAPH_BYTES ? await readGraphs(bytes, undefined, { format: 'wgraph' }) : undefined;
  if (read?.kind !== 'wgraph' || /^[^#/\n]*\S;\S/m.test(read.text)) return undefined;
  const file = readWgraph(read.text);
  return file.problems.some(isError) ? undefined : { text: read.text, file };
}

function diagnosticOf(path: string, code: 'note' | 'bad-input', { message, line, question }: ReadMessage): Diagnostic {
  const advice = question ? visible(flagAdvice(question, code === 'note', line !== undefined)) : '';
  return { path, code, message: message + advice, region: line ? { line } : undefined };
}
