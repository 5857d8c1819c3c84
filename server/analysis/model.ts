import type { NamedGraph } from '../graph/named-graph.js';
import type { Amount } from '../graph/weights.js';
import type { Question } from '../questions/question.js';
import type { Domain } from './domains/domain.js';

export type Comparison = '<=' | '>=' | '<' | '>' | '==';

/** `exists` asserts the report's fault, such as a negative cycle, and silences its error. */
export type Expectation = 'exists' | (Amount & { readonly operator: Comparison });

/** A `show`, or with an expectation an `expect`. */
export interface Query {
  readonly question: Question;
  readonly expectation?: Expectation;
  /** Its weight operand as written, since the question holds that scaled and rounded down. */
  readonly bound?: Amount;
  /** The items after `without`, as written. Without them, the question's own are spelled out. */
  readonly removals?: readonly string[];
}

/** All that a report needs to know of its input, whatever format that came in. */
export interface GraphModel {
  readonly named: NamedGraph;
  readonly queries: readonly Query[];
  /** Without one, it is a graph or digraph. */
  readonly domain?: Domain;
}
