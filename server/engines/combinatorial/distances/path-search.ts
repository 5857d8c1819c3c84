import type { Budget } from '../../../graph/budget.js';
import { connectedComponents } from '../../../graph/components.js';
import { Dijkstra } from '../../../graph/dijkstra.js';
import type { Walk } from '../../../graph/engine.js';
import { type Graph, hasNegativeEdge } from '../../../graph/graph.js';
import { Rematcher, STOP } from '../matching/rematcher.js';
import { SplitGraph } from '../matching/split-graph.js';

/** The weights of shortest simple paths, from one source at a time. */
export interface DistanceSearch {
  /** The first `settledCount` entries are the source and then the other vertices that it reaches. */
  readonly settled: Int32Array;
  readonly settledCount: number;
  search(source: number): this;
  distanceTo(vertex: number): number;
}

export interface PathSearch extends DistanceSearch {
  search(source: number, options?: { readonly target?: number }): this;
  walkTo(target: number): Walk | undefined;
}

/** For a graph without a negative cycle. */
export function undirectedPathSearch(graph: Graph, budget: Budget): PathSearch {
  return hasNegativeEdge(graph) ? new SignedPathSearch(graph, budget) : new Dijkstra(graph, budget);
}

/** The first of those that the last search settled. */
export function farthestVertex(search: DistanceSearch): number {
  let farthest = search.settled[0];
  let most = search.distanceTo(farthest);
  for (let i = 1; i < search.settledCount; i++) {
    const distance = search.distanceTo(search.settled[i]);
    if (distance <= most) continue;
    most = distance;
    farthest = search.settled[i];
  }
  return farthest;
}

/** Over negative undirected edges: all distances from a source come from one search on the split graph's matching. */
class SignedPathSearch implements PathSearch {
  readonly settled: Int32Array;
  settledCount = 0;
  private readonly distance: Float64Array;
  private readonly componentSize: Int32Array;
  private readonly split: SplitGraph;
  private readonly rematcher: Rematcher;

  constructor(graph: Graph, budget: Budget) {
    this.settled = new Int32Array(graph.vertexCount);
    this.distance = new Float64Array(graph.vertexCount).fill(Infinity);
    this.split = new SplitGraph(graph, 'negative edges', budget);
    this.rematcher = new Rematcher(this.split.solution);
    const { count, componentOf } = connectedComponents(graph);
    const sizes = new Int32Array(count);
    for (const component of componentOf) sizes[component]++;
    this.componentSize = componentOf.map((component) => sizes[component]);
  }

  search(source: number, { target = -1 } = {}): this {
    const { settled, distance } = this;
    while (this.settledCount > 0) distance[settled[--this.settledCount]] = Infinity;
    settled[this.settledCount++] = source;
    distance[source] = 0;
    this.rematcher.explore(2 * source, Infinity, (copy, change) => {
      const vertex = copy >> 1;
      if (copy % 2 === 1 && vertex < distance.length && vertex !== source) {
        settled[this.settledCount++] = vertex;
        distance[vertex] = change;
      }
      const isDone = this.settledCount === this.componentSize[source] || (target >= 0 && distance[target] < Infinity);
      return isDone ? STOP : Infinity;
    });
    return this;
  }

  distanceTo(vertex: number): number {
    return this.distance[vertex];
  }

  walkTo(target: number): Walk | undefined {
    const source = this.settled[0];
    if (target === source) return { weight: 0, vertices: [source], edges: [] };
    if (this.distance[target] === Infinity) return undefined;
    return this.split.follow(this.rematcher.matchingWithout(2 * target + 1), source, target);
  }
}
