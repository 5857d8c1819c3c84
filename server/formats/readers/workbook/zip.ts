import { Inflate } from 'fflate';
import { fail } from '../messages.js';

/** Sheets shrink to about a tenth. Far beyond that, and beyond a size that is quick anyway, a part is a zip bomb. */
const BOMB = { ratio: 100, bytes: 20_000_000 };
const MOST_BYTES = 400_000_000;
/** One chunk grows to at most about a thousand times this. */
const CHUNK_LENGTH = 1 << 13;

const END_OF_DIRECTORY = { signature: 0x06054b50, length: 22, count: 10, start: 16 };
const ENTRY = { signature: 0x02014b50, length: 46, method: 10, packedSize: 20, lengths: [28, 30, 32], start: 42 };
const LOCAL_HEADER = { length: 30, lengths: [26, 28] };
const STORED = 0;

/** The parts of a zip archive. It trusts no declared size, and counts what it unpacks instead. */
export class Zip {
  private readonly view: DataView;
  private readonly entries = new Map<string, number>();

  constructor(private readonly bytes: Uint8Array) {
    const view = (this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength));
    orDamaged(() => {
      let end = bytes.length - END_OF_DIRECTORY.length;
      while (view.getUint32(end, true) !== END_OF_DIRECTORY.signature) end--;
      let entry = view.getUint32(end + END_OF_DIRECTORY.start, true);
      while (view.getUint32(entry, true) === ENTRY.signature) {
        const name = bytes.subarray(entry + ENTRY.length).subarray(0, view.getUint16(entry + ENTRY.lengths[0], true));
        this.entries.set(new TextDecoder().decode(name).replaceAll('\\', '/').toLowerCase(), entry);
        entry = this.after(entry, ENTRY);
      }
    });
  }

  has(name: string): boolean {
    return this.entries.has(name.toLowerCase());
  }

  text(name: string): string | undefined {
    const entry = this.entries.get(name.toLowerCase());
    if (entry === undefined) return undefined;
    const { view } = this;
    const start = orDamaged(() => this.after(view.getUint32(entry + ENTRY.start, true), LOCAL_HEADER));
    const packed = this.bytes.subarray(start, start + view.getUint32(entry + ENTRY.packedSize, true));
    const decoder = new TextDecoder();
    if (view.getUint16(entry + ENTRY.method, true) === STORED) return decoder.decode(packed);

    let [text, size] = ['', 0];
    const inflate = new Inflate((chunk, isLast) => {
      size += chunk.length;
      text += decoder.decode(chunk, { stream: !isLast });
    });
    for (let at = 0; at < packed.length; at += CHUNK_LENGTH) {
      const end = at + CHUNK_LENGTH;
      orDamaged(() => inflate.push(packed.subarray(at, end), end >= packed.length));
      if (size > BOMB.bytes && size > BOMB.ratio * end) {
        fail(`this workbook unpacks to more than ${BOMB.ratio} times its size, as a zip bomb does`);
      }
      if (size > MOST_BYTES) fail(`a part of this workbook is larger than the limit of ${MOST_BYTES / 1e6} MB`);
    }
    return text;
  }

  /** Where a record ends, with the fields whose lengths it holds. */
  private after(start: number, record: { length: number; lengths: readonly number[] }): number {
    return record.lengths.reduce((end, at) => end + this.view.getUint16(start + at, true), start + record.length);
  }
}

function orDamaged<Result>(step: () => Result): Result {
  try {
    return step();
  } catch {
    fail('this workbook or zip archive is damaged or truncated');
  }
}
