import { isSoftKeyword, isWordToken, mayEnd, placesAfter, State } from './automaton.js';
import { isArrow, KINDS } from './kinds.js';
import { eachFirstMention, sectionAt } from './mentions.js';
import type { Syntax } from './parse.js';
import { BLANK, partsOf } from './questions.js';
import { INVALID, isQuestion, type Scan, scan, type Word } from './scanner.js';
import { bareKindOf } from './scope.js';
import { lastBy, type Span } from './span.js';
import { type Place, QUESTIONS, type QuestionNode, type SectionKind } from './tables.js';

/** Fixed words. In `text`, `<name>` is a blank for the user to fill. */
export interface Phrase {
  readonly label: string;
  readonly text: string;
  readonly meaning: string;
}

/** What may stand at the cursor. */
export interface Continuations {
  /** The word being typed, which a choice replaces. */
  readonly span: Span;
  readonly phrases: readonly Phrase[];
  /** The graph's vertices in order of first mention, if one fits here. */
  readonly vertices: readonly string[];
  /** Whether this is a question that cannot end here. */
  readonly isDue: boolean;
}

/** Whether `after any edge fails` applies to a question. */
export type CanFail = (type: QuestionNode['$type']) => boolean;

const phrase = (text: string, meaning: string, label = text.replace(BLANK, '$1')) => ({ label, text, meaning });

/** Looks only at the words before the cursor in its statement, so errors elsewhere do not matter. */
export function continuationsAt(syntax: Syntax, offset: number, canFail: CanFail): Continuations | undefined {
  const { offset: base = 0, block } = lastBy(syntax.blocks, offset) ?? {};
  const cursor = cursorIn(block?.text ?? '', offset - base);
  if (!cursor) return undefined;
  const { before, typed, span } = cursor;
  const around = surroundings(syntax, offset, typed && base + typed.offset);
  const { phrases, takesVertex, isDue } =
    before.length > 0 ? optionsAfter(before, around.kinds, canFail) : openings(around);
  const vertices: string[] = [];
  const add = ({ name }: { name: number }) => vertices.push(syntax.vocabulary.names[name]);
  if (takesVertex) eachFirstMention(syntax, [around.section], add, typed && base + typed.offset);
  return { span: { offset: base + span.offset, end: base + span.end }, phrases, vertices, isDue };
}

