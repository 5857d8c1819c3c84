import { type Adjacency, adjacencyOf } from '../../../graph/adjacency.js';
import type { Budget } from '../../../graph/budget.js';
import { Dijkstra } from '../../../graph/dijkstra.js';
import type { Graph } from '../../../graph/graph.js';
import { lazy } from '../../../graph/lazy.js';
import type { DistanceSearch } from './path-search.js';

const NONE = -1;
const MOST_BUCKETS = 1 << 16;
/** A search may do this many times the work of scanning each vertex once. */
const MOST_WASTE = 4;

/**
 * All distances from a source, without paths, in about a third of the time of `Dijkstra`. In place of a heap, vertices
 * wait in buckets, each for a range of distances. Their order within a bucket is arbitrary, so a vertex may be scanned
 * too early, and is scanned again when its distance improves. With equal weights this is breadth-first search.
 *
 * Weights of very different sizes can make that slow. After the first search that wastes too much, a heap takes over.
 */
export class BucketSearch implements DistanceSearch {
  /** The source comes first, and the others in no particular order. */
  readonly settled: Int32Array;
  settledCount = 0;
  private source = 0;
  private readonly length: Float64Array;
  private readonly reduced: Float64Array;
  private readonly bucketsPerUnit: number;
  /** A ring of buckets that spans the longest arc. Each is a linked list of entries. */
  private readonly firstEntry: Int32Array;
  private readonly nextEntry: Int32Array;
  private readonly vertexOf: Int32Array;
  /** By vertex: whether its arcs have been scanned since its distance last improved. */
  private readonly isScanned: Uint8Array;
  private readonly withHeap: () => Dijkstra;
  private isWasteful = false;

  /** The arguments are those of `Dijkstra`. */
  constructor(
    graph: Graph,
    private readonly budget: Budget,
    private readonly potentials: Float64Array = new Float64Array(graph.vertexCount),
    private readonly adjacency: Adjacency = adjacencyOf(graph),
  ) {
    const { vertexCount, weight } = graph;
    const { start, head, edge } = adjacency;
    const length = (this.length = new Float64Array(head.length));
    let [longest, total] = [0, 0];
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
        total += length[arc] = weight[edge[arc]] + potentials[vertex] - potentials[head[arc]];
        longest = Math.max(longest, length[arc]);
      }
    }
    // At this width, few vertices have an arc that stays within their bucket.
    const width = total / Math.max(1, head.length) / Math.max(2, head.length / vertexCount);
    // A power of two, so that dividing by it is exact.
    this.bucketsPerUnit = 2 ** -Math.floor(Math.log2(Math.max(1, width, longest / MOST_BUCKETS)));
    this.firstEntry = new Int32Array(2 ** Math.ceil(Math.log2(longest * this.bucketsPerUnit + 2))).fill(NONE);
    this.nextEntry = new Int32Array(2 * head.length + 1);
    this.vertexOf = new Int32Array(2 * head.length + 1);
    this.settled = new Int32Array(vertexCount);
    this.reduced = new Float64Array(vertexCount).fill(Infinity);
    this.isScanned = new Uint8Array(vertexCount);
    this.withHeap = lazy(() => new Dijkstra(graph, budget, potentials, adjacency));
  }

  search(source: number): this {
    this.startFrom(source);
    if (!this.isWasteful) this.searchBuckets();
    if (this.isWasteful) this.searchHeap();
    return this;
  }

  distanceTo(vertex: number): number {
    return this.reduced[vertex] - this.potentials[this.source] + this.potentials[vertex];
  }

  private startFrom(source: number): void {
    const { settled, reduced, settledCount } = this;
    for (let i = 0; i < settledCount; i++) reduced[settled[i]] = Infinity;
    reduced[(settled[0] = this.source = source)] = 0;
    this.settledCount = 1;
  }

  private searchBuckets(): void {
    const { settled, length, reduced, firstEntry, nextEntry, vertexOf, isScanned, bucketsPerUnit } = this;
    const { start, head } = this.adjacency;
    const ringMask = firstEntry.length - 1;
    const mostSteps = MOST_WASTE * (settled.length + head.length);
    isScanned[(vertexOf[0] = this.source)] = firstEntry[0] = 0;
    nextEntry[0] = NONE;
    let count = 1;
    let entries = 1;
    let steps = 0;
    for (let bucket = 0, taken = 0; taken < entries; steps++) {
      const entry = firstEntry[bucket];
      if (entry === NONE) {
        bucket = (bucket + 1) & ringMask;
        continue;
      }
      firstEntry[bucket] = nextEntry[entry];
      taken++;
      const vertex = vertexOf[entry];
      if (isScanned[vertex]) continue;
      isScanned[vertex] = 1;
      const here = reduced[vertex];
      const end = start[vertex + 1];
      steps += end - start[vertex];
      if (steps > mostSteps || entries + end - start[vertex] > vertexOf.length) {
        this.isWasteful = true;
        break;
      }
      for (let arc = start[vertex]; arc < end; arc++) {
        const next = head[arc];
        const distance = here + length[arc];
        if (distance >= reduced[next]) continue;
        if (reduced[next] === Infinity) settled[count++] = next;
        reduced[next] = distance;
        isScanned[next] = 0;
        const target = (distance * bucketsPerUnit) & ringMask;
        vertexOf[entries] = next;
        nextEntry[entries] = firstEntry[target];
        firstEntry[target] = entries++;
      }
    }
    this.settledCount = count;
    this.budget.spend(steps);
  }

  /** Overwrites whatever the buckets have found, since it reaches those vertices too. */
  private searchHeap(): void {
    const { settled, reduced, potentials, source } = this;
    const search = this.withHeap().search(source);
    this.settledCount = search.settledCount;
    for (let i = 0; i < search.settledCount; i++) {
      const vertex = (settled[i] = search.settled[i]);
      reduced[vertex] = search.distanceTo(vertex) + potentials[source] - potentials[vertex];
    }
  }
}
