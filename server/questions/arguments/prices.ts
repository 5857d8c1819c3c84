// Arguments by the duals of a matching, told as a price on each vertex and a discount on each blossom.
import { growSolution } from '../../engines/combinatorial/matching/partial-matching.js';
import { solvePerfectMatching } from '../../engines/combinatorial/matching/perfect-matching.js';
import type { Found } from '../../graph/answer.js';
import {
  type Argument,
  ensure,
  paragraph,
  type Phrase,
  say,
  series,
  table,
  type Token,
  vertexSeries,
} from '../../graph/argument.js';
import type { Budget } from '../../graph/budget.js';
import { Forest } from '../../graph/forest.js';
import { edgesWhere, type Graph, isLoop, negated, totalWeight } from '../../graph/graph.js';
import { enclosingDuals, type MatchingDuals } from '../../graph/matching-certificate.js';
import { oddGroupsWithout } from '../../graph/tutte-berge.js';
import { LARGEST_SUM } from '../../graph/weights.js';
import { type Goal, indexes } from './labels.js';

/** For a graph other than the user's own. */
export interface Naming {
  vertex(vertex: number): Phrase;
  edge(edge: number): Phrase;
}

const AS_THEY_ARE: Naming = { vertex: (vertex) => [{ vertex }], edge: (edge) => [{ edge }] };

/** Which matchings the answer is the best of. */
export type Rivals = 'perfect' | 'same size' | 'any size';

export const TOO_WIDE_FOR_PRICES: Argument = [
  paragraph`The weights have too many digits for a table of prices. The answer was found on rounded weights, and then again with every rounding turned against it. Unless it carries a warning, no rival won even then.`,
];

export function bestMatchingByPrices(
  { edges = [] }: Found,
  graph: Graph,
  goal: Goal,
  rivals: Rivals,
  budget: Budget,
): Argument {
  if (graph.wide) return TOO_WIDE_FOR_PRICES;
  const lightest = goal === 'least' ? graph : negated(graph);
  if (rivals === 'perfect') return perfectByPrices(lightest, totalWeight(lightest, edges), goal, budget);
  const [size, highestPrice] = rivals === 'same size' ? [edges.length, LARGEST_SUM] : [Infinity, 0];
  if (size === 0) return [paragraph`Only the empty matching has no edges.`];
  const { solution, price } = growSolution(lightest, size, highestPrice, budget);
  const ceiling = rivals === 'same size' ? (price * solution.duals.scale) / 2 : 0;
  return priceTables(lightest, edges, solution.duals, goal, AS_THEY_ARE, ceiling);
}

/** Why no perfect matching of the graph weighs less than this. */
export function perfectByPrices(
  graph: Graph,
  weight: number,
  goal: Goal,
  budget: Budget,
  naming = AS_THEY_ARE,
): Argument {
  const solution = solvePerfectMatching(graph, budget);
  ensure(solution?.matching.weight === weight, 'another matching is the best');
  return priceTables(graph, solution.matching.edges, solution.duals, goal, naming);
}

