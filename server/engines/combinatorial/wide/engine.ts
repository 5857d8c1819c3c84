import type { Budget } from '../../../graph/budget.js';
import type { Engine, Suspect } from '../../../graph/engine.js';
import { type Graph, hasExactDistances, type WideWeights } from '../../../graph/graph.js';
import { createDistanceEngine } from '../distance-engine.js';
import { detoursAround } from '../failures/detours.js';
import { createFailureScreen } from '../failures/screen.js';
import { createBoundedDistances } from './bounded-distances.js';
import { createBoundedMatchings } from './bounded-matchings.js';
import { createExactDistances } from './exact-distances.js';
import { Rounding } from './rounding.js';

/** For weights whose sums leave the safe integers. The usual solvers steer on rounded ones, but never decide. */
export function createWideEngine(graph: Graph, wide: WideWeights, budget: Budget): Engine<bigint> {
  const rounding = new Rounding(graph, wide);
  const guide = createDistanceEngine(rounding.up, budget);
  const exact = hasExactDistances(graph) ? createExactDistances(rounding, guide, budget) : undefined;
  const screen = createFailureScreen(graph, guide.potentials, budget);
  const widen = (suspects: Suspect[] | undefined) =>
    suspects?.map(({ element, most }) => ({ element, most: rounding.atMost(Number(most)) }));
  return {
    distances: exact ?? createBoundedDistances(rounding, guide, budget),
    matchings: createBoundedMatchings(rounding, budget),
    failures: {
      path: (shortest, failing) =>
        exact &&
        detoursAround(shortest, failing, graph, exact.surchargeTo(shortest.vertices[shortest.edges.length]), budget),
      mostEccentricity: (sources, failing) => widen(screen.mostEccentricity(sources, failing)),
      leastEccentricity: (failing) => widen(screen.leastEccentricity(failing)),
      components: screen.components,
    },
  };
}
