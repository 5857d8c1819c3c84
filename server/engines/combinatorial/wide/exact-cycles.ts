import { adjacencyOf } from '../../../graph/adjacency.js';
import { floorDivide } from '../../../graph/decimal.js';
import type { DistanceEngine, Walk } from '../../../graph/engine.js';
import { edgesWhere, isLoop, otherEnd } from '../../../graph/graph.js';
import { withinSums } from '../../../graph/weights.js';
import type { ExactSearch } from './exact-search.js';
import type { Rounding } from './rounding.js';

/** The lightest cycles in big integers, searched only from the vertices that rounding leaves in doubt. */
export class ExactCycles {
  /** By vertex: its lightest loop. */
  private readonly loops = new Map<number, Walk<bigint>>();
  /** By vertex: the first edge of the path to it in the last search, or −1 for the root. */
  private readonly branchOf: Int32Array;

  constructor(
    private readonly rounding: Rounding,
    private readonly search: ExactSearch,
    private readonly guide: DistanceEngine,
  ) {
    const { up: graph, wide } = rounding;
    this.branchOf = new Int32Array(graph.vertexCount);
    for (const edge of edgesWhere(graph, (candidate) => isLoop(graph, candidate))) {
      const [vertex, weight] = [graph.from[edge], wide.weight[edge]];
      const known = this.loops.get(vertex);
      if (!known || weight < known.weight) this.loops.set(vertex, { weight, vertices: [vertex], edges: [edge] });
    }
  }

  shortest(): Walk<bigint> | undefined {
    const guess = this.guide.shortestCycle();
    if (!guess) return undefined;
    let best: Walk<bigint> = this.rounding.exactly(guess);
    const candidates = this.possiblyWithin(best.weight - 1n);
    const { isOut, takeOut } = this.shrinkingTo(candidates);
    for (const vertex of candidates) {
      const loop = this.loops.get(vertex);
      if (loop && loop.weight < best.weight) best = loop;
      if (isOut[vertex]) continue;
      best = this.within(vertex, best.weight - 1n, isOut) ?? best;
      takeOut(vertex);
    }
    return best;
  }

  through(vertex: number): Walk<bigint> | undefined {
    const guess = this.guide.cycleThrough(vertex);
    return guess && this.within(vertex, this.rounding.exactly(guess).weight);
  }

  verticesWithin(bound: bigint): number[] {
    const found = new Set(this.guide.verticesOnCyclesWithin(withinSums(floorDivide(bound, this.rounding.wide.step))));
    for (const vertex of this.possiblyWithin(bound)) {
      if (!found.has(vertex)) for (const member of this.within(vertex, bound)?.vertices ?? []) found.add(member);
    }
    return [...found].sort((a, b) => a - b);
  }

  edgeWeight(edge: number): bigint | number {
    const { up: graph, wide } = this.rounding;
    const target = graph.from[edge];
    const search = this.search.search(graph.to[edge], { target, skipEdge: edge });
    return search.isSettled(target) ? search.distanceTo(target) + wide.weight[edge] : Infinity;
  }

  private possiblyWithin(bound: bigint): number[] {
    const { up, wide } = this.rounding;
    return this.guide.verticesOnCyclesWithin(withinSums(floorDivide(bound, wide.step) + BigInt(up.vertexCount)));
  }

  /**
   * The lightest cycle through the root, if it is within the bound. In a digraph that is a shortest path and an arc back.
   * In a graph it is two shortest paths that start differently and an edge between them, all within half its weight.
   */
  private within(root: number, bound: bigint, isOut?: Uint8Array): Walk<bigint> | undefined {
    const { up: graph, wide } = this.rounding;
    const { branchOf } = this;
    const search = this.search.search(root, { cutoff: graph.directed ? bound : bound / 2n, isOut });
    const { start, head, edge } = search.adjacency;
    for (const vertex of search.settled) {
      const last = search.edgeInto(vertex);
      const parent = last < 0 ? root : otherEnd(graph, last, vertex);
      branchOf[vertex] = parent === root ? last : branchOf[parent];
    }

    const loop = this.loops.get(root);
    let [least, closing] = [loop && loop.weight <= bound ? loop.weight : bound + 1n, -1];
    for (const vertex of search.settled.slice(1)) {
      for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
        const next = head[arc];
        const closes = graph.directed
          ? next === root
          : search.isSettled(next) && (next === root ? edge[arc] : branchOf[next]) !== branchOf[vertex];
        if (!closes) continue;
        const weight = search.distanceTo(vertex) + wide.weight[edge[arc]] + search.distanceTo(next);
        if (weight < least) [least, closing] = [weight, edge[arc]];
      }
    }
    if (closing < 0) return least <= bound ? loop : undefined;
    const [out, back] = [search.walkTo(graph.from[closing]), search.walkTo(graph.to[closing])];
    return {
      weight: least,
      vertices: out.vertices.concat(back.vertices.slice(1).reverse()),
      edges: out.edges.concat(closing, back.edges.toReversed()),
    };
  }

  /** Taking out a vertex takes out those that it leaves with one edge, so that one search settles a whole ring. */
  private shrinkingTo(vertices: readonly number[]): { isOut: Uint8Array; takeOut(vertex: number): void } {
    const { up: graph } = this.rounding;
    const { start, head } = adjacencyOf({ ...graph, directed: false });
    const isOut = new Uint8Array(graph.vertexCount).fill(1);
    const degree = new Int32Array(graph.vertexCount);
    for (const vertex of vertices) {
      isOut[vertex] = 0;
      for (const next of head.subarray(start[vertex], start[vertex + 1])) degree[next]++;
    }
    const takeOut = (first: number) => {
      isOut[first] = 1;
      const leaving = [first];
      for (const vertex of leaving) {
        for (const next of head.subarray(start[vertex], start[vertex + 1])) {
          if (isOut[next] || --degree[next] > 1) continue;
          isOut[next] = 1;
          leaving.push(next);
        }
      }
    };
    return { isOut, takeOut };
  }
}
