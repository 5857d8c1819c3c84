import { formatText } from '../../language/formatter.js';
import { isError } from '../../language/problem.js';
import { readWgraph } from '../model/read-wgraph.js';
import { diagnosticsOf, formatDiagnostic } from './diagnostic.js';
import { EXIT, type ExitStatus, FileError, forEachFile } from './exit.js';
import { readInput } from './input.js';
import { printFile, writeAtomically } from './output.js';

export interface FormatFlags {
  readonly check?: boolean;
}

export function format(paths: readonly string[], { check }: FormatFlags): Promise<ExitStatus> {
  return forEachFile(paths, async (path) => {
    const input = await readInput(path);
    const errors = readWgraph(input.text).problems.filter(isError);
    const formatted = errors.length > 0 ? undefined : formatText(input.text);
    if (formatted === undefined) {
      for (const error of diagnosticsOf(path, input.text, errors)) console.error(formatDiagnostic(error));
      throw new FileError(`${input.label}: not formatted, since it has errors`, EXIT.badInput);
    }

    const hasChanged = formatted !== input.text;
    if (check && hasChanged) console.log(`${input.label}: not formatted`);
    if (check) return hasChanged ? EXIT.badInput : EXIT.fine;
    if (path !== '-' && !hasChanged) return EXIT.fine;

    const encode = ENCODERS.find((encoder) => encoder(input.text).equals(input.bytes));
    if (!encode) {
      const message = 'not formatted, since its encoding is only a guess; save it as UTF-8 first';
      throw new FileError(`${input.label}: ${message}`, EXIT.badInput);
    }
    if (path === '-') printFile(formatted, encode(formatted));
    else await writeAtomically(path, encode(formatted));
    return EXIT.fine;
  });
}

/** A file keeps its encoding: the one of these that gives its bytes back. */
const ENCODERS = ['', '\uFEFF'].flatMap((mark) => [
  (text: string) => Buffer.from(mark + text, 'utf8'),
  (text: string) => Buffer.from(mark + text, 'utf16le'),
  (text: string) => Buffer.from(mark + text, 'utf16le').swap16(),
]);
