import { ceilDivide } from './decimal.js';
import { type Fraction, power, productOf, times } from './fraction.js';

/**
 * A weighted multigraph as the engines see it. Vertices are 0 … vertexCount − 1, and an edge is its index in the three
 * arrays, which is also its place in the source. Weights are integers within the bound that `weights.ts` states.
 */
export interface Graph {
  readonly directed: boolean;
  readonly vertexCount: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly weight: Float64Array;
  /** Present where the true weights are beyond that bound. `weight` is then rounded up, and may only steer a search. */
  readonly wide?: WideWeights;
  /** By edge: the other arc of its `<->`, or −1. The two fail together. */
  readonly twin?: Int32Array;
  /** Present where edges multiply. Each then weighs 1. */
  readonly factors?: Factors;
}

/** An edge multiplies by its own positive fraction, and by the one that all share. */
export interface Factors {
  readonly numerators: readonly bigint[];
  readonly denominators: readonly bigint[];
  readonly shared: Fraction;
}

export interface WideWeights {
  readonly weight: readonly bigint[];
  /** How much of these a rounded weight of 1 stands for. */
  readonly step: bigint;
  /** False where even these had to be rounded up, each by less than 1. */
  readonly isExact: boolean;
}

/** A true sum of a graph's weights: a `bigint` where they are wide. The two kinds compare, but do not add. */
export type Weight = number | bigint;

export type EdgeTriple = readonly [from: number, to: number, weight: number];

/** With room for the edges, which are still to be set. */
export function blankGraph(directed: boolean, vertexCount: number, edges: number): Graph {
  return {
    directed,
    vertexCount,
    from: new Int32Array(edges),
    to: new Int32Array(edges),
    weight: new Float64Array(edges),
  };
}

export function graphOf(directed: boolean, vertexCount: number, edges: readonly EdgeTriple[]): Graph {
  const graph = blankGraph(directed, vertexCount, edges.length);
  edges.forEach((triple, edge) => ([graph.from[edge], graph.to[edge], graph.weight[edge]] = triple));
  return graph;
}

export function edgeCount(graph: Graph): number {
  return graph.weight.length;
}

export function otherEnd(graph: Graph, edge: number, vertex: number): number {
  return graph.from[edge] === vertex ? graph.to[edge] : graph.from[edge];
}

export function isLoop(graph: Graph, edge: number): boolean {
  return graph.from[edge] === graph.to[edge];
}

export function totalWeight(graph: Graph, edges: Iterable<number>): number {
  let total = 0;
  for (const edge of edges) total += graph.weight[edge];
  return total;
}

export function wideTotal({ weight }: WideWeights, edges: Iterable<number>): bigint {
  let total = 0n;
  for (const edge of edges) total += weight[edge];
  return total;
}

export function trueTotal(graph: Graph, edges: Iterable<number>): Weight {
  return graph.wide ? wideTotal(graph.wide, edges) : totalWeight(graph, edges);
}

export function productAlong({ factors }: Graph, edges: readonly number[]): Fraction {
  if (!factors) throw new Error('the edges of this graph do not multiply');
  const own = edges.map((edge) => ({ numerator: factors.numerators[edge], denominator: factors.denominators[edge] }));
  return times(productOf(own), power(factors.shared, edges.length));
}

/** Of any kinds, infinity among them. */
export function sumOf(...weights: readonly Weight[]): Weight {
  if (weights.includes(Infinity)) return Infinity;
  return weights.reduce((a, b) => (typeof a === 'number' && typeof b === 'number' ? a + b : BigInt(a) + BigInt(b)));
}

export function compareWeights(a: Weight, b: Weight): number {
  return a < b ? -1 : Number(a > b);
}

/** Never −0. */
export function opposite(weight: Weight): Weight {
  return typeof weight === 'bigint' ? -weight : 0 - weight;
}

export function hasNegativeEdge({ weight, wide }: Graph): boolean {
  return wide ? wide.weight.some((value) => value < 0n) : weight.some((value) => value < 0);
}

/** The indexes of the edges that pass the test, in order. */
export function edgesWhere(graph: Graph, test: (edge: number) => boolean): number[] {
  const edges = [];
  for (let edge = 0; edge < edgeCount(graph); edge++) if (test(edge)) edges.push(edge);
  return edges;
}

/** For the solvers: the same vertices with only these edges. Edge i of the result is `edges[i]`. */
export function withEdges(graph: Graph, edges: readonly number[]): Graph {
  const part = blankGraph(graph.directed, graph.vertexCount, edges.length);
  edges.forEach((edge, index) => {
    part.from[index] = graph.from[edge];
    part.to[index] = graph.to[edge];
    part.weight[index] = graph.weight[edge];
  });
  return part;
}

export function negated(graph: Graph): Graph {
  const { wide } = graph;
  if (!wide) return { ...graph, weight: graph.weight.map((weight) => 0 - weight) };
  const weight = wide.weight.map((value) => (wide.isExact ? -value : 1n - value));
  return { ...graph, weight: roundedUp(weight, wide.step), wide: { ...wide, weight } };
}

export function roundedUp(weights: readonly bigint[], step: bigint): Float64Array {
  return Float64Array.from(weights, (weight) => Number(ceilDivide(weight, step)));
}

/** The edge, and its twin if it has one. */
export function withTwin({ twin }: Graph, edge: number): number[] {
  return twin && twin[edge] >= 0 ? [Math.min(edge, twin[edge]), Math.max(edge, twin[edge])] : [edge];
}

/** Whether cycles and distances are exact however many digits the weights have. Otherwise they come with bounds. */
export function hasExactDistances(graph: Graph): boolean {
  return !graph.wide || (graph.wide.isExact && (graph.directed || !hasNegativeEdge(graph)));
}
