import { Undecided } from '../../../graph/answer.js';
import { bitLength, compareFractions, type Fraction, over, power } from '../../../graph/fraction.js';
import { gcd } from '../../../graph/weights.js';
import { relaxAll } from '../cycles/potentials.js';
import type { FactorTable } from './factor-table.js';
import { logError, logOf } from './logarithm.js';

/** What every edge is divided by: the `length`-th root of `product`. A cycle gains if it does better per edge. */
export interface Hurdle {
  readonly product: Fraction;
  readonly length: number;
}

/** A path, as its last edge and the path before that. The true logarithm of its product is within `error` of `log`. */
interface Label {
  readonly edge: number;
  readonly before?: Label;
  readonly length: number;
  readonly log: number;
  readonly error: number;
}

const EMPTY: Label = { edge: -1, length: 0, log: 0, error: 0 };

/** A power with more bits than this would take seconds, during which no limit could stop it. */
const MOST_BITS = 2 ** 25;

/**
 * Bellman–Ford for the greatest products, loops aside. Logarithms settle a comparison only where their error bounds
 * allow; otherwise the two paths are multiplied out, from where they part.
 */
export class BestPaths {
  /** One that gains. If there is one, the paths mean nothing. */
  readonly cycle: readonly number[] | undefined;
  private readonly labels: (Label | undefined)[];
  private readonly isLevel: boolean;

  /** Without a source, paths start anywhere. */
  constructor(
    private readonly table: FactorTable,
    private readonly hurdle: Hurdle,
    { source, without }: { source?: number; without?: number } = {},
  ) {
    const { graph, budget, log: logs, error: errors } = table;
    const labels = new Array<Label | undefined>(graph.vertexCount).fill(source === undefined ? EMPTY : undefined);
    if (source !== undefined) labels[source] = EMPTY;
    this.labels = labels;
    this.isLevel = hurdle.product.numerator === hurdle.product.denominator;
    const hurdleLog = logOf(hurdle.product) / hurdle.length;
    const hurdleError = this.isLevel ? 0 : logError(hurdleLog);

    this.cycle = relaxAll(graph, budget, (edge, tail, head) => {
      const before = labels[tail];
      if (!before || edge === without) return false;
      const log = before.log + (logs[edge] - hurdleLog);
      const error = before.error + errors[edge] + hurdleError + 2 * Number.EPSILON * Math.abs(log);
      const rival = labels[head];
      if (rival && log - rival.log <= -(error + rival.error)) return false;
      const label = { edge, before, length: before.length + 1, log, error };
      if (rival && log - rival.log <= error + rival.error && !this.exceeds(label, rival)) return false;
      labels[head] = label;
      return true;
    })?.edges;
  }

  edgesTo(vertex: number): number[] | undefined {
    const edges = [];
    for (let label = this.labels[vertex]; label?.before; label = label.before) edges.push(label.edge);
    return this.labels[vertex] && edges.reverse();
  }

  private exceeds(path: Label, rival: Label): boolean {
    const own: number[] = [];
    const other: number[] = [];
    for (let a = path, b = rival; a !== b;) {
      if (a.length >= b.length) {
        own.push(a.edge);
        a = a.before ?? EMPTY;
      } else {
        other.push(b.edge);
        b = b.before ?? EMPTY;
      }
    }
    const extraEdges = own.length - other.length;
    const [product, rivalProduct] = [this.table.product(own), this.table.product(other)];
    if (this.isLevel || extraEdges === 0) return compareFractions(product, rivalProduct) > 0;
    return extraEdges > 0
      ? compareMeans({ product: over(product, rivalProduct), length: extraEdges }, this.hurdle) > 0
      : compareMeans({ product: over(rivalProduct, product), length: -extraEdges }, this.hurdle) < 0;
  }
}

/** Negative, zero or positive, as the geometric mean of `a` is below, equal to or above that of `b`. */
export function compareMeans(a: Hurdle, b: Hurdle): number {
  if (a.length === b.length) return compareFractions(a.product, b.product);
  const [logA, logB] = [logOf(a.product) / a.length, logOf(b.product) / b.length];
  if (Math.abs(logA - logB) > logError(logA) + logError(logB)) return logA - logB;
  const common = Number(gcd(BigInt(a.length), BigInt(b.length)));
  return compareFractions(affordablePower(a.product, b.length / common), affordablePower(b.product, a.length / common));
}

function affordablePower(base: Fraction, exponent: number): Fraction {
  if (exponent > 1 && exponent * bitLength(base.numerator + base.denominator) > MOST_BITS) throw new Undecided();
  return power(base, exponent);
}
