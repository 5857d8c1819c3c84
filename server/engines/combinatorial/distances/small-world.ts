import { adjacencyOf } from '../../../graph/adjacency.js';
import type { Budget } from '../../../graph/budget.js';
import type { Graph } from '../../../graph/graph.js';
import { lazy } from '../../../graph/lazy.js';

const WORD = 32;

/**
 * Where all weights are equal and distances are a few hops, most vertices tie and bounds rule out little. But there
 * 32 breadth-first searches, one to each bit of a word, cost little more than one.
 */
export class SmallWorld {
  private readonly adjacency = lazy(() => adjacencyOf(this.graph));
  private readonly step: number;

  constructor(
    private readonly graph: Graph,
    private readonly budget: Budget,
  ) {
    const [first = 0] = graph.weight;
    this.step = graph.weight.every((weight) => weight === first) ? first : 0;
  }

  /** Whether it pays for this many sources, of about this reach. */
  suits(sourceCount: number, reach: number): boolean {
    return (
      this.step > 0 && reach <= WORD * this.step && sourceCount * 64 >= this.graph.vertexCount && sourceCount >= WORD
    );
  }

  /** The largest finite distance from each source. */
  reaches(sources: Int32Array): Float64Array {
    const { start, head } = this.adjacency();
    const table = () => new Int32Array(this.graph.vertexCount);
    const reaches = new Float64Array(sources.length);
    const [seen, arriving, frontier, frontierBits] = [table(), table(), table(), table()];

    for (let first = 0; first < sources.length; first += WORD) {
      let count = Math.min(WORD, sources.length - first);
      seen.fill(0);
      for (let bit = 0; bit < count; bit++) seen[(frontier[bit] = sources[first + bit])] = frontierBits[bit] = 1 << bit;
      while (count > 0) {
        let steps = seen.length;
        for (let i = 0; i < count; i++) {
          const bits = frontierBits[i];
          const end = start[frontier[i] + 1];
          steps += end - start[frontier[i]];
          for (let arc = start[frontier[i]]; arc < end; arc++) arriving[head[arc]] |= bits;
        }
        let advanced = (count = 0);
        for (let vertex = 0; vertex < seen.length; vertex++) {
          const fresh = arriving[vertex] & ~seen[vertex];
          if (fresh === 0) continue;
          seen[vertex] |= fresh;
          advanced |= fresh;
          frontierBits[count] = fresh;
          frontier[count++] = vertex;
        }
        for (let bit = 0; bit < WORD; bit++) if (advanced & (1 << bit)) reaches[first + bit] += this.step;
        this.budget.spend(steps);
      }
      arriving.fill(0);
    }
    return reaches;
  }
}
