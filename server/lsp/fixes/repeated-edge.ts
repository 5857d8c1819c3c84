import { excerpt } from '../../../language/names.js';
import { removeLink, reweighLink, writtenValue } from '../../../language/statement-edits.js';
import { compareDecimals } from '../../graph/decimal.js';
import { sumOfDecimals } from '../../graph/decimal.js';
import type { SourceGraph } from '../../model/read-wgraph.js';
import { type Fix, writeWeight } from './fix.js';

/** Takes the earlier edge and its repetition. */
export function repeatedEdgeFixes(text: string, { map, model, scope }: SourceGraph, edges: readonly number[]): Fix[] {
  const [earlier, later] = edges.map((edge) => {
    const { chain, link } = map.link(edge);
    return { chain, link, goesBothWays: chain.arrows[link] === '<->', written: writtenValue(text, chain)?.text ?? '1' };
  });
  // Rates do not add up.
  const named = scope.kind === 'rates' ? undefined : model?.named;
  const weights = named && edges.map((edge) => named.exactWeights[edge]);
  const areEqual = weights ? compareDecimals(weights[0], weights[1]) === 0 : earlier.written === later.written;
  const areAlike = earlier.goesBothWays === later.goesBothWays;
  const removal = removeLink(text, later.chain, later.link);
  const fixes: Fix[] = [];
  // A <-> beside a -> has a direction of its own, which must stay.
  if (areAlike || !later.goesBothWays)
    fixes.push({ title: 'Remove this repeated edge', edits: [removal], isPreferred: areEqual });
  if (areAlike ? !areEqual : !earlier.goesBothWays) {
    const title = `Remove the earlier edge, of weight ${excerpt(earlier.written)}`;
    fixes.push({ title, edits: [removeLink(text, earlier.chain, earlier.link)] });
  }
  const sum = weights && writeWeight(sumOfDecimals(weights), named.measure);
  // Within one chain the two edits could overlap.
  if (sum !== undefined && areAlike && earlier.chain.offset !== later.chain.offset) {
    const edits = [...reweighLink(text, earlier.chain, earlier.link, sum), removal];
    fixes.push({ title: `Merge the two into one edge of weight ${excerpt(sum)}`, edits });
  }
  return fixes;
}
