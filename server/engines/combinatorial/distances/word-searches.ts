import { type Adjacency, adjacencyOf } from '../../../graph/adjacency.js';
import type { Budget } from '../../../graph/budget.js';
import type { Graph } from '../../../graph/graph.js';

export const WORD = 32;

/** Once the frontier holds this share of the vertices, a pass over all of them is cheaper than a test on each arc. */
const BROAD = 1 / 4;

/**
 * Where all weights are equal: 32 breadth-first searches at once, one to each bit of a word. A vertex is scanned once
 * for each different distance that the sources have to it. Those are few in a small world, and in any graph if the
 * sources are close together.
 */
export class WordSearches {
  private readonly adjacency: Adjacency;
  /** By vertex: the searches that have reached it, and those that do so in the coming hop. */
  private readonly seen: Int32Array;
  private readonly arriving: Int32Array;
  /** The first `count` entries: the vertices reached in the last hop, and by which searches. */
  private readonly frontier: Int32Array;
  private readonly frontierBits: Int32Array;
  private count = 0;
  private readonly queue: Int32Array;
  private steps = 0;

  static ifWeightsAreEqual(graph: Graph, budget: Budget): WordSearches | undefined {
    const [first = 0] = graph.weight;
    const suits = first > 0 && graph.weight.every((weight) => weight === first);
    return suits ? new WordSearches(graph, first, budget) : undefined;
  }

  private constructor(
    graph: Graph,
    private readonly weight: number,
    private readonly budget: Budget,
  ) {
    const table = () => new Int32Array(graph.vertexCount);
    this.adjacency = adjacencyOf(graph);
    this.seen = table();
    this.arriving = table();
    this.frontier = table();
    this.frontierBits = table();
    this.queue = table();
  }

  /** A word's worth of the vertices that pass the test, or all that `first` reaches: the nearest to it. */
  nearest(first: number, isWanted: (vertex: number) => boolean): number[] {
    const { start, head } = this.adjacency;
    const { seen, queue } = this;
    const found = [];
    let steps = 0;
    seen.fill(0);
    seen[(queue[0] = first)] = 1;
    for (let i = 0, end = 1; i < end && found.length < WORD; i++) {
      const vertex = queue[i];
      if (isWanted(vertex)) found.push(vertex);
      steps += start[vertex + 1] - start[vertex];
      for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
        if (!seen[head[arc]]) seen[(queue[end++] = head[arc])] = 1;
      }
    }
    this.budget.spend(steps);
    return found;
  }

  /** The largest finite distance from each of at most a word of different sources. */
  reaches(sources: readonly number[]): number[] {
    const { seen, frontier, frontierBits } = this;
    const reaches = sources.map(() => 0);
    seen.fill(0);
    sources.forEach((source, bit) => (seen[(frontier[bit] = source)] = frontierBits[bit] = 1 << bit));
    this.count = sources.length;
    for (let running = ~0, hops = 0; running !== 0; hops++) {
      const advanced = this.count > BROAD * seen.length ? this.broadHop() : this.narrowHop();
      if (advanced === running) continue;
      for (let bit = 0; bit < sources.length; bit++) if (running & (1 << bit)) reaches[bit] = hops * this.weight;
      running = advanced;
    }
    const { steps } = this;
    this.steps = 0;
    this.budget.spend(steps + seen.length / WORD);
    return reaches;
  }

  /** Moves the frontier on, and returns the searches that have found a new vertex. */
  private narrowHop(): number {
    const { start, head } = this.adjacency;
    const { seen, arriving, frontier, frontierBits, queue, count } = this;
    let reached = 0;
    let steps = 0;
    for (let i = 0; i < count; i++) {
      const bits = frontierBits[i];
      const end = start[frontier[i] + 1];
      steps += end - start[frontier[i]];
      for (let arc = start[frontier[i]]; arc < end; arc++) {
        const next = head[arc];
        const fresh = bits & ~seen[next];
        if (fresh === 0) continue;
        if (arriving[next] === 0) queue[reached++] = next;
        arriving[next] |= fresh;
        seen[next] |= fresh;
      }
    }
    let advanced = 0;
    for (let i = 0; i < reached; i++) {
      advanced |= frontierBits[i] = arriving[(frontier[i] = queue[i])];
      arriving[queue[i]] = 0;
    }
    this.count = reached;
    this.steps += steps;
    return advanced;
  }

  /** Does the same as `narrowHop`. */
  private broadHop(): number {
    const { start, head } = this.adjacency;
    const { seen, arriving, frontier, frontierBits, count } = this;
    let steps = seen.length;
    for (let i = 0; i < count; i++) {
      const bits = frontierBits[i];
      const end = start[frontier[i] + 1];
      steps += end - start[frontier[i]];
      for (let arc = start[frontier[i]]; arc < end; arc++) arriving[head[arc]] |= bits;
    }
    let reached = 0;
    let advanced = 0;
    for (let vertex = 0; vertex < seen.length; vertex++) {
      const fresh = arriving[vertex] & ~seen[vertex];
      if (fresh === 0) continue;
      seen[vertex] |= fresh;
      advanced |= frontierBits[reached] = fresh;
      frontier[reached++] = vertex;
    }
    arriving.fill(0);
    this.count = reached;
    this.steps += steps;
    return advanced;
  }
}
