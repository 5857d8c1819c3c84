import { Undecided } from '../../../graph/answer.js';
import type { Budget } from '../../../graph/budget.js';
import { floorDivide } from '../../../graph/decimal.js';
import type { DistanceEngine, Walk } from '../../../graph/engine.js';
import { lazy } from '../../../graph/lazy.js';
import { withinSums } from '../../../graph/weights.js';
import { createDistanceEngine } from '../distance-engine.js';
import type { Rounding } from './rounding.js';

/** Cycles and distances where no exact search applies. Each lies between its values on weights rounded down and up. */
export function createBoundedDistances(rounding: Rounding, up: DistanceEngine, budget: Budget): DistanceEngine<bigint> {
  const down = lazy(() => createDistanceEngine(rounding.down(), budget));
  const lightest = (ask: (engine: DistanceEngine) => Walk | undefined) => {
    const found = ask(up);
    return found && rounding.proved(found, 'least', (graph) => ask(createDistanceEngine(graph, budget)));
  };
  const eccentricity = (vertex: number) => {
    const [high, low] = [up.eccentricity(vertex), down().eccentricity(vertex)];
    return high && low && rounding.between(high, low.weight, high.weight);
  };
  const inSteps = (weights: ArrayLike<number>) => Array.from(weights, (weight) => rounding.atMost(weight));

  return {
    negativeCycle: lazy(() => {
      const candidate = up.negativeCycle() ?? down().negativeCycle();
      const cycle = candidate && rounding.exactly(candidate);
      if (cycle && cycle.weight >= 0n) throw new Undecided();
      if (!cycle || rounding.wide.isExact) return cycle;
      return { ...cycle, rounded: { low: cycle.weight - BigInt(cycle.edges.length), high: cycle.weight } };
    }),
    shortestCycle: lazy(() => lightest((engine) => engine.shortestCycle())),
    cycleThrough: (vertex) => lightest((engine) => engine.cycleThrough(vertex)),
    path: (from, to) => lightest((engine) => engine.path(from, to)),
    verticesOnCyclesWithin(bound) {
      const inRounded = withinSums(floorDivide(bound, rounding.wide.step));
      const certain = up.verticesOnCyclesWithin(inRounded);
      if (down().verticesOnCyclesWithin(inRounded).length > certain.length) throw new Undecided();
      return certain;
    },
    eccentricity,
    diameter: lazy(() => {
      const { longest, allReachable } = up.diameter();
      return { longest: rounding.between(longest, down().diameter().longest.weight, longest.weight), allReachable };
    }),
    radius: lazy(() => {
      const [high, low] = [up.radius(), down().radius()];
      const farthest = high && up.eccentricity(high.centres[0]);
      if (!high || !low || !farthest) return undefined;
      const { weight, rounded } = rounding.between(farthest, low.weight, high.weight);
      return { weight, rounded, centres: high.centres.slice(0, 1) };
    }),
    edgeCycleWeight: (edge) => rounding.atMost(up.edgeCycleWeight(edge)),
    allEdgeCycleWeights: () => inSteps(up.allEdgeCycleWeights()),
    allEccentricities: () => inSteps(up.allEccentricities()),
  };
}
