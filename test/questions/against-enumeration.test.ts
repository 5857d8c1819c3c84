import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { allDetails } from '../../server/analysis/details.js';
import { GraphAnalysis } from '../../server/analysis/graph-analysis.js';
import { checkedOptions } from '../../server/analysis/options.js';
import { hasExactDistances, trueTotal } from '../../server/graph/graph.js';
import { signedGraphs } from '../support/arbitraries.js';
import { enumerate } from './enumeration.js';
import { either, FAMILIES, questionsOf, widened } from './families.js';

const RUNS = Number(process.env.TEST_RUNS ?? 30);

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
