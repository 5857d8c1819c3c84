// One reading of a file, with one set of options.
import type { Content, ImportedPlan, ImportedRates } from './content.js';
import { decodeText } from './decode-text.js';
import { contradictedFormat, detectFormat, extensionOf } from './detect-format.js';
import type { ImportedGraph } from './draft.js';
import { fail, ReadFailure, type Reading, type ReadMessage } from './messages.js';
import { type InputFormat, openQuestion, type ReadOptions } from './options.js';

export type ReadResult =
  | { readonly kind: 'graphs'; readonly graphs: readonly ImportedGraph[]; readonly notes: readonly ReadMessage[] }
  | ((ImportedPlan | ImportedRates) & { readonly notes: readonly ReadMessage[] })
  /** The text is for the language's own parser. */
  | { readonly kind: 'wgraph'; readonly text: string; readonly notes: readonly ReadMessage[] }
  | { readonly kind: 'error'; readonly error: ReadMessage };

type Reader = (text: string, reading: Reading) => Content;

const loadTableReader = async () => (await import('./table/table.js')).readTable;

/** Loaded on demand, so that a `.wgraph` file pays for none of them. */
const READERS: Record<Exclude<InputFormat, 'wgraph' | 'xlsx'>, () => Promise<Reader>> = {
  table: loadTableReader,
  'edge-list': loadTableReader,
  matrix: loadTableReader,
  tntp: async () => (await import('./tntp.js')).readTntp,
  dot: async () => (await import('./dot.js')).readDot,
  mermaid: async () => (await import('./mermaid.js')).readMermaid,
  json: async () => (await import('./node-link.js')).readNodeLink,
  graphml: async () => (await import('./graphml.js')).readGraphml,
  gexf: async () => (await import('./gexf.js')).readGexf,
  gml: async () => (await import('./gml.js')).readGml,
  pajek: async () => (await import('./pajek.js')).readPajek,
  dimacs: async () => (await import('./dimacs.js')).readDimacs,
  'matrix-market': async () => (await import('./matrix-market.js')).readMatrixMarket,
  tsplib: async () => (await import('./tsplib.js')).readTsplib,
};

const TABLE_FORMATS: readonly InputFormat[] = ['table', 'edge-list', 'matrix', 'xlsx', 'tntp'];

export async function readOnce(
  bytes: Uint8Array,
  fileName: string | undefined,
  options: ReadOptions,
): Promise<ReadResult> {
  const extension = extensionOf(fileName);
  try {
    if (isZip(bytes) && extension !== 'wgraph' && TABLE_FORMATS.includes(options.format ?? 'xlsx')) {
      const reading = { extension, options, notes: [] };
      return resultOf((await import('./workbook/xlsx.js')).readXlsx(bytes, reading), reading);
    }
    const decoded = decodeText(bytes, options.encoding);
    if ('error' in decoded) return { kind: 'error', error: decoded.error };
    const unfenced = withoutFence(decoded.text);
    const format = options.format ?? detectFormat(unfenced, fileName);
    if (format === 'wgraph') return { kind: 'wgraph', ...decoded };
    if (typeof format !== 'string')
      fail(`${format.unsupported} files are not supported; export GraphML or CSV instead`);
    if (format === 'xlsx') fail('this is not an .xlsx workbook');

    const text = withPlainLineEnds(unfenced);
    if (!/\S/.test(text)) fail('the file is empty');
    const notes = [...decoded.notes, ...notesOnFormat(format, fileName, options)];
    const reading = { extension, options: { ...options, format }, notes };
    return resultOf((await READERS[format]())(text, reading), reading);
  } catch (thrown) {
    if (thrown instanceof ReadFailure) return { kind: 'error', error: thrown.error };
    throw thrown;
  }
}

export function isZip(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 4)) === 'PK\x03\x04';
}

function notesOnFormat(format: InputFormat, fileName: string | undefined, options: ReadOptions): ReadMessage[] {
  if (options.as && options.as !== 'graph' && !TABLE_FORMATS.includes(format)) {
    fail(
      `only a table can be read as ${options.as === 'rates' ? 'rates' : `a${options.as === 'plan' ? '' : 'n'} ${options.as}`}, and this file is in the format ${format}`,
    );
  }
  const named = options.format ? undefined : contradictedFormat(format, fileName);
  if (!named) return [];
  const question = openQuestion('format', 'Which format is the file in?', [
    [format, `${format}, as its content shows`],
    [named, `${named}, as its extension says`],
  ]);
  return [{ message: `read as ${format}, which its content shows, despite its extension`, question }];
}

function resultOf(content: Content, reading: Reading): ReadResult {
  // The graphs of one file tend to give the same notes.
  const notes = [...new Map(reading.notes.map((note) => [`${note.line} ${note.message}`, note])).values()];
  return Array.isArray(content) ? { kind: 'graphs', graphs: content, notes } : { ...content, notes };
}

/** Data copied from Markdown or a chat. The lines stay, blank, so that their numbers hold. */
function withoutFence(text: string): string {
  const opening = /^```(?!mermaid|wgraph)\w* *(?=[\r\n])/.exec(text)?.[0];
  const closing = opening ? text.indexOf('```', opening.length) : -1;
  return opening && closing > 0 && text.slice(closing).trim() === '```' ? text.slice(opening.length, closing) : text;
}

const DOS_END_OF_FILE = '\x1a';

/** Python's `csv` module ends lines with \r\r\n on Windows. */
function withPlainLineEnds(text: string): string {
  return (text.endsWith(DOS_END_OF_FILE) ? text.slice(0, -1) : text).replace(/\r\r\n|\r\n?/g, '\n');
}
