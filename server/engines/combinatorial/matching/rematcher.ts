import { otherEnd } from '../../../graph/graph.js';
import { LARGEST_SUM } from '../../../graph/weights.js';
import { NONE, SCALE } from './arcs.js';
import type { Solution } from './solution.js';

/** An edge, and how much heavier the best perfect matching gets if it must use it. */
export interface Exchange {
  readonly edge: number;
  readonly cost: number;
}

/** A perfect matching, as the edge at each vertex. */
export type EdgeAt = (vertex: number) => number;

export const STOP = -Infinity;

/**
 * Answers "what if" from an optimal perfect matching. Take out a vertex s and grow one tree from its partner. Once a
 * vertex v is even, flipping its path gives the best matching without s and v, and the duals tell its weight. This is
 * Dijkstra's algorithm with blossoms: a search costs only what it visits, and the next one undoes it.
 */
export class Rematcher {
  private readonly rewind: () => void;
  private source = NONE;
  /** By neighbour of the source: the lightest edge to it that is asked about. */
  private readonly edgeTo: Int32Array;
  private readonly changeAt: Float64Array;

  constructor(readonly solution: Solution) {
    this.rewind = solution.blossoms.checkpoint();
    this.edgeTo = new Int32Array(solution.graph.vertexCount).fill(NONE);
    this.changeAt = new Float64Array(solution.graph.vertexCount);
  }

  /**
   * Reports vertices v with the change in weight when both the source and v are taken out. Each report returns the
   * cut-off from then on, or `STOP`: the search may end once all edges left at the source cost more than that to force.
   */
  explore(source: number, cutoff: number, report: (vertex: number, change: number) => number): void {
    const { blossoms, trees, duals } = this.solution;
    this.rewind();
    trees.forgetEvents();
    this.source = source;
    trees.onEven = (vertex) => {
      cutoff = report(vertex, (blossoms.time - (blossoms.dualOf(vertex) + duals.vertex[source])) / SCALE);
    };
    trees.plant(source);
    // Time counts towards the cost of every edge at the source only once the blossoms around it are gone.
    while (cutoff !== STOP && blossoms.isBlossom(blossoms.setOf[source])) trees.step(Infinity);
    const start = blossoms.time;
    while (trees.step(start + SCALE * cutoff));
  }

  /** The cost to force each of these edges at the source; `Infinity` where no perfect matching has it. */
  forceCosts(source: number, edges: readonly number[]): number[] {
    const { graph, edgeAt } = this.solution;
    const { edgeTo, changeAt } = this;
    const unmatched = edges.filter((edge) => edge !== edgeAt[source]);
    this.aimingAt(source, unmatched, (missing) => {
      this.explore(source, LARGEST_SUM, (vertex, change) => {
        if (edgeTo[vertex] !== NONE) {
          changeAt[vertex] = change;
          missing--;
        }
        return missing > 0 ? LARGEST_SUM : STOP;
      });
    });
    return edges.map((edge) =>
      edge === edgeAt[source] ? 0 : graph.weight[edge] + changeAt[otherEnd(graph, edge, source)],
    );
  }

  /** The cheapest to force of the edges at the source that are allowed, if it costs at most `bound`. */
  cheapestExchange(source: number, isAllowed: (edge: number) => boolean, bound = LARGEST_SUM): Exchange | undefined {
    const { graph, edgeAt } = this.solution;
    if (bound < 0) return undefined;
    if (isAllowed(edgeAt[source])) return { edge: edgeAt[source], cost: 0 };
    let best: Exchange | undefined;
    this.aimingAt(source, this.edgesAt(source).filter(isAllowed), (missing) => {
      this.explore(source, bound, (vertex, change) => {
        const edge = this.edgeTo[vertex];
        if (edge !== NONE) {
          missing--;
          const cost = graph.weight[edge] + change;
          if (cost <= bound) [best, bound] = [{ edge, cost }, cost - 1];
        }
        return missing > 0 && bound >= 0 ? bound : STOP;
      });
    });
    return best;
  }

  /** The matching that `cheapestExchange` has just found. */
  matchingWith({ edge }: Exchange): EdgeAt {
    const { graph, edgeAt } = this.solution;
    if (edgeAt[graph.from[edge]] === edge) return (vertex) => edgeAt[vertex];
    const rest = this.matchingWithout(otherEnd(graph, edge, this.source));
    return (vertex) => (vertex === graph.from[edge] || vertex === graph.to[edge] ? edge : rest(vertex));
  }

  /** The best matching of all vertices but the last source and one that its search has reported. */
  matchingWithout(reported: number): EdgeAt {
    const { blossoms, trees, edgeAt } = this.solution;
    const { head, twin, edge } = this.solution.arcs;
    const changed = new Map<number, number>();
    const match = (arc: number) => changed.set(head[arc], edge[arc]).set(head[twin[arc]], edge[arc]);
    for (let base = reported; ;) {
      blossoms.unfold(base, match);
      const odd = blossoms.setOf[head[blossoms.mate[blossoms.setOf[base]]]];
      const up = trees.arcToParent[odd];
      blossoms.unfold(up === NONE ? this.source : head[twin[up]], match);
      if (up === NONE) return (vertex) => changed.get(vertex) ?? edgeAt[vertex];
      match(up);
      base = head[up];
    }
  }

  /** Those that are not left out. */
  edgesAt(vertex: number): number[] {
    const { start, edge, cost } = this.solution.arcs;
    const edges = [];
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) if (cost[arc] < Infinity) edges.push(edge[arc]);
    return edges;
  }

  /**
   * For an unmatched edge. Searches may still pass through it inside a blossom, so what they find is a real matching,
   * and no heavier than the best one without the edge.
   */
  leaveOut(edge: number): void {
    const { cost, arcOf, twin } = this.solution.arcs;
    cost[arcOf[edge]] = cost[twin[arcOf[edge]]] = Infinity;
  }

  /** Runs the work with a way to leave out edges, and then puts them back. */
  leavingOutEdges<T>(work: (leaveOut: (edge: number) => void) => T): T {
    const { cost } = this.solution.arcs;
    const saved = cost.slice();
    try {
      return work((edge) => this.leaveOut(edge));
    } finally {
      cost.set(saved);
    }
  }

  /** Fills `edgeTo` for the time of a search, which it tells the number of neighbours to find, if there are any. */
  private aimingAt(source: number, edges: readonly number[], search: (neighbourCount: number) => void): void {
    const { graph } = this.solution;
    const { edgeTo } = this;
    let count = 0;
    for (const edge of edges) {
      const vertex = otherEnd(graph, edge, source);
      if (edgeTo[vertex] === NONE) count++;
      if (edgeTo[vertex] === NONE || graph.weight[edge] < graph.weight[edgeTo[vertex]]) edgeTo[vertex] = edge;
      this.changeAt[vertex] = Infinity;
    }
    try {
      if (count > 0) search(count);
    } finally {
      for (const edge of edges) edgeTo[otherEnd(graph, edge, source)] = NONE;
    }
  }
}
