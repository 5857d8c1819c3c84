// Values that stand for "no edge". They are dropped only when the option `missing` names them.
import { compareDecimals, type Decimal } from '../../graph/decimal.js';
import { counted } from '../../graph/text.js';
import { excerpt, quoted, type Reading, type ReadMessage } from './messages.js';
import { parseEither } from './numbers.js';
import type { Choice, OpenQuestion, ReadOptions } from './options.js';
import { STAND_IN_RULES } from './rules.js';

/** A number matches in any spelling, so `-1` is also `-1.0`. */
export function missingTest({ missing = [] }: ReadOptions): (text: string) => boolean {
  if (missing.length === 0) return () => false;
  const numbers = missing.flatMap((text) => parseEither(text) ?? []);
  return (text) => {
    if (missing.includes(text)) return true;
    const value = numbers.length > 0 && parseEither(text);
    return !!value && numbers.some((number) => compareDecimals(number, value) === 0);
  };
}

function missingChoice(text: string, { missing = [] }: ReadOptions): Choice {
  return { label: `${text === '' ? 'A blank' : excerpt(text)} is no edge`, options: { missing: [...missing, text] } };
}

const LONGEST_STAND_IN = 24;

/** Adds to the ways out of an error that its value may mean "no edge". */
export function orMissing(text: string, options: ReadOptions, question?: OpenQuestion): OpenQuestion | undefined {
  if (text.length > LONGEST_STAND_IN || excerpt(text) !== text) return question;
  const choice = missingChoice(text, options);
  if (question) return { ...question, choices: [...question.choices, choice] };
  return { option: 'missing', prompt: `What does ${quoted(text)} mean?`, choices: [choice] };
}

interface Entries {
  readonly texts: readonly string[];
  readonly weights: readonly Decimal[];
  readonly lines: readonly number[];
}

/** A note on the smallest or the largest weight, if it looks like a stand-in. */
export function findStandIn(
  { texts, weights, lines }: Entries,
  isMatrix: boolean,
  reading: Reading,
): ReadMessage | undefined {
  const values = new Float64Array(weights.length);
  weights.forEach(({ digits, exponent }, entry) => (values[entry] = roughly(digits, exponent)));
  for (const sign of [-1, 1]) {
    const value = values.reduce((extreme, other) => (sign * other > sign * extreme ? other : extreme), values[0]);
    const clues = { value, count: 0, othersFrom: Infinity, othersTo: -Infinity, isMatrix };
    for (const other of values) {
      if (other === value) clues.count++;
      else if (other < clues.othersFrom) clues.othersFrom = other;
      if (other !== value && other > clues.othersTo) clues.othersTo = other;
    }
    const rule = clues.count < values.length && STAND_IN_RULES.find(({ holds }) => holds(clues));
    if (!rule) continue;
    const entry = values.indexOf(value);
    const text = texts[entry];
    const choices = [{ label: `${excerpt(text)} is a weight`, options: {} }, missingChoice(text, reading.options)];
    return {
      message: `read ${quoted(text)} as a weight in ${counted(clues.count, 'place')}, though it may mean "no edge": ${rule.evidence}`,
      line: lines[entry],
      question: { option: 'missing', prompt: `What does ${quoted(text)} mean?`, choices },
    };
  }
  return undefined;
}

const POWERS_OF_TEN = Array.from({ length: 23 }, (_, exponent) => 10 ** exponent);

function roughly(digits: bigint, exponent: number): number {
  const power = POWERS_OF_TEN.at(Math.abs(exponent)) ?? 10 ** Math.abs(exponent);
  return exponent < 0 ? Number(digits) / power : Number(digits) * power;
}
