import type { Budget } from '../../../graph/budget.js';
import { connectedComponents, membersOf, stronglyConnectedComponents } from '../../../graph/components.js';
import type { Radius } from '../../../graph/engine.js';
import type { Graph } from '../../../graph/graph.js';
import { lazy } from '../../../graph/lazy.js';
import { BulkSearches } from './bulk-searches.js';
import { DirectedReach } from './directed-reach.js';
import { Extremes, mostDirectedReach } from './extremes.js';
import type { Extreme } from './reach-bounds.js';
import { asUndirected } from './two-way.js';
import { UndirectedReach } from './undirected-reach.js';

/** Diameter, radius and all eccentricities of a graph without a negative cycle, from one shared set of bounds. */
export class Eccentricities {
  private readonly graph: Graph;
  private readonly components: Int32Array[];
  /** The vertices that reach all others: one component, or none. */
  readonly sources: Int32Array;
  readonly bounds: () => DirectedReach | UndirectedReach;
  private readonly extremes: () => Extremes;

  /** `potentials` serve digraphs only. */
  constructor(given: Graph, potentials: Float64Array, budget: Budget) {
    const graph = (this.graph = (given.directed && asUndirected(given)) || given);
    const components = graph.directed ? stronglyConnectedComponents(graph) : connectedComponents(graph);
    const { count, componentOf } = components;
    const isEntered = new Uint8Array(count);
    graph.to.forEach((to, edge) => {
      if (componentOf[to] !== componentOf[graph.from[edge]]) isEntered[componentOf[to]] = 1;
    });
    this.components = membersOf(components);
    this.sources = isEntered.indexOf(0) === count - 1 ? this.components[count - 1] : new Int32Array();
    this.bounds = lazy(() =>
      graph.directed ? new DirectedReach(graph, potentials, components, budget) : new UndirectedReach(graph, budget),
    );
    this.extremes = lazy(() => {
      const bulk = new BulkSearches({ graph, potentials }, this.bounds(), budget);
      return new Extremes(this.bounds(), bulk, budget);
    });
  }

  get allReachable(): boolean {
    return this.components.length === 1;
  }

  /** Where a path of the largest finite distance starts. */
  mostEccentric(): number {
    const { components } = this;
    const [bounds, extremes] = [this.bounds(), this.extremes()];
    if (bounds instanceof DirectedReach) return mostDirectedReach(bounds, extremes, components).vertex;
    const none: Extreme = { vertex: 0, reach: 0 };
    const largestFirst = components.toSorted((a, b) => b.length - a.length);
    return largestFirst.reduce((best, members) => extremes.most(members, best), none).vertex;
  }

  radius(): Radius | undefined {
    if (this.sources.length === 0) return undefined;
    const bounds = this.bounds();
    const { reach } = this.extremes().least(this.sources);
    return { weight: reach, centres: [...this.sources.filter((vertex) => bounds.upper(vertex) === reach)] };
  }

  all(): Float64Array {
    const eccentricities = new Float64Array(this.graph.vertexCount).fill(Infinity);
    if (this.sources.length === 0) return eccentricities;
    const bounds = this.bounds();
    this.extremes().settleAll(this.sources);
    for (const vertex of this.sources) eccentricities[vertex] = bounds.upper(vertex);
    return eccentricities;
  }
}
