import { isFound, isOpen } from '../graph/answer.js';
import type { AnnouncementCode } from '../questions/definition.js';
import type { Headline } from '../questions/headline.js';
import { definitionOf } from '../questions/question.js';
import { domainOf } from './domains/domain.js';
import type { GraphModel } from './model.js';
import { type Entry, isNone, type Report } from './report.js';
import { answerTasks, type Task } from './task.js';
import { TOO_MANY_DIGITS } from './wording.js';

export type FindingCode =
  AnnouncementCode | 'not-ruled-out' | 'expectation-failed' | 'rounded-weights' | 'limit' | 'solver-failed';

/** What the answers give cause to say. It points into the model; whoever read the model knows where that is. */
export interface Finding {
  readonly code: FindingCode;
  readonly message: string;
  readonly at: 'header' | { readonly edge: number } | { readonly query: number };
  /** The witness, in the order to list it. */
  readonly edges?: readonly number[];
}

export interface FindingOptions {
  /** Whether to tell the headlines that are only information, such as the diameter. */
  readonly information: boolean;
}

function isTold({ role }: Headline, { information }: FindingOptions): boolean {
  return role === 'fault' || (role === 'information' && information);
}

/** Just the tasks whose answers can give a finding. */
export function findingTasks(model: GraphModel, options: FindingOptions): Task[] {
  return answerTasks(
    domainOf(model).headlines.filter((headline) => isTold(headline, options)),
    model.queries.filter(({ expectation }) => expectation),
  );
}

export function findingsOf(report: Report, options: FindingOptions): Finding[] {
  return [
    ...report.headlines().flatMap((entry) => announcements(report, entry, options)),
    ...faultNotRuledOut(report),
    ...report.queries().flatMap((entry) => failedExpectation(report, entry)),
    ...roundedAnswers(report),
    ...unanswered(report),
  ];
}

/** Those that one answer gives by itself. */
export function findingsAbout(report: Report, entry: Entry, options: FindingOptions): Finding[] {
  return [...announcements(report, entry, options), ...failedExpectation(report, entry)];
}

function placeOf({ subject }: Entry): Finding['at'] {
  return typeof subject === 'number' ? { query: subject } : 'header';
}

function announcements(report: Report, { headline, query, answer }: Entry, options: FindingOptions): Finding[] {
  if (!headline || !answer || !isTold(headline, options) || (headline.role === 'fault' && report.expectsFault))
    return [];
  const told = definitionOf(query.question).announce?.(answer, report.wording) ?? [];
  return told.map(({ edge, ...rest }) => ({ ...rest, at: edge === undefined ? 'header' : { edge } }));
}

/** A check must not pass on a search that never ended. */
function faultNotRuledOut(report: Report): Finding[] {
  const { query, answer } = report.fault();
  if (answer?.weight !== null || !isOpen(answer) || report.expectsFault) return [];
  const cause = answer.reason === 'limit' ? report.wording.limit(answer.limit) : TOO_MANY_DIGITS;
  const message = `a ${report.wording.question(query)} could not be ruled out: ${cause}`;
  return [{ code: 'not-ruled-out', message, at: 'header' }];
}

function failedExpectation(report: Report, entry: Entry): Finding[] {
  const { query, answer } = entry;
  if (entry.holds !== false || !answer) return [];
  const isOfFault = query.expectation === 'exists';
  const expected = `${isOfFault ? 'a ' : ''}${report.wording.query(query)}`;
  const text = isOfFault && isNone(entry) ? 'none' : (report.describe(entry) ?? '');
  const found = answer.weight !== null || text.startsWith('no') ? `found ${text}` : `it is ${text}`;
  const witness = isFound(answer) ? (answer.edges ?? []) : [];
  // The edges of a path or cycle have an order of their own.
  const inOrder = isFound(answer) && answer.vertices ? witness : witness.toSorted((a, b) => a - b);
  const edges = answer.failed && 'edges' in answer.failed ? [...answer.failed.edges, ...inOrder] : inOrder;
  return [{ code: 'expectation-failed', message: `expected ${expected}, but ${found}`, at: placeOf(entry), edges }];
}

export function roundedAnswers({ wording, results, model, domain }: Report): Finding[] {
  const all = [...domain.headlines, ...model.queries];
  return all.flatMap((query, index): Finding[] => {
    const answer = results.answer(query.question);
    if (!isFound(answer) || !answer.rounded) return [];
    const { low, high } = answer.rounded;
    const doubt =
      low === high
        ? 'whether another ties with it'
        : `its exact value, which lies between ${wording.weight(low)} and ${wording.weight(high)}`;
    const message = `${wording.question(query)}: the weights have too many digits to tell ${doubt}`;
    const at = index < domain.headlines.length ? 'header' : { query: index - domain.headlines.length };
    return [{ code: 'rounded-weights', message, at }];
  });
}

/** Limits and failures. Those of the headlines share a cause more often than not, so each cause is told once. */
function unanswered(report: Report): Finding[] {
  const labels = new Map<string, { code: FindingCode; cause: string; at: Finding['at']; all: string[] }>();
  const fault = report.fault().subject;
  for (const entry of report.entries()) {
    const { subject, answer, failure } = entry;
    const limit =
      answer?.weight === null && answer.reason === 'limit' && entry.holds === undefined && subject !== fault;
    if (!limit && failure === undefined) continue;
    const cause = limit ? report.wording.limit(answer.limit) : `the solver failed: ${failure}`;
    const at = placeOf(entry);
    const key = JSON.stringify([at, cause]);
    const group = labels.get(key) ?? { code: limit ? 'limit' : 'solver-failed', cause, at, all: [] };
    group.all.push(report.wording.question(entry.query));
    labels.set(key, group);
  }
  return [...labels.values()].map(({ code, cause, at, all }) => ({
    code,
    at,
    message: `no answer for ${all.join(', ')}: ${cause}`,
  }));
}
