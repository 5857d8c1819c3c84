// Each test here fails if the guard that it names is taken out.
import { afterEach, expect, test, vi } from 'vitest';
import { GraphAnalysis } from '../../server/analysis/graph-analysis.js';
import { checkedOptions } from '../../server/analysis/options.js';
import { MOST_STEPS } from '../../server/analysis/planner.js';
import { ResultsCache } from '../../server/analysis/results-cache.js';
import { Budget, LimitReached } from '../../server/graph/budget.js';
import { graphOf } from '../../server/graph/graph.js';
import { weightsOf } from '../../server/graph/weights.js';
import { questionKey } from '../../server/questions/question.js';

/** Lets a test change the algebraic engine before the analysis gets it. */
const tampering = vi.hoisted(() => ({ with: undefined }));
vi.mock('../../server/engines/algebraic/engine.js', async (original) => {
  const { createAlgebraicEngine } = await original<typeof import('../../server/engines/algebraic/engine.js')>();
  return {
    createAlgebraicEngine(graph, budget, options) {
      const engine = createAlgebraicEngine(graph, budget, options);
      tampering.with?.(engine, budget);
      return engine;
    },
  };
});
afterEach(() => void (tampering.with = undefined));

const square = graphOf(
  false,
  4,
  [0, 1, 2, 3].map((at) => [at, (at + 1) % 4, 1]),
);
const analysisOf = (flags = {}) => new GraphAnalysis(square, checkedOptions(flags));
const PATH = { kind: 'path', from: 0, to: 1 } as const;

test.each([
  [PATH],
  [{ ...PATH, without: { vertices: [], edges: [2] } }],
  [{ ...PATH, after: 'vertex' }],
  [{ ...PATH, kind: 'secondPath' }],
])('a false witness never becomes the answer to %j', (question) => {
  tampering.with = ({ distances }) => (distances.path = () => ({ weight: 0, vertices: [0, 1], edges: [0] }));
  expect(() => analysisOf({ engine: 'algebraic' }).answer(question)).toThrow('false witness');
});

test('under auto, an algebraic attempt ends at its step cap, and is not made again for the same work', () => {
  let attempts = 0;
  tampering.with = ({ distances }, budget) => {
    const path = distances.path.bind(distances);
    distances.path = (from, to) => (attempts++, budget.spend(MOST_STEPS + 1), path(from, to));
  };
  const analysis = analysisOf();
  expect([PATH, { ...PATH, to: 2 }].map((question) => analysis.answer(question).engine)).toEqual([
    'combinatorial',
    'combinatorial',
  ]);
  expect(attempts).toBe(1);
  expect(analysisOf({ engine: 'algebraic' }).answer(PATH).engine).toBe('algebraic');
});

test.each([[[0, 2]], [[1, 3]]])('the second matching differs from %j, though another engine found that', (edges) => {
  tampering.with = ({ matchings }, budget) => {
    matchings.perfectMatching = () => ({ weight: 2, edges });
    matchings.secondMatching = () => budget.reserve(Infinity);
  };
  const second = analysisOf().answer({ kind: 'secondMatching' });
  expect(second.engine).toBe('combinatorial');
  expect(second.edges.filter((edge) => edges.includes(edge))).toEqual([]);
});

test('a limit in one failure is not taken for its answer', () => {
  let solves = 0;
  tampering.with = ({ distances }, budget) => {
    const diameter = distances.diameter.bind(distances);
    distances.diameter = () => (++solves > 1 && budget.reserve(Infinity), diameter());
  };
  expect(analysisOf({ engine: 'algebraic' }).answer({ kind: 'diameter', after: 'edge' }).reason).toBe('limit');
});

test('an infinite diameter takes no solver, so no limit can hide it', () => {
  tampering.with = ({ distances }, budget) => (distances.diameter = () => budget.reserve(Infinity));
  const analysis = new GraphAnalysis(graphOf(true, 2, [[0, 1, 1]]), checkedOptions({ engine: 'algebraic' }));
  expect(['diameter', 'longestDistance'].map((kind) => analysis.answer({ kind }).reason)).toEqual([
    'unreachable',
    'limit',
  ]);
});

test('the steps of a question share its time', () => {
  const budget = new Budget({ seconds: 1, megabytes: 1 });
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  const twoSteps = () => {
    clock.mockReturnValue(2000);
    budget.grant(Infinity, () => budget.spend(1e6));
  };
  expect(() => budget.grant(Infinity, twoSteps)).toThrow(LimitReached);
  expect(twoSteps).not.toThrow();
  clock.mockRestore();
});

const arcs = graphOf(true, 3, [
  [0, 1, 1],
  [1, 0, 1],
]);
const wide = (last: bigint) => ({ ...arcs, ...weightsOf([10n ** 30n, 10n ** 30n + last], 3) });
test.each([
  ['direction', arcs, { ...arcs, directed: false }],
  ['a vertex without edges', arcs, { ...arcs, vertexCount: 4 }],
  ['an end', arcs, { ...arcs, to: Int32Array.of(2, 0) }],
  ['a weight that hashes alike', arcs, { ...arcs, weight: Float64Array.of(1, 1 + 2 ** 32) }],
  ['twins', arcs, { ...arcs, twin: Int32Array.of(1, 0) }],
  ['a last digit', wide(1n), wide(2n)],
  ['digits past the last kept', wide(1n), { ...wide(1n), wide: { ...wide(1n).wide, isExact: false } }],
])('the cache tells graphs apart by %s', (_, known, other) => {
  const cache = new ResultsCache();
  const [results] = cache.keepOnly([known]);
  expect(cache.find(structuredClone(known))).toBe(results);
  expect(cache.find(other)).toBeUndefined();
});

test('questions have the same key only if they are the same', () => {
  const questions = [
    PATH,
    { ...PATH, to: 2 },
    { ...PATH, after: 'edge' },
    { ...PATH, without: { vertices: [2], edges: [] } },
    { ...PATH, without: { vertices: [], edges: [2] } },
  ];
  expect(new Set(questions.map(questionKey)).size).toBe(questions.length);
  expect(questionKey({ to: 1, from: 0, kind: 'path', after: undefined })).toBe(questionKey(PATH));
});
