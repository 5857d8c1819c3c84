import { MOST_BYTES } from './limits.js';
import { LineCounter } from './lines.js';
import { fail, quoted, ReadFailure, type ReadMessage } from './messages.js';
import { openQuestion } from './options.js';

export interface DecodedText {
  /** Without a byte-order mark, and with its line ends as they were. */
  readonly text: string;
  readonly notes: readonly ReadMessage[];
}

const SAMPLE_LENGTH = 4096;

const SIGNATURES: readonly (readonly [start: string, refusal: string])[] = [
  ['PK\x03\x04', 'this is a workbook or a zip archive, not text'],
  ['\xd0\xcf\x11\xe0', 'this is an .xls, .mpp or password-protected Office file; save the sheet as .xlsx or CSV'],
  ['PAR1\x15', 'this is a Parquet file; export it as CSV'],
  ['SQLite format 3\0', 'this is an SQLite database; export the table as CSV'],
  ['\x93NUMPY', 'this is a NumPy array; save it with savetxt'],
  ['\x89HDF', 'this is an HDF5 file; export it as CSV'],
  ['MATLAB 5.0 MAT', 'this is a MATLAB file; save the matrix with writematrix'],
  ['\x1f\x8b', 'this file is compressed with gzip; unpack it first'],
  ['%PDF-', 'this is a PDF document, not a graph file'],
  ['\xff\xfe\0\0', 'this file is in UTF-32; save it as UTF-8'],
  ['\0\0\xfe\xff', 'this file is in UTF-32; save it as UTF-8'],
];

const BYTE_ORDER_MARKS = [
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
] as const;

const ENCODING_QUESTION = openQuestion('encoding', 'Which encoding is the file in?', [
  ['windows-1252', 'Windows-1252 (Western European)'],
  ['windows-1250', 'Windows-1250 (Central European)'],
  ['windows-1251', 'Windows-1251 (Cyrillic)'],
  ['macintosh', 'Mac Roman'],
  ['shift_jis', 'Shift JIS'],
  ['gb18030', 'GB 18030'],
]);

/** Bytes 0x80 to 0x9F. Node 20 decodes them as the control characters of Latin-1. */
const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Those that no text has: white space, escape and DOS's end-of-file mark are left out. */
// eslint-disable-next-line no-control-regex
const CONTROL_CHARACTERS = /[\x00-\x08\x0e-\x19\x1c-\x1f]/g;

/** A byte-order mark decides, then `encoding`, then the bytes themselves. */
export function decodeText(bytes: Uint8Array, encoding?: string): DecodedText | { readonly error: ReadMessage } {
  try {
    const notes: ReadMessage[] = [];
    const text = decode(bytes, encoding, notes);
    if (text.includes('\0') || controlShare(text) > 0.3) refuseBinary();
    // Tools that add a mark do not always look for one first.
    return { text: text.replace(/^\uFEFF+/, ''), notes };
  } catch (thrown) {
    if (thrown instanceof ReadFailure) return { error: thrown.error };
    throw thrown;
  }
}

function decode(bytes: Uint8Array, chosen: string | undefined, notes: ReadMessage[]): string {
  if (bytes.length > MOST_BYTES) fail(`the file is larger than the limit of ${MOST_BYTES / 1e6} MB`);
  const start = String.fromCharCode(...bytes.subarray(0, SAMPLE_LENGTH));
  for (const [signature, refusal] of SIGNATURES) if (start.startsWith(signature)) fail(refusal);

  const known = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1] ?? chosen ?? unmarkedUtf16(start);
  if (known) return decodeAs(bytes, known) ?? refuseDamaged(bytes, known);
  const utf8 = decodeAs(bytes, 'utf-8');
  if (utf8 !== undefined) return utf8;

  if (controlShare(start) > 0) refuseBinary();
  const declared = /^<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(start)?.[1];
  if (declared) return decodeAs(bytes, declared) ?? refuseDamaged(bytes, declared);
  if (isMostlyUtf8(bytes)) refuseDamaged(bytes, 'utf-8');
  notes.push({ message: 'the file is not UTF-8; read as Windows-1252', question: ENCODING_QUESTION });
  return decodeAs(bytes, 'windows-1252') ?? refuseBinary();
}

function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  let decoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    fail(`unknown encoding ${quoted(encoding)}`, undefined, ENCODING_QUESTION);
  }
  try {
    const text = decoder.decode(bytes);
    if (decoder.encoding !== 'windows-1252') return text;
    return text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252_EXTRAS[character.charCodeAt(0) - 0x80]);
  } catch {
    return undefined;
  }
}

/** Digits, separators and line ends have a zero byte in UTF-16, always on the same side. */
function unmarkedUtf16(start: string): string | undefined {
  const zeros = [0, 0];
  for (let index = 0; index < start.length; index++) if (start[index] === '\0') zeros[index % 2]++;
  const [fewer, more] = [Math.min(...zeros), Math.max(...zeros)];
  if (more < start.length / 10 || more <= 4 * fewer) return undefined;
  return zeros[0] > zeros[1] ? 'utf-16be' : 'utf-16le';
}

/** Text in a code page almost never forms a valid UTF-8 sequence by chance. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes);
  let balance = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 0x7f) balance += code === 0xfffd ? -1 : 1;
  }
  return balance >= 0;
}

function controlShare(text: string): number {
  const sample = text.slice(0, SAMPLE_LENGTH);
  return (sample.match(CONTROL_CHARACTERS)?.length ?? 0) / Math.max(1, sample.length);
}

function refuseBinary(): never {
  fail('this is a binary file, not text');
}

function refuseDamaged(bytes: Uint8Array, encoding: string): never {
  const text = new TextDecoder(encoding).decode(bytes);
  const offset = text.indexOf('\uFFFD');
  const line = new LineCounter(text).lineAt(offset);
  if (offset === text.length - 1) fail('the file ends in the middle of a character; it seems truncated', line);
  fail(`this line is not valid ${encoding.toUpperCase()}; the file is damaged or mixes encodings`, line);
}
