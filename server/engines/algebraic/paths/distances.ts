import type { Diameter, Radius, Walk } from '../../../graph/engine.js';
import { type Graph, hasNegativeEdge } from '../../../graph/graph.js';
import { greatestOf, leastOf, Valuations } from '../valuations.js';
import type { Encoding } from './encoding.js';
import { provenDistances } from './triangle-inequality.js';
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
  private readonly vertexCount: number;
  private knownFinite: Int32Array | undefined;

  /** A long series is too large to keep, so the `cycles` are read off it as it passes. */
  constructor(
    graph: Graph,
    private readonly encoding: Encoding,
    cycles: () => Valuations,
  ) {
    const vertexCount = (this.vertexCount = graph.vertexCount);
    const { budget } = encoding.points.context;
    const count = vertexCount * vertexCount;
    budget.reserve(BYTES_PER_PAIR * count);
    const probes = { row: new Int32Array(count), column: new Int32Array(count), shift: new Float64Array(count) };
    const sourceColumns = new Int32Array(vertexCount).map((_, from) => encoding.sourceColumn(from));
    for (let to = 0; to < vertexCount; to++) {
      probes.row.fill(encoding.targetRow(to), to * vertexCount, (to + 1) * vertexCount);
      probes.column.set(sourceColumns, to * vertexCount);
    }
    const certificate = (claimed: Float64Array) => provenDistances(graph, claimed, this.pairs.upper, budget);
    // A path may not cross a negative undirected edge twice, so there the triangle inequality fails.
    const isMetric = graph.directed || !hasNegativeEdge(graph);
    this.pairs = new Valuations(encoding.points, count, () => probes, isMetric ? certificate : undefined, cycles);
  }

  /** A certain lower bound, from what has been computed so far. */
  atLeast(from: number, to: number): number {
    return this.pairs.proven?.[to * this.vertexCount + from] ?? -Infinity;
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

  /** One system solution gives the eccentricity of one vertex, and the search starts from that. */
  diameter(): Diameter {
    const { pairs } = this;
    const finite = this.finitePairs();
    pairs.settle(pairs.finite(this.pairsFrom([0])), 'witnessed');
    return { longest: this.farthest(finite), allReachable: finite.length === pairs.count };
  }

  /**
   * The least threshold that some source passes in full. That none passes a lower one has no short witness, so the
   * farthest pair of each is confirmed.
   */
  radius(): Radius | undefined {
    const { pairs, vertexCount } = this;
    const sources = this.verticesReachingAll();
    if (sources.length === 0) return undefined;
    const all = this.pairsFrom(sources);
    const leastEccentricity = (distances: Float64Array) => leastOf(this.farthestPairs(sources, distances))(distances);
    return this.encoding.points.context.untilVerified(() => {
      const weight = pairs.search(all, leastEccentricity, 'provisional');
      pairs.test(all, weight, 'witnessed');
      const farthest = this.farthestPairs(sources, pairs.lower);
      const central = farthest.filter((pair) => pairs.lower[pair] <= weight);
      const outlying = farthest.filter((pair) => pairs.lower[pair] > weight);
      // No eccentricity is below 0, whatever the pair that stands for it.
      if (weight > 0) pairs.test(central, weight - 1, 'repeated');
      pairs.test(outlying, weight, 'repeated');
      const isConfirmed =
        Math.max(0, leastOf(central)(pairs.upper)) === weight && leastOf(outlying)(pairs.upper) > weight;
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
    for (const pair of this.farthestPairs(sources, pairs.upper)) eccentricities[pair % vertexCount] = pairs.upper[pair];
    return eccentricities;
  }

  private finitePairs(): Int32Array {
    const { pairs } = this;
    if (this.knownFinite) return this.knownFinite;
    // If one column does not show early, the others are not expanded in that hope.
    pairs.finite(this.pairsFrom([0]));
    return (this.knownFinite = pairs.finite(pairs.all));
  }

  private pairsFrom(sources: readonly number[]): Int32Array {
    const { vertexCount } = this;
    if (sources.length === vertexCount) return this.pairs.all;
    const pairs = new Int32Array(vertexCount * sources.length);
    for (let to = 0, at = 0; to < vertexCount; to++) {
      for (let k = 0; k < sources.length; k++) pairs[at++] = to * vertexCount + sources[k];
    }
    return pairs;
  }

  private verticesReachingAll(): number[] {
    const { pairs, vertexCount } = this;
    const finite = this.finitePairs();
    const reached = new Int32Array(vertexCount);
    if (finite.length === pairs.count) return Array.from(reached.keys());
    for (let at = 0; at < finite.length; at++) reached[finite[at] % vertexCount]++;
    return Array.from(reached.keys()).filter((vertex) => reached[vertex] === vertexCount);
  }

  /** For each source, its pair with the highest of these bounds. */
  private farthestPairs(sources: readonly number[], bounds: Float64Array): Int32Array {
    const farthest = Int32Array.from(sources);
    const highest = Float64Array.from(sources, (source) => bounds[source]);
    for (let start = this.vertexCount; start < bounds.length; start += this.vertexCount) {
      for (let k = 0; k < sources.length; k++) {
        const pair = start + sources[k];
        if (bounds[pair] <= highest[k]) continue;
        farthest[k] = pair;
        highest[k] = bounds[pair];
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
      const { lower } = pairs;
      let found: number | undefined;
      for (let at = 0; at < finite.length; at++) {
        const pair = finite[at];
        if (lower[pair] < weight || pairs.upper[pair] !== weight) continue;
        if (found === undefined || pair % vertexCount < found % vertexCount) found = pair;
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
