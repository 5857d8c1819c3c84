import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { allDetails } from '../../server/analysis/details.js';
import { GraphAnalysis } from '../../server/analysis/graph-analysis.js';
import { checkedOptions } from '../../server/analysis/options.js';
import { type EdgeTriple, graphOf, hasExactDistances, negated, trueTotal } from '../../server/graph/graph.js';
import { weightsOf } from '../../server/graph/weights.js';
import { conservativeGraphs, matchingGraphs, nonNegativeGraphs, signedGraphs } from '../support/arbitraries.js';
import { enumerate } from './enumeration.js';

const RUNS = Number(process.env.TEST_RUNS ?? 30);
const size = { maxVertices: 6, density: 1.8, maxWeight: 6 };
const either = (graphs) => fc.oneof(graphs(true, size), graphs(false, size));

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

const FAMILIES = {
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
const widened = (graphs) =>
  fc.tuple(graphs, fc.infiniteStream(fc.noBias(fc.integer({ min: -2, max: 2 })))).map(([graph, noise]) => {
    const integers = Array.from(graph.weight, (weight: number) => {
      const wobble = BigInt(noise.next().value);
      return BigInt(weight) * 10n ** 25n + (weight === 0 ? wobble * wobble : wobble);
    });
    graph.twin?.forEach((twin, edge) => twin > edge && (integers[twin] = integers[edge]));
    return { ...graph, ...weightsOf(integers, graph.vertexCount) };
  });

function questionsOf(graph) {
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

const isInfinite = (value) => value === 'none' || value === 'unreachable';

function holdToEnumeration(graph, engine) {
  const analysis = new GraphAnalysis(graph, checkedOptions({ engine }));
  for (const question of questionsOf(graph)) {
    const [answer, wanted] = [analysis.answer(question), enumerate(graph, question)];
    const what = JSON.stringify(question);
    const mayRound =
      /matching|pairing/i.test(question.kind) ||
      !hasExactDistances(graph) ||
      (question.kind.startsWith('longestPath') && !graph.directed);
    if (answer.reason === 'undecided' || answer.rounded) {
      expect(Boolean(graph.wide) && mayRound, what).toBe(true);
      if (answer.rounded) expect(answer.rounded.low <= wanted && wanted <= answer.rounded.high, what).toBe(true);
      continue;
    }
    const got = answer.weight === null ? answer.reason : BigInt(answer.weight);
    if (question.after && isInfinite(wanted)) expect(isInfinite(got), what).toBe(true);
    else expect(got, what).toBe(wanted);
    if (answer.edges) expect(trueTotal(graph, answer.edges), what).toBe(answer.weight);
    if (answer.unique !== undefined && !question.after)
      expect(answer.unique, what).toBe(enumerate(graph, { ...question, kind: 'secondMatching' }) !== wanted);
    if (!answer.failed) continue;
    const { vertices = [], edges = [] } = question.without ?? {};
    const without = { vertices: [...vertices, answer.failed.vertex], edges: edges.concat(answer.failed.edges ?? []) };
    expect(enumerate(graph, { ...question, after: undefined, without }), what).toBe(got);
    expect(answer.edges?.filter((edge) => without.edges.includes(edge)) ?? [], what).toEqual([]);
  }
}

describe.each(Object.entries(FAMILIES))('%s', (_, graphs) => {
  const forAll = (family, numRuns, check) => fc.assert(fc.property(family, check), { numRuns, endOnFailure: true });

  test('combinatorial', () => forAll(graphs, RUNS, (graph) => holdToEnumeration(graph, 'combinatorial')));
  test('algebraic', () => forAll(graphs, RUNS / 3, (graph) => holdToEnumeration(graph, 'algebraic')));
  test('wide weights', () => forAll(widened(graphs), RUNS, (graph) => holdToEnumeration(graph, 'auto')));

  test('wide weights: the values of vertices, and the vertices on short cycles', () =>
    forAll(widened(graphs), RUNS, (graph) => {
      const analysis = new GraphAnalysis(graph, checkedOptions({}));
      if (!hasExactDistances(graph) || !graph.wide) return;
      const wanted = [...new Array(graph.vertexCount).keys()].map((vertex) => ({
        eccentricity: enumerate(graph, { kind: 'eccentricity', vertex }),
        shortestCycle: enumerate(graph, { kind: 'cycleThrough', vertex }),
      }));
      expect(allDetails(analysis).vertices).toEqual(wanted);
      for (const { shortestCycle } of wanted.filter((detail) => typeof detail.shortestCycle === 'bigint')) {
        for (const bound of [shortestCycle - 1n, shortestCycle]) {
          const within = [...wanted.keys()].filter((vertex) => wanted[vertex].shortestCycle <= bound);
          expect(analysis.answer({ kind: 'cyclesWithin', bound }).vertices).toEqual(within);
        }
      }
    }));
});

test('negative cycles share no edge, and leave none behind', () =>
  fc.assert(
    fc.property(either(signedGraphs), (graph) => {
      const analysis = new GraphAnalysis(graph, checkedOptions({}));
      const [first, next] = ['negativeCycle', 'furtherNegativeCycles'].map((kind) => analysis.answer({ kind }));
      const edges = [first, next, ...(next.others ?? [])].flatMap((cycle) => cycle.edges ?? []);
      expect(new Set(edges).size).toBe(edges.length);
      expect(enumerate(graph, { kind: 'diameter' }, { vertices: [], edges })).not.toBe('negative-cycle');
    }),
  ));
