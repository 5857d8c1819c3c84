/** A stretch of the text, in UTF-16 offsets. */
export interface Span {
  readonly offset: number;
  readonly end: number;
}

export function spanBetween(first: Span, last: Span): Span {
  return { offset: first.offset, end: last.end };
}

/** From a place in a block to the same place in the file. */
export function shifted({ offset, end }: Span, base: number): Span {
  return { offset: base + offset, end: base + end };
}

/** The index of the last item that starts at or before the offset, or -1. The items are in source order. */
export function lastStartingBy(count: number, startOf: (index: number) => number, offset: number): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (startOf(middle) <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** The last of the spans that starts at or before the offset. */
export function lastBy<Item extends { readonly offset: number }>(
  items: readonly Item[],
  offset: number,
): Item | undefined {
  return items[lastStartingBy(items.length, (index) => items[index].offset, offset)];
}
