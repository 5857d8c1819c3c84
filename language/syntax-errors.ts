import { applyEdits } from './edit.js';
import { FEE, isArrow as isArrowToken, isGraphKind, KINDS } from './kinds.js';
import { FILE_LIMITS, formatCount } from './limits.js';
import { ARROW_LIKE, CURLY_STRING, DASHES, pointsBackwards, pointsForwards, straighten } from './lookalikes.js';
import { asGuess, expectedAfter, type Mistake, needsQuotes, problem, rewrite } from './mistake.js';
import { codePoint, excerpt, quote, RESERVED_WORDS, slipFor, writeName } from './names.js';
import type { Problem, ProblemCode } from './problem.js';
import { explainQuestion } from './question-errors.js';
import { oneOf } from './questions.js';
import { isHeader, isJoint } from './roles.js';
import { INVALID, isQuestion, type Word } from './scanner.js';
import { type Span, spanBetween } from './span.js';
import { type SectionKind, TERMINALS } from './tables.js';

/** Explains the word that does not fit. Its fixes are proposals, which `mend.ts` tries. */
export function explainSyntaxError(mistake: Mistake): Problem {
  const { words, at } = mistake;
  const { expected } = mistake.state;
  const word = words.at(at);
  const lexical = word?.kind === INVALID ? (explainLookalikes(mistake) ?? explainBadToken(word, mistake)) : undefined;
  if (lexical) return lexical;
  if (expected.has('NUMBER')) return explainNumber(mistake);
  if (isHeader(words)) return explainHeader(mistake);
  if (isQuestion(words)) return explainQuestion(mistake);
  // The grammar has followed `plan b -- c` as a header for a while.
  return explainChain(words[0].place?.rule === 'Header' ? { ...mistake, at: 1 } : mistake);
}

export function unclosedSection({ kind, name }: { kind: SectionKind; name: string | null }, brace: Span): Problem {
  const graph = name === null ? KINDS[kind].here : excerpt(writeName(name));
  return problem('syntax', brace, `expected a } to close ${graph}`);
}

const arrowOf = ({ kind }: Mistake) => kind && KINDS[kind].arrows[0];

/** A statement gets one error, so where a word processor changed several signs in it, one fix mends them all. */
function explainLookalikes(mistake: Mistake): Problem | undefined {
  const { text, words } = mistake;
  const { offset, end } = spanBetween(words[0], words[words.length - 1]);
  if (end - offset > FILE_LIMITS.nameLength) return undefined;
  const written = text.slice(offset, end);
  const edits = straighten(written, arrowOf(mistake));
  return edits.length > 1
    ? rewrite('lookalike-character', { offset, end }, written, applyEdits(written, edits))
    : undefined;
}

