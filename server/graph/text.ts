/** Spells out the characters that would steer a terminal, break a line or reorder the text around them. */
export function visible(text: string): string {
  // A pattern with Unicode's classes takes a millisecond to compile, which a short command would notice.
  if (/^[ -~]*$/.test(text)) return text;
  return text.replace(/(?![\u200C\u200D])[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, (character) => {
    return `<U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}>`;
  });
}

const LONGEST_NAME = 60;
const PLAIN_WORD = /^[\p{L}\p{M}\p{Nd}_]+(?:[-.][\p{L}\p{M}\p{Nd}_]+)*$/u;

/** A name within a message: in quotes unless it is a plain word, and never very long. */
export function displayName(name: string): string {
  const short = name.length > LONGEST_NAME ? `${[...name].slice(0, LONGEST_NAME).join('')}…` : name;
  return /^\w+$/.test(short) || PLAIN_WORD.test(short) ? short : `"${visible(short.replace(/["\\]/g, '\\$&'))}"`;
}

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? singular : plural}`;
}

/** Joins at most `most` items: the first ones and the last two, with a count of those between. */
export function abridged<T>(
  items: readonly T[],
  describe: (item: T) => string,
  separator: string,
  most: number,
): string {
  if (items.length <= most) return items.map(describe).join(separator);
  const gap = `… ${counted(items.length - most + 1, 'more', 'more')} …`;
  return [...items.slice(0, most - 3).map(describe), gap, ...items.slice(-2).map(describe)].join(separator);
}

export function formatDuration(milliseconds: number): string {
  if (milliseconds < 1) return 'under 1 ms';
  return milliseconds < 999.5 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}

/** "a, b and c", or with too many, "a, b and 7 others". */
export function listed<T>(items: readonly T[], describe: (item: T) => string, most: number, word = 'and'): string {
  const shown = items.slice(0, items.length <= most ? most : most - 1).map(describe);
  if (shown.length < items.length) shown.push(counted(items.length - shown.length, 'other'));
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${word} ${shown.at(-1)}`;
}

/** `12ms` and `3d`, but `4 EUR`. */
export function withMeasure(number: string, measure: string | undefined): string {
  return measure === undefined ? number : `${number}${/^(\p{Ll}{1,2}|min)$/u.test(measure) ? '' : ' '}${measure}`;
}

/** For text within a line. Escapes all that could start emphasis, code, a link, a bare URL, HTML, an icon or math. */
export function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<&~|$@#!]|:(?=\/)|(?<=www)\./gi, '\\$&');
}

/** "29ms (was 37ms; a → b)". */
export function withAside(text: string, ...asides: readonly (string | undefined)[]): string {
  const aside = asides.filter(Boolean).join('; ');
  return aside ? `${text} (${aside})` : text;
}

const LONGEST_ALIGNED_CELL = 44;

/** A table in plain text. A very long cell pushes only its own row aside. */
export function alignedRows(rows: readonly (readonly string[])[], indent = ''): string {
  const widthOf = (column: number) => rows.reduce((most, row) => Math.max(most, row[column].length), 0);
  const widths = rows[0].map((_, column) => Math.min(LONGEST_ALIGNED_CELL, widthOf(column)));
  return rows
    .map((row) => (indent + row.map((cell, column) => cell.padEnd(widths[column])).join('  ')).trimEnd())
    .join('\n');
}
