import type { Budget } from '../../../graph/budget.js';
import type { Engine, FailureScreen, Suspect } from '../../../graph/engine.js';
import { type Graph, hasExactDistances, type WideWeights } from '../../../graph/graph.js';
import { createDistanceEngine } from '../distance-engine.js';
import { createFailureScreen } from '../failures/screen.js';
import { createBoundedDistances } from './bounded-distances.js';
import { createBoundedMatchings } from './bounded-matchings.js';
import { createExactDistances } from './exact-distances.js';
import { Rounding } from './rounding.js';

/** For weights whose sums leave the safe integers. The usual solvers steer on rounded ones, but never decide. */
export function createWideEngine(graph: Graph, wide: WideWeights, budget: Budget): Engine<bigint> {
  const rounding = new Rounding(graph, wide);
  const guide = createDistanceEngine(rounding.up, budget);
  const createDistances = hasExactDistances(graph) ? createExactDistances : createBoundedDistances;
  return {
    distances: createDistances(rounding, guide, budget),
    matchings: createBoundedMatchings(rounding, budget),
    failures: widened(createFailureScreen(graph, guide.potentials, budget), rounding),
  };
}

function widened(screen: FailureScreen, rounding: Rounding): FailureScreen {
  const widen = (suspects: Suspect[] | undefined) =>
    suspects?.map(({ element, most, least }) => ({
      element,
      most: rounding.atMost(Number(most)),
      least: least === undefined ? undefined : rounding.atLeast(Number(least)),
    }));
  return {
    path: (shortest, failing) => widen(screen.path(shortest, failing)),
    mostEccentricity: (sources, failing) => widen(screen.mostEccentricity(sources, failing)),
    leastEccentricity: (failing) => widen(screen.leastEccentricity(failing)),
    components: screen.components,
  };
}
