import type { NamedGraph } from '../../graph/named-graph.js';
import { PLAN_FORM } from './plan.js';
import { RATES_FORM } from './rates.js';

/** How to write a problem that is no plain graph. Each method adds what it cannot keep to `losses`. */
export interface OwnForm {
  /** Its section of a `.wgraph` file. */
  wgraph(named: NamedGraph, losses: string[]): string;
  /** Its table, with a row of headings. `cell` makes the user's text safe as a cell. */
  rows(named: NamedGraph, cell: (text: string) => string, losses: string[]): string[][];
  /** The nearest plain graph, for a format that holds nothing else. */
  graph(named: NamedGraph, format: string, losses: string[]): NamedGraph;
}

export function ownFormOf(named: NamedGraph): OwnForm | undefined {
  return named.plan ? PLAN_FORM : named.rates && RATES_FORM;
}
