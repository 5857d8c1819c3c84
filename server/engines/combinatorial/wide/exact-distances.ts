import { reversed } from '../../../graph/adjacency.js';
import type { Budget } from '../../../graph/budget.js';
import type { DistanceEngine, Walk } from '../../../graph/engine.js';
import { edgesWhere, isLoop, wideTotal } from '../../../graph/graph.js';
import { lazy } from '../../../graph/lazy.js';
import { relaxAll } from '../cycles/potentials.js';
import type { SearchingEngine } from '../distance-engine.js';
import type { Surcharge } from '../failures/detours.js';
import { ExactCycles } from './exact-cycles.js';
import { ExactExtremes } from './exact-extremes.js';
import { ExactSearch, STEPS_PER_SUM } from './exact-search.js';
import type { Rounding } from './rounding.js';

/** For a digraph, or a graph without negative edges. `guide` tells on rounded weights where exact searches must look. */
export function createExactDistances(
  rounding: Rounding,
  guide: SearchingEngine,
  budget: Budget,
): DistanceEngine<bigint> & { surchargeTo(end: number): Surcharge } {
  const { up: graph, wide } = rounding;
  const labels = lazy(() => {
    const potentials = new Array<bigint>(graph.vertexCount).fill(0n);
    if (!graph.directed) return { potentials };
    const cycle = relaxAll(graph, budget, (edge, tail, head) => {
      budget.spend(STEPS_PER_SUM);
      const improved = potentials[tail] + wide.weight[edge];
      if (improved >= potentials[head]) return false;
      potentials[head] = improved;
      return true;
    });
    return { potentials, cycle };
  });
  const forward = lazy(() => new ExactSearch(graph, wide.weight, labels().potentials, budget));
  const backward = lazy(() => {
    const potentials = labels().potentials.map((potential) => -potential);
    return new ExactSearch(reversed(graph), wide.weight, potentials, budget);
  });
  const cycles = lazy(() => new ExactCycles(rounding, forward(), guide));
  const extremes = lazy(() => new ExactExtremes(rounding, forward(), backward, guide.eccentricities()));

  function eccentricity(vertex: number): Walk<bigint> | undefined {
    const search = forward().search(vertex);
    return search.settled.length === graph.vertexCount ? search.longestWalk() : undefined;
  }

  return {
    surchargeTo(end) {
      const toEnd = backward().search(end);
      return (edge, tail, head) =>
        toEnd.isSettled(head) ? wide.weight[edge] + toEnd.distanceTo(head) - toEnd.distanceTo(tail) : Infinity;
    },
    negativeCycle: lazy(() => {
      const [loop] = edgesWhere(graph, (edge) => isLoop(graph, edge) && wide.weight[edge] < 0n);
      const cycle = loop === undefined ? labels().cycle : { vertices: [graph.from[loop]], edges: [loop] };
      return cycle && { ...cycle, weight: wideTotal(wide, cycle.edges) };
    }),
    shortestCycle: lazy(() => cycles().shortest()),
    cycleThrough: (vertex) => cycles().through(vertex),
    verticesOnCyclesWithin: (bound) => cycles().verticesWithin(bound),
    path(from, to) {
      const search = forward().search(from, { target: to });
      return search.isSettled(to) ? search.walkTo(to) : undefined;
    },
    eccentricity,
    diameter: lazy(() => ({ longest: extremes().longest(), allReachable: guide.eccentricities().allReachable })),
    radius: lazy(() => extremes().radius()),
    edgeCycleWeight: (edge) => cycles().edgeWeight(edge),
    allEdgeCycleWeights: lazy(() =>
      Array.from(guide.allEdgeCycleWeights(), (most, edge) => (most < Infinity ? cycles().edgeWeight(edge) : most)),
    ),
    allDistances(direction, vertex) {
      const search = (direction === 'to' ? backward() : forward()).search(vertex);
      return Array.from({ length: graph.vertexCount }, (_, other) =>
        search.isSettled(other) ? search.distanceTo(other) : Infinity,
      );
    },
    allEccentricities: lazy(() => {
      const all = new Array<bigint | number>(graph.vertexCount).fill(Infinity);
      for (const vertex of guide.eccentricities().sources) all[vertex] = eccentricity(vertex)?.weight ?? Infinity;
      return all;
    }),
  };
}
