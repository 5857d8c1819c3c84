import { createReadStream } from 'node:fs';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { FILE_LIMITS } from '../../language/limits.js';
import { type Problem, SEVERITIES } from '../../language/problem.js';
import { visible } from '../graph/text.js';
import { decodeText } from '../formats/readers/decode-text.js';
import { namesOtherFormat } from '../formats/readers/detect-format.js';
import { EXIT, FileError } from './exit.js';

export interface Input {
  /** The path as it is printed. */
  readonly label: string;
  readonly text: string;
}

export function labelOf(path: string): string {
  return path === '-' ? '<stdin>' : visible(path);
}

export const MOST_WGRAPH_BYTES = FILE_LIMITS.characters;

/** For the commands that take only the language's own files. */
export async function readInput(path: string): Promise<Input & { readonly bytes: Uint8Array }> {
  const label = labelOf(path);
  if (namesOtherFormat(path)) {
    throw new FileError(`wgraph: ${label} is not a .wgraph file; "wgraph convert" makes one of it`, EXIT.badCall);
  }
  const bytes = await readBytes(path, MOST_WGRAPH_BYTES);
  return { label, bytes, text: decode(bytes, label) };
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

/** Reads a file, or standard input for `-`, and gives up as soon as it passes the limit. */
export async function readBytes(path: string, mostBytes: number): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 20 })) {
      size += (chunk as Buffer).length;
      if (size > mostBytes) break;
      chunks.push(chunk as Buffer);
    }
  } catch (error) {
    throw new FileError(`wgraph: cannot read ${labelOf(path)}: ${describeFailure(error)}`, EXIT.badCall);
  }
  if (size <= mostBytes) return Buffer.concat(chunks);
  throw new FileError(
    `${labelOf(path)}:1:1: error: this file is too large: the limit is ${mostBytes % 1e6 === 0 ? mostBytes / 1e6 : mostBytes / 2 ** 20} MB`,
    EXIT.badInput,
  );
}

/** Line ends and kinds of space are left to the lexer, as in the editor. */
function decode(bytes: Uint8Array, label: string): string {
  const decoded = decodeText(bytes);
  if ('error' in decoded) {
    const { line = 1, message } = decoded.error;
    throw new FileError(`${label}:${line}:1: error: ${message}`, EXIT.badInput);
  }
  for (const { message } of decoded.notes) console.error(`${label}: note: ${message}`);
  return decoded.text;
}

/** As `file:line:column: severity: message`. */
export function formatProblems({ label, text }: Input, problems: readonly Problem[]): string[] {
  const document = TextDocument.create(label, 'wgraph', 0, text);
  return problems.map(({ code, span, message }) => {
    const { line, character } = document.positionAt(span.offset);
    return `${label}:${line + 1}:${character + 1}: ${SEVERITIES[code]}: ${message}`;
  });
}
