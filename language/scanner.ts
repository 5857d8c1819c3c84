import { isWordToken, KEYWORDS, State, tokensAfter } from './automaton.js';
import { isArrow } from './kinds.js';
import { FILE_LIMITS, formatCount } from './limits.js';
import { ARROW_SIGN, CURLY_STRING } from './lookalikes.js';
import { RESERVED_WORDS } from './names.js';
import type { Span } from './span.js';
import { type Place, PLACES, TERMINALS } from './tables.js';

/** Text that is no token of the grammar. Its error is worded in the context of its statement. */
export const INVALID = 'INVALID';

export class FileTooLarge extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

export interface Word extends Span {
  /** A keyword's text, or a terminal's name. */
  kind: string;
  readonly text: string;
  /** Where the grammar takes it. None from a statement's mistake on. */
  place: Place | undefined;
}

/** The words up to a line end, a `;` or a brace. A `{` is its statement's last word, and a `}` stands alone. */
export interface Statement extends Span {
  readonly words: readonly Word[];
  /** Where the grammar refuses it: the word that does not fit, or the number of words if it ends too early. */
  readonly failure: { readonly at: number; readonly state: State } | undefined;
  /** The offset of what ends it. */
  readonly reach: number;
  /** Whether nothing but spaces and comments part it from a `}`. */
  readonly followsBrace: boolean;
}

export type Counts = Record<'edges' | 'statements' | 'graphs' | 'tokens', number>;
export const NO_COUNTS: Readonly<Counts> = { edges: 0, statements: 0, graphs: 0, tokens: 0 };

export interface Scan {
  readonly statements: readonly Statement[];
  readonly comments: readonly Span[];
  readonly counts: Readonly<Counts>;
  readonly endsInComment: boolean;
}

/** Reads whole lines. Throws `FileTooLarge` if they pass a limit, together with what the lines before have used. */
export function scan(text: string, used = NO_COUNTS): Scan {
  return new Scanner(text, used).scan();
}