/** `ceiling` is for matchings that leave vertices out: the most that one of those can have as its price. */
function priceTables(
  graph: Graph,
  edges: readonly number[],
  duals: MatchingDuals,
  goal: Goal,
  naming: Naming,
  ceiling?: number,
): Argument {
  const { vertexCount, from, to, weight } = graph;
  const { scale, vertex: price, blossom, parent } = duals;
  const forest = new Forest(parent);
  const enclosing = enclosingDuals(duals, forest);
  const sizes = Int32Array.from(parent, (_, node) => Number(node < vertexCount));
  for (const node of forest.topDown.toReversed()) if (parent[node] >= 0) sizes[parent[node]] += sizes[node];
  const blossoms = indexes(parent.length).filter(
    (node) => node >= vertexCount && blossom[node - vertexCount] > 0 && sizes[node] > 1,
  );

  const big = (values: Iterable<number>) => [...values].reduce((sum, value) => sum + BigInt(value), 0n);
  const rows = edgesWhere(graph, (edge) => !isLoop(graph, edge)).map((edge) => {
    const holder = forest.commonAncestor(from[edge], to[edge]);
    const due = big([price[from[edge]], price[to[edge]], holder < 0 ? 0 : -enclosing[holder]]);
    return { edge, due, spare: BigInt(scale) * BigInt(weight[edge]) - due };
  });
  const leftOut = vertexCount - 2 * edges.length;
  const discounts = blossoms.reduce(
    (sum, node) => sum + BigInt(blossom[node - vertexCount]) * BigInt(sizes[node] >> 1),
    0n,
  );
  const bound = big(price) - BigInt(leftOut) * BigInt(ceiling ?? 0) - discounts;
  ensure(
    rows.every(({ spare }) => spare >= 0n),
    'an edge is below its prices',
  );
  ensure(
    price.every((value) => value <= (ceiling ?? Infinity)),
    'a price is above the ceiling',
  );
  ensure(bound === BigInt(scale) * BigInt(totalWeight(graph, edges)), 'the prices do not add up to the answer');

  const amount = (scaled: bigint | number, sign = goal === 'least' ? 1n : -1n): Token => ({
    weight: sign * BigInt(scaled),
    divisor: scale,
  });
  const words = goal === 'least' ? LEAST : MOST;
  const membersOf = (node: number) =>
    indexes(vertexCount).filter((v) => forest.ancestorAt(v, forest.depth[node]) === node);
  const isChosen = new Set(edges);
  const unpaired =
    ceiling === undefined
      ? ''
      : say` A vertex that is left out takes its price out of that sum, and no price is ${words.beyond} ${amount(ceiling)}.`;
  const total = [
    say`the prices, ${amount(big(price))}`,
    ...(leftOut > 0 && ceiling ? [say`less ${leftOut} × ${amount(ceiling)} for those left out`] : []),
    ...(blossoms.length > 0 ? [say`${words.adjusted} ${words.adjustment}s of ${amount(discounts, 1n)}`] : []),
  ];
  return [
    paragraph`Give each vertex the price below. Every edge weighs ${words.bound} the prices of its two ends${blossoms.length > 0 ? `, ${words.adjusted} the ${words.adjustment} of each blossom that holds both` : ''}. A matching uses each vertex once, so its weight is ${words.bound} the sum of the prices.${unpaired}`,
    table(['Vertex', 'Price'], indexes(vertexCount), (vertex) => [naming.vertex(vertex), amount(price[vertex])]),
    ...(blossoms.length === 0
      ? []
      : [
          paragraph`A blossom is a set of vertices that cannot all pair among themselves, which limits how often its ${words.adjustment} applies.`,
          table(['Blossom', 'Pairs within, at most', `Its ${words.adjustment}`], blossoms, (node) => [
            series(membersOf(node).map(naming.vertex)),
            sizes[node] >> 1,
            amount(blossom[node - vertexCount], 1n),
          ]),
        ]),
    table(
      ['Edge', 'Weight', 'Prices', 'To spare', 'In the matching'],
      rows.sort((a, b) => Number(isChosen.has(b.edge)) - Number(isChosen.has(a.edge))),
      ({ edge, due, spare }) => [
        naming.edge(edge),
        amount(scale * weight[edge]),
        amount(due),
        amount(spare, 1n),
        isChosen.has(edge) ? 'yes' : '',
      ],
    ),
    paragraph`${total.length > 1 ? say`Take ${series(total)}. That makes` : 'The prices add up to'} ${amount(bound)}, so no rival weighs ${words.better}. This matching weighs just that.`,
  ];
}

const LEAST = { bound: 'at least', beyond: 'above', better: 'less', adjusted: 'less', adjustment: 'discount' };
const MOST = { bound: 'at most', beyond: 'below', better: 'more', adjusted: 'plus', adjustment: 'premium' };

/** Tutte and Berge's proof that no matching has more pairs than this pairing. */
export function noMorePairs({ edges = [], blockers = [] }: Found, graph: Graph): Argument {
  const groups = oddGroupsWithout(graph, blockers);
  const leftOut = graph.vertexCount - 2 * edges.length;
  ensure(groups.length - blockers.length === leftOut, 'the blockers prove nothing');
  if (leftOut === 0) return [paragraph`Nobody is left out, so there can be no more pairs.`];
  const count = say`${groups.length} − ${blockers.length} = ${leftOut}`;
  return [
    blockers.length === 0
      ? paragraph`No edge leaves any of the groups below, and each has an odd size. So each leaves out one, which makes ${leftOut}.`
      : paragraph`Take away the blockers: ${vertexSeries(blockers)}. No edge joins two of the groups below, and each has an odd size. So each has a member who needs a blocker, and a blocker serves only one. Every matching leaves out at least ${count}.`,
    table(['Group', 'Size'], groups, (group) => [vertexSeries(group), group.length]),
  ];
}
