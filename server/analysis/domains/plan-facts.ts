// What a hover and a hint say of one task or link.
import { type Found, isFound, type Schedule } from '../../graph/answer.js';
import type { Weight } from '../../graph/graph.js';
import { conflictMessage } from '../../questions/plans/conflict-words.js';
import { conflictsIn } from '../../questions/plans/conflict.js';
import { CONFLICT, FINISH, FURTHER_CONFLICTS } from '../../questions/plans/headlines.js';
import { chainText, linkName, linkText, planOf } from '../../questions/plans/link-words.js';
import { deadlineOf, durationOf, isDeadline, linkOf, plus } from '../../questions/plans/network.js';
import { chainFrom, chainTo, isZero, roomIn, slackOf } from '../../questions/plans/schedule.js';
import type { Report } from '../report.js';
import type { Task } from '../task.js';
import type { Fact, FactSheet, Hint } from './domain.js';

const NAMES_IN_FACT = 8;
const FINISH_TASK: Task = { kind: 'answer', question: FINISH };

export function scheduleIn({ results }: Report): Schedule | undefined {
  const answer = results.answer(FINISH);
  return isFound(answer) ? answer.schedule : undefined;
}

export function allConflicts({ results }: Report): Found[] {
  return [CONFLICT, FURTHER_CONFLICTS].flatMap((question) => conflictsIn(results.answer(question)));
}

export function taskHint(task: number, report: Report): Hint | undefined {
  const { wording, model } = report;
  const schedule = scheduleIn(report);
  if (!schedule) {
    const conflict = allConflicts(report).find(({ vertices }) => vertices?.includes(task));
    return (
      conflict && {
        text: '✗ in a conflict',
        tooltip: conflictMessage(conflict, wording, NAMES_IN_FACT),
        standsOut: true,
      }
    );
  }
  const [start, slack] = [schedule.earliest[task], slackOf(schedule, task)];
  const [name, end] = [wording.vertex(task), plus(start, durationOf(model.named.graph, task))];
  const leeway = isZero(slack) ? 'Any delay' : `A start after ${wording.weight(schedule.latest[task])}`;
  // A start that a deadline has pulled along is the usual sign of a missing link, as from the kickoff.
  const heldBy = schedule.heldBy[task];
  const isPulled = heldBy >= 0 && isDeadline(model.named.graph, heldBy);
  const cause = isPulled ? `, to keep the deadline ${linkName(linkOf(model.named.graph, heldBy), wording)}` : '';
  return {
    text: `starts ${wording.weight(start)}${cause} · ${isZero(slack) ? '◆ critical' : `slack ${wording.weight(slack)}`}`,
    tooltip: `${name} can run from ${wording.weight(start)} to ${wording.weight(end)}. ${leeway} delays the finish.`,
    standsOut: isZero(slack),
  };
}

export function taskFacts(report: Report, task: number): FactSheet {
  const { wording, model } = report;
  const { graph } = model.named;
  const title = `task ${wording.vertex(task)} : ${wording.amount(planOf(model.named).durations[task])}`;
  const schedule = scheduleIn(report);
  if (!schedule) return withoutSchedule(report, title, ({ vertices }) => vertices?.includes(task));

  const span = (start: Weight) =>
    `starts ${wording.weight(start)}, ends ${wording.weight(plus(start, durationOf(graph, task)))}`;
  const [before, after] = [chainTo(graph, schedule, task), chainFrom(graph, schedule, task)];
  const told = (chain: typeof before) =>
    chain.edges.length > 0 ? ` (${chainText(chain, wording, NAMES_IN_FACT)})` : '';
  const slack = slackOf(schedule, task);
  const facts: Fact[] = [
    ['earliest', span(schedule.earliest[task]) + told(before)],
    ['latest', span(schedule.latest[task]) + told(after)],
    ['slack', isZero(slack) ? 'none: it is critical, so any delay delays the finish' : wording.weight(slack)],
  ];
  return { title, facts, tasks: [] };
}

export function linkFacts(report: Report, link: number): FactSheet {
  const { wording, model, results } = report;
  const { graph } = model.named;
  const title = `link ${linkText(link, wording)}`;
  const meaning: Fact = ['meaning', meaningOf(report, link)];
  const schedule = scheduleIn(report);
  if (!schedule) {
    const sheet = withoutSchedule(report, title, ({ edges }) => edges?.includes(link));
    return { ...sheet, facts: [meaning, ...sheet.facts] };
  }

  // Tightening takes from the shortest cycle through the arc, and from the longest chain over it.
  const leeway = (arc: number): string | undefined => {
    const cycle = results.edgeDetail(arc)?.shortestCycle;
    if (cycle === undefined) return undefined;
    const room = roomIn(graph, arc, schedule.earliest, schedule.latest);
    const delay = isZero(room) ? 'any change delays the finish' : `more than ${wording.weight(room)} delays the finish`;
    if (cycle === 'none') return `by any amount without a conflict; ${delay}`;
    if (typeof cycle === 'string') return `${wording.absence(FINISH, { weight: null, reason: cycle })}; ${delay}`;
    if (isZero(cycle)) return 'not at all, or the plan breaks';
    return `by ${wording.weight(cycle)} before the plan breaks${room < cycle ? `; ${delay}` : ', with no delay to the finish'}`;
  };
  const deadline = deadlineOf(graph, link);
  const facts: Fact[] = [meaning];
  if (deadline !== undefined) facts.push(['the deadline may tighten', leeway(deadline)]);
  facts.push(['the lag may grow', leeway(link)]);
  const arcs = deadline === undefined ? [link] : [deadline, link];
  return {
    title,
    facts,
    tasks: arcs.filter((arc) => !results.edgeDetail(arc)).map((edge) => ({ kind: 'edge', edge })),
  };
}

function meaningOf({ wording, model }: Report, link: number): string {
  const { from, fromSide, to, toSide, least, most } = planOf(model.named).links[link];
  const [earlier, later] = [`${wording.vertex(from)} ${fromSide}s`, `${wording.vertex(to)} ${toSide}s`];
  if (most) return `${later} ${wording.amount(least)} to ${wording.amount(most)} after ${earlier}`;
  if (least.digits === 0n) return `${later} when ${earlier}, or later`;
  if (least.digits > 0n) return `${later} at least ${wording.amount(least)} after ${earlier}`;
  return `${later} at most ${wording.amount({ ...least, digits: -least.digits })} before ${earlier}`;
}

function withoutSchedule(report: Report, title: string, isIn: (conflict: Found) => boolean | undefined): FactSheet {
  const conflicts = allConflicts(report).filter(isIn);
  const facts = conflicts.map((found): Fact => ['conflict', conflictMessage(found, report.wording, NAMES_IN_FACT)]);
  return { title, facts: [...facts, ['times', report.describe(report.entry('finish'))]], tasks: [FINISH_TASK] };
}
