// A cell that lists other tasks: `B, C`, `B C`, `BC`, `['B', 'C']` or `2FS+3 days; 4SS`.
import { nearest } from '../../../../../language/names.js';
import type { Side } from '../../../../graph/plan.js';

export interface Reference {
  readonly task: number;
  /** Of the earlier task, then of the later one. */
  readonly sides: readonly [Side, Side];
  /** As written, with sign and unit. */
  readonly least?: string;
  readonly most?: string;
}

export const END_TO_START = ['end', 'start'] as const;

/** In English, German, French and Spanish, as Microsoft Project writes them. */
const LINK_TYPES: readonly (readonly [RegExp, Reference['sides']])[] = [
  [/^(FS|EA|FD|FC|finish.to.start)$/i, END_TO_START],
  [/^(SS|AA|DD|CC|start.to.start)$/i, ['start', 'start']],
  [/^(FF|EE|finish.to.finish)$/i, ['end', 'end']],
  [/^(SF|AE|DF|CF|start.to.finish)$/i, ['start', 'end']],
];

export function sidesOf(type: string): Reference['sides'] | undefined {
  return LINK_TYPES.find(([pattern]) => pattern.test(type))?.[1];
}

const AMOUNT = /\d+(?:[.,]\d+)?(?:e-?\d+)? ?(?:%|\p{L}+)?\??/u.source;
/** What follows a task's name: `FS`, `+3`, ` (SS - 2 days)` or `FS+1d..5d`. */
const SUFFIX = new RegExp(`^[ :(]*([a-z]{2})? ?(?:([-+−] ?| )(${AMOUNT})(?:\\.\\.([-−]?${AMOUNT}))?)?\\)?$`, 'iu');
const LONGEST_SUFFIX = 60;
const NONE = /^(|\p{Pd}+|[_./]|n\/?a|nan|nil|null|none|no|keine?|start|\[\]|\(\)|\{\})$/iu;
/** How many pieces of a list one name with commas may span. */
const MOST_PIECES = 5;

/** Finds tasks by the names that other rows call them. */
export class TaskIndex {
  private readonly exact = new Map<string, number>();
  private readonly caseless = new Map<string, number>();
  private readonly areLetters: boolean;

  /** Each column of `keys` has a name for every task. An earlier one wins, and a name that two tasks have finds none. */
  constructor(keys: readonly (readonly string[])[]) {
    for (const [map, fold] of [
      [this.exact, plain],
      [this.caseless, (name: string) => plain(name).toLowerCase()],
    ] as const) {
      for (const names of keys.toReversed()) {
        const own = new Map<string, number>();
        names.forEach((name, task) => own.set(fold(name), own.has(fold(name)) ? -1 : task));
        for (const [name, task] of own) if (name !== '') map.set(name, task);
      }
    }
    this.areLetters = keys[0].every((name) => /^\p{L}$/u.test(name));
  }

  isNone(cell: string): boolean {
    return (NONE.test(cell) || cell === '0' || cell === '-1') && this.find(cell) === undefined;
  }

  /** For a name that is misspelt. */
  nearest(name: string): string | undefined {
    return name.length > 3 && !this.exact.has(name) ? nearest(name, this.exact.keys(), 2) : undefined;
  }

  /** `A-C` is how some write two tasks, and others three. */
  couldBeRange(cell: string): boolean {
    const [first, last] =
      /^(\p{L}) ?- ?(\p{L})$/u
        .exec(cell)
        ?.slice(1)
        .map((name) => this.find(name)) ?? [];
    return first !== undefined && last !== undefined && last > first + 1;
  }

  /** The references of a cell, or the first piece of it that names no task. */
  read(cell: string): Reference[] | { readonly unknown: string } {
    if (this.isNone(cell)) return [];
    const whole = this.reference(cell);
    // In `1FS+2,3` the comma parts two tasks, if the second exists.
    if (whole && !(whole.least?.includes(',') && this.find(cell.slice(cell.lastIndexOf(',') + 1)) !== undefined))
      return [whole];
    const list = cell.replace(/^[[({]([^]*)[\])}]$/, '$1');
    const separator = list.includes(';') && /\d,\d+ ?\p{L}/u.test(list) ? ';' : ',;|\\n';
    const pieces = list.match(new RegExp(` *"(?:[^"]|"")*"[^${separator}]*|[^${separator}]+`, 'g')) ?? [];
    const references: Reference[] = [];
    for (let start = 0; start < pieces.length;) {
      let end = Math.min(pieces.length, start + MOST_PIECES);
      const joined = () => this.reference(pieces.slice(start, end).join());
      while (end > start + 1 && (!joined() || joined()?.least?.includes(','))) end--;
      const found = joined() ?? this.words(pieces[start].trim());
      if (!found) return { unknown: pieces[start].trim() };
      references.push(...[found].flat());
      start = end;
    }
    return references;
  }

  /** Names between spaces or other signs, or single letters run together. */
  private words(piece: string): Reference[] | undefined {
    const bare = piece.replace(/^and /i, '');
    const attempts = [
      / +(?:and|und|et) +| *[&/] */i,
      / +(?:(?:and|und|et|&) +)?/i,
      / *\+ */,
      /(?<=\p{L}) *[-.] */u,
    ].map((sign) => bare.split(sign));
    if (this.areLetters && !/\p{Ll}{2}/u.test(bare)) attempts.push([...bare]);
    for (const words of attempts) {
      const references = words.flatMap((word) => this.reference(word) ?? []);
      if (references.length === words.length) return references;
    }
    return this.isNone(piece) ? [] : undefined;
  }

  private reference(written: string): Reference | undefined {
    const text = written.trim();
    for (let end = text.length; end > Math.max(0, text.length - LONGEST_SUFFIX); end--) {
      const match = SUFFIX.exec(text.slice(end));
      const task = match ? this.find(text.slice(0, end)) : undefined;
      if (!match || task === undefined) continue;
      const [, type, sign = '', least, most] = match as (string | undefined)[];
      const sides = type === undefined ? END_TO_START : sidesOf(type);
      // `AFF` is three letters, and `1+2` or `1 2` two tasks.
      if (
        !sides ||
        (this.areLetters &&
          /^\p{L}+$/u.test(text) &&
          end < text.length &&
          [...text].every((letter) => this.find(letter) !== undefined))
      )
        continue;
      if (least !== undefined && type === undefined && (sign === ' ' || this.find(least) !== undefined)) continue;
      return { task, sides, least: least && (/[-−]/.test(sign) ? '-' : '') + least, most };
    }
    return undefined;
  }

  private find(written: string): number | undefined {
    const name = plain(written);
    const unquoted = /^".*"$/s.test(name) ? name.slice(1, -1).replaceAll('""', '"') : name.replace(/^'(.*)'$/, '$1');
    const task = this.exact.get(name) ?? this.exact.get(plain(unquoted)) ?? this.caseless.get(unquoted.toLowerCase());
    return task === -1 ? undefined : task;
  }
}

/** pandas writes the id 7 as `7.0` in a column that has blanks. */
function plain(name: string): string {
  return name
    .trim()
    .normalize()
    .replace(/^(\d+)\.0$/, '$1');
}
