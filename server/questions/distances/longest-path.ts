import { type Answer, type Found, isOpen, type Missing } from '../../graph/answer.js';
import { extensionOf } from '../../graph/extension.js';
import { edgesWhere, type Graph, hasNegativeEdge, negated, opposite, sumOf, trueTotal } from '../../graph/graph.js';
import { type Argument, paragraph } from '../../graph/argument.js';
import { allowsLabels, labelsOf, labelTables, outOfReach, sumAlong } from '../arguments/labels.js';
import { bestPath } from '../arguments/walks.js';
import type { Definition, Solver } from '../definition.js';
import { negation, unnegated } from '../negation.js';
import { needsVertices } from '../obstacles.js';
import { WEIGHT } from '../quantity.js';
import { isPath } from '../witness.js';
import { ENDS, type Ends, fromTo, ringEnds } from './ends.js';

export const longestPathBetween: Definition<Ends> = {
  operands: ENDS,
  obstacle: needsVertices,
  work: () => ({ kind: 'reduction' }),
  solve({ from, to }, solver) {
    const question = { kind: 'path', from, to } as const;
    const obstacle = positiveCycle(solver);
    if (obstacle) return obstacle;
    return pathsAreEqual(solver.graph)
      ? solver.answer(question)
      : unnegated(negation(solver).answer(question), solver.graph);
  },
  witnessHolds: ({ from, to }, answer, graph) => isPath(graph, answer, from, to),
  argue({ from, to }, answer, solver) {
    if (answer.weight !== null) return bestPath(answer, solver, 'most');
    return answer.cause ? unbounded(answer.cause, solver.graph) : outOfReach(from, solver.graph, to);
  },
  failures: null,
  quantity: WEIGHT,
  topic: 'longest path',
  phrase: (ends, words) => `longest path ${fromTo(ends, words)}`,
  tell: (_, answer, words, most) => words.path(answer, most),
  absence: (ends, _, words) => `no path from ${fromTo(ends, words)}`,
  rings: ringEnds,
};

export const longestPath: Definition = {
  operands: {},
  obstacle: needsVertices,
  work: () => ({ kind: 'reduction' }),
  solve: (_, solver) =>
    positiveCycle(solver) ??
    (pathsAreEqual(solver.graph) ? solver.answer({ kind: 'longestDistance' }) : betweenAddedEnds(solver)),
  witnessHolds: (_, answer, graph) => isPath(graph, answer),
  argue(_, answer, solver) {
    const { graph, budget } = solver;
    if (answer.weight === null) return answer.cause ? unbounded(answer.cause, graph) : [];
    const lightest = negated(graph);
    if (!allowsLabels(lightest)) {
      const method = paragraph`Its ends were found by one search from an added vertex that is joined to all. No path between them is heavier:`;
      return [method, ...bestPath(answer, solver, 'most')];
    }
    return [
      sumAlong(answer, graph),
      paragraph`Give each vertex the label below. None is negative, and no edge raises the label by less than its weight. So no path weighs more than the largest label.`,
      ...labelTables(labelsOf(lightest, budget), lightest, 'most'),
    ];
  },
  failures: null,
  quantity: WEIGHT,
  topic: 'longest path',
  phrase: () => 'longest path',
  tell: (_, answer, words, most) => words.path(answer, most),
  absence: () => 'no path',
  rings: ringEnds,
};

function unbounded(cycle: Found, graph: Graph): Argument {
  return [
    paragraph`This cycle is positive. Where there is one, finding the longest simple path is as hard as the travelling salesman's problem.`,
    sumAlong(cycle, graph),
  ];
}

function positiveCycle(solver: Solver): Missing | undefined {
  const cycle = negation(solver).answer({ kind: 'negativeCycle' });
  if (cycle.weight === null) return isOpen(cycle) ? cycle : undefined;
  return { weight: null, reason: 'positive-cycle', engine: cycle.engine, cause: unnegated(cycle, solver.graph) };
}

/** Without a positive cycle, the positive edges of such a graph are bridges. So all paths between two ends weigh the same. */
function pathsAreEqual(graph: Graph): boolean {
  return !graph.directed && !hasNegativeEdge(graph);
}

/**
 * Joins a new start and a new end to every vertex of the negated graph. Undirected edges to them would close cycles, so
 * those carry a toll that no path can win back.
 */
function betweenAddedEnds(solver: Solver): Answer {
  const { graph } = negation(solver);
  const [from, to] = [graph.vertexCount, graph.vertexCount + 1];
  const gains = graph.directed ? [] : edgesWhere(graph, (edge) => (graph.wide ?? graph).weight[edge] < 0);
  const toll = opposite(trueTotal(graph, gains));
  const spokes = Array.from({ length: graph.vertexCount }, (_, v) => [
    [from, v, toll] as const,
    [v, to, toll] as const,
  ]);
  const extended = solver.derived('between added ends', () => ({ graph: extensionOf(graph, 2, spokes.flat()) }));
  const path = extended.answer({ kind: 'path', from, to });
  if (path.weight === null) return path;
  const untolled = (weight: bigint) => BigInt(sumOf(weight, opposite(toll), opposite(toll)));
  const rounded = path.rounded && { low: untolled(path.rounded.low), high: untolled(path.rounded.high) };
  const inner = { vertices: path.vertices?.slice(1, -1), edges: path.edges?.slice(1, -1) };
  return unnegated({ ...path, ...inner, rounded }, solver.graph);
}
