import type { Budget } from '../../../graph/budget.js';
import type { Walk } from '../../../graph/engine.js';
import { edgesWhere, type Graph, isLoop, otherEnd, totalWeight } from '../../../graph/graph.js';
import { NONE } from './arcs.js';
import { solvePerfectMatching } from './perfect-matching.js';
import type { EdgeAt } from './rematcher.js';
import type { Solution } from './solution.js';

export type Guarded = 'negative edges' | 'all edges';

/**
 * Turns the cycles and simple paths of an undirected graph with negative edges into matchings.
 *
 * Vertex v becomes the copies 2v, to arrive at, and 2v + 1, to leave from, joined by edge v of weight 0. A perfect
 * matching is then a set of disjoint cycles, and without the copies 2s and 2t + 1, also a path from s to t.
 * An edge could be taken there and back, unless it is *guarded*: led through two vertices of its own, which otherwise
 * match each other. Distances need that only for negative edges; the cycle through an edge needs it for that edge.
 */
export class SplitGraph {
  readonly solution: Solution;
  /** By edge of the split graph: the edge that it stands for, or `NONE`. */
  readonly origin: Int32Array;

  constructor(
    private readonly graph: Graph,
    guarded: Guarded,
    budget: Budget,
  ) {
    const isGuarded = (edge: number) => guarded === 'all edges' || graph.weight[edge] < 0;
    const edges = edgesWhere(graph, (edge) => !isLoop(graph, edge));
    const size = edges.reduce((sum, edge) => sum + (isGuarded(edge) ? 5 : 2), graph.vertexCount);
    const [from, to, weight] = [new Int32Array(size), new Int32Array(size), new Float64Array(size)];
    const origin = (this.origin = new Int32Array(size));
    let vertexCount = 2 * graph.vertexCount;
    let count = 0;
    const join = (a: number, b: number, edge: number, edgeWeight: number) => {
      from[count] = a;
      to[count] = b;
      weight[count] = edgeWeight;
      origin[count++] = edge;
    };
    const joinCopies = (vertex: number, b: number, edge: number, edgeWeight: number) => {
      join(2 * vertex, b, edge, edgeWeight);
      join(2 * vertex + 1, b, edge, edgeWeight);
    };

    for (let vertex = 0; vertex < graph.vertexCount; vertex++) join(2 * vertex, 2 * vertex + 1, NONE, 0);
    for (const edge of edges) {
      if (isGuarded(edge)) {
        join(vertexCount, vertexCount + 1, NONE, 0);
        joinCopies(graph.from[edge], vertexCount++, edge, graph.weight[edge]);
        joinCopies(graph.to[edge], vertexCount++, edge, 0);
      } else {
        join(2 * graph.from[edge] + 1, 2 * graph.to[edge], edge, graph.weight[edge]);
        join(2 * graph.to[edge] + 1, 2 * graph.from[edge], edge, graph.weight[edge]);
      }
    }
    budget.spend(8 * size);
    const solution = solvePerfectMatching({ directed: false, vertexCount, from, to, weight }, budget);
    if (!solution) throw new Error('a split graph always has a perfect matching');
    this.solution = solution;
  }

  /** Whether an edge of the split graph has an end that is no copy of a vertex. */
  isAtGuard(edge: number): boolean {
    return this.solution.graph.to[edge] >= 2 * this.graph.vertexCount;
  }

  /** The lightest cycle of the optimal matching, if it is negative; if none is, the graph has no negative cycle. */
  negativeCycle(): Walk | undefined {
    const { edgeAt } = this.solution;
    const isSeen = new Uint8Array(this.graph.vertexCount);
    let lightest: Walk | undefined;
    for (let vertex = 0; vertex < isSeen.length; vertex++) {
      if (isSeen[vertex] || this.origin[edgeAt[2 * vertex]] === this.origin[edgeAt[2 * vertex + 1]]) continue;
      const cycle = this.follow((copy) => edgeAt[copy], vertex, vertex);
      for (const member of cycle.vertices) isSeen[member] = 1;
      if (cycle.weight < (lightest?.weight ?? 0)) lightest = cycle;
    }
    return lightest;
  }

  /** The path, or for equal ends the cycle, that a matching takes from the copy 2 · source + 1. */
  follow(edgeAt: EdgeAt, source: number, target: number): Walk {
    const { graph, origin } = this;
    const vertices = [source];
    const edges = [];
    for (let vertex = source, edge = origin[edgeAt(2 * source + 1)]; ;) {
      edges.push(edge);
      vertex = otherEnd(graph, edge, vertex);
      if (vertex !== source) vertices.push(vertex);
      if (vertex === target) return { weight: totalWeight(graph, edges), vertices, edges };
      const first = origin[edgeAt(2 * vertex)];
      edge = first === edge ? origin[edgeAt(2 * vertex + 1)] : first;
    }
  }
}
