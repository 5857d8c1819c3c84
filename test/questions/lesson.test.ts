// The numbers of the lesson come from its own determinants. Here they are read off its tables and held to the report.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allDetails } from '../../server/analysis/details.js';
import { GraphAnalysis } from '../../server/analysis/graph-analysis.js';
import { checkedOptions } from '../../server/analysis/options.js';
import { Context } from '../../server/engines/algebraic/context.js';
import { adjacencyMatrix } from '../../server/engines/algebraic/paths/adjacency-matrix.js';
import { workedExample } from '../../server/engines/algebraic/worked-example.js';
import { Budget } from '../../server/graph/budget.js';
import { graphOf } from '../../server/graph/graph.js';
import { conservativeGraphs, matchingGraphs, nonNegativeGraphs, signedGraphs } from '../support/arbitraries.js';

const size = { minVertices: 2, maxVertices: 12 };
const analysisOf = (graph) => new GraphAnalysis(graph, checkedOptions({ engine: 'combinatorial' }));
const valueIn = ([token]) => token.weight ?? null;
const orNull = (value) => (typeof value === 'number' ? value : null);
const tableWith = (lesson, heading) => lesson.find(({ table }) => table?.headings.flat().includes(heading))?.table.rows;
const weightAfter = (lesson, words) =>
  lesson
    .find(({ paragraph }) => paragraph?.some((token) => token.includes?.(words)))
    ?.paragraph.find((token) => token.weight !== undefined).weight;

test('cycles and distances', () =>
  fc.assert(
    fc.property(fc.oneof(nonNegativeGraphs(false, size), conservativeGraphs(true, size)), (graph) => {
      const analysis = analysisOf(graph);
      const [lesson, { edges }] = [analysis.lesson().result, allDetails(analysis)];
      const cycles = tableWith(lesson, 'Shortest cycle');
      for (const [[{ edge }], , , , cycle] of cycles) expect(valueIn(cycle)).toBe(orNull(edges[edge].shortestCycle));
      tableWith(lesson, 'From, to').forEach(([, ...row], from) =>
        row.forEach((cell, to) => expect(valueIn(cell)).toBe(analysis.answer({ kind: 'path', from, to }).weight)),
      );
      const least = Math.min(...cycles.map((row) => valueIn(row[4]) ?? Infinity));
      if (graph.directed) expect(weightAfter(lesson, 'the shortest cycle weighs') ?? Infinity).toBe(least);
    }),
    { numRuns: 40 },
  ));

test('negative cycles', () =>
  fc.assert(
    fc.property(fc.oneof(signedGraphs(true, size), signedGraphs(false, { maxVertices: 5 })), (graph) => {
      const analysis = analysisOf(graph);
      const loops = [...graph.from.keys()].filter((edge) => graph.from[edge] === graph.to[edge]);
      const { weight } = analysis.answer({ kind: 'negativeCycle', without: { vertices: [], edges: loops } });
      const says = /so one of them is negative|so some cycle is/.test(JSON.stringify(analysis.lesson().result));
      expect(says).toBe(weight !== null);
    }),
    { numRuns: 40 },
  ));

test('matchings', () =>
  fc.assert(
    fc.property(matchingGraphs({ ...size, maxVertices: 8, density: 1.5 }), (graph) => {
      const analysis = analysisOf(graph);
      const [lesson, { edges }] = [analysis.lesson().result, allDetails(analysis)];
      expect(weightAfter(lesson, 'Half that power') ?? null).toBe(analysis.answer({ kind: 'matching' }).weight);
      for (const [[{ edge }], , , , cost] of tableWith(lesson, 'Cost of insisting on it') ?? [])
        expect(valueIn(cost)).toBe(orNull(edges[edge].costToForce));
    }),
    { numRuns: 30 },
  ));

test('the coefficients are the true ones, signs and all', () => {
  const context = new Context(new Budget(), { seed: 1 }, 0);
  const { field } = context.space;
  const graph = graphOf(true, 3, [
    [0, 1, -2],
    [1, 0, 5],
    [1, 2, 1],
    [2, 0, -3],
  ]);
  const { values, determinant, termsWith } = workedExample(adjacencyMatrix(graph), context);
  const product = (...edges) => edges.reduce((all, edge) => field.multiply(all, values[2 * edge]), 1);
  expect([...determinant]).toEqual([
    [-4, product(0, 2, 3)],
    [0, 1],
    [3, field.negate(product(0, 1))],
  ]);
  expect([...termsWith(0)]).toEqual([
    [-4, product(0, 2, 3)],
    [3, field.negate(product(0, 1))],
  ]);
});

test('weights too wide for a page are told so', () => {
  const graph = graphOf(true, 2, [
    [0, 1, 1],
    [1, 0, 1e9],
  ]);
  expect(JSON.stringify(analysisOf(graph).lesson().result)).toContain('Round the weights');
});
