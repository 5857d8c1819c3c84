/** The exact number `digits · 10^exponent`. `digits` has no trailing zero, and zero has exponent 0. */
export interface Decimal {
  readonly digits: bigint;
  readonly exponent: number;
}

export const ONE: Decimal = { digits: 1n, exponent: 0 };

const NUMBER = /^([+\-−]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+\-−]?\d+))?$/;

/** Sums are exact to this many decimal places. A graph that needs more gets bounds in place of exact answers. */
export const MOST_PLACES = 1000;

/** Cutting a number to these changes nothing in its first `MOST_PLACES` places, nor whether more follow. */
const MOST_DIGITS = MOST_PLACES + 400;
const LARGEST_EXPONENT = MOST_PLACES + MOST_DIGITS;

/** Reads `3`, `-3`, `+3`, `−3`, `0.25`, `.5` or `2.5E-2`, in time linear in the text, whatever its value. */
export function parseDecimal(text: string): Decimal | undefined {
  const short = parseShort(text);
  if (short) return short;
  const match = NUMBER.exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction = '', power = '0'] = match;
  const all = whole + fraction;
  const start = all.search(/[1-9]/);
  if (start < 0) return { digits: 0n, exponent: 0 };
  let end = all.length;
  while (all[end - 1] === '0') end--;

  const significant =
    end - start > MOST_DIGITS ? `${all.slice(start, start + MOST_DIGITS - 1)}1` : all.slice(start, end);
  const exponent = Number(power.replace('−', '-')) + whole.length - start - significant.length;
  return {
    digits: sign === '' || sign === '+' ? BigInt(significant) : -BigInt(significant),
    exponent: Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent)),
  };
}

/** So many digits fit a double. */
const MOST_SHORT_DIGITS = 15;

/** The quick way for nearly all numbers: a few digits, perhaps with a minus and a point. */
function parseShort(text: string): Decimal | undefined {
  if (text.length > MOST_SHORT_DIGITS) return undefined;
  const isNegative = text.startsWith('-');
  let digits = 0;
  let zeros = 0;
  let point = -1;
  for (let at = isNegative ? 1 : 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit === 0) zeros++;
    else if (digit > 0 && digit <= 9) {
      for (; zeros > 0; zeros--) digits *= 10;
      digits = 10 * digits + digit;
    } else if (point < 0 && text[at] === '.') point = at;
    else return undefined;
  }
  if (digits === 0) return undefined;
  return {
    digits: BigInt(isNegative ? -digits : digits),
    exponent: point < 0 ? zeros : zeros + point + 1 - text.length,
  };
}

export function decimalOf(digits: bigint, exponent: number): Decimal {
  if (digits === 0n) return { digits, exponent: 0 };
  for (; digits % 10n === 0n; exponent++) digits /= 10n;
  return { digits, exponent };
}

const powersOfTen = [1n];

export function powerOfTen(exponent: number): bigint {
  return (powersOfTen[exponent] ??= 10n ** BigInt(exponent));
}

export function floorDivide(dividend: bigint, positiveDivisor: bigint): bigint {
  const quotient = dividend / positiveDivisor;
  return dividend % positiveDivisor < 0n ? quotient - 1n : quotient;
}

export function ceilDivide(dividend: bigint, positiveDivisor: bigint): bigint {
  return -floorDivide(-dividend, positiveDivisor);
}

export function multiply({ digits, exponent }: Decimal, factor: bigint): Decimal {
  return decimalOf(digits * factor, exponent);
}

export function negate({ digits, exponent }: Decimal): Decimal {
  return { digits: -digits, exponent };
}

export function sumOfDecimals(values: readonly Decimal[]): Decimal {
  const exponent = values.reduce((least, value) => Math.min(least, value.exponent), 0);
  return decimalOf(
    values.reduce((sum, value) => sum + ceilAtPlaces(value, -exponent), 0n),
    exponent,
  );
}

/** `value · 10^places`, rounded up to an integer. */
export function ceilAtPlaces({ digits, exponent }: Decimal, places: number): bigint {
  const shift = exponent + places;
  return shift >= 0 ? digits * powerOfTen(shift) : ceilDivide(digits, powerOfTen(-shift));
}

/** Negative, zero or positive, as `a` is below, equal to or above `b`. */
export function compareDecimals(a: Decimal, b: Decimal): number {
  const places = -Math.min(a.exponent, b.exponent);
  const difference = ceilAtPlaces(a, places) - ceilAtPlaces(b, places);
  return difference < 0n ? -1 : difference > 0n ? 1 : 0;
}

const MOST_PADDING_ZEROS = 20;

/** Exact, and valid both in JSON and in a `.wgraph` file. */
export function formatDecimal({ digits, exponent }: Decimal): string {
  const sign = digits < 0n ? '-' : '';
  const text = (digits < 0n ? -digits : digits).toString();
  const point = text.length + exponent;
  if (exponent > MOST_PADDING_ZEROS || -point > MOST_PADDING_ZEROS) return `${sign}${text}e${exponent}`;
  if (exponent >= 0) return sign + text + '0'.repeat(exponent);
  if (point > 0) return `${sign}${text.slice(0, point)}.${text.slice(point)}`;
  return `${sign}0.${'0'.repeat(-point)}${text}`;
}
