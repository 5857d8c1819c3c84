import type { Decimal } from './decimal.js';
import type { Graph } from './graph.js';
import type { Plan } from './plan.js';
import type { RateTable } from './rates.js';

/** A graph with what it takes to speak of it in its author's terms. Every reader yields this. */
export interface NamedGraph {
  readonly name: string | null;
  /** By vertex, in order of first mention; distinct and in NFC. */
  readonly vertexNames: readonly string[];
  /** By edge, as written, but all in `measure`. */
  readonly exactWeights: readonly Decimal[];
  /** What a true weight of 1 in `graph` stands for. */
  readonly unit: Decimal;
  /** What the weights count, such as `ms` or `km`, if they say. */
  readonly measure?: string;
  readonly graph: Graph;
  /** The rates that it stands for. `exactWeights` then rounds their quotients. */
  readonly rates?: RateTable;
  /** The plan that it stands for. The names and exact weights are then only those of its tasks and links. */
  readonly plan?: Plan;
}
