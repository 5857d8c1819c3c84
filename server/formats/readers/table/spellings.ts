import { quoted, type Reading } from '../messages.js';
import { wholeNumberIn } from '../numbers.js';

const SUBSTITUTED = /[\u2010-\u2015‘’“”]/;

/**
 * Other programs respell some mentions of a name, which would split a vertex in two: a word processor turns `-` and
 * `'` into `–` and `’`, and NumPy or pandas turn `7` into `7.0`.
 */
export class Spellings {
  private readonly firstSpelling?: Map<string, string>;
  private readonly areNumbers: boolean;
  private readonly isNoted = { respelled: false, padded: false };

  /** `sample`: the first names of the text. */
  constructor(
    text: string,
    sample: readonly string[],
    private readonly reading: Reading,
  ) {
    if (SUBSTITUTED.test(text)) this.firstSpelling = new Map();
    this.areNumbers = sample.every((name) => name === '' || wholeNumberIn(name) !== undefined);
  }

  /** A name in quotes is taken as it is. */
  exact(name: string, line: number): string {
    if (!this.isNoted.padded && /^\s|\s$|\u00A0/.test(name)) {
      this.isNoted.padded = true;
      const message = `kept the padding or non-breaking spaces of ${quoted(name)}, since it stands in quotes`;
      this.reading.notes.push({ message, line });
    }
    return name;
  }

  usual(name: string, line: number): string {
    if (this.areNumbers && !name.includes('.')) return name;
    const usual = this.areNumbers ? (wholeNumberIn(name) ?? name) : this.first(name);
    if (usual !== name && !this.isNoted.respelled) {
      this.isNoted.respelled = true;
      this.reading.notes.push({ message: `read ${quoted(name)} as ${quoted(usual)}, and others like it`, line });
    }
    return usual;
  }

  private first(name: string): string {
    if (!this.firstSpelling) return name;
    const plain = name
      .replace(/[\u2010-\u2015]/g, '-')
      .replace(/[‘’]/g, "'")
      .replace(/[“”]/g, '"');
    const first = this.firstSpelling.get(plain) ?? name;
    this.firstSpelling.set(plain, first);
    return first;
  }
}
