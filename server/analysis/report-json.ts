import type { Answer, Failure } from '../graph/answer.js';
import { ceilAtPlaces, type Decimal, decimalOf } from '../graph/decimal.js';
import type { JsonObject } from '../graph/json.js';
import type { Amount } from '../graph/weights.js';
import { definitionOf } from '../questions/question.js';
import type { Entry, Report } from './report.js';

/** For a number such as 20s in minutes, which has no end. */
const EXTRA_PLACES = 20;

/** One element of a list of the public JSON. */
export function reportToJson(report: Report): JsonObject {
  let json = report.domain.jsonHead(report);
  for (const entry of report.dueHeadlines()) {
    const write = (answer: Answer) => answerToJson(report, { ...entry, answer });
    const answer = answerOf(report, entry);
    json = { ...json, ...(entry.headline?.place?.(json, write, answer) ?? { [entry.subject]: write(answer) }) };
  }
  const queries = report.queries().map((entry) => ({
    question: report.wording.query(entry.query),
    ...answerToJson(report, entry),
    holds: entry.holds,
  }));
  return { ...json, queries, ...report.domain.jsonTail(report) };
}

function answerOf(report: Report, entry: Entry): Answer {
  if (!entry.answer) throw new Error(`${report.label(entry)} has no answer to write`);
  return entry.answer;
}

export function answerToJson(report: Report, entry: Entry): JsonObject {
  const { named } = report.model;
  const { question, bound } = entry.query;
  const answer = answerOf(report, entry);
  const definition = definitionOf(question);
  const names = (vertices: readonly number[] | undefined) => vertices?.map((vertex) => named.vertexNames[vertex]);
  const failure = (failed: Failure) => ('vertex' in failed ? { vertex: named.vertexNames[failed.vertex] } : failed);
  const common = {
    failed: answer.failed && failure(answer.failed),
    engine: answer.engine,
    ...definition.json?.(answer, report.wording.wordsFor(question)),
  };
  if (answer.weight === null)
    return { weight: null, reason: answer.reason, message: report.describe(entry), ...common };
  return {
    weight: bound ? decimalFor(bound) : definition.quantity.value(answer, named),
    vertices: names(answer.vertices),
    edges: answer.edges,
    unique: answer.unique,
    unmatched: names(answer.unmatched),
    blockers: names(answer.blockers),
    message: answer.unmatched && report.describe(entry),
    rounded: answer.rounded && true,
    ...common,
  };
}

function decimalFor({ value, divisor }: Amount): Decimal {
  if (divisor === undefined) return value;
  const places = EXTRA_PLACES - value.exponent;
  return decimalOf(ceilAtPlaces(value, places) / divisor, -places);
}
