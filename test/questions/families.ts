import fc from 'fast-check';
import { type EdgeTriple, graphOf, negated } from '../../server/graph/graph.js';
import { weightsOf } from '../../server/graph/weights.js';
import { conservativeGraphs, matchingGraphs, nonNegativeGraphs, signedGraphs } from '../support/arbitraries.js';

const size = { maxVertices: 6, density: 1.8, maxWeight: 6 };
export const either = (graphs) => fc.oneof(graphs(true, size), graphs(false, size));

/** Each arc whose index is not a multiple of `gap` gets a twin. */
function withTwins(graph, gap: number) {
  const arcs: EdgeTriple[] = [];
  const twin = [];
  graph.weight.forEach((weight, edge) => {
    const place = arcs.push([graph.from[edge], graph.to[edge], weight]);
    if ((edge + 1) % gap === 0) return void twin.push(-1);
    twin.push(place, place - 1);
    arcs.push([graph.to[edge], graph.from[edge], weight]);
  });
  return { ...graphOf(true, graph.vertexCount, arcs), twin: Int32Array.from(twin) };
}

export const FAMILIES = {
  'non-negative weights': either(nonNegativeGraphs),
  'negative edges': either(conservativeGraphs),
  'no positive cycle': either(conservativeGraphs).map(negated),
  'any sign': either(signedGraphs),
  matchings: matchingGraphs(size),
  'two-way arcs': fc
    .tuple(nonNegativeGraphs(true, { ...size, density: 1.3 }), fc.constantFrom(2, 4, 100))
    .map(([graph, gap]) => withTwins(graph, gap)),
};

/** Ties become near ties, far below what rounding can see. */
export const widened = (graphs) =>
  fc.tuple(graphs, fc.infiniteStream(fc.noBias(fc.integer({ min: -2, max: 2 })))).map(([graph, noise]) => {
    const integers = Array.from(graph.weight, (weight: number) => {
      const wobble = BigInt(noise.next().value);
      return BigInt(weight) * 10n ** 25n + (weight === 0 ? wobble * wobble : wobble);
    });
    graph.twin?.forEach((twin, edge) => twin > edge && (integers[twin] = integers[edge]));
    return { ...graph, ...weightsOf(integers, graph.vertexCount) };
  });

export function questionsOf(graph) {
  const [from, to, vertex] = [0, graph.vertexCount - 1, graph.vertexCount >> 1];
  const failable = [
    { kind: 'path', from, to },
    { kind: 'eccentricity', vertex },
    ...['diameter', 'radius', 'matching', 'components'].map((kind) => ({ kind })),
  ];
  const plain = [
    ...failable,
    ...['shortestCycle', 'longestDistance', 'longestPath'].map((kind) => ({ kind })),
    ...['secondMatching', 'maxPerfectMatching', 'maxMatching', 'pairing', 'maxPairing'].map((kind) => ({ kind })),
    ...['secondPath', 'longestPathBetween'].map((kind) => ({ kind, from, to })),
    { kind: 'cycleThrough', vertex },
    { kind: 'matchingOfSize', size: 2 },
  ];
  const all = [...plain, ...failable.flatMap((asked) => ['edge', 'vertex'].map((after) => ({ ...asked, after })))];
  const without = { vertices: graph.vertexCount > 3 ? [1] : [], edges: graph.from.length > 0 ? [0] : [] };
  return [...all, ...all.map((question) => ({ ...question, without }))];
}
