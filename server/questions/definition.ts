// All that there is to know about one question. A question is one `Definition`, named in `all.ts`.
import type { Answer, EngineName, Failure, Found, Missing, Reason } from '../graph/answer.js';
import type { Argument } from '../graph/argument.js';
import type { Budget } from '../graph/budget.js';
import type { Engine, Failing, Suspect, Work } from '../graph/engine.js';
import type { Graph, Weight } from '../graph/graph.js';
import type { JsonObject } from '../graph/json.js';
import type { Quantity } from './quantity.js';
import type { Question } from './question.js';
import type { Words } from './words.js';

interface OperandValues {
  vertex: number;
  edge: number;
  count: number;
  /** In the graph's true weights, rounded down. */
  weight: Weight;
  failure: Failure;
}

/** By the name that the grammar gives an operand, what it is. */
export type Operands = Readonly<Record<string, keyof OperandValues>>;
export type NoOperands = Record<never, never>;
export type Asked<O extends Operands> = { readonly [Name in keyof O]: OperandValues[O[Name]] };

export interface Definition<O extends Operands = NoOperands> {
  readonly operands: O;

  /** When it is defined: gives the answer where something rules it out, which then takes no solver. */
  obstacle(asked: Asked<O>, inquiry: Inquiry): Missing | undefined;
  work(asked: Asked<O>): Work;
  solve(asked: Asked<O>, solver: Solver): Answer;
  /** Whether the witness is what was asked for, and weighs what the answer says. */
  witnessHolds(asked: Asked<O>, answer: Found, graph: Graph): boolean;
  /** Why the answer is right, for a reader to check. The answer has a weight, or a cause, or is infinite. */
  argue(asked: Asked<O>, answer: Answer, solver: Solver): Argument;
  /** How to find its worst failure, or null if it takes no `after any … fails`. */
  readonly failures: FailureRule<O> | null;

  /** What its weight counts. */
  readonly quantity: Quantity;
  /** Its name, without any of the user's text. */
  readonly topic: string;
  /** As one writes it after `show`. `number` is its weight operand as written. */
  phrase(asked: Asked<O>, words: Words, number: string): string;
  /** The witness, in at most about `most` vertices or edges. */
  tell(asked: Asked<O>, answer: Found, words: Words, most: number): string;
  /** Why it is `none` or `unreachable`. It reads well alone, and after the question's name. */
  absence(asked: Asked<O>, answer: Missing, words: Words): string;

  /** The answer in a few words, where its weight alone would not do. */
  brief?(answer: Found, words: Words): string;
  /** The answer with its witness, where its brief form and the witness in brackets would not do. */
  sentence?(answer: Found, words: Words, most: number): string;
  /** For the lens above the graph, where its name and its brief answer would not do. */
  headline?(answer: Found, words: Words): string;
  /** Why the answer is no better, or what else it takes to understand it. */
  reasoning?(answer: Found, words: Words, most: number): string | undefined;
  /** For a question whose answer pairs vertices. */
  readonly pairs?: PairRule<O>;
  /** Whether it is about all components, of which its witness shows only a part. */
  readonly isPartition?: boolean;
  /** The vertices that the picture singles out, and what they are. */
  rings?(asked: Asked<O>, answer: Found): Rings;
  /** By vertex, a number that the picture puts before its name. */
  stops?(answer: Found, words: Words): ReadonlyMap<number, string>;
  /** What a report says of this answer unasked, if the question is one of its headlines. */
  announce?(answer: Answer, words: Words): Announcement[];
  /** Fields for the JSON beyond the usual ones. */
  json?(answer: Answer, words: Words): JsonObject;
}

/** The questions of one graph. */
export interface Inquiry {
  readonly graph: Graph;
  answer(question: Question): Answer;
  argument(question: Question): Argument;
}

/** One attempt at a question, with the engine that the planner has chosen for its work. */
export interface Solver extends Inquiry {
  readonly engine: Engine<Weight>;
  readonly engineName: EngineName;
  readonly budget: Budget;
  /** What the engine has given, as an answer. */
  found(result: Omit<Found, 'engine'> | undefined, otherwise?: Reason): Answer;
  /** The same engine for another graph. */
  engineFor(graph: Graph): Engine<Weight>;
  /** The questions of a graph made from this one, on the same engine. */
  likewise(graph: Graph): Inquiry;
  /** The same, but planned afresh, and kept for a while under the key. */
  derived<Made extends { readonly graph: Graph }>(key: string, make: () => Made): Made & Inquiry;
}

export interface FailureRule<O extends Operands> {
  readonly work: Work;
  /** Nothing where every failure has to be tried. */
  suspects(asked: Asked<O>, solver: Solver, failing: Failing): Suspect[] | undefined;
}

export interface PairRule<O extends Operands> {
  /** Goes before its phrase in a lens or a hover, where that alone does not say that it is the lightest. */
  readonly prefix?: string;
  /** What is left to ask once one pair is fixed. Nothing where the best of that would be no answer to this. */
  rest(asked: Asked<O>): Asked<O> | undefined;
  /** Whether an edge's costs to force and to drop are about this question. */
  readonly hasGradient?: boolean;
}

export interface Rings {
  readonly legend: string;
  readonly vertices: readonly number[];
}

export type AnnouncementCode = 'negative-cycle' | 'gaining-cycle' | 'conflict' | 'shortest-cycle' | 'diameter';

export interface Announcement {
  readonly code: AnnouncementCode;
  readonly message: string;
  /** Where to say it; without one, at the header. */
  readonly edge?: number;
  /** The edges to list with it. */
  readonly edges?: readonly number[];
}
