import { createReadStream, readFileSync, statSync } from 'node:fs';
import { FILE_LIMITS } from '../../language/limits.js';
import { visible } from '../graph/text.js';
import { decodeText } from '../formats/readers/decode-text.js';
import { namesOtherFormat } from '../formats/readers/detect-format.js';
import { labelOf, Refusal } from './diagnostic.js';
import { EXIT, FileError } from './exit.js';

export interface Input {
  /** The path as it is printed. */
  readonly label: string;
  readonly text: string;
}

export const MOST_WGRAPH_BYTES = FILE_LIMITS.characters;

/** For the commands that take only the language's own files. */
export async function readInput(path: string): Promise<Input & { readonly bytes: Uint8Array }> {
  const label = labelOf(path);
  if (namesOtherFormat(path)) {
    throw new FileError(`wgraph: ${label} is not a .wgraph file; "wgraph convert" makes one of it`, EXIT.badCall);
  }
  const bytes = await readBytes(path, MOST_WGRAPH_BYTES);
  return { label, bytes, text: decode(bytes, path) };
}

const FAILURES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  ENOSPC: 'the disk is full',
  EROFS: 'the file system is read-only',
};

export function describeFailure(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return FAILURES[code] ?? visible(message);
}

const CHUNK_BYTES = 2 ** 20;

/** Streams are slow to load, and a small file needs none. */
function chunksOf(path: string): AsyncIterable<unknown> | Buffer[] {
  if (path === '-') return process.stdin;
  const stats = statSync(path);
  return stats.isFile() && stats.size <= CHUNK_BYTES
    ? [readFileSync(path)]
    : createReadStream(path, { highWaterMark: CHUNK_BYTES });
}

/** Reads a file, or standard input for `-`, and gives up as soon as it passes the limit. */
export async function readBytes(path: string, mostBytes: number): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of chunksOf(path)) {
      size += (chunk as Buffer).length;
      if (size > mostBytes) break;
      chunks.push(chunk as Buffer);
    }
  } catch (error) {
    const message = `cannot read ${labelOf(path)}: ${describeFailure(error)}`;
    throw new Refusal({ path, code: 'unreadable-file', message });
  }
  if (size <= mostBytes) return Buffer.concat(chunks);
  const message = `this file is too large: the limit is ${mostBytes % 1e6 === 0 ? mostBytes / 1e6 : mostBytes / 2 ** 20} MB`;
  throw new Refusal({ path, code: 'bad-input', message, region: { line: 1 } });
}

/** Line ends and kinds of space are left to the lexer, as in the editor. */
function decode(bytes: Uint8Array, path: string): string {
  const decoded = decodeText(bytes);
  if ('error' in decoded) {
    const { line = 1, message } = decoded.error;
    throw new Refusal({ path, code: 'bad-input', message, region: { line } });
  }
  for (const { message } of decoded.notes) console.error(`${labelOf(path)}: note: ${message}`);
  return decoded.text;
}
