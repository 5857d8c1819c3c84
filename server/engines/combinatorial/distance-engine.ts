import { reversed } from '../../graph/adjacency.js';
import type { Budget } from '../../graph/budget.js';
import { Dijkstra } from '../../graph/dijkstra.js';
import type { DistanceEngine } from '../../graph/engine.js';
import { type Graph, hasNegativeEdge } from '../../graph/graph.js';
import { lazy } from '../../graph/lazy.js';
import { lightestLoop } from './cycles/loops.js';
import { undirectedNegativeCycle } from './cycles/negative-cycle.js';
import { findPotentials } from './cycles/potentials.js';
import { ShortCycles } from './cycles/short-cycles.js';
import { Eccentricities } from './distances/eccentricities.js';
import { farthestVertex, undirectedPathSearch } from './distances/path-search.js';
import { lazyTables } from './memory.js';

/** With what the searches that build on it need. Neither may be asked of a graph with a negative cycle. */
export interface SearchingEngine extends DistanceEngine {
  potentials(): Float64Array;
  eccentricities(): Eccentricities;
}

export function createDistanceEngine(graph: Graph, budget: Budget): SearchingEngine {
  const potentialsOrCycle = lazyTables('paths', graph, budget, () =>
    graph.directed && hasNegativeEdge(graph) ? findPotentials(graph, budget) : new Float64Array(graph.vertexCount),
  );
  const potentials = () => {
    const found = potentialsOrCycle();
    if (found instanceof Float64Array) return found;
    throw new Error('a graph with a negative cycle has no distances');
  };
  const paths = lazyTables('paths', graph, budget, () =>
    graph.directed ? new Dijkstra(graph, budget, potentials()) : undirectedPathSearch(graph, budget),
  );
  const backwardPaths = lazy(
    () =>
      new Dijkstra(
        reversed(graph),
        budget,
        potentials().map((potential) => 0 - potential),
      ),
  );
  const cycles = lazyTables('cycles', graph, budget, () => new ShortCycles(graph, potentials(), budget));
  const eccentricities = lazyTables(
    'eccentricities',
    graph,
    budget,
    () => new Eccentricities(graph, potentials(), budget),
  );

  function longestPathFrom(vertex: number) {
    const search = paths().search(vertex);
    const longest = search.walkTo(farthestVertex(search));
    if (!longest) throw new Error('a settled vertex has no path');
    return { longest, allReachable: search.settledCount === graph.vertexCount };
  }

  return {
    potentials,
    eccentricities,
    negativeCycle: lazy(() => {
      const loop = lightestLoop(graph);
      if (loop && loop.weight < 0) return loop;
      if (!graph.directed) return undirectedNegativeCycle(graph, budget);
      const found = potentialsOrCycle();
      return found instanceof Float64Array ? undefined : found;
    }),
    shortestCycle: lazy(() => cycles().shortest()),
    cycleThrough: (vertex) => cycles().through(vertex),
    verticesOnCyclesWithin: (bound) => cycles().verticesWithin(bound),
    path: (from, to) => paths().search(from, { target: to }).walkTo(to),
    eccentricity(vertex) {
      const { longest, allReachable } = longestPathFrom(vertex);
      return allReachable ? longest : undefined;
    },
    diameter: lazy(() => ({
      longest: longestPathFrom(eccentricities().mostEccentric()).longest,
      allReachable: eccentricities().allReachable,
    })),
    radius: lazy(() => eccentricities().radius()),
    edgeCycleWeight: (edge) => cycles().edgeWeight(edge),
    allEdgeCycleWeights: lazy(() => cycles().allEdgeWeights()),
    allEccentricities: lazy(() => eccentricities().all()),
    allDistances(direction, vertex) {
      const search = (direction === 'to' && graph.directed ? backwardPaths() : paths()).search(vertex);
      return new Float64Array(graph.vertexCount).map((_, other) => search.distanceTo(other));
    },
  };
}
