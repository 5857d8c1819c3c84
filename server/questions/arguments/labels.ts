// Arguments by a label on each vertex that no edge can improve on: distances and potentials.
import { relaxAll } from '../../engines/combinatorial/cycles/potentials.js';
import { adjacencyOf } from '../../graph/adjacency.js';
import type { Found } from '../../graph/answer.js';
import {
  type Argument,
  type Block,
  ensure,
  paragraph,
  say,
  table,
  type Token,
  vertexSeries,
} from '../../graph/argument.js';
import type { Budget } from '../../graph/budget.js';
import {
  blankGraph,
  compareWeights,
  edgesWhere,
  type Graph,
  hasNegativeEdge,
  negated,
  opposite,
  sumOf,
  trueTotal,
  type Weight,
} from '../../graph/graph.js';
import type { Solver } from '../definition.js';
import { toldWalk } from '../words.js';

/** Labels are always worked out as least sums. For the heaviest of something, the graph is negated and so are they. */
export type Goal = 'least' | 'most';

export function indexes(count: number): number[] {
  return [...new Array(count).keys()];
}

export function signed(weight: Weight, goal: Goal): Token {
  if (weight === Infinity) return '∞';
  return { weight: goal === 'least' ? weight : opposite(weight) };
}

/** Distances over negative undirected edges are no labels: an edge could be walked there and back. */
export function allowsLabels(graph: Graph): boolean {
  return (graph.directed || !hasNegativeEdge(graph)) && (graph.wide?.isExact ?? true);
}

/**
 * By vertex: the lightest path to it from the origin or, without one, from anywhere. Bellman–Ford on the true weights
 * works these out afresh, so a proof does not rest on the engine that gave the answer.
 */
export function labelsOf(graph: Graph, budget: Budget, origin?: number): Weight[] {
  const { weight } = graph.wide ?? graph;
  const count = weight.length;
  const labels = indexes(graph.vertexCount).map((vertex): Weight => (vertex === (origin ?? vertex) ? 0 : Infinity));
  const both = (one: Int32Array, other: Int32Array) => Int32Array.from([...one, ...other]);
  const arcs = graph.directed
    ? graph
    : {
        ...blankGraph(true, graph.vertexCount, 2 * count),
        from: both(graph.from, graph.to),
        to: both(graph.to, graph.from),
      };
  relaxAll(arcs, budget, (arc, tail, head) => {
    const offered = sumOf(labels[tail], weight[arc % count]);
    const improves = offered < labels[head];
    if (improves) labels[head] = offered;
    return improves;
  });
  return labels;
}

/** The edges of a witness, and their running sum. */
export function sumAlong(walk: Found, graph: Graph): Block {
  const { vertices = [], edges = [] } = toldWalk(walk, graph);
  let sum: Weight = 0;
  return table(['Edge', 'Weight', 'Sum so far'], [...edges.entries()], ([step, edge]) => {
    const weight = trueTotal(graph, [edge]);
    return [leaving(vertices[step], edge, graph), { weight }, { weight: (sum = sumOf(sum, weight)) }];
  });
}

function leaving(tail: number, edge: number, { directed, from, to }: Graph): Token {
  return { edge, isTurned: !directed && tail === to[edge] && tail !== from[edge] };
}

