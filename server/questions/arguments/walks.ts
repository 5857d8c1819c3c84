// Arguments about paths and cycles, by whichever kind of proof the graph allows.
import type { Answer, Found } from '../../graph/answer.js';
import { type Argument, type Block, ensure, paragraph, table, vertexSeries } from '../../graph/argument.js';
import { largestFirst, mutualComponents } from '../../graph/components.js';
import {
  compareWeights,
  type Graph,
  hasExactDistances,
  hasNegativeEdge,
  negated,
  totalWeight,
  type Weight,
} from '../../graph/graph.js';
import type { Solver } from '../definition.js';
import { allowsLabels, bestPathByLabels, type Goal, indexes, noCycleByPotentials, signed, sumAlong } from './labels.js';
import { bySplitGraph } from './signed-edges.js';

/** Past this, a value for every vertex or edge would take a search each, and no page could hold them. */
const MOST_VERTICES_FOR_ALL_VALUES = 2000;

export function bestPath(path: Found, solver: Solver, goal: Goal = 'least'): Argument {
  const { vertices = [], edges = [] } = path;
  const graph = goal === 'least' ? solver.graph : negated(solver.graph);
  const ends = { from: vertices[0], to: vertices[edges.length], weight: totalWeight(graph, edges) };
  return [
    ...(edges.length > 0 ? [sumAlong(path, solver.graph)] : []),
    ...(allowsLabels(graph)
      ? bestPathByLabels(path, graph, solver, goal)
      : bySplitGraph(graph, goal, solver.budget, ends)),
  ];
}

export function noNegativeCycle(solver: Solver): Argument {
  const { graph, budget } = solver;
  if (!hasNegativeEdge(graph)) return [paragraph`No edge is negative, so no cycle is.`];
  return allowsLabels(graph) ? noCycleByPotentials(graph, solver, 'least') : bySplitGraph(graph, 'least', budget);
}

/** Shows a value for each vertex or edge, the best first, and checks that the best is the answer. */
export function byAllValues(
  answer: Answer,
  goal: Goal,
  heading: readonly ['Vertex' | 'Edge', string],
  elements: readonly number[],
  values: ArrayLike<Weight>,
): Block {
  const sign = goal === 'least' ? 1 : -1;
  const inOrder = elements.toSorted((a, b) => sign * compareWeights(values[a], values[b]));
  const best = inOrder.length > 0 ? values[inOrder[0]] : Infinity;
  ensure(compareWeights(best, answer.weight ?? Infinity) === 0, 'another value is the best');
  return table(heading, inOrder, (at) => [
    heading[0] === 'Edge' ? { edge: at } : { vertex: at },
    signed(values[at], 'least'),
  ]);
}

function allowsAllValues(graph: Graph): boolean {
  return graph.vertexCount <= MOST_VERTICES_FOR_ALL_VALUES && hasExactDistances(graph);
}

export function byEccentricities(answer: Answer, goal: Goal, { graph, engine }: Solver): Argument {
  const claim = paragraph`A vertex's eccentricity is its largest distance to any other, which the same kind of labels prove. The answer is the ${goal === 'least' ? 'smallest' : 'largest'} of them.`;
  if (!allowsAllValues(graph))
    return [claim, paragraph`They are not listed for a graph of this size, or with this many digits.`];
  return [
    claim,
    byAllValues(
      answer,
      goal,
      ['Vertex', 'Eccentricity'],
      indexes(graph.vertexCount),
      engine.distances.allEccentricities(),
    ),
  ];
}

/** For the lightest cycle that uses one of these edges. */
export function byEdgeCycles(answer: Answer, edges: readonly number[], { graph, engine }: Solver): Argument {
  const witness = answer.weight === null ? [] : [sumAlong(answer, graph)];
  const claim = paragraph`The shortest cycle through an edge is that edge, and the shortest way back without it. ${answer.weight === null ? 'No edge here has a way back.' : 'Every cycle in question uses one of these edges, and none has a lighter one.'}`;
  if (!allowsAllValues(graph) || edges.length === 0) return [...witness, claim];
  return [
    ...witness,
    claim,
    byAllValues(answer, 'least', ['Edge', 'Shortest cycle through it'], edges, engine.distances.allEdgeCycleWeights()),
  ];
}

export function byComponents(graph: Graph): Argument {
  const parts = largestFirst(mutualComponents(graph));
  const apart = graph.directed
    ? 'no two vertices of different ones reach each other both ways'
    : 'no edge joins two of them';
  return [
    paragraph`Within each component below, every vertex reaches every other, and ${apart}.`,
    table(['Component', 'Size'], parts, (members) => [vertexSeries(members), members.length]),
  ];
}
