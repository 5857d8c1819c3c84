import { expect, it } from 'vitest';
import { graphOf } from '../../server/graph/graph.js';
import { definitionOf } from '../../server/questions/question.js';

const witnessHolds = (graph, question, answer) => definitionOf(question).witnessHolds(question, answer, graph);

/** A square 0 1 2 3 whose edges weigh 1 to 4, and a loop at 0. */
const square = (directed) =>
  graphOf(directed, 4, [0, 1, 2, 3].map((at) => [at, (at + 1) % 4, at + 1]).concat([[0, 0, -1]]));
const path = { kind: 'path', from: 0, to: 2 };

it.each([
  [true, 'a path', path, { weight: 3, vertices: [0, 1, 2], edges: [0, 1] }],
  [true, 'a path against the order of the ends', path, { weight: 7, vertices: [0, 3, 2], edges: [3, 2] }],
  [false, 'a wrong weight', path, { weight: 4, vertices: [0, 1, 2], edges: [0, 1] }],
  [false, 'a wrong end', path, { weight: 1, vertices: [0, 1], edges: [0] }],
  [false, 'a gap', path, { weight: 4, vertices: [0, 1, 2], edges: [0, 2] }],
  [false, 'a repeated vertex', path, { weight: 2, vertices: [0, 0, 1, 2], edges: [4, 0, 1] }],
  [true, 'a loop', { kind: 'negativeCycle' }, { weight: -1, vertices: [0], edges: [4] }],
  [
    false,
    'a cycle that is not negative',
    { kind: 'negativeCycle' },
    { weight: 10, vertices: [0, 1, 2, 3], edges: [0, 1, 2, 3] },
  ],
  [false, 'one edge there and back', { kind: 'shortestCycle' }, { weight: 2, vertices: [0, 1], edges: [0, 0] }],
  [
    false,
    'a cycle that misses its vertex',
    { kind: 'cycleThrough', vertex: 1 },
    { weight: -1, vertices: [0], edges: [4] },
  ],
  [true, 'a perfect matching', { kind: 'matching' }, { weight: 4, edges: [0, 2] }],
  [false, 'edges that share a vertex', { kind: 'maxMatching' }, { weight: 3, edges: [0, 1] }],
  [false, 'a matched loop', { kind: 'maxMatching' }, { weight: -1, edges: [4] }],
  [false, 'a matching that is not perfect', { kind: 'matching' }, { weight: 1, edges: [0] }],
  [false, 'a matching of another size', { kind: 'matchingOfSize', size: 2 }, { weight: 1, edges: [0] }],
  [true, 'a pairing with its proof', { kind: 'pairing' }, { weight: 4, edges: [0, 2], blockers: [] }],
  [false, 'a pairing that can grow', { kind: 'pairing' }, { weight: 1, edges: [0], blockers: [0] }],
  [false, 'a second path to elsewhere', { ...path, kind: 'secondPath' }, { weight: 1, vertices: [0, 1], edges: [0] }],
  [false, 'a longest path with a gap', { kind: 'longestPath' }, { weight: 4, vertices: [0, 1, 2], edges: [0, 2] }],
  [
    false,
    'an eccentricity from elsewhere',
    { kind: 'eccentricity', vertex: 1 },
    { weight: 1, vertices: [0, 1], edges: [0] },
  ],
  [false, 'more components than vertices apart', { kind: 'components' }, { weight: 3, vertices: [1] }],
  [false, 'a vertex listed twice', { kind: 'cyclesWithin', bound: 1 }, { weight: 1, vertices: [0, 0] }],
  [
    false,
    'negative cycles that share an edge',
    { kind: 'furtherNegativeCycles' },
    { weight: -1, vertices: [0], edges: [4], others: [{ weight: -1, vertices: [0], edges: [4] }] },
  ],
  [false, 'no centre', { kind: 'radius' }, { weight: 1, vertices: [] }],
])('gives %s for %s', (holds, _, question, answer) =>
  expect(witnessHolds(square(false), question, answer)).toBe(holds),
);

it('follows arcs only forwards', () => {
  expect(witnessHolds(square(true), path, { weight: 7, vertices: [0, 3, 2], edges: [3, 2] })).toBe(false);
});
