import { type Adjacency, adjacencyOf, reversed } from '../../../graph/adjacency.js';
import type { Budget } from '../../../graph/budget.js';
import { Dijkstra } from '../../../graph/dijkstra.js';
import type { Failing } from '../../../graph/engine.js';
import { type Graph, otherEnd } from '../../../graph/graph.js';
import { Heap } from '../../../graph/heap.js';

/**
 * The tree of shortest paths from one source, and its eccentricity when a vertex of the tree, or the edge into it, fails.
 * Only the subtree below can change. The tree is numbered in preorder, which makes each subtree a range of places.
 */
export class TreeRepair {
  /** How many vertices the source reaches. They have the places from 0, which is the source's. */
  size = 0;
  readonly vertexAt: Int32Array;
  private readonly placeOf: Int32Array;
  private readonly subtreeSize: Int32Array;
  /** By place: the distance, and the largest in the subtree, before the place, and from it on. */
  private readonly distance: Float64Array;
  private readonly mostBelow: Float64Array;
  private readonly mostBefore: Float64Array;
  private readonly mostFrom: Float64Array;
  private readonly repaired: Float64Array;
  private readonly leaving: Adjacency;
  private readonly entering: Adjacency;
  private readonly search: Dijkstra;
  private readonly heap: Heap;

  constructor(
    readonly graph: Graph,
    potentials: Float64Array,
    private readonly budget: Budget,
  ) {
    const { vertexCount } = graph;
    [this.vertexAt, this.placeOf, this.subtreeSize] = [0, 1, 2].map(() => new Int32Array(vertexCount));
    [this.distance, this.mostBelow, this.mostBefore, this.mostFrom, this.repaired] = [0, 1, 2, 3, 4].map(
      () => new Float64Array(vertexCount + 1),
    );
    this.leaving = adjacencyOf(graph);
    this.entering = graph.directed ? adjacencyOf(reversed(graph)) : this.leaving;
    this.search = new Dijkstra(graph, budget, potentials, this.leaving);
    this.heap = new Heap(vertexCount);
  }

  grow(source: number): void {
    const { graph, vertexAt, placeOf, subtreeSize, distance, mostBelow, mostBefore, mostFrom } = this;
    const search = this.search.search(source);
    const { settled } = search;
    const size = (this.size = search.settledCount);
    const parentOf = (vertex: number) => otherEnd(graph, search.edgeInto(vertex), vertex);
    const descendants = new Int32Array(graph.vertexCount);
    for (let i = size - 1; i > 0; i--) descendants[parentOf(settled[i])] += 1 + descendants[settled[i]];

    placeOf.fill(-1);
    for (let i = 0; i < size; i++) {
      const vertex = settled[i];
      // Until its children are all placed, a subtree's size counts only those that are.
      const parent = i === 0 ? -1 : placeOf[parentOf(vertex)];
      const place = (placeOf[vertex] = parent < 0 ? 0 : parent + subtreeSize[parent]);
      if (parent >= 0) subtreeSize[parent] += 1 + descendants[vertex];
      subtreeSize[place] = 1;
      vertexAt[place] = vertex;
      mostBelow[place] = distance[place] = search.distanceTo(vertex);
    }
    mostBefore[0] = mostFrom[size] = -Infinity;
    for (let place = 0; place < size; place++) mostBefore[place + 1] = Math.max(mostBefore[place], distance[place]);
    for (let place = size - 1; place >= 0; place--) {
      mostFrom[place] = Math.max(mostFrom[place + 1], distance[place]);
      const parent = place === 0 ? 0 : placeOf[parentOf(vertexAt[place])];
      mostBelow[parent] = Math.max(mostBelow[parent], mostBelow[place]);
    }
    this.budget.spend(4 * graph.vertexCount);
  }

  /** The largest finite distance while nothing fails. */
  get reach(): number {
    return this.mostBelow[0];
  }

  reaches(vertex: number): boolean {
    return this.placeOf[vertex] >= 0;
  }

  /** The vertex at a place other than 0, or the edge into it. */
  elementAt(place: number, failing: Failing): number {
    return failing === 'vertex' ? this.vertexAt[place] : this.search.edgeInto(this.vertexAt[place]);
  }

  /** No distance outside the subtree changes. */
  atLeast(place: number): number {
    return Math.max(this.mostBefore[place], this.mostFrom[place + this.subtreeSize[place]]);
  }

  /** Without a search: each subtree that is cut off can be hung, whole, from an edge that enters its top. */
  atMost(place: number, failing: Failing): number {
    const { subtreeSize, distance, mostBelow } = this;
    const end = place + subtreeSize[place];
    let most = this.atLeast(place);
    for (let top = failing === 'vertex' ? place + 1 : place; top < end; top += subtreeSize[top]) {
      most = Math.max(most, this.entryInto(top, place, end) - distance[top] + mostBelow[top]);
    }
    return most;
  }

  /** The largest distance after the failure, among the vertices reached before it. */
  exactly(place: number, failing: Failing): number {
    const { graph, vertexAt, placeOf, distance, repaired, heap } = this;
    const { start, head, edge } = this.leaving;
    const [first, end] = [failing === 'vertex' ? place + 1 : place, place + this.subtreeSize[place]];
    // The old distances serve as potentials, so the key is how much a distance has grown.
    for (let at = first; at < end; at++) {
      repaired[at] = this.entryInto(at, place, end);
      if (repaired[at] < Infinity) heap.set(at, repaired[at] - distance[at]);
    }
    while (heap.size > 0) {
      const at = heap.pop();
      for (let arc = start[vertexAt[at]]; arc < start[vertexAt[at] + 1]; arc++) {
        const next = placeOf[head[arc]];
        if (next < first || next >= end) continue;
        const total = repaired[at] + graph.weight[edge[arc]];
        if (total < repaired[next]) heap.set(next, (repaired[next] = total) - distance[next]);
      }
    }
    let most = this.atLeast(place);
    for (let at = first; at < end; at++) most = Math.max(most, repaired[at]);
    return most;
  }

  /** The least distance to a place by an edge from outside the subtree at `top`, other than the edge into that. */
  private entryInto(place: number, top: number, end: number): number {
    const { graph, vertexAt, placeOf, distance } = this;
    const { start, head, edge } = this.entering;
    const vertex = vertexAt[place];
    const failed = this.search.edgeInto(vertexAt[top]);
    let least = Infinity;
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
      const tail = placeOf[head[arc]];
      if (tail < 0 || (tail >= top && tail < end) || edge[arc] === failed) continue;
      least = Math.min(least, distance[tail] + graph.weight[edge[arc]]);
    }
    this.budget.spend(2 * (1 + start[vertex + 1] - start[vertex]));
    return least;
  }
}
