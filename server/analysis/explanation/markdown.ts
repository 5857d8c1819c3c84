import type { Argument, Block, Phrase, Token } from '../../graph/argument.js';
import { multiply } from '../../graph/decimal.js';
import { counted, escapeMarkdown } from '../../graph/text.js';
import { unscale } from '../../graph/weights.js';
import type { Words } from '../../questions/words.js';

/** A price is in halves or quarters of a weight, and these many hundredths make each. */
const HUNDREDTHS = 100;

/** As Markdown blocks. All of it is escaped, so a name is never markup. */
export function argumentInMarkdown(argument: Argument, words: Words, level: number): string[] {
  const tokenText = (token: Token): string => {
    if (typeof token === 'string') return token;
    if ('vertex' in token) return words.vertex(token.vertex);
    if ('edge' in token && token.isTurned) {
      const { from, to } = words.named.graph;
      return `${words.vertex(to[token.edge])} -- ${words.vertex(from[token.edge])}`;
    }
    if ('edge' in token) return token.isWhole ? words.weightedEdge(token.edge) : words.edge(token.edge);
    const { digits, exponent } = multiply(
      unscale(token.weight, words.named.unit),
      BigInt(HUNDREDTHS / (token.divisor ?? 1)),
    );
    return words.amount({ digits, exponent: digits === 0n ? 0 : exponent - 2 });
  };
  const text = (phrase: Phrase) => escapeMarkdown(phrase.map(tokenText).join(''));
  const line = (cells: readonly string[]) => `| ${cells.join(' | ')} |`;
  return argument.flatMap((block: Block) => {
    if ('heading' in block) return `${'#'.repeat(level)} ${escapeMarkdown(block.heading)}`;
    if ('paragraph' in block) return text(block.paragraph);
    const { headings, rows, omitted } = block.table;
    if (rows.length === 0) return [];
    const lines = [headings.map(text), headings.map(() => '---'), ...rows.map((row) => row.map(text))].map(line);
    return [
      lines.join('\n'),
      ...(omitted > 0 ? [`${counted(omitted, 'more row')} ${omitted === 1 ? 'is' : 'are'} left out.`] : []),
    ];
  });
}
