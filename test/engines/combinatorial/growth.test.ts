// Shapes on which a plain method is quadratic or recurses per vertex. Work is counted in steps, not timed.
import { expect, test } from 'vitest';
import { createCombinatorialEngine } from '../../../server/engines/combinatorial/engine.js';
import { Budget } from '../../../server/graph/budget.js';
import { type EdgeTriple, graphOf } from '../../../server/graph/graph.js';
import { Random } from '../../../server/graph/random.js';

const SIZE = 12_000;
const MOST_STEPS_PER_EDGE = 1000;

const range = (length: number) => Array.from({ length }, (_, i) => i);
const SIDE = 70;
const shapes: Record<string, number[][]> = {
  path: range(SIZE - 1).map((i) => [i, i + 1]),
  ring: range(SIZE).map((i) => [i, (i + 1) % SIZE]),
  'many rings': range(SIZE).map((i) => [i, i - (i % 2000) + ((i + 1) % 2000)]),
  star: range(SIZE - 1).map((i) => [0, i + 1]),
  grid: range(SIDE * SIDE).flatMap((i) =>
    [
      [i, i + 1],
      [i, i + SIDE],
    ].filter(([, j]) => j < SIDE * SIDE && (j % SIDE > 0 || j > i + 1)),
  ),
  'chain of triangles': range(SIZE / 4)
    .flatMap((i) =>
      [
        [0, 1],
        [1, 2],
        [2, 0],
        [-1, 0],
      ].map((ends) => ends.map((end) => 3 * i + end)),
    )
    .filter(([from]) => from >= 0),
};
const weightings: Record<string, (edge: number, random: Random) => number> = {
  'equal weights': () => 1,
  'random weights': (_, random) => 1 + random.below(10_000),
  'a few negative edges': (edge, random) => (edge % 5000 === 7 ? -50 : 100 + random.below(10_000)),
  'many negative edges': (edge, random) => (edge % 23 === 7 ? -50 : 100 + random.below(10_000)),
};
const cases = Object.keys(shapes).flatMap((shape) =>
  Object.keys(weightings).flatMap((weighting) => ['undirected', 'directed'].map((kind) => [kind, shape, weighting])),
);

test.each(cases)('the report on the %s %s with %s takes near-linear work', (kind, shape, weighting) => {
  const random = new Random(1);
  const edges = shapes[shape].map(([from, to], edge): EdgeTriple => [from, to, weightings[weighting](edge, random)]);
  const vertexCount = 1 + edges.reduce((most, [from, to]) => Math.max(most, from, to), 0);
  const budget = new Budget();
  const { distances, matchings } = createCombinatorialEngine(graphOf(kind === 'directed', vertexCount, edges), budget);

  expect(distances.negativeCycle()).toBeUndefined();
  expect(distances.verticesOnCyclesWithin(10 ** 12).length > 0).toBe(distances.shortestCycle() !== undefined);
  expect(distances.diameter().longest.weight).toBeGreaterThanOrEqual(distances.radius()?.weight ?? 0);
  if (kind === 'undirected' && matchings.perfectMatching()) matchings.secondMatching();
  expect(budget.steps / edges.length).toBeLessThan(MOST_STEPS_PER_EDGE);
});

test('ties between weights do not make the trees of a matching large', () => {
  const random = new Random(1);
  const edges = range(5 * SIZE).map((i): EdgeTriple => {
    const [from, to] = i < SIZE / 2 ? [2 * i, 2 * i + 1] : [random.below(SIZE), random.below(SIZE)];
    return [from, to, 1 + random.below(3)];
  });
  const budget = new Budget();
  expect(createCombinatorialEngine(graphOf(false, SIZE, edges), budget).matchings.perfectMatching()).toBeDefined();
  expect(budget.steps / edges.length).toBeLessThan(30);
});
