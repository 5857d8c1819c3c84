// A question in the user's own words: `show the shortest route from a to b`.
import { isAllowed } from '../questions.js';
import { QUESTIONS, type QuestionSyntax } from '../tables.js';
import { allOf, type LooseText, type Name } from './loose-text.js';
import { type Clauses, clausesOf } from './question-clauses.js';
import { isQuestionWord, meaningOf, questionsMeaning } from './question-words.js';
import type { Reading, Surroundings } from './reading.js';

const MOST_WORDS = 16;
const TOKEN = /<?-{1,2}>|--|→|[(),]|(?:(?!-[->])[^\s(),→])+/gu;
const IS_PUNCTUATION = /^[(),]$/;
const LEADS_TO = /^(?:to|into|-+>|--|-|→)$/i;
const LEADS_FROM = /^(?:from|between)$/i;
const SIZE =
  /\b(?:of|with)\s+(?:size\s+|length\s+|at\s+most\s+|up\s+to\s+)?(\d+)(?:\s+(?:edges|pairs|trades|hops|legs))?$/i;

interface Token {
  readonly text: string;
  readonly offset: number;
  readonly meaning: readonly string[] | undefined;
}

/** The tokens from `first` up to `end`, taken as a name. */
interface Operand extends Name {
  readonly first: number;
  readonly end: number;
}

interface Asked {
  readonly question: QuestionSyntax;
  readonly operands: readonly Name[];
  /** Whether it stands as the grammar has it, so that the mistake lies in another clause. */
  readonly isLiteral: boolean;
}

/** Whether words without quotes are more likely one name than a name beside words that we do not know. */
export function mayBeOneName(name: string, { hasVertex }: Surroundings): boolean {
  return hasVertex(name) || !name.split(/\s+/).some((word) => isQuestionWord(word) || hasVertex(word));
}