const sticky = ({ source, flags }: RegExp) => new RegExp(source, `${flags}y`);
const NAME = sticky(TERMINALS.NAME);
const NUMBER = sticky(TERMINALS.NUMBER);
const SPACE = sticky(TERMINALS.SPACE);
const LINE_COMMENT = sticky(TERMINALS.LINE_COMMENT);
const WHOLE_UNIT = new RegExp(`^${TERMINALS.UNIT.source}$`, 'u');
// One token, so that a # or an arrow within it is not taken for one.
const CURLY_NAME = sticky(CURLY_STRING);
const WORD_GOES_ON = /[-.]?[\p{L}\p{M}\p{Nd}\p{Nl}_]/uy;
const AFTER_NUMBER = new RegExp(String.raw`(?:${TERMINALS.UNIT.source})?(?:[\s;}#]|/[/*]|--|->|\.\.|$)|[%/]`, 'uy');
const BAD_NUMBER = /(?:[+\-−–—][^\S\r\n]+(?=[\d.]))?(?:[^\s;{}#/]|\/(?![/*])){1,1000}/y;
const ARROW_AHEAD = /[^\S\r\n]*(?:--|<?->|:)/y;
// Signs are read as whole runs, so that --> is one wrong arrow and not -- before a stray >.
const ARROW_SIGNS = new RegExp(`${ARROW_SIGN}+`, 'uy');
const COMPARISON_SIGNS = /[<>=!≤≥≠]+/y;
const REST_OF_LINE = /[^\r\n]*/y;
const ANY_CHARACTER = /./suy;

const COMPARISONS = new Set(PLACES.filter(({ feature }) => feature === 'operator').map(({ token }) => token));
const NEVER_UNITS = new Set([
  ...RESERVED_WORDS,
  ...[...tokensAfter(({ token }) => token === 'UNIT')].filter(isWordToken),
]);
const LIMIT_NAMES = {
  edges: 'edges',
  statements: 'statements',
  graphs: 'graphs',
  tokens: 'names, numbers, signs and comments',
};

export const isUnit = (word: string) => WHOLE_UNIT.test(word) && !NEVER_UNITS.has(word);

export const isQuestion = ([first]: readonly Word[]) => first.kind === 'show' || first.kind === 'expect';

/** Chevrotain's own lexer knows no context. This one asks the grammar what is due. */
class Scanner {
  private readonly statements: Statement[] = [];
  private readonly comments: Span[] = [];
  private readonly counts = { ...NO_COUNTS };
  private endsInComment = false;
  private offset = 0;
  private words: Word[] = [];
  /** The state after each word that fits. */
  private readonly states: State[] = [];
  /** None once a word does not fit. */
  private state: State | undefined = State.START;
  private followsBrace = false;

  constructor(
    private readonly text: string,
    private readonly used: Counts,
  ) {}

  scan(): Scan {
    const { text } = this;
    while (this.offset < text.length) {
      const character = text[this.offset];
      if (character === ' ') this.offset++;
      else if (character === '\n' || character === '\r' || character === ';') this.scanEnd();
      else if (character === '{' || character === '}') this.scanBrace(character);
      else if (character === '#' || (character === '/' && text[this.offset + 1] === '/')) this.scanLineComment();
      else if (character === '/' && text[this.offset + 1] === '*') this.scanBlockComment();
      else if ((character < '!' || character > '~') && this.match(SPACE)) this.offset = SPACE.lastIndex;
      else if (character === '.' && text[this.offset + 1] === '.' && this.expects('..'))
        this.push('..', this.offset + 2);
      else if (this.numberIsDue()) this.scanNumber();
      else if (this.match(NAME)) this.scanName(NAME.lastIndex);
      else if (character === '"') this.scanBadString();
      else if (character > '~' && this.match(CURLY_NAME)) this.push(INVALID, CURLY_NAME.lastIndex);
      else this.scanSign();
    }
    this.endStatement();
    const { statements, comments, counts, endsInComment } = this;
    return { statements, comments, counts, endsInComment };
  }

  private scanEnd(): void {
    this.endStatement();
    this.offset++;
  }

  private endStatement(): void {
    const { words, states, followsBrace } = this;
    this.followsBrace = false;
    if (words.length === 0) return;
    let place: Place | undefined;
    for (let index = states.length - 1; index >= 0; index--) {
      words[index].place = place = states[index].placeBefore(place);
      words[index].kind = place.token;
    }
    const failure = this.expects('END') ? undefined : { at: states.length, state: states.at(-1) ?? State.START };
    const [{ offset }, { end, kind }] = [words[0], words[words.length - 1]];
    this.statements.push({ offset, end, words, failure, reach: this.offset, followsBrace });
    if (kind === '{') this.count('graphs');
    else if (kind !== '}' && words[0].place?.rule !== 'Header') {
      this.count('statements');
      this.count('tokens');
    }
    [this.words, this.state, states.length] = [[], State.START, 0];
  }

  private scanBrace(brace: string): void {
    if (brace === '}') this.endStatement();
    this.push(brace, this.offset + 1);
    this.endStatement();
    this.followsBrace = brace === '}';
  }

  private scanLineComment(): void {
    this.match(LINE_COMMENT);
    this.addComment(LINE_COMMENT.lastIndex);
  }

  /** One that spans lines ends the statement, as the line ends within it would. */
  private scanBlockComment(): void {
    const close = this.text.indexOf('*/', this.offset + 2);
    if (close < 0) {
      this.endStatement();
      this.endsInComment = true;
      return this.push(INVALID, this.text.length);
    }
    if (/[\r\n]/.test(this.text.slice(this.offset, close))) this.endStatement();
    this.addComment(close + 2);
  }

  private addComment(end: number): void {
    this.comments.push({ offset: this.offset, end });
    this.count('tokens');
    this.offset = end;
  }

  private expects(token: string): boolean {
    return this.state?.expected.has(token) ?? false;
  }

  private numberIsDue(): boolean {
    if (this.state) return this.expects('NUMBER');
    const { kind } = this.words[this.words.length - 1];
    return kind === ':' || COMPARISONS.has(kind);
  }

  private scanNumber(): void {
    if (this.match(NUMBER) && this.match(AFTER_NUMBER, NUMBER.lastIndex)) this.push('NUMBER', NUMBER.lastIndex);
    else if (this.match(BAD_NUMBER)) this.push(INVALID, BAD_NUMBER.lastIndex);
  }

  private scanName(end: number): void {
    const word = this.text.slice(this.offset, end);
    if (word.length >= FILE_LIMITS.nameLength && word[0] !== '"' && this.match(WORD_GOES_ON, end)) {
      this.match(REST_OF_LINE);
      return this.push(INVALID, REST_OF_LINE.lastIndex);
    }
    if (this.expects('UNIT') && isUnit(word)) return this.push('UNIT', end, word);
    if (!KEYWORDS.has(word)) return this.push('NAME', end, word);
    const meantAsName = RESERVED_WORDS.includes(word) && (this.words.length > 0 || this.match(ARROW_AHEAD, end));
    this.push(meantAsName ? INVALID : word, end, word);
  }

  private scanBadString(): void {
    const { text } = this;
    let end = this.offset + 1;
    for (let escaped = false; end < text.length && text[end] !== '\n' && text[end] !== '\r';) {
      const character = text[end++];
      if (character === '"' && !escaped) break;
      escaped = character === '\\' && !escaped;
    }
    this.push(INVALID, end);
  }

  private scanSign(): void {
    const asks = this.words.length > 0 && isQuestion(this.words);
    const compares = asks && !this.expects('<->') && this.match(COMPARISON_SIGNS);
    const pattern = compares ? COMPARISON_SIGNS : this.match(ARROW_SIGNS) ? ARROW_SIGNS : ANY_CHARACTER;
    this.match(pattern);
    const sign = this.text.slice(this.offset, pattern.lastIndex);
    const joins = sign !== ':' && isArrow(sign);
    if (joins && !asks) this.count('edges', sign === '<->' ? 2 : 1);
    const isToken = joins || sign === ':' || this.expects(sign) || (asks && COMPARISONS.has(sign));
    this.push(isToken ? sign : INVALID, pattern.lastIndex, sign);
  }

  private match(pattern: RegExp, offset = this.offset): boolean {
    pattern.lastIndex = offset;
    return pattern.test(this.text);
  }

  private push(kind: string, end: number, text = this.text.slice(this.offset, end)): void {
    this.words.push({ offset: this.offset, end, kind, text, place: undefined });
    this.state = this.state?.after(kind);
    if (this.state) this.states.push(this.state);
    this.count('tokens');
    this.offset = end;
  }

  private count(what: keyof Counts, more = 1): void {
    if ((this.counts[what] += more) + this.used[what] <= FILE_LIMITS[what]) return;
    throw tooLarge(
      `${formatCount(FILE_LIMITS[what])} ${LIMIT_NAMES[what]}`,
      Math.min(this.offset, this.text.length - 1),
    );
  }
}

export function tooLarge(limit: string, offset: number): FileTooLarge {
  return new FileTooLarge(`this file is too large: a .wgraph file holds at most ${limit}`, offset);
}
