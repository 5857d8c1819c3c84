import { isWordToken } from './automaton.js';
import { asGuess, expectedAfter, type Mistake, needsQuotes, problem, rewrite } from './mistake.js';
import { excerpt, slipFor } from './names.js';
import type { Problem } from './problem.js';
import { isAllowed, labelOf, menuFor, oneOf } from './questions.js';
import { allOf } from './readings/loose-text.js';
import { isQuestionWord, meaningOf, questionsMeaning } from './readings/question-words.js';
import { mayBeOneName } from './readings/questions.js';
import { INVALID, type Word } from './scanner.js';
import { spanBetween } from './span.js';
import { QUESTIONS } from './tables.js';

const COMPARISONS: Record<string, string> = { '=': '==', '===': '==', '=<': '<=', '=>': '>=', '≤': '<=', '≥': '>=' };
const compares = ({ text }: Word) => /^[<>=≤≥]/.test(text) && text !== '<->';

/** For a faulty `show` or `expect`. */
export function explainQuestion(mistake: Mistake): Problem {
  const { text, words, at } = mistake;
  const { expected } = mistake.state;
  const word = words.at(at);
  const incomplete = explainMissingOperands(mistake);
  if (incomplete) return incomplete;
  if (at === 1) return explainUnknownQuestion(mistake);

  const comparison = word?.kind === INVALID && Object.hasOwn(COMPARISONS, word.text) && COMPARISONS[word.text];
  if (word && comparison && expected.has(comparison)) return rewrite('syntax', word, word.text, comparison);
  if (word && words[0].kind === 'show' && expected.has('END') && compares(word))
    return problem('syntax', words[0], 'show takes no comparison; write expect to assert one', 'expect');
  if (word?.kind === 'without' && words[at - 1].place?.rule === 'Failure' && expected.has('END'))
    return problem('syntax', word, 'without comes before after');
  if (word && (word.kind === 'without' || word.kind === 'after') && expected.has('=='))
    return problem('syntax', word, `the comparison comes before ${word.kind}, as in <= 3 ${word.kind} …`);

  const keywords = [...expected].filter((token) => isWordToken(token) && token.length > 3);
  const meant = word && keywordMeant(word, keywords);
  if (word && meant) return rewrite('syntax', word, word.text, meant);
  const unquoted = needsQuotes(text, vertexInQuestion(mistake));
  const isOneName = unquoted && mayBeOneName(text.slice(unquoted.span.offset, unquoted.span.end), mistake);
  if (isOneName) return unquoted;
  if (expected.has('NAME') && !expected.has('END')) return expectedAfter(mistake, 'a vertex');
  if (expected.has(',')) return expectedAfter(mistake, 'a comma or the end of the statement');
  if (expected.has('END')) return expectedAfter(mistake, 'the end of the statement');
  if (expected.has('==')) return expectedAfter(mistake, 'a comparison (<=, >=, <, > or ==) and a number');
  return expectedAfter(mistake, oneOf([...expected].map((token) => `"${token}"`)));
}

/** `show shortest path` is understood, but does not say between which vertices. */
function explainMissingOperands({ words, kind = 'graph' }: Mistake): Problem | undefined {
  const [verb, ...rest] = words;
  const meanings = allOf(rest.map(({ text }) => meaningOf(text)))?.flat();
  if (!meanings?.length || rest.length > 4) return undefined;
  const question = questionsMeaning(
    meanings,
    QUESTIONS.filter((each) => isAllowed(each, kind)),
  ).at(0);
  if (!question?.parts.some(({ token }) => token === 'NAME') || question.parts[0].token === rest[0].text)
    return undefined;
  return problem('syntax', spanBetween(verb, words[words.length - 1]), `write ${verb.text} ${labelOf(question)}`);
}

/** A word that means something else is no slip, however close. */
function keywordMeant({ text }: Word, keywords: readonly string[]): string | undefined {
  const meant = slipFor(text, keywords);
  return meant === text.toLowerCase() || !isQuestionWord(text) ? meant : undefined;
}

function explainUnknownQuestion({ text, words, state, kind = 'graph' }: Mistake): Problem {
  const [verb] = words;
  const word = words.at(1);
  if (!word) return problem('syntax', verb, `expected a question after ${verb.text}: ${menuFor(kind)}`);
  const ofOtherVerb = QUESTIONS.find(({ parts }) => parts[0].token === word.kind);
  if (ofOtherVerb) {
    const label = labelOf(ofOtherVerb);
    if (verb.kind !== 'show')
      return asGuess(problem('syntax', verb, `${label} lists vertices, so it goes with show`, 'show'));
    const whole = spanBetween(verb, words[words.length - 1]);
    const message = `a ${label} is always shown; write expect ${label} to allow one`;
    return asGuess(problem('syntax', whole, message, '', `expect${text.slice(verb.end, whole.end)}`));
  }
  const openers = QUESTIONS.filter((question) => isAllowed(question, kind)).map(({ parts }) => parts[0].token);
  const meant = keywordMeant(
    word,
    [...new Set(openers)].filter((token) => state.expected.has(token)),
  );
  if (meant) return problem('syntax', word, `${excerpt(word.text)} is not a question; did you mean ${meant}?`, meant);
  return problem('syntax', word, `${excerpt(word.text)} is not a question; ask for ${menuFor(kind)}`);
}

/** The words that stand where the question has a vertex, if the mistake lies among them. */
function vertexInQuestion({ words, at, state }: Mistake): readonly Word[] {
  const isBegun = words[at - 1].kind === 'NAME';
  const following = (isBegun ? state : state.after('NAME'))?.expected;
  if (!following || (at < words.length && compares(words[at]))) return [];
  const first = isBegun ? at - 1 : at;
  const next = words.findIndex((word, index) => index > first && (following.has(word.text) || compares(word)));
  const end = next < 0 && (following.has('END') || following.has('==')) ? words.length : next;
  return at < end ? words.slice(first, end) : [];
}