/** Checks that no edge improves on the labels, and shows them, and by how much each edge fails to. */
export function labelTables(
  labels: readonly Weight[],
  graph: Graph,
  goal: Goal,
  first: readonly number[] = [],
): Block[] {
  const spareOn = (edge: number, tail: number, head: number): Weight => {
    if (labels[tail] === Infinity) return Infinity;
    ensure(labels[head] !== Infinity, 'an edge leads to a vertex that is out of reach');
    return sumOf(labels[tail], trueTotal(graph, [edge]), opposite(labels[head]));
  };
  const steps = edgesWhere(graph, () => true).map((edge) => {
    const ends = [graph.from[edge], graph.to[edge]];
    // Of an undirected edge's two directions, that towards the higher label has less to spare.
    const [tail, head] = !graph.directed && labels[ends[1]] < labels[ends[0]] ? ends.reverse() : ends;
    return { edge, tail, head, spare: spareOn(edge, tail, head) };
  });
  ensure(
    steps.every(({ spare }) => spare >= 0),
    'an edge improves on a label',
  );

  const isFirst = new Set(first);
  const reached = indexes(labels.length).filter((vertex) => labels[vertex] !== Infinity);
  const inOrder = (one: number, other: number) =>
    Number(isFirst.has(other)) - Number(isFirst.has(one)) || compareWeights(labels[one], labels[other]);
  const usable = steps.filter(({ spare }) => spare !== Infinity);
  return [
    table(['Vertex', 'Label'], reached.sort(inOrder), (vertex) => [{ vertex }, signed(labels[vertex], goal)]),
    table(
      ['Edge', 'Label before', 'Weight', 'Label after', 'To spare'],
      usable.sort((a, b) => compareWeights(a.spare, b.spare) || inOrder(a.head, b.head)),
      ({ edge, tail, head, spare }) => [
        leaving(tail, edge, graph),
        signed(labels[tail], goal),
        signed(trueTotal(graph, [edge]), goal),
        signed(labels[head], goal),
        { weight: spare },
      ],
    ),
  ];
}

/** Why no path between the ends of this one is better. `graph` is negated already if the goal is the most. */
export function bestPathByLabels(path: Found, graph: Graph, solver: Solver, goal: Goal): Argument {
  const { vertices = [], edges = [] } = path;
  const [from, to] = [{ vertex: vertices[0] }, { vertex: vertices[edges.length] }];
  const labels = labelsOf(graph, solver.budget, from.vertex);
  ensure(compareWeights(labels[to.vertex], trueTotal(graph, edges)) === 0, 'the path does not meet its label');
  const [verb, bound] =
    goal === 'least' ? ['raises the label by more', 'at least'] : ['raises the label by less', 'at most'];
  return [
    paragraph`Give each vertex the label below, with 0 at ${from}. No edge ${verb} than its weight. So every path from ${from} to ${to} weighs ${bound} the label there, which is ${signed(labels[to.vertex], goal)}, and this path weighs just that.`,
    ...labelTables(labels, graph, goal, vertices),
  ];
}

export function noCycleByPotentials(graph: Graph, solver: Solver, goal: Goal): Argument {
  const lightest = goal === 'least' ? graph : negated(graph);
  const verdict = goal === 'least' ? say`none is negative` : say`none is positive`;
  return [
    paragraph`Give each vertex the label below, its potential. No edge raises the label by ${goal === 'least' ? 'more' : 'less'} than its weight. Around a cycle the label comes back to where it began, so ${verdict}.`,
    ...labelTables(labelsOf(lightest, solver.budget), lightest, goal),
  ];
}

/** Why a vertex does not reach all others, or a certain one. Weights play no part. */
export function outOfReach(origin: number, graph: Graph, target?: number): Argument {
  const isReached = reachedFrom(origin, graph);
  const [inside, outside] = [true, false].map((side) =>
    indexes(graph.vertexCount).filter((v) => isReached[v] === side),
  );
  ensure(target === undefined ? outside.length > 0 : !isReached[target], 'the vertex is within reach');
  const lost = target === undefined ? vertexSeries(outside) : { vertex: target };
  return [
    paragraph`From ${{ vertex: origin }} one can reach only ${vertexSeries(inside)}. No edge leads out of that set, so no path leads to ${lost}.`,
  ];
}

function reachedFrom(origin: number, graph: Graph): boolean[] {
  const { start, head } = adjacencyOf(graph);
  const reached = new Set([origin]);
  for (const vertex of reached) for (const next of head.subarray(start[vertex], start[vertex + 1])) reached.add(next);
  return indexes(graph.vertexCount).map((vertex) => reached.has(vertex));
}
