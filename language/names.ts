import { distance } from 'fastest-levenshtein';
import { TERMINALS } from './tables.js';

/** The only words that need quotes to be names. This list can never grow. */
export const RESERVED_WORDS: readonly string[] = ['graph', 'digraph', 'show', 'expect'];

const WHOLE_NAME = new RegExp(`^(?:${TERMINALS.NAME.source})$`, 'u');

/** The name that a NAME token stands for. */
export function readName(token: string): string {
  return (token.startsWith('"') ? token.slice(1, -1).replace(/\\(.)/g, '$1') : token).normalize('NFC');
}

/** Whether the text is one NAME token, be it a reserved word or not. */
export function isNameToken(text: string): boolean {
  return WHOLE_NAME.test(text);
}

export function quote(name: string): string {
  return `"${name.replace(/["\\]/g, '\\$&')}"`;
}

/** A name as one writes it in a file: in quotes only where it needs them. */
export function writeName(name: string): string {
  return !name.startsWith('"') && isNameToken(name) && !RESERVED_WORDS.includes(name) ? name : quote(name);
}

const LONGEST_EXCERPT = 60;

/** The user's text within a message: short, and with invisible characters spelled out. */
export function excerpt(text: string): string {
  return shortened(text, LONGEST_EXCERPT);
}

/** The same for a whole statement, which needs more room. */
export function statementExcerpt(text: string): string {
  return shortened(text, 2 * LONGEST_EXCERPT);
}

function shortened(text: string, longest: number): string {
  const short = text.length > longest ? `${text.slice(0, longest)}…` : text;
  return short.replace(
    /(?![\u200C\u200D])[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu,
    (character) => `<${codePoint(character)}>`,
  );
}

/** A name within a message. */
export function shownName(name: string): string {
  return excerpt(writeName(name));
}

export function codePoint(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** The candidate that takes the fewest edits, letter case aside, if one takes at most `mostEdits`. */
export function nearest(word: string, candidates: Iterable<string>, mostEdits = Infinity): string | undefined {
  const folded = word.toLowerCase();
  let best: string | undefined;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > mostEdits) continue;
    const edits = distance(folded, candidate.toLowerCase());
    if (edits <= mostEdits) [best, mostEdits] = [candidate, edits - 1];
  }
  return best;
}

const SHORTEST_FOR_ONE_SLIP = 4;
const SHORTEST_FOR_TWO_SLIPS = 9;

/** Whether a finger may have slipped. A short word that differs at all, as min from max, is another word. */
export function isSlip(written: string, meant: string): boolean {
  const length = Math.max(written.length, meant.length);
  if (length < SHORTEST_FOR_ONE_SLIP || Math.abs(written.length - meant.length) > 2) return false;
  const [a, b] = [written.toLowerCase(), meant.toLowerCase()];
  const edits = distance(a, b);
  const isSwap = edits === 2 && [...a].sort().join('') === [...b].sort().join('');
  return edits === 1 || isSwap || (edits === 2 && length >= SHORTEST_FOR_TWO_SLIPS);
}

/** The candidate that the word is, letter case aside, or else the only one that it may be a slip for. */
export function slipFor(word: string, candidates: Iterable<string>): string | undefined {
  const close = [...candidates].filter((candidate) => candidate === word.toLowerCase() || isSlip(word, candidate));
  return close.length === 1 ? close[0] : close.find((candidate) => candidate === word.toLowerCase());
}
