import ssf from 'ssf';

/** Excel keeps 17 digits, but shows and compares 15. So 0.1 + 0.2 is 0.3. */
const DIGITS = 15;
const MINUTES_IN_A_DAY = 1440;

const LITERAL = /"([^"]*)"|\\(.)/g;
/** Colours, conditions, currency signs, padding, and the separator of thousands. */
const DECORATION = /\[(?![hms]+\])[^\]]*\]|[_*].|\p{Sc}|[()]|(?<=[#0?]),(?=[#0?])/giu;

export interface ShownNumber {
  readonly shown: string;
  /** The same without rounding. */
  readonly stored: string;
}

/** A cell's number as its format shows it, less what only decorates it. `format` is a code, or a built-in one's number. */
export function shownNumber(value: number, format: string | number): ShownNumber {
  const stored = plain(value);
  const code = typeof format === 'string' ? format : (ssf.get_table()[format] ?? 'General');
  const [section] = code.replace(LITERAL, (literal) => literal.replaceAll(';', ' ')).split(';');
  const pattern = section.replace(LITERAL, '').replace(DECORATION, '').trim();
  if (/^\[?h+\]?:mm(:ss)?$|^\[?m+\]?:ss$/i.test(pattern)) return same(timeSpan(value, /s/i.test(pattern)));
  if (/^general$/i.test(pattern)) return same(stored);
  if (ssf.is_date(pattern))
    return same(ssf.format(Number.isInteger(value) ? 'yyyy-mm-dd' : 'yyyy-mm-dd hh:mm', value) || stored);
  // Fractions, powers of ten and numbers shown in thousands are taken as stored.
  if (!/^[#?0]*[#0](\.[#?0]{0,20})? ?%?$/.test(pattern)) return same(stored);

  const digits = ssf.format(
    pattern.replace(/[#?](?=\.|%| |$)/, (sign, at: number) => (pattern.lastIndexOf('.', at) < 0 ? '0' : sign)),
    Math.abs(Number(stored)),
  );
  const shown = (value < 0 ? '-' : '') + digits.replace(/ |\.(?= *%?$)/g, '');
  return { shown, stored: pattern.endsWith('%') ? `${plain(100 * value)}%` : stored };
}

function plain(value: number): string {
  return String(Number(value.toPrecision(DIGITS)));
}

function same(text: string): ShownNumber {
  return { shown: text, stored: text };
}

/** Excel counts time in days, and shows 0.0625 as 1:30. */
function timeSpan(days: number, hasSeconds: boolean): string {
  const seconds = Math.round(days * MINUTES_IN_A_DAY * 60);
  return hasSeconds ? `${seconds} s` : `${Math.floor(seconds / 60)} min`;
}
