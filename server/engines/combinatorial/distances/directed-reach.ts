import { type Adjacency, adjacencyOf, reversed } from '../../../graph/adjacency.js';
import type { Budget } from '../../../graph/budget.js';
import type { Components } from '../../../graph/components.js';
import { edgesWhere, type Graph, withEdges } from '../../../graph/graph.js';
import { lazy } from '../../../graph/lazy.js';
import { BucketSearch } from './bucket-search.js';
import { sweepDirectedChain } from './chain-sweeps.js';
import { Chains } from './chains.js';
import { farthestVertex } from './path-search.js';
import type { ReachBounds } from './reach-bounds.js';

/** Two vertices of one strongly connected component reach the same ones, so reach(u) ≤ d(u, v) + reach(v). */
export class DirectedReach implements ReachBounds {
  private readonly lowerBounds: Float64Array;
  private readonly upperBounds: Float64Array;
  private readonly adjacency: Adjacency;
  private readonly forward: BucketSearch;
  private readonly backward: () => BucketSearch;
  /** These two never leave a component. */
  private readonly forwardWithin: () => BucketSearch;
  private readonly backwardWithin: () => BucketSearch;
  private readonly chains: Chains;
  private readonly isProbed: Uint8Array;
  private farthest = 0;
  /** By component, while `inherit` runs: the least bound by way of an arc into it. */
  private readonly viaComponent: Float64Array;

  constructor(
    private readonly graph: Graph,
    potentials: Float64Array,
    private readonly components: Components,
    private readonly budget: Budget,
  ) {
    const { vertexCount, from, to } = graph;
    const { count, componentOf } = components;
    const within = lazy(() =>
      withEdges(
        graph,
        edgesWhere(graph, (e) => componentOf[from[e]] === componentOf[to[e]]),
      ),
    );
    const searchBackwards = (part: Graph) =>
      new BucketSearch(
        reversed(part),
        budget,
        potentials.map((p) => 0 - p),
      );
    this.lowerBounds = new Float64Array(vertexCount);
    this.upperBounds = new Float64Array(vertexCount).fill(Infinity);
    this.adjacency = adjacencyOf(graph);
    this.forward = new BucketSearch(graph, budget, potentials, this.adjacency);
    this.backward = lazy(() => searchBackwards(graph));
    this.forwardWithin = lazy(() => new BucketSearch(within(), budget, potentials));
    this.backwardWithin = count === 1 ? this.backward : lazy(() => searchBackwards(within()));
    this.chains = Chains.directed(graph, this.adjacency, components);
    this.isProbed = new Uint8Array(vertexCount);
    this.viaComponent = new Float64Array(count).fill(Infinity);
  }

  lower(vertex: number): number {
    return this.lowerBounds[vertex];
  }

  upper(vertex: number): number {
    return this.upperBounds[vertex];
  }

  measure(vertex: number, others: boolean): void {
    const { forward, lowerBounds, upperBounds } = this;
    const chain = this.chains.dueForSweep(vertex);
    if (chain) {
      const swept = sweepDirectedChain(chain, forward);
      chain.inner.forEach((member, i) => this.settle(member, swept[i]));
    }

    this.farthest = farthestVertex(forward.search(vertex));
    const reach = (lowerBounds[vertex] = upperBounds[vertex] = forward.distanceTo(this.farthest));
    if (!others) return;
    const backward = this.backwardWithin().search(vertex);
    for (let i = 1; i < backward.settledCount; i++) {
      const other = backward.settled[i];
      lowerBounds[other] = Math.max(lowerBounds[other], backward.distanceTo(other), reach - forward.distanceTo(other));
      upperBounds[other] = Math.min(upperBounds[other], backward.distanceTo(other) + reach);
    }
  }

  settle(vertex: number, reach: number): void {
    this.lowerBounds[vertex] = this.upperBounds[vertex] = reach;
  }

  leadOver(vertex: number): number {
    return this.forward.distanceTo(vertex);
  }

  probeFarthest(): void {
    if (this.isProbed[this.farthest]) return;
    const backward = this.backward().search(this.farthest);
    for (let i = 1; i < backward.settledCount; i++) {
      const other = backward.settled[i];
      this.lowerBounds[other] = Math.max(this.lowerBounds[other], backward.distanceTo(other));
    }
    this.isProbed[this.farthest] = 1;
  }

  /** The vertex that is farthest before the one that the last measurement found farthest. */
  startOfLongestWayToFarthest(): number {
    return farthestVertex(this.backward().search(this.farthest));
  }

  /**
   * Bounds a component from above by the bounds of those that its arcs lead to, with no search beyond it.
   * Of several arcs into one component, any serves to reach all that lies there and behind it.
   */
  inherit(members: Int32Array): void {
    const { upperBounds, viaComponent } = this;
    const { start, head, edge } = this.adjacency;
    const { componentOf } = this.components;
    const pivot = members[0];
    const within = members.length > 1 ? this.forwardWithin().search(pivot) : undefined;
    const backward = within && this.backwardWithin().search(pivot);
    const entered = [];
    let bound = 0;
    for (const vertex of members) {
      const distance = within ? within.distanceTo(vertex) : 0;
      bound = Math.max(bound, distance);
      for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
        const component = componentOf[head[arc]];
        if (component === componentOf[pivot]) continue;
        entered.push(component);
        const via = distance + this.graph.weight[edge[arc]] + upperBounds[head[arc]];
        viaComponent[component] = Math.min(viaComponent[component], via);
      }
    }
    for (const component of entered) bound = Math.max(bound, viaComponent[component]);
    for (const component of entered) viaComponent[component] = Infinity;
    for (const vertex of members) {
      upperBounds[vertex] = Math.min(upperBounds[vertex], (backward ? backward.distanceTo(vertex) : 0) + bound);
    }
    this.budget.spend(1 + entered.length);
  }
}
