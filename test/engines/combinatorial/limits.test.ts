import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createCombinatorialEngine } from '../../../server/engines/combinatorial/engine.js';
import { Budget, LimitReached } from '../../../server/graph/budget.js';
import type { Graph } from '../../../server/graph/graph.js';
import { LARGEST_SUM } from '../../../server/graph/weights.js';
import { blossomGraphs, conservativeGraphs, matchingGraphs, signedGraphs } from '../../support/arbitraries.js';
import { bruteForceDistances, bruteForceMatchings } from '../../support/brute-force.js';
import { distanceValuesOf, matchingValuesOf } from '../../support/engine-contract.js';

/** Scaled until the n heaviest edges weigh all that is allowed, with odd weights so that no lost bit goes unseen. */
function atLargestSum(graph: Graph): Graph {
  const heaviest = graph.weight.map(Math.abs).sort().slice(-graph.vertexCount);
  const sum = heaviest.reduce((total, weight) => total + weight, 1);
  const factor = Math.floor((LARGEST_SUM - graph.vertexCount) / Math.max(1, sum - 1));
  return { ...graph, weight: graph.weight.map((weight, edge) => weight * factor + (edge % 2)) };
}

/** Leaves the whole sum to one or two edges. */
const lopsided = (graph: Graph): Graph => ({
  ...graph,
  weight: graph.weight.map((w, edge) => (edge < 2 ? w * 1000 : w)),
});

describe.each([
  ['spread over all edges', atLargestSum],
  ['on a few edges', (graph: Graph) => atLargestSum(lopsided(graph))],
])('the largest sum of weights, %s', (_, scale) => {
  test('leaves cycles and distances exact', () => {
    const graphs = fc.oneof(
      ...[true, false].flatMap((directed) => [conservativeGraphs(directed), signedGraphs(directed)]),
    );
    fc.assert(
      fc.property(graphs.map(scale), (graph) => {
        const { distances } = createCombinatorialEngine(graph, new Budget());
        expect(distanceValuesOf(distances, graph)).toEqual(bruteForceDistances(graph));
      }),
      { numRuns: 400 },
    );
  });

  test('leaves matchings exact', () => {
    fc.assert(
      fc.property(fc.oneof(matchingGraphs(), blossomGraphs()).map(scale), (graph) => {
        const { matchings } = createCombinatorialEngine(graph, new Budget());
        expect(matchingValuesOf(matchings, graph)).toEqual(bruteForceMatchings(graph));
      }),
      { numRuns: 400 },
    );
  });
});

/** Stops the work once, at the given report. */
class InterruptingBudget extends Budget {
  constructor(private reportsLeft: number) {
    super();
  }

  override spend(steps: number): void {
    super.spend(steps);
    if (this.reportsLeft-- === 0) throw new LimitReached({ resource: 'time', seconds: 0 });
  }
}

function withSecondTry<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    return work();
  }
}

test('the engine stays usable after a limit, wherever that strikes', () => {
  const graphs = fc.oneof(conservativeGraphs(true), conservativeGraphs(false), blossomGraphs({ maxVertices: 10 }));
  fc.assert(
    fc.property(graphs, fc.noBias(fc.nat(150)), (graph, reports) => {
      const { distances } = createCombinatorialEngine(graph, new InterruptingBudget(reports));
      expect(withSecondTry(() => distanceValuesOf(distances, graph))).toEqual(bruteForceDistances(graph));
      if (graph.directed) return;
      const { matchings } = createCombinatorialEngine(graph, new InterruptingBudget(reports));
      expect(withSecondTry(() => matchingValuesOf(matchings, graph))).toEqual(bruteForceMatchings(graph));
    }),
    { numRuns: 400 },
  );
});
