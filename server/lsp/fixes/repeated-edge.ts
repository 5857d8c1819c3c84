import { excerpt } from '../../../language/names.js';
import { removeLink, reweighLink } from '../../../language/statement-edits.js';
import type { SourceGraph } from '../../model/read-wgraph.js';
import { compareDecimals, ONE, parseDecimal } from '../../graph/decimal.js';
import { type Fix, sumOf, writeWeight } from './fix.js';

export function repeatedEdgeFixes(text: string, { map }: SourceGraph, edges: readonly number[]): Fix[] {
  const [earlier, later] = edges.map((edge) => map.link(edge));
  const [earlierWeight, laterWeight] = [earlier, later].map(({ chain }) => parseDecimal(chain.weight ?? '1') ?? ONE);
  const areEqual = compareDecimals(earlierWeight, laterWeight) === 0;
  const removal = removeLink(text, later.chain, later.link);
  const fixes: Fix[] = [{ title: 'Remove this repeated edge', edits: [removal], isPreferred: areEqual }];
  if (!areEqual) {
    const title = `Remove the earlier edge, of weight ${excerpt(earlier.chain.weight ?? '1')}`;
    fixes.push({ title, edits: [removeLink(text, earlier.chain, earlier.link)] });
  }
  const sum = writeWeight(sumOf([earlierWeight, laterWeight]));
  // Within one chain the two edits could overlap.
  if (sum !== undefined && earlier.chain !== later.chain) {
    const edits = [...reweighLink(text, earlier.chain, earlier.link, sum), removal];
    fixes.push({ title: `Merge the two into one edge of weight ${excerpt(sum)}`, edits });
  }
  return fixes;
}
