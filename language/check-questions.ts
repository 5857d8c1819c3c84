import type { Removal } from './generated/ast.js';
import { isGraphKind, KINDS } from './kinds.js';
import { FILE_LIMITS, formatCount, isOfUsableSize } from './limits.js';
import { excerpt, nearest, shownName, writeName } from './names.js';
import type { Problem, ProblemList } from './problem.js';
import { counterpartOf, isAllowed, labelOf, menuFor, syntaxOf } from './questions.js';
import type { GraphScope } from './scope.js';
import type { Damage } from './sections.js';
import { type Span, spanBetween } from './span.js';
import { type Asking, questionSpan, ruleSpan, spanOf, verticesIn, wordsOf } from './syntax.js';
import type { SectionKind } from './tables.js';

/** What a question is held against: a section of the text, or a graph from a file of another format. */
export interface Askable {
  readonly kind: SectionKind;
  readonly vertices: Pick<GraphScope['vertices'], 'names' | 'has' | 'indexOf'>;
  readonly edges: Pick<GraphScope['edges'], 'between'>;
}

/** Returns the questions that can be asked. Unless the graph `isWhole`, names are not held against it. */
export function checkQuestions(
  scope: Askable & Pick<GraphScope, 'questions'> & { damage?: Damage },
  isWhole: boolean,
  problems: ProblemList,
): Asking[] {
  return scope.questions.filter((statement) => {
    const misplaced = wrongKind(statement, scope.kind);
    const found = misplaced
      ? [misplaced]
      : [...(isWhole ? badNames(scope, statement, problems) : []), ...badNumbers(statement)];
    for (const problem of found) problems.add(problem);
    if (found.length > 0) scope.damage ??= 'questions';
    return found.length === 0;
  });
}

/** The edges that `a -- b`, `a -> b` or `a <-> b` stands for after `without`. */
export function edgesNamedBy({ edges, vertices }: Askable, { from, arrow, to = from }: Removal): number[] {
  const [a, b] = [vertices.indexOf(from), vertices.indexOf(to)];
  return [...edges.between(a, b), ...(arrow === '->' || a === b ? [] : edges.between(b, a))];
}

function wrongKind(statement: Asking, kind: SectionKind): Problem | undefined {
  const question = syntaxOf(statement.question.$type);
  const { noun } = KINDS[kind];
  if (isAllowed(question, kind)) {
    const whatIf = isGraphKind(kind) ? undefined : ruleSpan(statement, 'WhatIf', 'Removal', 'Failure');
    const message = `without and after are for a graph or a digraph, not for ${noun}`;
    return whatIf && { code: 'wrong-question', span: whatIf, message };
  }
  const home = KINDS[Object.keys(question.meanings)[0] as SectionKind].noun;
  const counterpart = counterpartOf(question, kind);
  const advice = counterpart ? labelOf(counterpart) : menuFor(kind);
  const isReplaceable = counterpart?.parts.every(({ feature }) => !feature);
  return {
    code: 'wrong-question',
    span: questionSpan(statement),
    message: `${labelOf(question)} is a question for ${home}; in ${noun}, ask for ${advice}`,
    data: isReplaceable ? { replacements: [advice] } : undefined,
  };
}

function badNames(scope: Askable, statement: Asking, problems: ProblemList): Problem[] {
  const references = verticesIn(statement);
  const unknown = references.filter(({ name }) => !scope.vertices.has(name));
  if (unknown.length > 0) return unknown.map(({ name, span }) => unknownVertex(scope, name, span, problems));

  const removed = new Set(statement.removals.flatMap(({ from, arrow }) => (arrow ? [] : from)));
  const gone = references.find(({ name, isRemoval }) => !isRemoval && removed.has(name));
  if (!gone) return badRemovals(scope, statement);
  const message = `this question is about ${shownName(gone.name)}, which its own without removes`;
  return [{ code: 'removed-vertex', span: gone.span, message }];
}

function unknownVertex({ vertices, kind }: Askable, name: string, span: Span, problems: ProblemList): Problem {
  const meant = problems.isFull('unknown-vertex') ? undefined : nearest(name, vertices.names);
  const message = `there is no ${KINDS[kind].vertex} ${shownName(name)} in ${KINDS[kind].here}`;
  if (meant === undefined) return { code: 'unknown-vertex', span, message };
  // The nearest name may be nothing like it.
  const isClose = nearest(name, [meant], Math.floor(Math.max(name.length, meant.length) / 2)) !== undefined;
  const data = isClose ? { replacements: [writeName(meant)] } : undefined;
  return { code: 'unknown-vertex', span, message: `${message}; did you mean ${shownName(meant)}?`, data };
}

function badRemovals(scope: Askable, statement: Asking): Problem[] {
  const { words } = statement;
  const arrowIndexes = words.flatMap(({ place }, index) => (place?.feature === 'arrow' ? index : []));
  const { arrows, noun } = KINDS[scope.kind];
  return statement.removals
    .filter(({ arrow }) => arrow)
    .flatMap((removal, position): Problem | [] => {
      const { from, arrow = arrows[0], to = from } = removal;
      const at = arrowIndexes[position];
      if (!arrows.includes(arrow)) {
        const message = `${noun} takes ${arrows.join(' or ')}, not ${arrow}`;
        return { code: 'wrong-arrow', span: spanOf(words[at]), message, data: { replacements: arrows } };
      }
      if (edgesNamedBy(scope, removal).length > 0) return [];
      const span = spanBetween(words[at - 1], words[at + 1]);
      const message = `there is no edge ${shownName(from)} ${arrow} ${shownName(to)} in this graph`;
      if (edgesNamedBy(scope, { ...removal, from: to, to: from }).length === 0)
        return { code: 'unknown-edge', span, message };
      const reversed = `${writeName(to)} ${arrow} ${writeName(from)}`;
      const data = { replacements: [reversed] };
      return { code: 'unknown-edge', span, message: `${message}; did you mean ${excerpt(reversed)}?`, data };
    });
}

function badNumbers(statement: Asking): Problem[] {
  const bounds = [...wordsOf(statement, 'bound'), ...wordsOf(statement, 'value')];
  return [
    ...wordsOf(statement, 'size').map((word) => badSize(statement, word.text, spanOf(word))),
    ...bounds.map((word) => badBound(word.text, spanOf(word))),
  ].filter((problem) => problem !== undefined);
}

function badSize(statement: Asking, size: string, span: Span): Problem | undefined {
  const question = syntaxOf(statement.question.$type);
  const [least, most] = question.size ?? [0, FILE_LIMITS.matchingSize];
  if (!/^\d+$/.test(size) || Number(size) < least)
    return { code: 'syntax', span, message: 'expected a count of edges after of, such as 3' };
  if (Number(size) <= most) return undefined;
  return { code: 'too-large', span, message: `in ${labelOf(question)}, K is at most ${formatCount(most)}` };
}

function badBound(bound: string, span: Span): Problem | undefined {
  if (isOfUsableSize(bound)) return undefined;
  return { code: 'too-large', span, message: 'a number in a question is 0, or between 1e-300 and 1e300 in size' };
}
