// The changes of one number that mend a conflict. Each is tried on the plan, since other conflicts may share its links.
import { relaxAll } from '../../engines/combinatorial/cycles/potentials.js';
import type { Found } from '../../graph/answer.js';
import { Budget } from '../../graph/budget.js';
import { compareDecimals, type Decimal, negate, sumOfDecimals } from '../../graph/decimal.js';
import { edgeCount, type Graph, opposite, sumOf, type Weight, withTwin } from '../../graph/graph.js';
import type { NamedGraph } from '../../graph/named-graph.js';
import { unscale } from '../../graph/weights.js';
import type { Term } from './conflict-words.js';
import { planOf } from './link-words.js';
import { arcWeights, deadlineOf, minus, plus } from './network.js';

/** Remedies are sought whenever the cursor moves, so those of a larger plan are not tried. */
export const MOST_ARCS_TRIED = 10_000;
/** Each trial mends one more of the conflicts that the number has a part in. */
const MOST_TRIALS = 10;

export interface Remedy {
  /** The new duration, lag or deadline. */
  readonly time: Decimal;
  /** Whether the tasks of the conflict are then still in another one. */
  readonly isPartial: boolean;
}

/** By arc: 1 if it gains what a change gives, or −1 if it loses that. */
type Effect = ReadonlyMap<number, number>;

export class Remedies {
  private readonly graph: Graph;
  /** The links of the other listed conflicts, which have remedies of their own. */
  private readonly setAside: ReadonlySet<number>;

  constructor(
    private readonly named: NamedGraph,
    private readonly conflict: Found,
    others: readonly Found[],
  ) {
    this.graph = named.graph;
    this.setAside = new Set(others.flatMap(({ edges = [] }) => edges.flatMap((link) => withTwin(named.graph, link))));
  }

  /**
   * The least change that leaves no conflict, or failing that, the least that ends this one. Nothing if the number has
   * too little to give, or if its change would make a new conflict.
   */
  byChanging(term: Term): Remedy | undefined {
    const overrun = this.conflict.weight;
    const time = this.timeAfter(term, overrun);
    if (!time) return undefined;
    const effect = this.effectOf(term);
    let partial: Remedy | undefined = { time, isPartial: true };
    let amount = overrun;
    for (let trial = 0; trial < MOST_TRIALS; trial++) {
      const weightOf = (arc: number) => this.changed(arc, effect, amount);
      const cycle = this.conflictLeft(weightOf, this.setAside);
      const mended = this.timeAfter(term, amount);
      if (!mended) break;
      if (!cycle) return { time: mended, isPartial: false };
      const gain = cycle.reduce((sum, arc) => sum + (effect.get(arc) ?? 0), 0);
      if (gain < 0 && trial === 0) partial = undefined;
      if (gain <= 0) break;
      amount = minus(amount, cycle.map(weightOf).reduce(plus));
    }
    return partial;
  }

  isMendedWithout(link: number): boolean {
    const weights = arcWeights(this.graph);
    return !this.conflictLeft((arc) => weights[arc], new Set([...this.setAside, ...withTwin(this.graph, link)]));
  }

  /** No duration becomes negative, and tasks that did not overlap are never made to. */
  private timeAfter({ kind, index, time }: Term, amount: Weight): Decimal | undefined {
    const change = unscale(amount, this.named.unit);
    if (kind === 'deadline') return sumOfDecimals([negate(time), change]);
    const mayBeNegative = kind === 'lag' && planOf(this.named).links[index].least.digits < 0n;
    return mayBeNegative || compareDecimals(time, change) >= 0 ? sumOfDecimals([time, negate(change)]) : undefined;
  }

  private effectOf({ kind, index }: Term): Effect {
    if (kind !== 'duration') return new Map([[kind === 'lag' ? index : (deadlineOf(this.graph, index) ?? index), 1]]);
    const effect = new Map<number, number>();
    planOf(this.named).links.forEach(({ from, fromSide, to, toSide }, link) => {
      const gain = Number(from === index && fromSide === 'end') - Number(to === index && toSide === 'end');
      if (gain !== 0) withTwin(this.graph, link).forEach((arc) => effect.set(arc, arc === link ? gain : -gain));
    });
    return effect;
  }

  private changed(arc: number, effect: Effect, amount: Weight): Weight {
    const [weight, gain] = [arcWeights(this.graph)[arc], effect.get(arc)];
    return gain ? plus(weight, gain > 0 ? amount : opposite(amount)) : weight;
  }

  /** Its arcs. */
  private conflictLeft(weightOf: (arc: number) => Weight, without: ReadonlySet<number>): readonly number[] | undefined {
    const { graph } = this;
    if (edgeCount(graph) > MOST_ARCS_TRIED) return undefined;
    const weights = Array.from(graph.from, (_, arc) => (without.has(arc) ? Infinity : weightOf(arc)));
    const loop = weights.findIndex((weight, arc) => weight < 0 && graph.from[arc] === graph.to[arc]);
    if (loop >= 0) return [loop];
    const labels = new Array<Weight>(graph.vertexCount).fill(0);
    return relaxAll(graph, new Budget(), (arc, tail, head) => {
      const offered = sumOf(labels[tail], weights[arc]);
      const improves = offered < labels[head];
      if (improves) labels[head] = offered;
      return improves;
    })?.edges;
  }
}