function explainBadToken(word: Word, { words, state: { expected } }: Mistake): Problem | undefined {
  const { text, offset } = word;
  if (text.startsWith('/*'))
    return problem('syntax', { offset, end: offset + 2 }, 'expected a */ to close this comment');
  if (expected.has('NUMBER')) return undefined;
  if (RESERVED_WORDS.includes(text) && (isHeader(words) || !expected.has('END'))) return reservedWord(word);
  if (text.length > FILE_LIMITS.nameLength && /^["\p{L}\p{N}_]/u.test(text)) {
    return problem('too-large', word, `a name holds at most ${formatCount(FILE_LIMITS.nameLength)} characters`);
  }
  if (/^"(?:[^\\]|\\.)*"$/s.test(text)) {
    const mended = text.replace(/\\(["\\])?/g, (escape, known) => (known ? escape : '\\\\'));
    return problem('syntax', word, 'in a name, write a backslash as \\\\; the only other escape is \\"', mended);
  }
  if (text.startsWith('"')) return problem('syntax', word, 'expected a " to close this name on its line');
  if (CURLY_STRING.exec(text)?.[0] === text)
    return rewrite('lookalike-character', word, text, quote(text.slice(1, -1)));
  if (/^[：；]$/.test(text)) return rewrite('lookalike-character', word, text, text.normalize('NFKC'));
  if (/^[\p{Cc}\p{Cf}\p{Cs}]$/u.test(text)) {
    return problem('lookalike-character', word, `remove the invisible character ${codePoint(text)}`, '');
  }
  return undefined;
}

function reservedWord(word: Word): Problem {
  const quoted = quote(word.text);
  return problem('needs-quotes', word, `${word.text} is a keyword; as a name, write ${quoted}`, quoted);
}

/** With its unit, if it has one. */
const WHOLE_NUMBER = new RegExp(`^${TERMINALS.NUMBER.source}(?:%|${TERMINALS.UNIT.source})?$`, 'u');
const DASH = new RegExp(`[${DASHES}]\\s*`, 'g');

const VALUE_NAMES = { graph: 'a weight', digraph: 'a weight', plan: 'a time', rates: 'a rate' };
const EXAMPLES = {
  graph: '3, -0.25 or 1e3',
  digraph: '3, -0.25 or 1e3',
  plan: '3d, 1d..5d or ..40d',
  rates: '0.92, 92% or 1/1.087',
};

function explainNumber(mistake: Mistake): Problem {
  const { words, at } = mistake;
  const wanted = words[at - 1].kind === ':' ? VALUE_NAMES[mistake.kind ?? 'graph'] : 'a number';
  const word = words.at(at);
  if (!word) return expectedAfter(mistake, wanted);
  const { text } = word;
  const rewriteAs = (code: ProblemCode, ...guesses: string[]) => {
    const numbers = guesses.filter((guess) => WHOLE_NUMBER.test(guess));
    return numbers.length > 0 ? rewrite(code, word, text, ...numbers) : undefined;
  };
  if (/^[^,]+,$/.test(text) && WHOLE_NUMBER.test(text.slice(0, -1))) {
    return problem('syntax', { offset: word.end - 1, end: word.end }, 'separate statements with ; or a line end', ';');
  }
  const ends = mistake.kind === 'plan' ? text.split(/(?<=[\p{L}\d])[-–](?=\d)/u) : [];
  if (ends.length === 2 && ends.every((end) => WHOLE_NUMBER.test(end)))
    return rewrite('syntax', word, text, ends.join('..'));
  const grouped = /^[+\-−]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?\p{L}*$/u.test(text) ? text.replaceAll(',', '') : '';
  const european = /^[+\-−]?\d{1,3}(\.\d{3})+,\d+\p{L}*$/u.test(text) ? text.replaceAll('.', '') : text;
  return (
    rewriteAs('decimal-comma', european.replace(',', '.'), grouped) ??
    rewriteAs(
      'lookalike-character',
      text
        .replace(DASH, '-')
        .replace(/\p{Cf}/gu, '')
        .normalize('NFKC'),
    ) ??
    rewriteAs('syntax', text.replace(/[\s"'_]|\.$/g, '')) ??
    expectedAfter(mistake, `${wanted} such as ${EXAMPLES[mistake.kind ?? 'graph']}`)
  );
}

function explainHeader(mistake: Mistake): Problem {
  const { words, at } = mistake;
  const isGraph = isGraphKind(words[0].kind as SectionKind);
  if (at === 0 && !isGraph) return explainChain({ ...mistake, at: 1 });
  if (at === 0)
    return words.length === 1
      ? reservedWord(words[0])
      : problem('syntax', words[0], 'expected a } before the next graph');
  if (at === words.length && !isGraph)
    return problem('syntax', words[at - 1], `expected { after ${excerpt(words[at - 1].text)}, on the same line`);
  const name = words.slice(1, words[words.length - 1].kind === '{' ? -1 : undefined);
  if (at === words.length || name.some(isJoint)) return expectedAfter(mistake, '{');
  return needsQuotes(mistake.text, name) ?? expectedAfter(mistake, '{');
}

const isArrow = ({ kind }: Word) => isArrowToken(kind);

function explainChain(mistake: Mistake): Problem {
  const { text, words, at } = mistake;
  const word = words.at(at);
  if (!word || (isJoint(word) && at > 0 && isArrow(words[at - 1])))
    return expectedAfter({ ...mistake, words: words.slice(0, at) }, 'a vertex');
  if (word.kind === '}') return asGuess(problem('syntax', word, 'this } closes no graph', ''));
  if (word.kind === INVALID && RESERVED_WORDS.includes(word.text) && at === words.length - 1 && at > 1)
    return reservedWord(word);
  if (words.some(({ kind, place }) => kind === ':' && place)) {
    if (word.text === ',') return problem('syntax', word, 'separate statements with ; or a line end', ';');
    if (!isArrow(word)) return explainGroupedDigits(mistake) ?? expectedAfter(mistake, 'the end of the statement');
    return problem('syntax', word, 'a chain has one weight, at its end; write edges of different weights apart');
  }
  if (isArrow(word)) return problem('syntax', word, `expected a vertex before ${word.text}`);
  if (word.kind === ':' && at === 0) return problem('syntax', word, 'expected a vertex before :');

  const hasArrow = words.some(isArrow);
  const guess = hasArrow ? explainMissingColon(mistake, word) : explainWithoutArrow(mistake, word);
  if (guess) return guess;
  if (word.kind === '{') return problem('syntax', word, 'braces only enclose a graph; write each edge on its own');
  const operand = wordsBetweenJoints(words, at);
  const glued = at > 0 && words[at - 1].end === word.offset && words[at + 1]?.offset === word.end;
  const hasOtherArrow =
    words.some(({ text }) => text !== word.text && ARROW_LIKE.test(text)) || hasSpacedTwin(words, word);
  const arrow = hasOtherArrow && glued && word.text.length === 1 ? undefined : explainArrow(mistake, word);
  if (arrow) return arrow;
  if (word.text === ',') return problem('syntax', word, 'separate statements with ; or a line end');
  const unquoted = needsQuotes(text, operand);
  if (unquoted && mistake.kind === 'plan' && hasArrow && operand.length === 2 && mistake.state.expected.has('of')) {
    const readings = [`${operand[0].text} of ${operand[1].text}`, ...(unquoted.data?.replacements ?? [])];
    return asGuess(problem('syntax', unquoted.span, `write ${oneOf(readings.map(excerpt))}`, ...readings));
  }
  if (unquoted) return unquoted;
  if (at === 0) return problem('syntax', word, `expected a vertex, show or expect, not ${excerpt(word.text)}`);
  return expectedAfter(mistake, isArrow(words[at - 1]) ? 'a vertex' : 'an arrow, : or the end of the statement');
}

/** As in `Baden–Baden – Basel`, where the first dash belongs to a name. */
function hasSpacedTwin(words: readonly Word[], { text }: Word): boolean {
  return words.some((word, index) => index > 0 && word.text === text && words[index - 1].end < word.offset);
}

/** `1 000`, often with a non-breaking space. */
function explainGroupedDigits({ text, words, at }: Mistake): Problem | undefined {
  const span = spanBetween(words[at - 1], words[words.length - 1]);
  const written = text.slice(span.offset, span.end);
  const isGrouped = /^[+\-−]?\d{1,3}(?:\s\d{3}){1,5}(?:\.\d+)?$/.test(written);
  return isGrouped ? rewrite('syntax', span, written, written.replace(/\s/g, '')) : undefined;
}

function wordsBetweenJoints(words: readonly Word[], at: number): readonly Word[] {
  const joins = (word: Word, index: number) =>
    isJoint(word) || (ARROW_LIKE.test(word.text) && index > 0 && words[index - 1].end < word.offset);
  const after = words.findIndex((word, index) => index > at && joins(word, index));
  const before = words.findLastIndex((word, index) => index < at && joins(word, index));
  return words.slice(before + 1, after < 0 ? undefined : after);
}

/** `a -- b 3`, `a -- b = 3`, or DOT's `a -- b [weight=3]`. */
function explainMissingColon({ text, words, at }: Mistake, word: Word): Problem | undefined {
  if (at < 3 || isArrow(words[at - 1])) return undefined;
  const span = spanBetween(word, words[words.length - 1]);
  if (span.end - span.offset > FILE_LIMITS.nameLength) return undefined;
  const rest = text.slice(span.offset, span.end);
  const weight = rest.replace(/^(?:[=,(]|\[\s*(?:weight|label|len)\s*=)\s*"?|"?\s*[\])]$/g, '');
  const apart = weight !== rest || words[at - 1].end < word.offset;
  if (apart && WHOLE_NUMBER.test(weight))
    return problem('syntax', span, `write the weight after a colon: ": ${weight}"`, `: ${weight}`);
  return word.text === '['
    ? problem('syntax', span, 'an edge has no attributes, only a weight after a colon')
    : undefined;
}

/** A misspelt keyword, or a row of an edge list. */
function explainWithoutArrow(mistake: Mistake, word: Word): Problem | undefined {
  const { words, at, kind: around } = mistake;
  const arrow = arrowOf(mistake);
  const opensBlock = words.some(({ kind }) => kind === '{');
  if (at !== 1 && !opensBlock) return undefined;
  const [first] = words;
  const meant = slipFor(first.text, opensBlock ? Object.keys(KINDS) : ['show', 'expect']);
  if (meant && meant !== first.text && first.text.length > 2 && (opensBlock || /^[a-z]+$/.test(word.kind)))
    return rewrite('syntax', first, first.text, meant);
  if (opensBlock && around) return problem('syntax', first, `there are no blocks within ${KINDS[around].noun}`);
  if (first.kind === '{')
    return problem(
      'syntax',
      first,
      'this { opens nothing; that of a plan or of rates stands on the line of its header',
    );
  if (opensBlock) return problem('syntax', first, `expected ${oneOf(Object.keys(KINDS))}, then a name and {`);
  const value = mistake.text.slice(word.offset, words[words.length - 1].end);
  const takesValue = around === 'plan' || (around === 'rates' && first.text === FEE);
  if (takesValue && WHOLE_NUMBER.test(value.replace(' ', '')))
    return problem(
      'syntax',
      spanBetween(word, words[words.length - 1]),
      `write the ${around === 'plan' ? 'duration' : FEE} after a colon: ": ${excerpt(value)}"`,
      `: ${value}`,
    );
  if (words.some(({ kind }) => kind === ':') && around === 'plan') return undefined;
  if (word.kind === INVALID && word.text !== ',') return undefined;
  const message = `expected ${arrow ?? '-- or ->'} between two vertices; a name with spaces or commas needs quotes`;
  return problem('syntax', spanBetween(first, words[words.length - 1]), message);
}

function explainArrow(mistake: Mistake, word: Word): Problem | undefined {
  const { at, kind = 'digraph' } = mistake;
  const arrow = arrowOf(mistake);
  const { text } = word;
  if (at === 0 || !ARROW_LIKE.test(text) || text === '=') return undefined;
  const [backwards, forwards] = [pointsBackwards(text), pointsForwards(text)];
  const code = /^[-<>=]+$/.test(text) ? 'syntax' : 'lookalike-character';
  if (backwards && forwards && kind === 'digraph') return rewrite(code, word, text, '<->');
  if (backwards && arrow !== '--') {
    const advice = forwards ? 'write one -> for each direction' : 'swap the vertices and write ->';
    return problem('syntax', word, `there is no ${excerpt(text)}; ${advice}`);
  }
  return rewrite(code, word, text, arrow ?? (forwards ? '->' : '--'));
}
