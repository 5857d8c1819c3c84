import { quote, readName, writeName } from '../names.js';

/** A quoted string is hidden behind one of these private characters, so that no pattern looks into it. */
const FIRST_MASK = 0xe100;
export const MASK = '[\\uE100-\\uE1FF]';
const MASKS = new RegExp(MASK, 'gu');
const ONE_MASK = new RegExp(`^${MASK}$`, 'u');

const STRING =
  /"(?:[^"“”\\]|\\["\\])*"|[“”„«»"][^"“”«»\\]*[“”«»"]|(?<![\p{L}\p{N}])['‘‚`][^"]*?['‘’`](?![\p{L}\p{N}])/gu;

/** A number as people write one, with its unit. What is still wrong with it, such as a decimal comma, is mended later. */
export const AMOUNT = String.raw`[+\-−]?(?:\d+(?:[.,]\d+)*|\.\d+)(?:[eE][+\-]?\d+)?`;
export const QUANTITY = String.raw`${AMOUNT}(?:\s?(?:%|(?!(?:after|without|before)\b)\p{L}+)|\s?/\s?${AMOUNT})?`;
const WHOLE_QUANTITY = new RegExp(`^${QUANTITY}$`, 'u');

const NAME_LIKE = /^[\p{L}\p{N}\p{So}\p{Sc}_@./][\p{L}\p{M}\p{N}\p{So}\p{Sc}\s_@./,'’&+()!?*%:\-–]*$/u;
/** The remains of an arrow or of a weight. */
const NOT_IN_NAME = /--|[→←↔➔]|\s[-–]\S|\S[-–]\s|[-–,:]$|\s:|:\s/u;

/** Whether words without quotes may have been meant as one name. */
export function looksLikeName(text: string): boolean {
  return NAME_LIKE.test(text) && !NOT_IN_NAME.test(text) && !/[()]/.test(text.replace(/\([^()]*\)/g, ''));
}

export const isQuantity = (text: string) => WHOLE_QUANTITY.test(text);

export type Phrase = Pick<RegExp, 'exec' | 'test'>;

/** A pattern for a whole text, in any letter case. A space stands for any spaces. A sound file pays for none of them. */
export function phrase(source: string): Phrase {
  let pattern: RegExp | undefined;
  const made = () => (pattern ??= new RegExp(`^(?:${source.replaceAll(' ', String.raw`\s+`)})$`, 'iu'));
  return { exec: (text) => made().exec(text), test: (text) => made().test(text) };
}

export interface Name {
  readonly name: string;
  /** As the language takes it. */
  readonly written: string;
}

/** A statement in whatever notation, ready for patterns. */
export class LooseText {
  readonly text: string;
  private readonly strings: string[] = [];

  constructor(written: string) {
    this.text = written.replace(STRING, (string) => {
      const inner = /^".*"$/s.test(string) ? readName(string) : string.slice(1, -1);
      return String.fromCharCode(FIRST_MASK + this.strings.push(inner) - 1);
    });
  }

  static canRead(written: string): boolean {
    return written.search(MASKS) < 0 && !written.includes('/*');
  }

  isQuoted(part: string): boolean {
    return ONE_MASK.test(part.trim());
  }

  /** Without its quotes. */
  plain(part: string): string {
    return part.replace(MASKS, (mask) => this.strings[mask.charCodeAt(0) - FIRST_MASK]).trim();
  }

  name(part: string): Name | undefined {
    const isQuoted = this.isQuoted(part);
    if (!isQuoted && !looksLikeName(part.trim())) return undefined;
    const name = this.plain(part).normalize('NFC');
    // Quotes say that 5 or a-b is a name.
    return { name, written: isQuoted && /^\d|-/.test(name) ? quote(name) : writeName(name) };
  }

  quantity(part: string): string | undefined {
    const plain = this.plain(part);
    return isQuantity(plain) ? plain : undefined;
  }
}

export function allOf<Item>(items: readonly (Item | undefined)[]): Item[] | undefined {
  return items.includes(undefined) ? undefined : (items as Item[]);
}
