import type { JsonObject } from '../../graph/json.js';
import type { Headline } from '../../questions/headline.js';
import type { GraphModel } from '../model.js';
import type { Report } from '../report.js';
import type { Task } from '../task.js';
import { GRAPHS } from './graphs.js';

export type Element =
  { readonly kind: 'vertex'; readonly vertex: number } | { readonly kind: 'edge'; readonly edge: number };

/** A label and what there is to say under it; no text while that is not yet computed. */
export type Fact = readonly [label: string, text: string | undefined];

export interface FactSheet {
  readonly title: string;
  readonly facts: readonly Fact[];
  /** What is still to be computed for it. */
  readonly tasks: readonly Task[];
}

/** A kind of problem: what its report holds, and how that is put. The editor and the command line know only this. */
export interface Domain {
  /** The list of the JSON that its reports go into. */
  readonly list: 'graphs';
  readonly headlines: readonly Headline[];
  title(model: GraphModel): string;
  size(model: GraphModel): string;
  /** The fields of its JSON before the answers, and those after. */
  jsonHead(report: Report): JsonObject;
  jsonTail(report: Report): JsonObject;
  /** Tables for the text report, each with a row of headings. */
  tables(report: Report): string[][][];
  factsOn(element: Element, report: Report): FactSheet;
}

export function domainOf(model: GraphModel): Domain {
  return model.domain ?? GRAPHS;
}
