import { randomUUID } from 'node:crypto';
import { constants, fstatSync, statSync } from 'node:fs';
import { access, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { isatty } from 'node:tty';
import { visible } from '../graph/text.js';
import { labelOf } from './diagnostic.js';
import { EXIT, FileError } from './exit.js';
import { describeFailure } from './input.js';

/** Whether the two name one file, also through links. An input of `-` is whatever standard input comes from. */
export function isSameFile(input: string, output: string): boolean {
  try {
    const [a, b] = [
      input === '-' ? fstatSync(0, { bigint: true }) : statSync(input, { bigint: true }),
      statSync(output, { bigint: true }),
    ];
    return a.isFile() && a.dev === b.dev && a.ino === b.ino;
  } catch {
    return false;
  }
}

/** Writes a file's content to standard output: exactly these bytes, unless that is a terminal. */
export function printFile(text: string, bytes: string | Uint8Array = text): void {
  process.stdout.write(process.stdout.isTTY ? forTerminal(text) : bytes);
}

/** A terminal would obey the control characters in names and comments, so it gets them spelled out. */
function forTerminal(text: string): string {
  const plain = text.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n');
  const shown = plain.replace(/[^\t\n]+/g, visible);
  if (shown !== plain)
    console.error('wgraph: control characters are shown as <U+…>; a file or a pipe gets them as they are');
  return shown;
}

/** Writes beside the file and renames, so that it holds either all of the old content or all of the new. */
export async function writeAtomically(path: string, content: string | Uint8Array): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined);
    // A device or a pipe must not be replaced by a file.
    if (existing && !existing.isFile()) return await writeToDevice(path, content);
    if (existing) await access(path, constants.W_OK);
    await replace(existing ? await realpath(path) : path, content, existing);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const reason = code === 'ENOENT' ? 'its folder does not exist' : describeFailure(error);
    throw new FileError(`wgraph: cannot write ${labelOf(path)}: ${reason}`, EXIT.badCall);
  }
}

async function writeToDevice(path: string, content: string | Uint8Array): Promise<void> {
  const device = await open(path, 'w');
  try {
    await device.writeFile(isatty(device.fd) ? forTerminal(Buffer.from(content).toString()) : content);
  } finally {
    await device.close();
  }
}

async function replace(path: string, content: string | Uint8Array, old?: { mode: number; uid: number; gid: number }) {
  const temporary = join(dirname(path), `.wgraph-${randomUUID()}.tmp`);
  const file = await open(temporary, 'wx', old?.mode);
  try {
    try {
      // Only some users may give a file away; for the others the new file is their own.
      if (old) await file.chown(old.uid, old.gid).catch(() => undefined);
      if (old) await file.chmod(old.mode);
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}
