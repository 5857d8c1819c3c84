import { adjacencyOf, reversed } from '../../../graph/adjacency.js';
import type { Budget } from '../../../graph/budget.js';
import type { ProductEngine, Walk } from '../../../graph/engine.js';
import { compareFractions, over, UNITY } from '../../../graph/fraction.js';
import { edgesWhere, type Factors, type Graph, isLoop, productAlong, totalWeight } from '../../../graph/graph.js';
import { lazy } from '../../../graph/lazy.js';
import { lazyTables } from '../memory.js';
import { bestMeanCycle } from './best-mean-cycle.js';
import { BestPaths } from './best-paths.js';
import { FactorTable } from './factor-table.js';
import { bestShortCycles } from './short-cycles.js';

type Edges = readonly number[];

/** The searches from single vertices that are kept hold at most about this many paths. */
const MOST_KEPT_PATHS = 1e6;

/** Cycles and paths whose factors multiply. See docs/rates.md. */
export function createProductEngine(graph: Graph, factors: Factors, budget: Budget): ProductEngine {
  const { from, to } = graph;
  const table = lazyTables('products', graph, budget, () => new FactorTable(graph, factors, budget));
  const hurdle = { product: over(UNITY, factors.shared), length: 1 };
  const arcs = lazy(() => [graph, reversed(graph)].map(adjacencyOf));
  const searches = new Map<number, BestPaths>();

  const gainingLoops = lazy(() =>
    edgesWhere(graph, (edge) => isLoop(graph, edge) && compareFractions(productAlong(graph, [edge]), UNITY) > 0),
  );
  function findGain(without?: number): Edges | undefined {
    const loop = gainingLoops().find((edge) => edge !== without);
    return loop === undefined ? new BestPaths(table(), hurdle, { without }).cycle : [loop];
  }
  const anyGain = lazy(findGain);

  function pathsFrom(source: number): BestPaths {
    if (searches.size * graph.vertexCount > MOST_KEPT_PATHS) searches.clear();
    const search = searches.get(source) ?? new BestPaths(table(), hurdle, { source });
    searches.set(source, search);
    return search;
  }

  /** The first of those with the greatest product. */
  function bestOf(candidates: readonly Edges[]): Edges | undefined {
    const products = candidates.map((edges) => productAlong(graph, edges));
    const best = products.reduce((at, product, index) => (compareFractions(product, products[at]) > 0 ? index : at), 0);
    return candidates.at(best);
  }

  function shortWay(source: number, target: number): Edges | undefined {
    if (source === target) return [];
    const [leaving, entering] = arcs();
    const better = (way: Edges, rival?: Edges) => (!rival || table().compare(way, rival) > 0 ? way : rival);
    const lastFrom = new Map<number, Edges>();
    for (let arc = entering.start[target]; arc < entering.start[target + 1]; arc++)
      lastFrom.set(entering.head[arc], better([entering.edge[arc]], lastFrom.get(entering.head[arc])));
    let indirect: Edges | undefined;
    for (let arc = leaving.start[source]; arc < leaving.start[source + 1]; arc++) {
      const last = lastFrom.get(leaving.head[arc]);
      if (last) indirect = better([leaving.edge[arc], last[0]], indirect);
    }
    return bestOf([lastFrom.get(source), indirect].filter((way) => way !== undefined));
  }

  const cycleOf = (edges: Edges | undefined): Walk | undefined =>
    edges && { edges, vertices: edges.map((edge) => from[edge]), weight: totalWeight(graph, edges) };

  return {
    gainingCycle: () => cycleOf(anyGain()),
    bestMeanCycle: lazy(() => cycleOf(bestMeanCycle(table()))),
    bestCycleWithin: (most) => cycleOf(bestOf(bestShortCycles(table(), factors.shared, most))),
    bestPath(source, target) {
      const edges = pathsFrom(source).edgesTo(target);
      return (
        edges && { edges, vertices: [source, ...edges.map((edge) => to[edge])], weight: totalWeight(graph, edges) }
      );
    },
    bestCycleThrough(edge) {
      const gain = anyGain();
      const otherGain = gain?.includes(edge) ? findGain(edge) : gain;
      const source = to[edge];
      const wayBack = otherGain
        ? shortWay(source, from[edge])
        : (gain ? new BestPaths(table(), hurdle, { source, without: edge }) : pathsFrom(source)).edgesTo(from[edge]);
      return { cycle: cycleOf(wayBack && [edge, ...wayBack]), otherGain: cycleOf(otherGain) };
    },
  };
}
