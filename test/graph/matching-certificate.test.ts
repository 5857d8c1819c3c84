import { expect, test } from 'vitest';
import { type EdgeTriple, graphOf } from '../../server/graph/graph.js';
import { certifiesMatching } from '../../server/graph/matching-certificate.js';

const duals = (scale: number, vertex: number[], blossom: number[], parent: number[]) => ({
  scale,
  vertex: Float64Array.from(vertex),
  blossom: Float64Array.from(blossom),
  parent: Int32Array.from(parent),
});

// prettier-ignore
const triangles = graphOf(false, 6, [
  [0, 1, 1], [1, 2, 1], [2, 0, 1], [3, 4, 1], [4, 5, 1], [5, 3, 1], [2, 3, 5], [0, 5, 6], [1, 1, -9],
]);
const optimal = [0, 6, 4];
const vertex = [5, 5, 5, 5, 5, 5];
const parent = [6, 6, 6, 7, 7, 7, -1, -1];

test('accepts optimal duals, and ignores loops', () => {
  expect(certifiesMatching(triangles, optimal, duals(2, vertex, [8, 8], parent))).toBe(true);
});

test('accepts a set of even size that is full', () => {
  const nested = [6, 6, 6, 7, 7, 7, 8, 8, -1];
  expect(certifiesMatching(triangles, optimal, duals(2, [6, 6, 6, 6, 6, 6], [8, 8, 2], nested))).toBe(true);
});

test.each([
  ['a heavier matching', [1, 7, 3], duals(2, vertex, [8, 8], parent)],
  ['too few edges', [0, 4], duals(2, vertex, [8, 8], parent)],
  ['a vertex matched twice', [0, 1, 4], duals(2, vertex, [8, 8], parent)],
  ['an edge that does not exist', [0, 6, 99], duals(2, vertex, [8, 8], parent)],
  ['a negative slack', [1, 7, 3], duals(2, [6, 6, 6, 6, 6, 6], [10, 10], parent)],
  ['a slack on a matched edge', optimal, duals(2, vertex, [9, 8], parent)],
  ['a scale of 0', optimal, duals(0, [0, 0, 0, 0, 0, 0], [0, 0], parent)],
  ['a negative blossom dual', optimal, duals(2, [4, 4, 4, 4, 4, 4], [8, 8, -2], [6, 6, 6, 7, 7, 7, 8, 8, -1])],
  ['a dual that is no number', optimal, duals(2, [NaN, 5, 5, 5, 5, 5], [8, 8], parent)],
  ['a cycle of parents', optimal, duals(2, vertex, [8, 8], [6, 6, 6, 7, 7, 7, 7, 6])],
  ['a vertex as a parent', optimal, duals(2, vertex, [8, 8], [6, 6, 6, 7, 7, 7, -1, 0])],
  ['tables of unequal lengths', optimal, duals(2, vertex, [8], parent)],
])('refuses %s', (_, edges, corrupted) => {
  expect(certifiesMatching(triangles, edges, corrupted)).toBe(false);
});

// Each of these passes every check but one.
const pair = (...weights: number[]) =>
  graphOf(
    false,
    2,
    weights.map((weight) => [0, 1, weight]),
  );
const path = graphOf(false, 4, [
  [0, 1, 0],
  [1, 2, 0],
  [2, 3, 0],
]);
const zeros = duals(1, [0, 0, 0, 0], [], [-1, -1, -1, -1]);
const half = 2 ** 52;

test.each([
  ['a slack of −1', pair(1, 0), [0], duals(1, [1, 0], [], [-1, -1])],
  ['an edge too many', path, [0, 1, 2], zeros],
  ['a vertex left out', path, [0, 1], zeros],
  ['a scale that is no integer', pair(2), [0], duals(0.5, [1, 0], [], [-1, -1])],
  ['a vertex dual that is no integer', pair(1), [0], duals(1, [0.5, 0.5], [], [-1, -1])],
  ['a blossom dual that is no integer', pair(0), [0], duals(1, [half, 0], [0.5, half], [2, 2, 3, -1])],
  ['a vertex dual too many', pair(0), [0], duals(1, [0, 0, 0], [], [-1, -1])],
  ['a blossom without a node', pair(0), [0], duals(1, [0, 0], [1], [-1, -1])],
  ['blossoms that hold each other', pair(0), [0], duals(1, [0, 0], [0, 0], [-1, -1, 3, 2])],
  ['a vertex inside a vertex', pair(0), [0], duals(1, [0, 0], [], [1, -1])],
  ['blossom duals whose sum is rounded', pair(0), [0], duals(1, [half, half], [half + 1, half], [2, 2, 3, -1])],
])('refuses %s', (_, graph, edges, flawed) => {
  expect(certifiesMatching(graph, edges, flawed)).toBe(false);
});

test('refuses a set with a positive dual that is not full', () => {
  // prettier-ignore
  const square = graphOf(false, 4, [[0, 1, 2], [2, 3, 2], [1, 2, 0], [3, 0, 0]]);
  expect(certifiesMatching(square, [0, 1], duals(1, [0, 2, 2, 0], [4], [-1, 4, 4, -1, -1]))).toBe(false);
});

test('sees a slack of 1 among duals near the largest safe integer', () => {
  const large = Number.MAX_SAFE_INTEGER;
  const withWeight = (weight: number) => graphOf(false, 2, [[0, 1, weight]]);
  const extreme = duals(1, [large - 2, 4], [large], [2, 2, -1]);
  expect([1, 2, 3].map((weight) => certifiesMatching(withWeight(weight), [0], extreme))).toEqual([false, true, false]);
  // Here a partial sum in doubles would be rounded.
  const opposed = duals(1, [large, -large], [2], [2, 2, -1]);
  expect([-3, -2, -1].map((weight) => certifiesMatching(withWeight(weight), [0], opposed))).toEqual([
    false,
    true,
    false,
  ]);
});

test('copes with blossoms nested 50,000 deep', () => {
  const depth = 50_000;
  const count = 2 * depth + 2;
  // Blossom i adds the vertices 2i + 1 and 2i + 2 to blossom i − 1, and the last vertex stays outside.
  const levels = Array.from({ length: depth }, (_, i) => i);
  const pairs = levels.map((i): EdgeTriple => [2 * i + 1, 2 * i + 2, i - depth]);
  const spokes = levels.map((i): EdgeTriple => [0, 2 * i + 1, i - depth]);
  const graph = graphOf(false, count, [...pairs, [0, count - 1, 0], ...spokes]);
  const parents = [
    count,
    ...levels.flatMap((i) => [count + i, count + i]),
    -1,
    ...levels.slice(1).map((i) => count + i),
    -1,
  ];
  const nested = duals(1, Array(count).fill(0), Array(depth).fill(1), parents);
  expect(certifiesMatching(graph, [...levels, depth], nested)).toBe(true);
});
