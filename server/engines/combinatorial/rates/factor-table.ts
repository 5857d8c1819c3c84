import { adjacencyOf } from '../../../graph/adjacency.js';
import type { Budget } from '../../../graph/budget.js';
import { compareFractions, type Fraction, over, productOf, times, UNITY } from '../../../graph/fraction.js';
import { edgeCount, type Factors, type Graph } from '../../../graph/graph.js';
import { LOG_ERROR, logError, logOf } from './logarithm.js';

/** A potential is the product of at most this many factors, which keeps it short on a long chain. */
const DEEPEST = 12;
/** Below this, a difference of logarithms has lost too many digits, and is worked out again from the exact value. */
const NEARLY_ZERO = 1e-6;
/** Counted for an exact operation, so that the clock is read often enough even where the numbers are long. */
export const EXACT_STEPS = 1000;

/**
 * The factors of a graph, rebased: each is multiplied by a potential of its tail and divided by that of its head. That
 * changes no cycle's product, and no order among paths with the same ends. The potentials come from a spanning forest,
 * so in a consistent table every factor becomes exactly 1, with a logarithm of 0 and no error, and ties cost nothing.
 *
 * The factor that all edges share is left out.
 */
export class FactorTable {
  /** By edge. The true logarithm is within `error` of `log`. */
  readonly log: Float64Array;
  readonly error: Float64Array;
  private readonly potentials: Fraction[];
  private readonly rebased: (Fraction | undefined)[];
  private readonly representatives: Int32Array;
  private readonly firstWithLog = new Map<number, number>();

  constructor(
    readonly graph: Graph,
    private readonly factors: Factors,
    readonly budget: Budget,
  ) {
    const count = edgeCount(graph);
    this.log = new Float64Array(count);
    this.error = new Float64Array(count);
    this.rebased = new Array<Fraction | undefined>(count);
    this.representatives = new Int32Array(count).fill(-1);
    this.potentials = this.forestPotentials();
    const potentialLog = Float64Array.from(this.potentials, logOf);
    for (let edge = 0; edge < count; edge++) {
      const own = Math.log(Number(factors.numerators[edge]) / Number(factors.denominators[edge]));
      const tail = potentialLog[graph.from[edge]];
      const head = potentialLog[graph.to[edge]];
      this.log[edge] = own + tail - head;
      this.error[edge] = LOG_ERROR * (1 + Math.abs(own) + Math.abs(tail) + Math.abs(head));
      if (!Number.isFinite(own) || Math.abs(this.log[edge]) < NEARLY_ZERO) this.refine(edge);
    }
  }

  product(edges: readonly number[]): Fraction {
    this.budget.spend(EXACT_STEPS * edges.length);
    return productOf(edges.map((edge) => this.factor(edge)));
  }

  /** Compares two short lists of equal length: negative, zero or positive, as `a` has the smaller product, or not. */
  compare(a: readonly number[], b: readonly number[]): number {
    let difference = 0;
    let error = 0;
    for (let at = 0; at < a.length; at++) {
      difference += this.log[a[at]] - this.log[b[at]];
      error += this.error[a[at]] + this.error[b[at]];
    }
    if (error === 0 || Math.abs(difference) > error) return difference;
    return this.haveSameFactors(a, b) ? 0 : compareFractions(this.product(a), this.product(b));
  }

  /** The usual cause of a tie, and far quicker to see than an equal product. */
  private haveSameFactors(a: readonly number[], b: readonly number[]): boolean {
    let matched = 0;
    for (const edge of a) {
      const wanted = this.representative(edge);
      let at = 0;
      while (at < b.length && (matched & (1 << at) || this.representative(b[at]) !== wanted)) at++;
      if (at === b.length) return false;
      matched |= 1 << at;
    }
    return true;
  }

  /** An edge with exactly the same factor, and nearly always the same edge for all that have it. */
  private representative(edge: number): number {
    if (this.representatives[edge] >= 0) return this.representatives[edge];
    const key = Math.fround(this.log[edge]);
    const first = this.firstWithLog.get(key) ?? edge;
    this.firstWithLog.set(key, first);
    return (this.representatives[edge] = compareFractions(this.factor(edge), this.factor(first)) === 0 ? first : edge);
  }

  private refine(edge: number): void {
    this.budget.spend(EXACT_STEPS);
    const factor = this.factor(edge);
    this.log[edge] = factor === UNITY ? 0 : logOf(factor);
    this.error[edge] = factor === UNITY ? 0 : logError(this.log[edge]);
  }

  private factor(edge: number): Fraction {
    const known = this.rebased[edge];
    if (known) return known;
    const tail = this.potentials[this.graph.from[edge]];
    const head = this.potentials[this.graph.to[edge]];
    const numerator = this.factors.numerators[edge] * tail.numerator * head.denominator;
    const denominator = this.factors.denominators[edge] * tail.denominator * head.numerator;
    return (this.rebased[edge] = numerator === denominator ? UNITY : { numerator, denominator });
  }

  private forestPotentials(): Fraction[] {
    const { graph, factors } = this;
    const { start, head, edge } = adjacencyOf({ ...graph, directed: false });
    const potentials = new Array<Fraction>(graph.vertexCount).fill(UNITY);
    const depth = new Int32Array(graph.vertexCount).fill(-1);
    for (let root = 0; root < graph.vertexCount; root++) {
      if (depth[root] >= 0) continue;
      depth[root] = 0;
      const queue = [root];
      for (const vertex of queue) {
        this.budget.spend(EXACT_STEPS);
        for (let arc = start[vertex]; arc < start[vertex + 1] && depth[vertex] < DEEPEST; arc++) {
          if (depth[head[arc]] >= 0) continue;
          const factor = { numerator: factors.numerators[edge[arc]], denominator: factors.denominators[edge[arc]] };
          potentials[head[arc]] = (graph.from[edge[arc]] === vertex ? times : over)(potentials[vertex], factor);
          depth[head[arc]] = depth[vertex] + 1;
          queue.push(head[arc]);
        }
      }
    }
    return potentials;
  }
}