export function readQuestion(loose: LooseText, surroundings: Surroundings): Reading[] {
  const clauses = clausesOf(loose, surroundings);
  if (!clauses) return [];
  const { verb, core, comparison } = clauses;
  // Without a verb, these are an edge and a duration.
  if (!verb && (/->|--|→/.test(core) || comparison?.operator === '==')) return [];
  const size = SIZE.exec(core);
  const asked = [
    ...askedBy(core, undefined, loose, surroundings),
    ...(size ? askedBy(core.slice(0, size.index), size[1], loose, surroundings) : []),
  ];
  const needsProof = (found: Asked) => !verb && found.operands.length > 0 && !/\s(?:to|and)\s|\(/i.test(core);
  const likely = asked.filter(
    (found) => !needsProof(found) || found.operands.every(({ name }) => surroundings.hasVertex(name)),
  );
  const literal = likely.filter(({ isLiteral }) => isLiteral);
  return (literal.length > 0 ? literal : likely).flatMap(({ question, operands }) =>
    statementsFor(question, operands, clauses).map((text) => ({ text, names: operands.map(({ name }) => name) })),
  );
}

function statementsFor(
  question: QuestionSyntax,
  operands: readonly Name[],
  { verb, comparison, whatIf }: Clauses,
): string[] {
  const asked = wordsOf(question, operands);
  if (question.rule === 'Presence') return verb === 'expect' && !comparison ? [`expect ${asked}${whatIf}`] : [];
  if (question.rule === 'Listing')
    return comparison?.operator === '<=' && verb !== 'expect' ? [`show ${asked} ${comparison.value}${whatIf}`] : [];
  if (!comparison) return verb === 'expect' ? [] : [`show ${asked}${whatIf}`];
  const operators = comparison.operator ? [comparison.operator] : ['==', '<='];
  return operators.map((operator) => `expect ${asked} ${operator} ${comparison.value}${whatIf}`);
}

function wordsOf({ parts }: QuestionSyntax, operands: readonly Name[]): string {
  let next = 0;
  return parts.flatMap(({ token, feature }) => (feature ? (operands.at(next++)?.written ?? []) : token)).join(' ');
}

const blanksOf = ({ parts }: QuestionSyntax) =>
  parts.flatMap(({ token, feature }) => (feature && feature !== 'bound' ? token : [])).join();

/** Tries each choice of up to two names, and asks what the other words mean. */
function askedBy(core: string, size: string | undefined, loose: LooseText, surroundings: Surroundings): Asked[] {
  const tokens = Array.from(core.matchAll(TOKEN), ({ 0: text, index }) => ({ text, offset: index }));
  if (tokens.length > MOST_WORDS) return [];
  const words = tokens.map((token) => ({
    ...token,
    meaning: IS_PUNCTUATION.test(token.text) ? [] : meaningOf(token.text),
  }));
  if (!words.some(({ meaning }) => meaning?.length)) return [];
  const names = namesAmong(words, core, loose, surroundings);
  const pairs = names.flatMap((one) => names.filter((other) => other.first >= one.end).map((other) => [one, other]));
  const offered = QUESTIONS.filter((question) => isAllowed(question, surroundings.kind ?? 'graph'));

  return [[], ...names.map((name) => [name]), ...pairs].flatMap((chosen) => {
    const placed = placeOperands(words, chosen, surroundings);
    if (!placed) return [];
    const operands: Name[] = [...placed.operands, ...(size === undefined ? [] : [{ name: size, written: size }])];
    const blanks = [...chosen.map(() => 'NAME'), ...(size === undefined ? [] : ['NUMBER'])].join();
    const fitting = offered.filter((question) => blanksOf(question) === blanks);
    const asWritten = [loose.plain(core), ...(size === undefined ? [] : ['of', size])].join(' ').replace(/\s+/g, ' ');
    const plain = operands.map(({ name }) => ({ name, written: name }));
    return questionsMeaning(placed.meanings, fitting).map((question) => ({
      question,
      operands,
      isLiteral: wordsOf(question, plain) === asWritten,
    }));
  });
}

function namesAmong(words: readonly Token[], core: string, loose: LooseText, surroundings: Surroundings): Operand[] {
  return words.flatMap(({ offset }, first) =>
    words.slice(first).flatMap((last, more) => {
      const part = core.slice(offset, last.offset + last.text.length);
      const found = loose.name(part);
      if (!found) return [];
      const isPlausible =
        loose.isQuoted(part) ||
        surroundings.hasVertex(found.name) ||
        (!/[(),]/.test(part) && !LEADS_TO.test(last.text) && mayBeOneName(found.name, surroundings));
      return isPlausible ? { ...found, first, end: first + more + 1 } : [];
    }),
  );
}

/** Puts the names in the question's order, and gives the meanings of the words around them. */
function placeOperands(words: readonly Token[], chosen: readonly Operand[], { hasVertex }: Surroundings) {
  const leads = chosen.map(({ first }, index) => (first > (chosen[index - 1]?.end ?? 0) ? words[first - 1].text : ''));
  const isReversed = leads.length === 2 && /^from$/i.test(leads[1]);
  const [start = '', goal = ''] = isReversed ? leads.toReversed() : leads;
  const prepositions = [LEADS_FROM.test(start), LEADS_TO.test(goal) || /^and$/i.test(goal)];
  if (chosen.length === 2) {
    const between = words.slice(chosen[0].end, chosen[1].first);
    if (between.some(({ meaning }) => meaning?.length)) return undefined;
    // In `distance New York Boston`, only the graph can tell where one name ends.
    if (between.length === 0 && chosen.some(({ first, end, name }) => end - first > 1 && !hasVertex(name)))
      return undefined;
  }
  const operands = isReversed ? chosen.toReversed() : chosen;
  const isTaken = (at: number) =>
    operands.some(({ first, end }, index) => at >= first - Number(prepositions[index]) && at < end);
  const meanings = allOf(words.filter((_, at) => !isTaken(at)).map(({ meaning }) => meaning))?.flat();
  return meanings && { operands, meanings };
}
