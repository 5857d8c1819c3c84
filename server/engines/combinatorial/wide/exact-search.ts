import TinyQueue from 'tinyqueue';
import { type Adjacency, adjacencyOf } from '../../../graph/adjacency.js';
import type { Budget } from '../../../graph/budget.js';
import type { Walk } from '../../../graph/engine.js';
import { compareWeights, type Graph, otherEnd } from '../../../graph/graph.js';

/** What a step in big integers counts for in the budget. */
export const STEPS_PER_SUM = 8;

export interface ExactSearchOptions {
  readonly target?: number;
  readonly skipEdge?: number;
  /** In reduced weights. */
  readonly cutoff?: bigint;
  /** By vertex: whether to search as if it were absent. */
  readonly isOut?: Uint8Array;
}

/** `Dijkstra` in big integers. */
export class ExactSearch {
  readonly adjacency: Adjacency;
  /** Those of the last search, by rising reduced distance. */
  settled: number[] = [];
  private readonly length: bigint[];
  private readonly reduced: bigint[];
  private readonly parentEdge: Int32Array;
  /** By vertex: the last search that reached it, and the last that settled it. */
  private readonly reachedIn: Int32Array;
  private readonly settledIn: Int32Array;
  private searches = 0;

  constructor(
    private readonly graph: Graph,
    weight: readonly bigint[],
    private readonly potentials: readonly bigint[],
    private readonly budget: Budget,
  ) {
    const { vertexCount, from, to } = graph;
    this.adjacency = adjacencyOf(graph);
    this.length = weight.map((value, edge) => value + potentials[from[edge]] - potentials[to[edge]]);
    this.reduced = potentials.map(() => 0n);
    this.parentEdge = new Int32Array(vertexCount);
    this.reachedIn = new Int32Array(vertexCount);
    this.settledIn = new Int32Array(vertexCount);
  }

  search(source: number, { target, skipEdge, cutoff, isOut }: ExactSearchOptions = {}): this {
    const { length, reduced, parentEdge, reachedIn, settledIn } = this;
    const { start, head, edge } = this.adjacency;
    const now = ++this.searches;
    const queue = new TinyQueue([{ vertex: source, key: 0n }], (a, b) => compareWeights(a.key, b.key));
    this.settled = [];
    reduced[source] = 0n;
    reachedIn[source] = now;
    parentEdge[source] = -1;
    for (let nearest = queue.pop(); nearest; nearest = queue.pop()) {
      const { vertex, key } = nearest;
      if (settledIn[vertex] === now) continue;
      settledIn[vertex] = now;
      this.settled.push(vertex);
      if (vertex === target) break;
      this.budget.spend(STEPS_PER_SUM * (1 + start[vertex + 1] - start[vertex]));
      for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
        const next = head[arc];
        if (settledIn[next] === now || edge[arc] === skipEdge || isOut?.[next]) continue;
        const distance = key + length[edge[arc]];
        if ((reachedIn[next] === now && distance >= reduced[next]) || (cutoff !== undefined && distance > cutoff))
          continue;
        reachedIn[next] = now;
        reduced[next] = distance;
        parentEdge[next] = edge[arc];
        queue.push({ vertex: next, key: distance });
      }
    }
    return this;
  }

  isSettled(vertex: number): boolean {
    return this.settledIn[vertex] === this.searches;
  }

  /** The next three are for settled vertices. */
  distanceTo(vertex: number): bigint {
    return this.reduced[vertex] - this.potentials[this.settled[0]] + this.potentials[vertex];
  }

  /** −1 for the source. */
  edgeInto(vertex: number): number {
    return this.parentEdge[vertex];
  }

  walkTo(target: number): Walk<bigint> {
    const vertices = [target];
    const edges = [];
    for (let vertex = target; this.parentEdge[vertex] >= 0; vertices.push(vertex)) {
      edges.push(this.parentEdge[vertex]);
      vertex = otherEnd(this.graph, this.parentEdge[vertex], vertex);
    }
    return { weight: this.distanceTo(target), vertices: vertices.reverse(), edges: edges.reverse() };
  }

  /** A shortest path to the first of the farthest vertices. */
  longestWalk(): Walk<bigint> {
    return this.walkTo(this.settled.reduce((far, next) => (this.distanceTo(next) > this.distanceTo(far) ? next : far)));
  }
}
