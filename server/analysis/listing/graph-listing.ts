import type { Found } from '../../graph/answer.js';
import { largestFirst, mutualComponents } from '../../graph/components.js';
import { sumOfDecimals, type Decimal } from '../../graph/decimal.js';
import { otherEnd } from '../../graph/graph.js';
import { remainderOf, removalOf } from '../../graph/remainder.js';
import { definitionOf, type Question } from '../../questions/question.js';
import { toldWalk, type Words } from '../../questions/words.js';
import { amountColumns, type Listing, numbered, plainColumns } from './listing.js';

export function graphListing(question: Question, answer: Found, words: Words): Listing {
  const { pairs, isPartition } = definitionOf(question);
  if (pairs) return pairsOf(answer, words);
  if (isPartition) return componentsOf(question, answer, words);
  if (answer.edges) {
    const walks = [answer, ...(answer.others ?? [])];
    return numbered(
      'cycle',
      walks.map((walk) => stepsOf(walk, words)),
    );
  }
  return { columns: plainColumns('vertex'), rows: (answer.vertices ?? []).map((vertex) => [{ vertex }]) };
}

function pairsOf({ edges = [], unmatched = [] }: Found, { named: { graph, exactWeights } }: Words): Listing {
  const pairs = edges
    .toSorted((a, b) => a - b)
    .map((edge) => [{ vertex: graph.from[edge] }, { vertex: graph.to[edge] }, { number: exactWeights[edge] }]);
  return {
    columns: [...plainColumns('vertex', 'partner'), ...amountColumns('weight')],
    rows: [...pairs, ...unmatched.map((vertex) => [{ vertex }, '', ''])],
  };
}

function stepsOf(walk: Found, words: Words): Listing {
  const { graph, exactWeights } = words.named;
  const { vertices = [], edges = [] } = toldWalk(walk, graph);
  let total: Decimal = sumOfDecimals([]);
  const rows = edges.map((edge, step) => {
    total = sumOfDecimals([total, exactWeights[edge]]);
    const from = vertices[step];
    return [
      { vertex: from },
      { vertex: otherEnd(graph, edge, from) },
      { number: exactWeights[edge] },
      { number: total },
    ];
  });
  return { columns: [...plainColumns('from', 'to'), ...amountColumns('weight', 'total')], rows };
}

function componentsOf({ without }: Question, { failed }: Found, { named }: Words): Listing {
  const rest = remainderOf(named.graph, ...[without ?? [], failed ? removalOf(failed) : []].flat());
  const rows = largestFirst(mutualComponents(rest.graph)).flatMap((members, index) =>
    [...members].map((member) => [String(index + 1), { vertex: rest.vertices[member] }]),
  );
  return { columns: plainColumns('component', 'vertex'), rows };
}
