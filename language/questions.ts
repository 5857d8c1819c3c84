// What the grammar says of its questions. No file in this folder knows one by name.
import { isGraphKind } from './kinds.js';
import { type QuestionNode, QUESTIONS, type QuestionSyntax, type SectionKind } from './tables.js';

const BY_TYPE = new Map(QUESTIONS.map((question) => [question.type, question]));
const BLANKS: Record<string, string> = { from: 'A', to: 'B', vertex: 'V', size: 'K', bound: 'N' };

export function syntaxOf(type: QuestionNode['$type']): QuestionSyntax {
  return BY_TYPE.get(type) as QuestionSyntax;
}

/** Its words, with `<A>` for a blank. */
export function partsOf({ parts, meanings }: QuestionSyntax): string[] {
  const blank = (feature: string) => (feature === 'vertex' && meanings.plan ? 'T' : BLANKS[feature]);
  return parts.map(({ token, feature }) => (feature ? `<${blank(feature)}>` : token));
}

export const BLANK = /<([\w.]+)>/g;

/** As in `path A to B`. */
export function labelOf(question: QuestionSyntax): string {
  return partsOf(question).join(' ').replace(BLANK, '$1');
}

/** A digraph may be asked all that a graph may, though some of it has no answer there and is not offered. */
export function isAllowed({ meanings }: QuestionSyntax, kind: SectionKind): boolean {
  return kind in meanings || (isGraphKind(kind) && ('graph' in meanings || 'digraph' in meanings));
}

/** The questions that suit both `show` and `expect` there, in words. */
export function menuFor(kind: SectionKind): string {
  return oneOf(QUESTIONS.filter(({ rule, meanings }) => rule === 'Question' && kind in meanings).map(labelOf));
}

export function oneOf(choices: readonly string[]): string {
  return choices.length > 1 ? `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}` : choices.join('');
}

/** The question of that kind of section that comes nearest. */
export function counterpartOf({ type, like = type }: QuestionSyntax, kind: SectionKind): QuestionSyntax | undefined {
  return QUESTIONS.find((other) => (other.like ?? other.type) === like && isAllowed(other, kind));
}
