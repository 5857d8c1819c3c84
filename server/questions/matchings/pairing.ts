import type { Answer, Found } from '../../graph/answer.js';
import { type Graph, trueTotal } from '../../graph/graph.js';
import { counted, listed } from '../../graph/text.js';
import { oddGroupsWithout } from '../../graph/tutte-berge.js';
import type { Argument } from '../../graph/argument.js';
import type { Goal } from '../arguments/labels.js';
import { bestMatchingByPrices, noMorePairs } from '../arguments/prices.js';
import type { Definition, Solver } from '../definition.js';
import { negation, unnegated } from '../negation.js';
import { needsUndirected } from '../obstacles.js';
import { WEIGHT } from '../quantity.js';
import { areDistinctBelow, isMatching } from '../witness.js';
import type { Words } from '../words.js';

const NAMES_IN_BRIEF = 3;

export const pairing: Definition = {
  operands: {},
  obstacle: needsUndirected,
  work: () => ({ kind: 'mostPairs' }),
  solve(_, { graph, engine: { matchings }, found }) {
    const { size, blockers } = matchings.mostPairs();
    const pairs = size === 0 ? { weight: trueTotal(graph, []), edges: [] } : matchings.matchingOfSize(size);
    if (!pairs) throw new Error('the largest matching has vanished');
    return found({ ...pairs, unmatched: leftOutBy(graph, pairs.edges), blockers, groups: groupsOf(graph, blockers) });
  },
  witnessHolds(_, answer, graph) {
    const { edges = [], blockers = [] } = answer;
    const leftOut = graph.vertexCount - 2 * edges.length;
    return (
      isMatching(graph, answer) &&
      areDistinctBelow(blockers, graph.vertexCount) &&
      oddGroupsWithout(graph, blockers).length - blockers.length === leftOut
    );
  },
  argue: (_, answer, solver) => bestOfTheLargest(answer, 'least', solver),
  failures: null,
  quantity: WEIGHT,
  topic: 'pairing',
  phrase: () => 'pairing',
  pairs: { prefix: 'min', rest: (asked) => asked },
  brief: summary,
  headline: (answer, words) => `min pairing: ${summary(answer, words)}`,
  tell: (_, answer, words, most) => (answer.edges?.length ? words.matching(answer, most) : ''),
  reasoning: whyNoMore,
  absence: () => 'no pairs',
  rings: (_, { blockers = [] }) => ({ legend: 'blockers: too few for all who need them', vertices: blockers }),
};

export const maxPairing: Definition = {
  ...pairing,
  work: () => ({ kind: 'reduction' }),
  solve: (_, solver) => unnegated(negation(solver).answer({ kind: 'pairing' }), solver.graph),
  argue: (_, answer, solver) => bestOfTheLargest(answer, 'most', solver),
  topic: 'max pairing',
  phrase: () => 'max pairing',
  pairs: { rest: (asked) => asked },
  headline: (answer, words) => `max pairing: ${summary(answer, words)}`,
};

function bestOfTheLargest(answer: Answer, goal: Goal, { graph, budget }: Solver): Argument {
  if (answer.weight === null) return [];
  const rivals = answer.unmatched?.length ? 'same size' : 'perfect';
  return [...noMorePairs(answer, graph), ...bestMatchingByPrices(answer, graph, goal, rivals, budget)];
}

function leftOutBy({ vertexCount, from, to }: Graph, edges: readonly number[]): number[] {
  const isPaired = new Uint8Array(vertexCount);
  for (const edge of edges) isPaired[from[edge]] = isPaired[to[edge]] = 1;
  return [...isPaired.keys()].filter((vertex) => !isPaired[vertex]);
}

function groupsOf(graph: Graph, blockers: readonly number[]): Found['groups'] {
  const isBlocker = new Set(blockers);
  const isNearBlocker = new Uint8Array(graph.vertexCount);
  graph.from.forEach((from, edge) => {
    if (isBlocker.has(from) || isBlocker.has(graph.to[edge])) isNearBlocker[from] = isNearBlocker[graph.to[edge]] = 1;
  });
  const groups = oddGroupsWithout(graph, blockers);
  const isBlocked = (group: readonly number[]) => group.some((vertex) => isNearBlocker[vertex]);
  return { blocked: groups.filter(isBlocked), closed: groups.filter((group) => !isBlocked(group)) };
}

function summary({ weight, edges = [], unmatched = [] }: Found, words: Words): string {
  const pairs = edges.length === 0 ? 'no pairs' : `${counted(edges.length, 'pair')}, weight ${words.weight(weight)}`;
  if (unmatched.length === 0) return `${pairs}; nobody is left out`;
  const who =
    unmatched.length > NAMES_IN_BRIEF
      ? counted(unmatched.length, 'vertex', 'vertices')
      : words.vertices(unmatched, NAMES_IN_BRIEF);
  return `${pairs}; ${who} ${unmatched.length === 1 ? 'is' : 'are'} left out`;
}

/** Tutte and Berge's proof, in words. */
function whyNoMore({ groups, blockers = [] }: Found, words: Words, witnessLength: number): string | undefined {
  if (!groups) return undefined;
  const most = Math.max(3, witnessLength >> 1);
  const reasons: string[] = [];
  if (groups.blocked.length > 0) {
    const member = (group: readonly number[]) =>
      group.length === 1 ? words.vertex(group[0]) : `one left over in {${words.list({ vertices: group }, 5)}}`;
    reasons.push(
      `${listed(groups.blocked.toSorted(bySize), member, most)} can only pair with ${words.vertices(blockers, most, 'or')}`,
    );
  }
  const closed = groups.closed.filter((group) => group.length > 1);
  if (closed.length === 1) {
    reasons.push(`${words.vertices(closed[0], most)} are an odd number, and can only pair among themselves`);
  } else if (closed.length > 1) {
    reasons.push(`${counted(closed.length, 'group')} of odd size can only pair among themselves`);
  }
  const alone = groups.closed.filter((group) => group.length === 1).flat();
  if (alone.length > 0)
    reasons.push(`${words.vertices(alone, most)} ${alone.length === 1 ? 'has' : 'have'} nobody to pair with`);
  return reasons.join('; ') || undefined;
}

function bySize(a: readonly number[], b: readonly number[]): number {
  return a.length - b.length || a[0] - b[0];
}
