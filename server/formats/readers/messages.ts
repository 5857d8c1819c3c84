import type { OpenQuestion, ReadOptions } from './options.js';

/** An error or a note. The message is one line of plain text, and names no flag: `question` says which would help. */
export interface ReadMessage {
  readonly message: string;
  /** From 1; absent where the message is about the whole file. */
  readonly line?: number;
  readonly question?: OpenQuestion;
  /** Whether the evidence for a note is plain, so that nobody need be asked its question. */
  readonly isSure?: boolean;
}

/** What every reader is given besides the text. */
export interface Reading {
  /** In lower case; empty if the file has none. */
  readonly extension: string;
  readonly options: ReadOptions;
  readonly notes: ReadMessage[];
}

export class ReadFailure extends Error {
  constructor(readonly error: ReadMessage) {
    super(error.message);
  }
}

export function fail(message: string, line?: number, question?: OpenQuestion): never {
  throw new ReadFailure({ message, line, question });
}

const LONGEST_EXCERPT = 40;

/** A piece of the file, short and safe to print. */
export function excerpt(text: string): string {
  const short = text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT)}…` : text;
  return short.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function quoted(text: string): string {
  return `"${excerpt(text)}"`;
}
