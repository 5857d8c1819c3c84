// The grammar as plain data. The build derives it from wgraph.langium.
import type { Expect, Header, Show } from './generated/ast.js';

export { PLACES, QUESTIONS, type QuestionsOf, TERMINALS } from './derived/tables.js';

export type SectionKind = Header['kind'];
export type QuestionNode = (Show | Expect)['question'];

/** One mention of a token in the grammar. */
export interface Place {
  /** A keyword's text, or a terminal's name. */
  readonly token: string;
  readonly rule: string;
  /** The property of the syntax tree that takes the token. */
  readonly feature?: string;
  /** An index into the questions. */
  readonly question?: number;
  /** The indexes of the places that may follow. */
  readonly next: readonly number[];
  readonly meaning?: string;
  /** Where it makes sense, if not everywhere. */
  readonly kinds?: readonly SectionKind[];
}

/** The grammar explains the tags that fill this. */
export interface QuestionSyntax {
  readonly type: QuestionNode['$type'];
  readonly rule: 'Question' | 'Listing' | 'Presence';
  readonly parts: readonly { readonly token: string; readonly feature?: string }[];
  /** For each kind of section that offers it. */
  readonly meanings: Partial<Record<SectionKind, string>>;
  readonly like?: QuestionNode['$type'];
  readonly aliases?: readonly string[];
  readonly size?: readonly [least: number, most: number];
}
