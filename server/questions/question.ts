import type { Failing } from '../graph/engine.js';
import type { Removal } from '../graph/remainder.js';
import * as all from './all.js';
import type { Asked, Definition, Operands } from './definition.js';

export type QuestionKind = keyof typeof all;

/** What if: these two may go with a question, and apply in this order. */
export interface Scenario {
  readonly without?: Removal;
  readonly after?: Failing;
}

/** Plain data, since it passes to a worker. Vertices and edges are indexes. */
export type Question = {
  [Kind in QuestionKind]: { readonly kind: Kind } & Asked<(typeof all)[Kind]['operands']> & Scenario;
}[QuestionKind];

/** A definition for callers that hand it its own question, whichever that is. */
export type AnyDefinition = Omit<Definition, 'operands'> & { readonly operands: Operands };

export function definitionOf({ kind }: { readonly kind: QuestionKind }): AnyDefinition {
  return all[kind];
}

/** Equal for equal questions, in whatever order their fields were set. */
export function questionKey(question: Question): string {
  const fields = Object.entries(question).filter(([, value]) => value !== undefined);
  fields.sort(([a], [b]) => (a < b ? -1 : 1));
  return JSON.stringify(fields, (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value));
}

/** The vertices that the question itself is about, by operand. */
function vertexOperands(question: Question): [name: string, vertex: number][] {
  const { operands } = definitionOf(question);
  return Object.entries(question).flatMap(([name, value]) =>
    operands[name] === 'vertex' ? [[name, Number(value)]] : [],
  );
}

export function namedVertices(question: Question): number[] {
  return vertexOperands(question).map(([, vertex]) => vertex);
}

/** The question, without a scenario, of a graph whose vertices are numbered otherwise. */
export function renumbered(question: Question, placeOf: ArrayLike<number>): Question {
  const vertices = vertexOperands(question).map(([name, vertex]) => [name, placeOf[vertex]] as const);
  return { ...question, ...Object.fromEntries(vertices), without: undefined, after: undefined };
}
