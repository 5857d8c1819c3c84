// On graphs too large to enumerate: the bounds on all failures at once, against solving each afresh.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createCombinatorialEngine } from '../../../server/engines/combinatorial/engine.js';
import { Budget } from '../../../server/graph/budget.js';
import { mutualComponents } from '../../../server/graph/components.js';
import { remainderOf } from '../../../server/graph/remainder.js';
import { oddGroupsWithout } from '../../../server/graph/tutte-berge.js';
import { conservativeGraphs, nonNegativeGraphs } from '../../support/arbitraries.js';

const size = { minVertices: 10, maxVertices: 30, density: 3 };
const graphs = fc.oneof(nonNegativeGraphs(false, size), conservativeGraphs(true, size));
const engineOf = (graph) => createCombinatorialEngine(graph, new Budget());
const weightOf = (found) => found?.weight ?? Infinity;

test.each(['edge', 'vertex'] as const)('any %s fails', (failing) =>
  fc.assert(
    fc.property(graphs, (graph) => {
      const { distances, failures } = engineOf(graph);
      const elements = [...new Array(failing === 'edge' ? graph.from.length : graph.vertexCount).keys()];
      const rests = elements.map((element) =>
        remainderOf(
          graph,
          failing === 'edge' ? { vertices: [], edges: [element] } : { vertices: [element], edges: [] },
        ),
      );
      const after = rests.map((rest) => engineOf(rest.graph).distances);
      const worstOf = (suspects) => Math.max(...suspects.map(({ most }) => most));

      const [from, to] = [0, graph.vertexCount - 1];
      const shortest = distances.path(from, to);
      for (const { element, most } of shortest ? failures.path(shortest, failing) : []) {
        const { placeOf } = rests[element];
        expect(most).toBe(weightOf(after[element].path(placeOf[from], placeOf[to])));
      }

      const diameters = after
        .map((engine) => engine.diameter())
        .map((d) => (d.allReachable ? d.longest.weight : Infinity));
      expect(worstOf(failures.mostEccentricity([...new Array(graph.vertexCount).keys()], failing))).toBe(
        Math.max(...diameters),
      );
      expect(failures.leastEccentricity(failing).map(({ most }) => most)).toEqual(
        after.map((engine) => weightOf(engine.radius())),
      );

      for (const { element, most } of failures.components(failing)) {
        const { count } = mutualComponents(rests[element].graph);
        if (graph.directed) expect(most).toBeGreaterThanOrEqual(count);
        else expect(most).toBe(count);
      }
    }),
    { numRuns: 60 },
  ),
);

test('the blockers prove that no more pairs exist', () =>
  fc.assert(
    fc.property(nonNegativeGraphs(false, { minVertices: 10, maxVertices: 60, density: 1.6 }), (graph) => {
      const { size: pairs, blockers } = engineOf(graph).matchings.mostPairs();
      expect(oddGroupsWithout(graph, blockers).length - blockers.length).toBe(graph.vertexCount - 2 * pairs);
    }),
    { numRuns: 300 },
  ));
