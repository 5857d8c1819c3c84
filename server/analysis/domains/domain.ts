import type { Found } from '../../graph/answer.js';
import type { JsonObject } from '../../graph/json.js';
import type { Headline } from '../../questions/headline.js';
import type { Question, QuestionKind } from '../../questions/question.js';
import type { Words } from '../../questions/words.js';
import type { Listing } from '../listing/listing.js';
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

/** A few words for the editor to show beside a statement. */
export interface Hint {
  readonly text: string;
  readonly tooltip: string;
  readonly standsOut?: boolean;
}

/** The lists of the JSON, in order. The first is always there. */
export const LISTS = ['graphs', 'plans', 'rates'] as const;
export type List = (typeof LISTS)[number];

/** A kind of problem: what its report holds, and how that is put. The editor and the command line know only this. */
export interface Domain {
  /** The list of the JSON that its reports go into. */
  readonly list: List;
  /** What one of its kind is called, and several. */
  readonly noun: readonly [string, string];
  /** The same for its vertices and edges. */
  readonly parts: Readonly<Record<Element['kind'], readonly [string, string]>>;
  readonly headlines: readonly Headline[];
  /** The questions that are written as those of a graph, but mean another here. */
  readonly meanings?: Partial<Record<QuestionKind, QuestionKind>>;
  title(model: GraphModel): string;
  size(model: GraphModel): string;
  /** What `--detail` computes besides. */
  detailTasks(model: GraphModel): Task[];
  /** The fields of its JSON before the answers, and those after. */
  jsonHead(report: Report): JsonObject;
  jsonTail(report: Report): JsonObject;
  /** Tables for the text report, each with a row of headings. */
  tables(report: Report, inDetail: boolean): string[][][];
  /** All of an answer's witness, for one who opens or copies it. */
  listing(question: Question, answer: Found, words: Words): Listing;
  factsOn(element: Element, report: Report): FactSheet;
  /** An edge as it is written, where that is not its ends and its weight. */
  edgeText?(edge: number, words: Words): string;
  /** For the line of a vertex. */
  vertexHint?(vertex: number, report: Report): Hint | undefined;
  /** For the status bar, where all is well and there is more to say than its size. It holds no names. */
  status?(report: Report): string | undefined;
}

export function domainOf(model: GraphModel): Domain {
  return model.domain ?? GRAPHS;
}
