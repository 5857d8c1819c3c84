import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CostModel } from '../../server/engines/algebraic/cost-model.js';
import { allDetails, edgeDetail, vertexDetail } from '../../server/analysis/details.js';
import { GraphAnalysis } from '../../server/analysis/graph-analysis.js';
import { checkedOptions } from '../../server/analysis/options.js';
import { graphOf } from '../../server/graph/graph.js';
import {
  blossomGraphs,
  conservativeGraphs,
  matchingGraphs,
  nonNegativeGraphs,
  signedGraphs,
} from '../support/arbitraries.js';

const HEADLINES = ['negativeCycle', 'shortestCycle', 'diameter', 'radius', 'matching'];
const analysisOf = (graph, flags = {}) => new GraphAnalysis(graph, checkedOptions(flags));
const ring = (size, weightOf) =>
  graphOf(
    false,
    size,
    Array.from({ length: size }, (_, at) => [at, (at + 1) % size, weightOf(at)]),
  );

describe('only the engine and the choice among equal witnesses depend on the engine', () => {
  const size = { minVertices: 20, maxVertices: 50, maxWeight: 12 };
  const everything = (graph, flags) => {
    const analysis = analysisOf(graph, flags);
    const [last, half] = [graph.vertexCount - 1, graph.vertexCount >> 1];
    const questions = [
      ...[...HEADLINES, 'longestDistance', 'secondMatching', 'maxPerfectMatching', 'maxMatching', 'pairing'].map(
        (kind) => ({ kind }),
      ),
      ...['cycleThrough', 'eccentricity'].map((kind) => ({ kind, vertex: half })),
      { kind: 'path', from: 0, to: last },
      { kind: 'cyclesWithin', bound: 9 },
      { kind: 'matchingOfSize', size: half >> 1 },
    ];
    const answers = questions.map((question) => {
      const { weight, reason, unique, vertices, engine = flags.engine } = analysis.answer(question);
      expect(engine).toBe(flags.engine);
      // Any negative cycle will do, so its weight may differ.
      if (question.kind === 'negativeCycle') return weight !== null;
      return { weight, reason, unique, vertices: question.kind === 'cyclesWithin' && vertices };
    });
    const [vertex, edge] = [
      vertexDetail(analysis, half),
      graph.weight.length > 0 ? edgeDetail(analysis, 0) : undefined,
    ];
    const details = allDetails(analysis);
    expect([vertex, edge]).toEqual([details.vertices[half], details.edges[0]]);
    return { answers, details };
  };

  it.each([
    ['undirected', nonNegativeGraphs(false, size)],
    ['directed', nonNegativeGraphs(true, size)],
    ['negative edges', conservativeGraphs(false, size)],
    ['negative arcs', conservativeGraphs(true, size)],
    ['negative cycles', fc.oneof(signedGraphs(false, size), signedGraphs(true, size))],
    ['perfect matchings', matchingGraphs(size)],
    ['nested blossoms', blossomGraphs(size)],
  ])('%s', (_, graphs) =>
    fc.assert(
      fc.property(graphs, fc.nat(), (graph, seed) => {
        expect(everything(graph, { engine: 'algebraic', seed })).toEqual(
          everything(graph, { engine: 'combinatorial' }),
        );
      }),
      { numRuns: 12 },
    ),
  );
});

describe('auto', () => {
  const enginesOf = (graph, flags) =>
    ['diameter', 'matching'].map((kind) => analysisOf(graph, flags).answer({ kind }).engine);

  it('takes the algebraic engine for small weights on a graph of everyday size', () => {
    expect(enginesOf(ring(60, (at) => 1 + (at % 7)))).toEqual(['algebraic', 'algebraic']);
  });

  it('takes the combinatorial engine for wide weights, and for many vertices', () => {
    expect(enginesOf(ring(6, (at) => 1 + at * 1e9))).toEqual(['combinatorial', 'combinatorial']);
    expect(enginesOf(ring(5000, () => 1))).toEqual(['combinatorial', 'combinatorial']);
  });

  it('decides for each question: heavy edges of much the same weight make long paths but an easy matching', () => {
    expect(enginesOf(ring(20, (at) => 1e9 + (at % 3)))).toEqual(['combinatorial', 'algebraic']);
  });

  it('sees the long distances behind a vertex that reaches everything at once', () => {
    const arcs = Array.from({ length: 99 }, (_, at) => [
      [0, at + 1, 1],
      [at + 1, ((at + 1) % 99) + 1, 1500 + (at % 7)],
    ]);
    expect(new CostModel(graphOf(true, 100, arcs.flat())).cost({ kind: 'distances' })).toBeGreaterThan(1e10);
  });

  it('falls back where the algebraic engine reaches a limit', () => {
    const [graph, memoryLimit] = [ring(60, (at) => 1 + (at % 7)), 0.05];
    expect(enginesOf(graph, { memoryLimit })).toEqual(['combinatorial', 'combinatorial']);
    expect(analysisOf(graph, { memoryLimit, engine: 'algebraic' }).answer({ kind: 'diameter' })).toEqual({
      weight: null,
      reason: 'limit',
      limit: { resource: 'memory', megabytes: memoryLimit },
    });
  });
});

it('settles without a solver what needs none', () => {
  const reason = (graph, question) => analysisOf(graph).answer(question).reason;
  expect(HEADLINES.map((kind) => reason(graphOf(false, 0, []), { kind }))).toEqual(HEADLINES.map(() => 'none'));
  expect(reason(graphOf(true, 2, [[0, 1, 1]]), { kind: 'maxMatching' })).toBe('directed');
  expect(reason(graphOf(false, 2, [[0, 1, 1]]), { kind: 'matchingOfSize', size: 1e9 })).toBe('none');
  expect(reason(graphOf(false, 1, [[0, 0, -1]]), { kind: 'radius' })).toBe('negative-cycle');
});
