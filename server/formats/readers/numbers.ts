import { type Decimal, formatDecimal, parseDecimal } from '../../graph/decimal.js';

export type Mark = 'point' | 'comma';

/** How Python prints a number inside a container: `np.float64(1.5)`, `Decimal('1.5')`. */
const PYTHON_WRAPPER = /^(?:(?:np|numpy)\.[a-z]+\d*|Decimal)\('?([^()']*)'?\)$/;
const DASHES = /[\u2010-\u2015\u2212\uFE63\uFF0D]/g;
const INVISIBLE = /[\u200B\u200E\u200F\u2060\uFEFF]/g;

const GROUPED: Record<Mark, RegExp> = {
  point: /^[+-]?[1-9]\d{0,2}(?:(?:,\d\d){0,6},\d{3}|([,\s'’])\d{3}(?:\1\d{3}){0,6})(?:\.\d*)?$/,
  comma: /^[+-]?[1-9]\d{0,2}([.\s'’])\d{3}(?:\1\d{3}){0,6}(?:,\d*)?$/,
};

/** A number with this decimal mark, and perhaps with separators between its thousands. */
export function parseWith(mark: Mark, written: string): Decimal | undefined {
  const plain = mark === 'point' ? parseDecimal(written) : undefined;
  if (plain) return plain;
  const text = written.replace(INVISIBLE, '').trim().replace(PYTHON_WRAPPER, '$1').replace(DASHES, '-');
  const grouped = GROUPED[mark].test(text);
  if (mark === 'point') return parseDecimal(grouped ? text.replace(/[,\s'’]/g, '') : text);
  if (!grouped && text.includes('.')) return undefined;
  return parseDecimal((grouped ? text.replace(/[.\s'’]/g, '') : text).replace(',', '.'));
}

export function parseEither(text: string): Decimal | undefined {
  return parseWith('point', text) ?? parseWith('comma', text);
}

export function isNumber(text: string): boolean {
  return parseEither(text) !== undefined;
}

export function isZero(text: string): boolean {
  return text === '0' || (!/[1-9]/.test(text.slice(0, 2)) && parseEither(splitUnit(text)?.[0] ?? '')?.digits === 0n);
}

/** The digits of `7`, `7.0` or `7.000e+00`. */
export function wholeNumberIn(text: string): string | undefined {
  if (/^\d+$/.test(text)) return text;
  const value = /^\d+\.(0+|\d+e\+\d\d)$/.test(text) ? parseDecimal(text) : undefined;
  return value && value.exponent >= 0 ? formatDecimal(value) : undefined;
}

/** Whether the text is meant as a quantity, readable or not: `12`, `12 km`, `$5`, but no date. */
export function looksNumeric(text: string): boolean {
  return isNumber(text) || (/^[\p{Sc}\p{Pd}+−(~<> ]{0,3}\.?\d/u.test(text) && !/^\d+([-/.])\d+\1\d/.test(text));
}

const WITH_UNIT = /^(.*\d)\s?(\p{L}{1,20})$/u;
const WITH_CURRENCY_SIGN = /^([-−]?)(\p{Sc})\s?([^\p{Sc}]+)$|^([^\p{Sc}]+?)\s?(\p{Sc})$/u;
const LONGEST_QUANTITY = 80;

/** `12 km` as `12` and `km`, or `$5` as `5` and `$`. A plain number has no unit, and anything else is no quantity. */
export function splitUnit(text: string): readonly [number: string, unit?: string] | undefined {
  if (isNumber(text)) return [text];
  if (text.length > LONGEST_QUANTITY) return undefined;
  const span = timeSpanIn(text);
  if (span) return span;
  const [worded, signed] = [WITH_UNIT.exec(text), WITH_CURRENCY_SIGN.exec(text)];
  if (worded && isNumber(worded[1]) && !/^(e|st|nd|rd|th|after|without)$/i.test(worded[2]))
    return [worded[1], worded[2]];
  if (!signed) return undefined;
  const [number, sign] = signed[2] ? [signed[1] + signed[3], signed[2]] : [signed[4], signed[5]];
  return isNumber(number) ? [number, sign] : undefined;
}

const TIME_SPAN =
  /^(?:(\d{1,6}) ?h(?:ours?|rs?)? ?)?(\d{1,2}) ?m(?:in(?:ute)?s?)?(?: ?(\d{1,2}) ?s(?:ec(?:ond)?s?)?)?$/i;

/** `1 h 30 min` as 90 minutes. */
function timeSpanIn(text: string): readonly [number: string, unit: string] | undefined {
  const [, hours, minutes, seconds] = (TIME_SPAN.exec(text) ?? []) as (string | undefined)[];
  if (hours === undefined && seconds === undefined) return undefined;
  const inMinutes = 60 * Number(hours ?? 0) + Number(minutes);
  return seconds === undefined ? [String(inMinutes), 'min'] : [String(60 * inMinutes + Number(seconds)), 's'];
}

/** A number, perhaps with a unit. A label such as `2A` or `3rd` is none. */
export function isQuantity(text: string): boolean {
  const parts = splitUnit(text);
  return parts !== undefined && (parts[1] === undefined || /\s|\p{Sc}|\d(m|km|mi|ms|s|min|h|d)$/u.test(text));
}

/** Near enough for weighing evidence; NaN for what is no number. */
export function roughValue(text: string): number {
  const value = parseEither(splitUnit(text)?.[0] ?? '');
  return value ? Number(formatDecimal(value)) : NaN;
}
