// How two versions differ in their answers. Another witness of the same weight is no difference.
import { scheduleIn } from '../../analysis/domains/plan-facts.js';
import { answerToJson } from '../../analysis/report-json.js';
import { type Entry, isNone, type Report } from '../../analysis/report.js';
import { isFound, isOpen } from '../../graph/answer.js';
import { unscale } from '../../graph/weights.js';
import { amountKey } from '../../model/units.js';
import { slackOf } from '../../questions/plans/schedule.js';
import { definitionOf, namedVertices } from '../../questions/question.js';
import { productOfAnswer } from '../../questions/rates/product.js';
import type { Change, State } from './change.js';
import { fractionKey } from './content.js';

interface Line {
  readonly report: Report;
  readonly entry: Entry;
  readonly label: string;
  /** The same for a `show`, an `expect` and a headline that ask the same. */
  readonly question: string;
  readonly statement: string;
}

/** Either version may be missing. With the same content in both, only their questions can differ. */
export function answerChanges(old: Report | undefined, current: Report | undefined, isSameContent: boolean): Change[] {
  const [before, after] = [old, current].map((report) => (report ? linesOf(report) : []));
  const counterparts = new Map(before.flatMap((line) => [line.question, line.statement].map((key) => [key, line])));
  const stillAsked = new Set(after.map(({ question }) => question));
  const changes = [
    ...after.flatMap((is) => {
      const was = counterparts.get(is.statement) ?? counterparts.get(is.question);
      return (was ? differ(was, is, isSameContent) : isNews(is)) ? changeOf(is.label, was, is) : [];
    }),
    // A follow-up goes when the answer that called for it changes, which is told already.
    ...before
      .filter((was) => !stillAsked.has(was.question) && !was.entry.headline?.onlyIf && isNews(was))
      .map((was) => changeOf(was.label, was, undefined)),
  ];
  const told = new Set(changes.map(({ label }) => label));
  return [...changes, ...(old && current ? timeChanges(old, current) : []).filter(({ label }) => !told.has(label))];
}

function linesOf(report: Report): Line[] {
  const { wording, model } = report;
  // A remedy is advice, and follows from the gaining cycle.
  const entries = [...report.dueHeadlines().filter(({ subject }) => subject !== 'remedies'), ...report.queries()];
  const lines = entries.map((entry) => {
    const { query } = entry;
    const label = query.expectation ? report.label(entry) : wording.query(query);
    // The wording cuts long names short.
    const names = namedVertices(query.question).map((vertex) => model.named.vertexNames[vertex]);
    const question = JSON.stringify([wording.question(query), names]);
    return { report, entry, label, question, statement: question + label };
  });
  return [...new Map(lines.map((line) => [line.statement, line])).values()];
}

/** For a line that only one version has. A headline that has found nothing is not worth one. */
function isNews({ entry }: Line): boolean {
  return !entry.headline || isFound(entry.answer) || (!isNone(entry) && entry.answer?.reason !== 'directed');
}

function differ(was: Line, is: Line, isSameContent: boolean): boolean {
  if ((was.entry.holds === false) !== (is.entry.holds === false)) return true;
  // Which negative cycle is found first may depend on the order of the lines.
  if (isSameContent) return false;
  const value = valueOf(is);
  return value === undefined || value !== valueOf(was);
}

/** Nothing where it is unknown, and so cannot be said to have stayed. */
function valueOf({ report, entry: { query, answer } }: Line): string | undefined {
  if (!answer || isOpen(answer)) return undefined;
  if (!isFound(answer)) return answer.reason;
  const { named } = report.model;
  if (named.rates) return fractionKey(productOfAnswer(answer, named));
  if (query.bound) return JSON.stringify(answer.vertices?.map((vertex) => named.vertexNames[vertex]).sort());
  const { quantity, pairs } = definitionOf(query.question);
  const amount = amountKey(quantity.value(answer, named), quantity.hasUnit ? named.measure : undefined);
  return [amount, answer.others?.length, pairs && answer.unmatched && answer.edges?.length].join();
}

/** From the shortest. A change is told in the first that shows it. */
const WORDINGS: readonly ((line: Line) => string | undefined)[] = [
  ({ report, entry }) => report.figure(entry) ?? 'unknown (the solver failed)',
  ({ report, entry: { query, answer } }) =>
    isFound(answer) ? definitionOf(query.question).quantity.text(answer, report.wording) : undefined,
  ({ report, entry }) => report.describe(entry),
];

function changeOf(label: string, was: Line | undefined, is: Line | undefined): Change {
  const shows = (word: (typeof WORDINGS)[number]) =>
    was && is && valueOf(was) !== valueOf(is) && word(was) !== word(is);
  const word = WORDINGS.find(shows) ?? WORDINGS[0];
  const stateOf = (line: Line): State => {
    const { report, entry } = line;
    const verdict = entry.holds === undefined ? '' : entry.holds ? '✓ ' : '✗ ';
    const json = entry.answer ? answerToJson(report, entry) : { weight: null, message: report.describe(entry) };
    const detail = isFound(entry.answer) || entry.answer?.failed ? report.describe(entry) : undefined;
    return { text: verdict + word(line), detail, json: { ...json, holds: entry.holds } };
  };
  return { label, identity: { question: label }, old: was && stateOf(was), new: is && stateOf(is) };
}

/** Of the tasks in both versions of a plan. The latest start is the sum of these two. */
function timeChanges(old: Report, current: Report): Change[] {
  const [before, after] = [old, current].map((report) => report.model.named.plan && scheduleIn(report));
  if (!before || !after) return [];
  const oldTasks = new Map(old.model.named.vertexNames.map((name, task) => [name, task]));
  return current.model.named.vertexNames.flatMap((name, task) => {
    const oldTask = oldTasks.get(name);
    if (oldTask === undefined) return [];
    const times = [
      ['earliest', before.earliest[oldTask], after.earliest[task]],
      ['slack', slackOf(before, oldTask), slackOf(after, task)],
    ] as const;
    return times.flatMap(([topic, ...weights]) => {
      const [was, is] = [old, current].map(({ model: { named }, wording }, at) => {
        const weight = unscale(weights[at], named.unit);
        return { key: amountKey(weight, named.measure), text: wording.amount(weight), json: { weight } };
      });
      const label = `${topic} ${current.wording.vertex(task)}`;
      return was.key === is.key ? [] : { label, identity: { question: label }, old: was, new: is };
    });
  });
}
