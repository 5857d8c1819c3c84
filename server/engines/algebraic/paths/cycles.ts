import type { Walk } from '../../../graph/engine.js';
import { edgeCount, edgesWhere, type Graph, isLoop } from '../../../graph/graph.js';
import { leastOf, Valuations } from '../valuations.js';
import type { Encoding } from './encoding.js';
import { closedBy, standingAt } from './walks.js';

/**
 * Algorithms 1, 2, 7, 8, 10 and 11. One gradient gives every edge the weight of its shortest cycle as a valuation.
 * The least of them is the lowest power in det − 1, so Algorithm 1 needs no determinant of its own. Searches start at
 * 0, where the paper's start at 1 and miss the cycles of weight 0. A loop is its own cycle, outside the matrix.
 */
export class Cycles {
  /** By edge. */
  readonly through: Valuations;

  /** `distanceAtLeast` gives certain bounds. A cycle weighs at least its edge and the distance back. */
  constructor(
    private readonly graph: Graph,
    private readonly encoding: Encoding,
    distanceAtLeast: (from: number, to: number) => number,
  ) {
    const certificate = () =>
      graph.weight.map((weight, edge) => weight + distanceAtLeast(graph.to[edge], graph.from[edge]));
    this.through = new Valuations(
      encoding.points,
      edgeCount(graph),
      (values) => encoding.cycleProbes(values),
      certificate,
    );
  }

  /** The shortest cycle that uses one of these edges. */
  shortestUsing(edges: readonly number[]): Walk | undefined {
    const { graph, through, encoding } = this;
    const loops = edges.filter((edge) => isLoop(graph, edge)).sort((a, b) => graph.weight[a] - graph.weight[b]);
    const loop = loops.length > 0 ? closedBy(graph, loops[0], standingAt(graph.from[loops[0]])) : undefined;
    const candidates = through.forLeast(this.withoutLoops(edges));
    if (candidates.length === 0) return loop;

    const least = (weights: Float64Array) => Math.min(loop?.weight ?? Infinity, leastOf(candidates)(weights));
    return encoding.points.context.untilVerified(() => {
      const weight = through.search(candidates, least, 'repeated');
      if (weight === loop?.weight) return loop;
      const edge = candidates.find((edge) => through.upper[edge] === weight) ?? candidates[0];
      const cycle = closedBy(graph, edge, encoding.shortestPath(graph.to[edge], graph.from[edge], edge));
      if (cycle.weight === weight) return cycle;
      through.drawAgain();
      return undefined;
    });
  }

  /** §10: one threshold test. */
  verticesWithin(bound: number): number[] {
    const { graph, through } = this;
    const onCycles = through.finite(this.withoutLoops(edgesWhere(graph, () => true)));
    through.approach(onCycles, bound);
    const edges = edgesWhere(graph, (edge) => this.known(edge) <= bound);
    return [...new Set(edges.flatMap((edge) => [graph.from[edge], graph.to[edge]]))].sort((a, b) => a - b);
  }

  weights(edges: readonly number[]): Float64Array {
    this.through.settle(this.through.finite(this.withoutLoops(edges)), 'repeated');
    return Float64Array.from(edges, (edge) => this.known(edge));
  }

  private known(edge: number): number {
    return isLoop(this.graph, edge) ? this.graph.weight[edge] : this.through.upper[edge];
  }

  private withoutLoops(edges: readonly number[]): Int32Array {
    return Int32Array.from(edges.filter((edge) => !isLoop(this.graph, edge)));
  }
}
