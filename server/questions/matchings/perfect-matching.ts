import type { Answer } from '../../graph/answer.js';
import type { Suspect } from '../../graph/engine.js';
import { extensionOf } from '../../graph/extension.js';
import { edgeCount, type Graph, sumOf, type Weight } from '../../graph/graph.js';
import type { Argument } from '../../graph/argument.js';
import type { Goal } from '../arguments/labels.js';
import { bestMatchingByPrices, noMorePairs } from '../arguments/prices.js';
import type { Definition, Solver } from '../definition.js';
import { needsUndirected } from '../obstacles.js';
import { WEIGHT } from '../quantity.js';
import { isMatching } from '../witness.js';
import { obstacleToPairs } from './obstacle-to-pairs.js';

export const maxPerfectMatching: Definition = {
  operands: {},
  obstacle: needsUndirected,
  work: () => ({ kind: 'maxPerfectMatching' }),
  solve: (_, { engine, found }) => found(engine.matchings.maxPerfectMatching()),
  witnessHolds: (_, answer, graph) => isMatching(graph, answer, graph.vertexCount / 2),
  argue: (_, answer, solver) => bestPerfect(answer, 'most', solver),
  failures: null,
  quantity: WEIGHT,
  topic: 'max perfect matching',
  phrase: () => 'max perfect matching',
  pairs: { rest: (asked) => asked },
  tell: (_, answer, words, most) => words.matching(answer, most),
  absence: (_asked, _answer, words) =>
    `no perfect matching: ${obstacleToPairs(words) ?? 'the edges cannot pair up all the vertices'}`,
};

export const matching: Definition = {
  ...maxPerfectMatching,
  work: () => ({ kind: 'perfectMatching' }),
  solve(_, { engine: { matchings }, found }) {
    const lightest = matchings.perfectMatching();
    return found(lightest && { ...lightest, unique: matchings.isUnique() });
  },
  argue: (_, answer, solver) => bestPerfect(answer, 'least', solver),
  failures: {
    work: { kind: 'perfectMatching' },
    suspects: (_, solver, failing) => (failing === 'edge' ? droppedEdges(solver) : droppedVertices(solver)),
  },
  topic: 'matching',
  phrase: () => 'matching',
  pairs: { prefix: 'min perfect', rest: (asked) => asked, hasGradient: true },
  brief: ({ weight, unique, rounded }, words) =>
    words.weight(weight) + (rounded ? '' : unique ? ', unique' : ', tied with another'),
};

function bestPerfect(answer: Answer, goal: Goal, solver: Solver): Argument {
  const { graph, budget } = solver;
  if (answer.weight !== null) return bestMatchingByPrices(answer, graph, goal, 'perfect', budget);
  const pairs = solver.answer({ kind: 'pairing' });
  return pairs.weight === null ? [] : noMorePairs(pairs, graph);
}

/** The gradient has the cost to drop every edge at once. */
function droppedEdges({ graph, engine: { matchings } }: Solver): Suspect[] | undefined {
  const lightest = matchings.perfectMatching();
  if (!lightest) return [];
  // The true optimum may have other edges.
  if (lightest.rounded && lightest.rounded.low < lightest.weight) return undefined;
  const costs = matchings.allMatchingCosts();
  return lightest.edges.map((edge) => ({
    element: edge,
    most: sumOf(lightest.weight, costs[edge].drop, leeway(graph)),
  }));
}

/** To drop a vertex is to force its edge to an added vertex, which is joined to all at no cost. */
function droppedVertices({ graph, engineFor }: Solver): Suspect[] {
  const { vertexCount } = graph;
  if (vertexCount % 2 === 0) return [];
  const spokes = Array.from({ length: vertexCount }, (_, vertex) => [vertexCount, vertex, 0] as const);
  const extended = extensionOf(graph, 1, spokes);
  const { matchings } = engineFor(extended);
  const lightest = matchings.perfectMatching();
  if (!lightest) return [];
  const costs = matchings.allMatchingCosts().slice(edgeCount(graph));
  return costs.map(({ force }, vertex) => ({ element: vertex, most: sumOf(lightest.weight, force, leeway(extended)) }));
}

/** How far rounding can have moved a cost. */
function leeway({ wide, vertexCount }: Graph): Weight {
  return wide ? wide.step * BigInt(vertexCount) : 0;
}
