// Writes links in the language, with the arrow that their section takes.
import type { Name } from './loose-text.js';
import type { Reader } from './operands.js';

/** With `none`, the notation has no direction. With `unsaid`, as in a row of a table, it may have one. */
export type Direction = 'forwards' | 'backwards' | 'both' | 'none' | 'unsaid';

export interface Link {
  readonly from: readonly Name[];
  readonly to: readonly Name[];
  readonly direction: Direction;
  readonly weight: string | undefined;
}

function arrowFor(direction: Direction, { kind, either }: Reader): string | undefined {
  if (kind === 'graph') return '--';
  if (direction === 'forwards' || direction === 'backwards') return '->';
  if (kind === 'plan' || kind === 'rates') return direction === 'both' ? undefined : '->';
  if (direction === 'both') return '<->';
  if (direction === 'unsaid') return kind ? '->' : either('direction', '--', '->');
  return kind ? either('direction', '->', '<->') : '--';
}

export const withValue = (text: string, value: string | undefined) =>
  value === undefined ? text : `${text} : ${value}`;

/** Links that follow each other at one weight stay a chain. Nothing if the section has no such links. */
export function writeLinks(links: readonly Link[], reader: Reader): string[] | undefined {
  const chains: { text: string; last: Name; weight: string | undefined }[] = [];
  const isReversed = reader.kind !== 'graph' && links.every(({ direction }) => direction === 'backwards');
  for (const { from, to, direction, weight } of isReversed ? links.toReversed() : links) {
    const arrow = arrowFor(direction, reader);
    if (!arrow) return undefined;
    const [tails, heads] = direction === 'backwards' && arrow !== '--' ? [to, from] : [from, to];
    for (const tail of tails) {
      for (const head of heads) {
        const chain = chains.at(-1);
        const start = chain?.last === tail && chain.weight === weight ? chains.pop()?.text : tail.written;
        chains.push({ text: `${start} ${arrow} ${head.written}`, last: head, weight });
      }
    }
  }
  return chains.map(({ text, weight }) => withValue(text, weight));
}
