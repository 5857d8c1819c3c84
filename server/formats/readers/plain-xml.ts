// Reads the XML that programs write for graphs, several times as fast as a full parser. It stops before anything else.
import type { XmlAttributes } from './xml.js';

export interface XmlEvents {
  /** `end` is the offset of the tag's `>`. */
  open(name: string, attributes: XmlAttributes, end: number): void;
  text(content: string): void;
  close(end: number): void;
}

export interface Stop {
  /** Of the first character that was not read. */
  readonly offset: number;
  /** The elements that are open there, or nothing once the root has ended. */
  readonly open: readonly string[] | undefined;
}

const PROLOG = /(?:[ \t\n]|<\?xml [^<>?]*\?>|<!--[^-]+(?:-[^-]+){0,99}-->){0,99}/y;
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const ENTITY = /&(amp|lt|gt|quot|apos);/g;
const OTHER_ENTITY = /&(?!(?:amp|lt|gt|quot|apos);)/;
const [SLASH, GREATER, EQUALS] = [...'/>='].map((sign) => sign.charCodeAt(0));

/** By ASCII code: 2 for what may start a name, and 1 for what may only follow. */
const IN_NAME = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  return /[A-Za-z_:]/.test(character) ? 2 : Number(/[\d.-]/.test(character));
});

export function readPlainXml(text: string, events: XmlEvents): Stop {
  PROLOG.lastIndex = 0;
  PROLOG.test(text);
  const scanner = new Scanner(text, events, PROLOG.lastIndex);
  if (text[scanner.offset] !== '<' || !scanner.readOpening()) return { offset: 0, open: [] };
  while (scanner.open.length > 0) {
    const isRead =
      scanner.readText() &&
      (text.charCodeAt(scanner.offset + 1) === SLASH ? scanner.readClosing() : scanner.readOpening());
    if (!isRead) return scanner;
  }
  return { offset: scanner.offset, open: undefined };
}

/** Each method reads one piece and moves past it, or else does nothing and returns false. */
class Scanner {
  readonly open: string[] = [];
  /** A name that recurs is the same string each time, which makes it quick as a key. */
  private readonly recentNames = new Array<string>(256).fill('');
  private nextAmpersand = -1;

  constructor(
    private readonly text: string,
    private readonly events: XmlEvents,
    public offset: number,
  ) {}

  readText(): boolean {
    const end = this.text.indexOf('<', this.offset);
    if (end === this.offset) return true;
    const content = this.decoded(this.offset, end);
    if (content === undefined) return false;
    this.events.text(content);
    this.offset = end;
    return true;
  }

  readOpening(): boolean {
    const { text } = this;
    const name = this.nameAt(this.offset + 1);
    if (name === '') return false;
    const attributes: Record<string, string | undefined> = {};
    let at = this.offset + 1 + name.length;
    for (;;) {
      const start = this.afterSpaces(at);
      const key = start > at ? this.nameAt(start) : '';
      at = start + key.length;
      if (key === '') break;
      const quote = text[at + 1];
      if (text.charCodeAt(at) !== EQUALS || (quote !== '"' && quote !== "'") || attributes[key] !== undefined)
        return false;
      const end = text.indexOf(quote, at + 2);
      if ((attributes[key] = this.decoded(at + 2, end)) === undefined) return false;
      at = end + 1;
    }
    const isEmpty = text.charCodeAt(at) === SLASH;
    if (isEmpty) at++;
    if (text.charCodeAt(at) !== GREATER) return false;
    this.events.open(name, attributes, at);
    if (isEmpty) this.events.close(at);
    else this.open.push(name);
    this.offset = at + 1;
    return true;
  }

  readClosing(): boolean {
    const name = this.open[this.open.length - 1];
    const end = this.offset + 2 + name.length;
    if (this.text.charCodeAt(end) !== GREATER || !this.standsAt(name, this.offset + 2)) return false;
    this.open.pop();
    this.events.close(end);
    this.offset = end + 1;
    return true;
  }

  private afterSpaces(at: number): number {
    for (let code; (code = this.text.charCodeAt(at)) === 32 || code === 10 || code === 9;) at++;
    return at;
  }

  private nameAt(start: number): string {
    const { text, recentNames } = this;
    if (IN_NAME[text.charCodeAt(start)] !== 2) return '';
    let [end, hash] = [start, 0];
    for (let code; IN_NAME[(code = text.charCodeAt(end))] > 0; end++) hash = (hash * 31 + code) & 255;
    const recent = recentNames[hash];
    return recent.length === end - start && this.standsAt(recent, start)
      ? recent
      : (recentNames[hash] = text.slice(start, end));
  }

  private standsAt(word: string, start: number): boolean {
    for (let at = 0; at < word.length; at++) if (word.charCodeAt(at) !== this.text.charCodeAt(start + at)) return false;
    return true;
  }

  /** Nothing if it has no end, or an entity other than XML's own five. */
  private decoded(start: number, end: number): string | undefined {
    if (end < 0) return undefined;
    const raw = this.text.slice(start, end);
    if (this.nextAmpersand < start) {
      const next = this.text.indexOf('&', start);
      this.nextAmpersand = next < 0 ? this.text.length : next;
    }
    if (this.nextAmpersand >= end) return raw;
    return OTHER_ENTITY.test(raw) ? undefined : raw.replace(ENTITY, (_, name: string) => ENTITIES[name]);
  }
}
