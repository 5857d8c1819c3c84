import { type Adjacency, adjacencyOf } from '../../../graph/adjacency.js';
import type { Budget } from '../../../graph/budget.js';
import type { Graph } from '../../../graph/graph.js';
import { lazy } from '../../../graph/lazy.js';
import { sweepUndirectedChain } from './chain-sweeps.js';
import { Chains } from './chains.js';
import { FarPairs } from './far-pairs.js';
import { type HangingTrees, hangingTreesOf } from './hanging-trees.js';
import type { DistanceSearch } from './path-search.js';
import type { ReachBounds } from './reach-bounds.js';
import { type UndirectedDistances, undirectedDistances } from './undirected-distances.js';

/** Pairs stay listed until they fall short of the record by this share, so that their bounds also serve rounded weights. */
const MARGIN = 2 ** -20;

/**
 * Searches only the core, and bounds each root's largest distance to a vertex outside its own tree.
 *
 * Negative edges break the triangle inequality, but moving one end of a path from u to v changes its weight by at most
 * their distance under |w|: the symmetric difference of the two paths is a path and some cycles, none negative.
 */
export class UndirectedReach implements ReachBounds {
  private readonly trees: HangingTrees;
  private readonly adjacency: () => Adjacency;
  private readonly distances: UndirectedDistances;
  private readonly chains: Chains;
  private readonly outerLower: Float64Array;
  private readonly outerUpper: Float64Array;
  private readonly isSearched: Uint8Array;
  /** By vertex: its reach as given to `settle`, or −1. */
  private readonly settledReach: Float64Array;
  /** The longest distance that a search has found. */
  private record = 0;
  /** Those of the component that was searched last. */
  private farPairs: FarPairs | undefined;
  private measured = 0;
  /** From the root of the vertex last measured for the others' sake, under |w|. */
  private gaps: DistanceSearch;
  private farthest = 0;

  constructor(
    graph: Graph,
    private readonly budget: Budget,
  ) {
    const { core } = (this.trees = hangingTreesOf(graph));
    this.adjacency = lazy(() => adjacencyOf(core));
    this.distances = undirectedDistances(core, budget);
    this.gaps = this.distances.signed;
    this.chains = Chains.undirected(core);
    this.outerLower = new Float64Array(graph.vertexCount).fill(-Infinity);
    this.outerUpper = new Float64Array(graph.vertexCount).fill(-Infinity);
    for (const ends of [core.from, core.to]) for (const vertex of ends) this.outerUpper[vertex] = Infinity;
    this.isSearched = new Uint8Array(graph.vertexCount);
    this.settledReach = new Float64Array(graph.vertexCount).fill(-1);
  }

  lower(vertex: number): number {
    if (this.settledReach[vertex] >= 0) return this.settledReach[vertex];
    const { root, depth, inner } = this.trees;
    return Math.max(inner[vertex], depth[vertex] + this.outerLower[root[vertex]]);
  }

  upper(vertex: number): number {
    if (this.settledReach[vertex] >= 0) return this.settledReach[vertex];
    const { root, depth, inner } = this.trees;
    return Math.max(inner[vertex], depth[vertex] + this.outerUpper[root[vertex]]);
  }

  measure(vertex: number, others: boolean): void {
    const { outerLower, outerUpper } = this;
    const paths = this.distances.signed;
    const { root, inner: height, core } = this.trees;
    const source = root[vertex];
    const { settled, settledCount } = paths.search(source);
    let outer = -Infinity;
    for (let i = 1; i < settledCount; i++) {
      const distance = paths.distanceTo(settled[i]) + height[settled[i]];
      if (distance <= outer) continue;
      outer = distance;
      this.farthest = settled[i];
    }
    outerLower[source] = outerUpper[source] = outer;
    this.measured = vertex;
    this.record = Math.max(this.record, height[source] + outer);

    if (others) {
      const gaps = (this.gaps = this.distances.absolute());
      const reach = Math.max(outer, height[source]);
      for (let i = 1; i < settledCount; i++) {
        const other = settled[i];
        const gap = gaps.distanceTo(other);
        const viaFarthest = other === this.farthest ? -Infinity : outer - gap;
        outerLower[other] = Math.max(outerLower[other], paths.distanceTo(other) + height[source], viaFarthest);
        outerUpper[other] = Math.min(outerUpper[other], reach + gap);
      }
      this.isSearched[source] = 1;
      this.ruleOutPairs();
    }

    const chain = this.chains.dueForSweep(source);
    if (!chain) return;
    const swept = sweepUndirectedChain(core, this.adjacency(), chain, height, this.budget);
    chain.inner.forEach((member, i) => (outerLower[member] = outerUpper[member] = swept[i]));
  }

  settle(vertex: number, reach: number): void {
    this.settledReach[vertex] = reach;
    this.record = Math.max(this.record, reach);
  }

  leadOver(vertex: number): number {
    const { root, depth } = this.trees;
    return depth[this.measured] + this.gaps.distanceTo(root[vertex]) + depth[vertex];
  }

  probeFarthest(): void {
    if (!this.isSearched[this.farthest]) this.measure(this.farthest, true);
  }

  /** Here a root stands for the deepest vertex of its tree. */
  private ruleOutPairs(): void {
    const { gaps, outerUpper } = this;
    const height = this.trees.inner;
    if (!this.farPairs || gaps.distanceTo(this.farPairs.members[0]) === Infinity) {
      this.farPairs = new FarPairs(gaps.settled.slice(0, gaps.settledCount), this.budget);
    }
    const bar = Math.ceil(this.record * (1 - MARGIN));
    const ruledOut = this.farPairs.ruleOut({
      bar,
      lead: (root) => height[root] + gaps.distanceTo(root),
      isOpen: (root) => height[root] + outerUpper[root] > bar,
    });
    for (const root of ruledOut) outerUpper[root] = bar - height[root];
  }
}
