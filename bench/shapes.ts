// Kinds of graph on which bounds on eccentricities rule out little. Each is a list of pairs of vertices.
import { type EdgeTriple, type Graph, graphOf } from '../server/graph/graph.js';
import type { Random } from '../server/graph/random.js';

type Pair = readonly [from: number, to: number];

export interface Shape {
  readonly directed: boolean;
  /** Whether each pair stands for an arc each way, of one weight. */
  readonly twoWay?: boolean;
  pairs(side: number, random: Random): Pair[];
}

const range = (length: number) => Array.from({ length }, (_, i) => i);

function randomPairs(vertexCount: number, random: Random): Pair[] {
  return range(4 * vertexCount).map(() => {
    const from = random.below(vertexCount);
    return [from, (from + 1 + random.below(vertexCount - 1)) % vertexCount];
  });
}

function torusPairs(side: number): Pair[] {
  return range(side ** 2).flatMap((v): Pair[] => [
    [v, v - (v % side) + ((v + 1) % side)],
    [v, (v + side) % side ** 2],
  ]);
}

/** Each has side² vertices. */
export const SHAPES: Record<string, Shape> = {
  torus: { directed: false, pairs: torusPairs },
  'two-way ring': {
    directed: true,
    twoWay: true,
    pairs: (side) => range(side ** 2).map((v) => [v, (v + 1) % side ** 2]),
  },
  'two-way ring, uneven': {
    directed: true,
    pairs: (side) =>
      range(side ** 2).flatMap((v): Pair[] => [
        [v, (v + 1) % side ** 2],
        [(v + 1) % side ** 2, v],
      ]),
  },
  // Each vertex has four arcs to the next fifty, and so reaches nearly all that follow.
  'deep DAG': {
    directed: true,
    pairs: (side, random) =>
      range(side ** 2 - 1).flatMap((v) =>
        range(4).map((): Pair => [v, v + 1 + random.below(Math.min(50, side ** 2 - 1 - v))]),
      ),
  },
  'shallow DAG': {
    directed: true,
    pairs: (side, random) => randomPairs(side ** 2, random).map(([u, v]) => [Math.min(u, v), Math.max(u, v)]),
  },
  'one-way torus': { directed: true, pairs: torusPairs },
  'one-way grid': {
    directed: true,
    pairs: (side) => [
      ...range(side ** 2 - side).map((v): Pair => [v, v + side]),
      ...range(side ** 2).flatMap((v): Pair[] => ((v + 1) % side > 0 ? [[v, v + 1]] : [])),
    ],
  },
  // After Watts and Strogatz: each vertex of a ring is joined to the next three, but one edge in ten leads anywhere.
  'small world': {
    directed: false,
    pairs: (side, random) =>
      range(side ** 2).flatMap((v) =>
        [1, 2, 3].map((step): Pair => {
          const ahead = random.below(10) > 0 ? step : 1 + random.below(side ** 2 - 1);
          return [v, (v + ahead) % side ** 2];
        }),
      ),
  },
  random: { directed: false, pairs: (side, random) => randomPairs(side ** 2, random) },
};

export function graphOfShape(shape: Shape, side: number, largestWeight: number, random: Random): Graph {
  const edges = shape.pairs(side, random).map(([from, to]): EdgeTriple => [from, to, 1 + random.below(largestWeight)]);
  const back = shape.twoWay ? edges.map(([from, to, weight]): EdgeTriple => [to, from, weight]) : [];
  return graphOf(shape.directed, side ** 2, edges.concat(back));
}