/** Nothing within a comment or a sign. */
function cursorIn(text: string, offset: number): { before: Word[]; typed: Word | undefined; span: Span } | undefined {
  const scanned = scan(text);
  if (isInComment(text, scanned, offset)) return undefined;
  const statement = lastBy(scanned.statements, offset - 1);
  const words = statement && offset <= statement.reach ? statement.words : [];
  const before = words.filter((word) => word.offset < offset);
  const last = before.at(-1);
  const typed = last && offset <= last.end && /^["\p{L}\p{N}_]/u.test(last.text) ? before.pop() : undefined;
  if (!typed && last && offset < last.end) return undefined;
  const span = {
    offset: typed?.offset ?? offset,
    end: typed && isWhole(words.slice(before.length)) ? typed.end : offset,
  };
  return { before: last?.kind === '{' || last?.kind === '}' ? [] : before, typed, span };
}

/** A quote that was just opened runs on to the line's end, or pairs up with that of a later name. */
function isWhole(words: readonly Word[]): boolean {
  return !words[0].text.startsWith('"') || !words.some(({ kind, text }) => kind === INVALID && text.startsWith('"'));
}

function isInComment(text: string, { statements, comments, endsInComment }: Scan, offset: number): boolean {
  if (endsInComment && statements[statements.length - 1].offset < offset) return true;
  const comment = lastBy(comments, offset - 1);
  return (
    comment !== undefined &&
    (offset < comment.end || (offset === comment.end && !text.startsWith('/*', comment.offset)))
  );
}

/** The word being typed does not count, though it may spell a header for the moment. */
function surroundings(syntax: Syntax, offset: number, typedAt: number | undefined) {
  const opensHere = ({ header }: Syntax['sections'][number]) => header !== undefined && header.offset === typedAt;
  const found =
    sectionAt(syntax, offset - 1).close?.end === offset ? sectionAt(syntax, offset) : sectionAt(syntax, offset - 1);
  const section = opensHere(found) ? syntax.sections[syntax.sections.indexOf(found) - 1] : found;
  const hasHeaders = syntax.sections.some((other) => other.header && !opensHere(other));
  const isEmpty = () =>
    section.runs.every(
      ({ base, run }) =>
        run.questions.length === 0 && run.mentions.every((mention) => base + mention.offset === typedAt),
    );
  const kind = section.header?.kind ?? bareKindOf(section);
  const kinds: SectionKind[] = kind ? [kind] : ['graph', 'digraph'];
  return {
    section,
    kinds,
    admitsHeaders: hasHeaders ? !section.header : isEmpty(),
    admitsStatements: !hasHeaders || section.header !== undefined,
  };
}

interface Options {
  readonly phrases: readonly Phrase[];
  readonly takesVertex: boolean;
  readonly isDue: boolean;
}

function openings({ kinds, admitsHeaders, admitsStatements }: ReturnType<typeof surroundings>): Options {
  const headers = Object.entries(KINDS).map(([kind, { starter, meaning }]) =>
    phrase(`${kind} <Name> {\n\t${starter.join('\n\t')}\n}`, meaning, kind),
  );
  const verbs = placesAfter(State.START.places[0]).filter((place) => place.meaning && suits(place, kinds));
  const statements = [
    ...verbs.flatMap((place) =>
      place.rule === 'Chain' ? phrasesFrom(place, kinds) : phrase(place.token, place.meaning ?? ''),
    ),
    ...Object.entries(KINDS[kinds[0]].snippets).map(([label, [text, meaning]]) => phrase(text, meaning, label)),
  ];
  const phrases = [...(admitsHeaders ? headers : []), ...(admitsStatements ? statements : [])];
  return { phrases, takesVertex: admitsStatements, isDue: false };
}

function optionsAfter(before: readonly Word[], kinds: readonly SectionKind[], canFail: CanFail): Options {
  let state: State | undefined = State.START;
  let asked: number[] = [];
  for (const { kind, text } of before) {
    state = state?.after(kind === 'NAME' && isSoftKeyword(text) ? text : kind);
    const questions = state?.places.filter(mayPause).flatMap(({ question }) => question ?? []) ?? [];
    if (questions.length > 0) asked = questions;
  }
  const places = (state?.places ?? []).filter((place) => place.rule !== 'Header' && suits(place, kinds));
  const fails = asked.some((question) => canFail(QUESTIONS[question].type));
  const next = [...new Set(places.flatMap(placesAfter))].filter(
    (place) => suits(place, kinds) && (fails || place.rule !== 'Failure'),
  );
  const phrases = new Map(next.flatMap((place) => phrasesFrom(place, kinds)).map((found) => [found.text, found]));
  return {
    phrases: [...phrases.values()],
    takesVertex: next.some(({ token }) => token === 'NAME'),
    isDue: isQuestion(before) && !places.some(mayEnd),
  };
}

/** Whether a question may be complete here. */
const mayPause = (place: Place) => placesAfter(place).some(({ question }) => question === undefined);

function suits({ token, question, kinds: own }: Place, kinds: readonly SectionKind[]): boolean {
  if (question !== undefined) return kinds.some((kind) => kind in QUESTIONS[question].meanings);
  if (isArrow(token)) return kinds.some((kind) => KINDS[kind].arrows.some((arrow) => arrow === token));
  return own === undefined || kinds.some((kind) => own.includes(kind));
}

/** What a keyword leads to, as far as the statement may end or a vertex is due. */
function phrasesFrom(place: Place, kinds: readonly SectionKind[]): Phrase[] {
  const { token, meaning = '' } = place;
  if (/^[A-Z]/.test(token)) return [];
  if (place.question !== undefined) {
    const question = QUESTIONS[place.question];
    const rest = partsOf(question).slice(-partsFrom(place));
    return [phrase(rest.join(' '), kinds.map((kind) => question.meanings[kind]).find(Boolean) ?? '')];
  }
  return meaning || isWordToken(token) ? textsFrom(place).map((text) => phrase(text, meaning)) : [];
}

/** How many parts of its question are left, this one included. */
function partsFrom(place: Place): number {
  return mayPause(place) ? 1 : 1 + partsFrom(placesAfter(place)[0]);
}

function textsFrom(place: Place): string[] {
  const text = place.token === 'NUMBER' ? '<N>' : place.token;
  const next = placesAfter(place);
  if (mayEnd(place) || next.some(({ token }) => token === 'NAME')) return [text];
  return next.flatMap(textsFrom).map((rest) => `${text} ${rest}`);
}
