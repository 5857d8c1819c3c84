import type { Budget } from '../../../graph/budget.js';
import type { Walk } from '../../../graph/engine.js';
import { edgesWhere, type Graph, isLoop } from '../../../graph/graph.js';
import { lazy } from '../../../graph/lazy.js';
import type { Guarded } from '../matching/split-graph.js';
import { CyclicPart } from './cyclic-part.js';
import { edgeCycleWeights } from './edge-cycles.js';
import { lightestLoop } from './loops.js';
import { directedSearchOrder, searchOrder } from './search-order.js';
import { markTreeCycles } from './tree-cycles.js';

/** The lightest cycles of a graph that has no negative one. */
export class ShortCycles {
  private readonly whole = lazy(() => this.partOf(edgesWhere(this.graph, () => true)));
  /** Without negative undirected edges, which need the slower search. */
  private readonly plain = lazy(() => {
    const whole = this.whole();
    return whole.isSigned ? this.partOf(whole.edges.filter((edge) => this.graph.weight[edge] >= 0)) : whole;
  });

  /** `potentials` serve digraphs only. */
  constructor(
    private readonly graph: Graph,
    private readonly potentials: Float64Array,
    private readonly budget: Budget,
  ) {}

  shortest(): Walk | undefined {
    const { graph } = this;
    const whole = this.whole();
    const floor = whole.isSigned ? 0 : this.lightestConceivable(whole);
    let best = lightestLoop(graph);
    const bound = () => (best && best.weight <= floor ? -1 : (best?.weight ?? Infinity) - 1);
    const improve = (part: CyclicPart, vertex: number) => {
      best = part.cycleThrough(vertex, bound()) ?? best;
      return false;
    };
    const plain = this.plain();
    this.eliminate(plain, (graph.directed ? directedSearchOrder : searchOrder)(plain.entering), bound, improve);
    if (!whole.isSigned) return best;

    const hasNegative = new Uint8Array(graph.vertexCount);
    for (const edge of whole.edges) if (graph.weight[edge] < 0) hasNegative[graph.from[edge]] = 1;
    this.eliminate(
      this.partOf(whole.edges, 'negative edges'),
      searchOrder(whole.entering).filter((vertex) => hasNegative[vertex]),
      bound,
      improve,
    );
    return best;
  }

  through(vertex: number): Walk | undefined {
    const loop = lightestLoop(this.graph, vertex);
    return this.whole().cycleThrough(vertex, loop?.weight ?? Infinity) ?? loop;
  }

  verticesWithin(bound: number): number[] {
    const { graph } = this;
    const isOnCycle = new Uint8Array(graph.vertexCount);
    const whole = this.whole();
    if (!graph.directed) markTreeCycles(whole.graph, whole.entering, bound, isOnCycle);
    const mark = (part: CyclicPart, vertex: number) => {
      if (isOnCycle[vertex]) return true;
      for (const member of part.search().onCyclesWith(vertex, bound)) isOnCycle[member] = 1;
      // In a digraph the search has left no cycle through the vertex unmarked.
      return isOnCycle[vertex] === 1 && !graph.directed;
    };
    for (const part of new Set([this.plain(), whole])) {
      this.eliminate(part, searchOrder(part.entering), () => bound, mark);
    }
    for (const loop of edgesWhere(graph, (edge) => isLoop(graph, edge) && graph.weight[edge] <= bound)) {
      isOnCycle[graph.from[loop]] = 1;
    }
    return [...isOnCycle.keys()].filter((vertex) => isOnCycle[vertex]);
  }

  edgeWeight(edge: number): number {
    const { graph } = this;
    if (isLoop(graph, edge)) return graph.weight[edge];
    const { edges, search } = this.whole();
    const index = edges.indexOf(edge);
    return index < 0 ? Infinity : search().throughEdges(graph.to[edge], [index])[0];
  }

  allEdgeWeights(): Float64Array {
    const weights = this.graph.weight.map((weight, edge) => (isLoop(this.graph, edge) ? weight : Infinity));
    const whole = this.whole();
    edgeCycleWeights(whole, this.potentials, this.budget).forEach((weight, i) => (weights[whole.edges[i]] = weight));
    return weights;
  }

  /**
   * Visits the vertices in turn, and takes out those for which `visit` does not say to keep them. Whenever the visits
   * have cost as much as building the part anew, it shrinks to the edges that can still lie on a cycle within the bound.
   */
  private eliminate(
    part: CyclicPart,
    vertices: readonly number[],
    bound: () => number,
    visit: (part: CyclicPart, vertex: number) => boolean,
  ): void {
    const { graph, budget } = this;
    const { from, to } = graph;
    const { isSigned } = part;
    const fits = (edge: number) => isSigned || this.reducedWeight(edge) <= bound();
    const isOut = new Uint8Array(graph.vertexCount);
    const rebuildCost = () => (isSigned ? 64 : 8) * (graph.vertexCount + part.edges.length);
    let nextRebuild = budget.steps + rebuildCost();
    let hasChanged = false;
    for (const vertex of vertices) {
      if (bound() < 0) return;
      if (hasChanged && budget.steps >= nextRebuild) {
        part = this.partOf(
          part.edges.filter((edge) => !isOut[from[edge]] && !isOut[to[edge]] && fits(edge)),
          part.guarded,
        );
        nextRebuild = budget.steps + rebuildCost();
        hasChanged = false;
      }
      if (!part.has(vertex) || visit(part, vertex)) continue;
      isOut[vertex] = 1;
      hasChanged = true;
    }
  }

  /** Where weights are equal, this spares the search for anything lighter than a triangle. */
  private lightestConceivable(part: CyclicPart): number {
    const lightest = part.edges.reduce((least, edge) => Math.min(least, this.reducedWeight(edge)), Infinity);
    return (part.hasCycleOfTwo() ? 2 : 3) * lightest;
  }

  private reducedWeight(edge: number): number {
    const { from, to, weight } = this.graph;
    return weight[edge] + this.potentials[from[edge]] - this.potentials[to[edge]];
  }

  private partOf(edges: readonly number[], guarded: Guarded = 'all edges'): CyclicPart {
    return new CyclicPart(this.graph, edges, this.potentials, guarded, this.budget);
  }
}
