import type { Diameter, Radius, Walk } from '../../../graph/engine.js';
import { greatestOf, leastOf, Valuations } from '../valuations.js';
import type { Encoding } from './encoding.js';
import { standingAt } from './walks.js';

/** The probes, bounds and lists of one pair, over all random points. */
const BYTES_PER_PAIR = 100;

/**
 * §7 and Algorithms 6 and 9. The derivative of the determinant by an entry that is not there is an entry of the
 * adjugate, whose valuation is a distance, so one threshold test tells for all pairs whether they lie within it.
 */
export class Distances {
  /** Pair to · n + from, which is the order of the adjugate's entries in memory. */
  private readonly pairs: Valuations;

  constructor(
    private readonly vertexCount: number,
    private readonly encoding: Encoding,
  ) {
    const count = vertexCount * vertexCount;
    encoding.points.context.budget.reserve(BYTES_PER_PAIR * count);
    const probes = { row: new Int32Array(count), column: new Int32Array(count), shift: new Float64Array(count) };
    const sourceColumns = new Int32Array(vertexCount).map((_, from) => encoding.sourceColumn(from));
    for (let to = 0; to < vertexCount; to++) {
      probes.row.fill(encoding.targetRow(to), to * vertexCount, (to + 1) * vertexCount);
      probes.column.set(sourceColumns, to * vertexCount);
    }
    this.pairs = new Valuations(encoding.points, count, () => probes);
  }

  path(from: number, to: number): Walk | undefined {
    const { pairs } = this;
    const pair = Int32Array.of(to * this.vertexCount + from);
    if (pairs.finite(pair).length === 0) return undefined;
    return this.witnessed(() => {
      pairs.settle(pair, 'witnessed');
      return pair[0];
    });
  }

  eccentricity(vertex: number): Walk | undefined {
    const finite = this.pairs.finite(this.pairsFrom([vertex]));
    return finite.length === this.vertexCount ? this.farthest(finite) : undefined;
  }

  diameter(): Diameter {
    const finite = this.pairs.finite(this.pairs.all);
    return { longest: this.farthest(finite), allReachable: finite.length === this.pairs.count };
  }

  /**
   * The least threshold that some source passes in full. That none passes a lower one has no short witness, so the
   * farthest pair of each is tested again at further points.
   */
  radius(): Radius | undefined {
    const { pairs, vertexCount } = this;
    const sources = this.verticesReachingAll();
    if (sources.length === 0) return undefined;
    const all = this.pairsFrom(sources);
    return this.encoding.points.context.untilVerified(() => {
      const weight = pairs.search(all, (distances) => leastOf(this.farthestPairs(sources))(distances), 'witnessed');
      pairs.test(all, weight, 'witnessed');
      const farthest = this.farthestPairs(sources);
      const central = farthest.filter((pair) => pairs.upper[pair] <= weight);
      const outlying = farthest.filter((pair) => pairs.upper[pair] > weight);
      // No eccentricity is below 0, whatever the pair that stands for it.
      if (weight > 0) pairs.test(central, weight - 1, 'repeated');
      pairs.test(outlying, weight, 'repeated');
      const isConfirmed = leastOf(central)(pairs.upper) === weight && leastOf(outlying)(pairs.upper) > weight;
      const centres = Array.from(central, (pair) => pair % vertexCount);
      if (isConfirmed && this.eccentricity(centres[0])?.weight === weight) return { weight, centres };
      pairs.drawAgain();
      return undefined;
    });
  }

  allEccentricities(): Float64Array {
    const { pairs, vertexCount } = this;
    const sources = this.verticesReachingAll();
    pairs.settle(this.pairsFrom(sources), 'repeated');
    const eccentricities = new Float64Array(vertexCount).fill(Infinity);
    for (const pair of this.farthestPairs(sources)) eccentricities[pair % vertexCount] = pairs.upper[pair];
    return eccentricities;
  }

  private pairsFrom(sources: readonly number[]): Int32Array {
    const { vertexCount } = this;
    const pairs = new Int32Array(vertexCount * sources.length);
    for (let to = 0, at = 0; to < vertexCount; to++) {
      for (let k = 0; k < sources.length; k++) pairs[at++] = to * vertexCount + sources[k];
    }
    return pairs;
  }

  private verticesReachingAll(): number[] {
    const { pairs, vertexCount } = this;
    const finite = pairs.finite(pairs.all);
    const reached = new Int32Array(vertexCount);
    for (let at = 0; at < finite.length; at++) reached[finite[at] % vertexCount]++;
    return Array.from(reached.keys()).filter((vertex) => reached[vertex] === vertexCount);
  }

  /** For each source, its pair with the highest bound. */
  private farthestPairs(sources: readonly number[]): Int32Array {
    const { upper } = this.pairs;
    const farthest = Int32Array.from(sources);
    const highest = Float64Array.from(sources, (source) => upper[source]);
    for (let start = this.vertexCount; start < upper.length; start += this.vertexCount) {
      for (let k = 0; k < sources.length; k++) {
        const pair = start + sources[k];
        if (upper[pair] <= highest[k]) continue;
        farthest[k] = pair;
        highest[k] = upper[pair];
      }
    }
    return farthest;
  }

  /** Some pair must lead from a vertex to itself, so that the result is at least 0. */
  private farthest(finite: Int32Array): Walk {
    const { pairs, vertexCount } = this;
    const toItself = (pair: number) => pair % (vertexCount + 1) === 0;
    return this.witnessed(() => {
      const weight = pairs.search(finite, greatestOf(finite), 'witnessed');
      if (weight === 0) return finite.find(toItself);
      // Of the farthest pairs, that whose source comes first.
      let found: number | undefined;
      for (let at = 0; at < finite.length; at++) {
        const pair = finite[at];
        if (pairs.upper[pair] === weight && (found === undefined || pair % vertexCount < found % vertexCount))
          found = pair;
      }
      return found;
    });
  }

  /** The algebra bounds every distance from above for certain, so a shortest path that meets the bound proves it. */
  private witnessed(findPair: () => number | undefined): Walk {
    const { pairs, vertexCount, encoding } = this;
    return encoding.points.context.untilVerified(() => {
      const pair = findPair();
      if (pair !== undefined) {
        const [from, to] = [pair % vertexCount, Math.floor(pair / vertexCount)];
        const path = from === to ? standingAt(from) : encoding.shortestPath(from, to);
        if (path.weight === pairs.upper[pair]) return path;
      }
      pairs.drawAgain();
      return undefined;
    });
  }
}
