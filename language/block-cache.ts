import { type Block, blockOf } from './block.js';
import { FILE_LIMITS } from './limits.js';
import { type Counts, FileTooLarge, NO_COUNTS, type Scan, scan, tooLarge } from './scanner.js';
import { shifted, type Span } from './span.js';
import { Vocabulary } from './vocabulary.js';

export interface PlacedBlock {
  readonly offset: number;
  readonly block: Block;
}

/** A text as blocks. */
export interface Blocks {
  readonly blocks: readonly PlacedBlock[];
  readonly vocabulary: Vocabulary;
  /** Where the text passes a limit, and has no blocks. */
  readonly refusal?: FileTooLarge;
}

export function commentsOf({ blocks }: Blocks): Span[] {
  return blocks.flatMap(({ offset, block }) => block.comments.map((comment) => shifted(comment, offset)));
}

const LINES_PER_BLOCK = 64;
/** Blocks are looked up by their start. A shorter one is never found, and so joins its neighbour after an edit. */
const KEY_LENGTH = 128;
/** How many names and values that no longer occur may pile up. */
const SPARE_WORDS = 100_000;

const LINE = /[^\r\n]*(?:\r\n?|\n|$)/y;
const COUNTED = Object.keys(NO_COUNTS) as (keyof Counts)[];

/** Keeps blocks by their text, so that a new version of a file is parsed only where it differs. */
export class BlockCache {
  private known = new Map<string, Block>();
  private vocabulary = new Vocabulary();

  constructor(
    private readonly linesPerBlock = LINES_PER_BLOCK,
    private readonly keyLength = KEY_LENGTH,
  ) {}

  /** Pauses after each block that it had to parse. What it has parsed is kept even if it is abandoned. */
  *blocksOf(text: string): Generator<void, Blocks> {
    const { vocabulary } = this;
    const blocks: PlacedBlock[] = [];
    const used = { ...NO_COUNTS };
    const isFirstText = this.known.size === 0;
    let [offset, endsInComment] = [0, false];
    try {
      if (text.length > FILE_LIMITS.characters) throw tooLarge(`${FILE_LIMITS.characters / 2 ** 20} MB of text`, 0);
      while (offset < text.length) {
        let block = this.knownAt(text, offset);
        if (!block || passesLimit(used, block.counts)) {
          const lines = this.scanLines(text, offset, used, isFirstText);
          block = blockOf(lines.text, lines.scanned, vocabulary);
          endsInComment = lines.scanned.endsInComment;
          if (!endsInComment) this.keep(block);
          yield;
        }
        blocks.push({ offset, block });
        for (const what of COUNTED) used[what] += block.counts[what];
        offset += block.text.length;
      }
    } catch (error) {
      if (!(error instanceof FileTooLarge)) throw error;
      return { blocks: [], vocabulary, refusal: new FileTooLarge(error.message, offset + error.offset) };
    }
    // The lines that an open comment hides will be back when it is closed.
    if (!endsInComment) this.keepOnly(blocks, used);
    return { blocks, vocabulary };
  }

  private knownAt(text: string, offset: number): Block | undefined {
    const block = this.known.get(text.slice(offset, offset + this.keyLength));
    return block && text.slice(offset, offset + block.text.length) === block.text ? block : undefined;
  }

  /** Up to the next known block, but never to the middle of a comment. */
  private scanLines(text: string, offset: number, used: Counts, isAllNew: boolean): { text: string; scanned: Scan } {
    let end = endOfLine(text, offset);
    for (
      let lines = 1;
      lines < this.linesPerBlock && end < text.length && (isAllNew || !this.knownAt(text, end));
      lines++
    )
      end = endOfLine(text, end);
    for (;;) {
      // A slice would keep this version's whole text alive.
      const lines = structuredClone(text.slice(offset, end));
      const scanned = scan(lines, used);
      if (!scanned.endsInComment || end === text.length) return { text: lines, scanned };
      // Doubling keeps the time linear where each line closes one comment and opens the next.
      const close = text.indexOf('*/', end);
      end = close < 0 ? text.length : endOfLine(text, Math.min(text.length, Math.max(close, 2 * end - offset)));
    }
  }

  /** Without its line end, a block's last line could go on in the next version. */
  private keep(block: Block): void {
    if (/[\r\n]/.test(block.text.slice(-1))) this.known.set(block.text.slice(0, this.keyLength), block);
  }

  private keepOnly(blocks: readonly PlacedBlock[], { tokens }: Counts): void {
    const hasLitter = this.vocabulary.size > tokens + SPARE_WORDS;
    if (!hasLitter && this.known.size <= 2 * blocks.length) return;
    this.known = new Map();
    if (hasLitter) this.vocabulary = new Vocabulary();
    else for (const { block } of blocks) this.keep(block);
  }
}

function endOfLine(text: string, offset: number): number {
  LINE.lastIndex = offset;
  LINE.test(text);
  return LINE.lastIndex;
}

function passesLimit(used: Counts, more: Counts): boolean {
  return COUNTED.some((what) => used[what] + more[what] > FILE_LIMITS[what]);
}
