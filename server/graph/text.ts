/** Spells out the characters that would steer a terminal, break a line or reorder the text around them. */
export function visible(text: string): string {
  return text.replace(/(?![\u200C\u200D])[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, (character) => {
    return `<U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}>`;
  });
}

const LONGEST_NAME = 60;

/** A name within a message: in quotes unless it is a plain word, and never very long. */
export function displayName(name: string): string {
  const short = name.length > LONGEST_NAME ? `${[...name].slice(0, LONGEST_NAME).join('')}…` : name;
  return /^[\p{L}\p{M}\p{Nd}_]+$/u.test(short) ? short : `"${visible(short.replace(/["\\]/g, '\\$&'))}"`;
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
