import { insert, replace } from '../../../language/edit.js';
import { FILE_LIMITS } from '../../../language/limits.js';
import { excerpt } from '../../../language/names.js';
import { spanBetween } from '../../../language/problem.js';
import { syntaxOf } from '../../../language/questions.js';
import { type Asking, quantitySpan, questionSpan, spanOf, wordsOf } from '../../../language/syntax.js';
import type { Entry, Report } from '../../analysis/report.js';
import { type Answer, isInfinite } from '../../graph/answer.js';
import { withUnit } from '../../model/units.js';
import { definitionOf } from '../../questions/question.js';
import type { Fix } from './fix.js';

/** The language has no infinity, but nothing else exceeds its largest number. */
const IS_INFINITE = `> ${String(FILE_LIMITS.largestBound).replace('+', '')}`;

/** Turns a `show` into an `expect` that holds, and a failed `expect` too. */
export function pinFixes(statement: Asking, report: Report, entry: Entry): Fix[] {
  const { rule } = syntaxOf(statement.question.$type);
  const { answer, holds } = entry;
  const span = spanOf(statement);
  if (!answer || holds || (answer.weight !== null && answer.rounded) || rule === 'Presence') return [];
  if (rule === 'Listing') {
    // No expect can hold a list of vertices, except the empty one.
    if (answer.weight === null || answer.vertices?.length) return [];
    const bound = statement.words.filter(({ place }) => place?.feature === 'bound' || place?.feature === 'unit');
    const pinned = `expect shortest cycle > ${withUnit(bound[0].text, bound.at(1)?.text)}`;
    return [
      {
        title: `Pin this answer as ${excerpt(pinned)}`,
        edits: [replace(spanBetween(span, questionSpan(statement)), pinned)],
      },
    ];
  }
  const comparison = comparisonFor(statement, report, entry, answer);
  if (comparison === undefined) return [];
  const note = comparison.startsWith(IS_INFINITE) ? `${comparison}, which only infinity meets` : excerpt(comparison);
  if (statement.$type === 'Expect') {
    const old = spanBetween(wordsOf(statement, 'operator')[0], quantitySpan(statement, 'value'));
    return [{ title: `Accept this answer: expect ${note}`, edits: [replace(old, comparison)] }];
  }
  const keyword = { offset: span.offset, end: span.offset + 'show'.length };
  return [
    {
      title: `Pin this answer as an expect: ${note}`,
      edits: [replace(keyword, 'expect'), insert(questionSpan(statement).end, ` ${comparison}`)],
    },
  ];
}

/** Nothing for an answer that fails every comparison. A bound stays a bound on the same side. */
function comparisonFor(
  statement: Asking,
  { wording, model }: Report,
  { query }: Entry,
  answer: Answer,
): string | undefined {
  const { quantity } = definitionOf(query.question);
  if (isInfinite(answer) && quantity.absentAs) return `== ${quantity.absentAs}`;
  if (answer.weight === null)
    return isInfinite(answer) ? withUnit(IS_INFINITE, quantity.hasUnit ? model.named.measure : undefined) : undefined;
  const side = statement.$type === 'Expect' ? (statement.operator?.[0] ?? '=') : '=';
  return quantity.bound?.(answer, wording, side) ?? `${side}= ${quantity.text(answer, wording)}`;
}
