// The words that people use in questions. The grammar's aliases say which of them make up which question.
import { KEYWORDS } from '../automaton.js';
import { slipFor } from '../names.js';
import { QUESTIONS, type QuestionSyntax } from '../tables.js';

/** By what they mean. The first have no meaning of their own. */
const SYNONYMS: Readonly<Record<string, string>> = {
  '': 'the of for total overall all me is what whats how many much number count graph network project task vertex node there',
  min: 'minimum minimal shortest smallest least lowest cheapest lightest fastest quickest',
  max: 'maximum longest largest greatest highest biggest slowest',
  'max weight': 'heaviest',
  'min path': 'dijkstra',
  best: 'optimal optimum',
  second: '2nd next',
  path: 'route way',
  distance: 'dist far',
  cycle: 'loop circuit',
  through: 'via containing including',
  matching: 'match',
  pairing: 'pairs',
  components: 'component',
  weight: 'weighted cost',
  length: 'time duration long latency',
  center: 'centre centers centres',
  rate: 'convert conversion exchange',
  strongly: 'strong',
  slack: 'float',
};

/** They say what is counted, which every question leaves to the graph. */
const MEASURES = ['weight', 'length'];

const phrasesOf = ({ parts, aliases = [] }: QuestionSyntax) => [
  parts.flatMap(({ token, feature }) => (feature || !/^[a-z]/.test(token) || token === 'to' ? [] : token)),
  ...aliases.map((alias) => alias.split(' ')),
];

const MEANINGS = new Map<string, string[]>([
  ...[...QUESTIONS.flatMap(phrasesOf).flat(), ...MEASURES].map((word): [string, string[]] => [word, [word]]),
  ...Object.entries(SYNONYMS).flatMap(([meaning, words]) =>
    words.split(' ').map((word): [string, string[]] => [word, meaning.split(' ').filter(Boolean)]),
  ),
]);

/** Real words that lie a slip away from one of ours, or that would end up in a name. */
const OTHER_WORDS = 'from to and between paths routes least last cut flow tree degree with by in on at not no only';
const NO_SLIPS = new Set(OTHER_WORDS.split(' '));

export const isQuestionWord = (word: string) =>
  [MEANINGS, KEYWORDS, NO_SLIPS].some((words) => words.has(word.toLowerCase()));

/** Also of `shortest_path` and `shortestPath`, and of a misspelt word. Nothing for a word that is not known. */
export function meaningOf(token: string): string[] | undefined {
  const words = token.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ').toLowerCase();
  const meanings = words
    .split(/[ _-]/)
    .map((word) =>
      MEANINGS.get(MEANINGS.has(word) || NO_SLIPS.has(word) ? word : (slipFor(word, MEANINGS.keys()) ?? '')),
    );
  return meanings.includes(undefined) ? undefined : (meanings as string[][]).flat();
}

const keyOf = (meanings: readonly string[]) => [...new Set(meanings)].sort().join(' ');

const knownKeys = new Map<QuestionSyntax, string[]>();

function keysOf(question: QuestionSyntax): string[] {
  const keys =
    knownKeys.get(question) ??
    phrasesOf(question).map((words) => keyOf(words.flatMap((word) => MEANINGS.get(word) ?? [])));
  knownKeys.set(question, keys);
  return keys;
}

/** Those of the candidates that these words ask for, in whatever order. Own words come before an alias. */
export function questionsMeaning(meanings: readonly string[], candidates: readonly QuestionSyntax[]): QuestionSyntax[] {
  const rank = (question: QuestionSyntax, key: string) => keysOf(question).indexOf(key);
  for (const key of [keyOf(meanings), keyOf(meanings.filter((meaning) => !MEASURES.includes(meaning)))]) {
    const found = candidates.filter((question) => rank(question, key) >= 0);
    if (found.length > 0) return found.sort((a, b) => Math.sign(rank(a, key)) - Math.sign(rank(b, key)));
  }
  return [];
}
