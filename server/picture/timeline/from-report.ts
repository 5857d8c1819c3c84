import { allConflicts } from '../../analysis/domains/plan-facts.js';
import type { Report } from '../../analysis/report.js';
import { isFound } from '../../graph/answer.js';
import { type Decimal, formatDecimal } from '../../graph/decimal.js';
import { opposite, type Weight } from '../../graph/graph.js';
import type { Side } from '../../graph/plan.js';
import { visible } from '../../graph/text.js';
import { unscale } from '../../graph/weights.js';
import { EASED_FINISH, FINISH } from '../../questions/plans/headlines.js';
import { linkText, planOf } from '../../questions/plans/link-words.js';
import { deadlineOf, durationOf, minus, plus } from '../../questions/plans/network.js';
import { isZero, roomIn } from '../../questions/plans/schedule.js';
import type { Part } from '../figure.js';
import type { Bar, Emphasis, Tie, Timeline } from './timeline.js';

const approximate = (value: Decimal) => Number(formatDecimal(value));

/** Every task at its earliest. Under a conflict, the links that are to blame give way. Nothing without such times. */
export function timelineOf(report: Report, part?: Part): Timeline | undefined {
  const { wording, results, model } = report;
  const { graph, unit, measure } = model.named;
  const { taskNames, durations, links } = planOf(model.named);
  const finish = [FINISH, EASED_FINISH].map((question) => results.answer(question)).find(isFound);
  const schedule = finish?.schedule;
  if (!schedule) return undefined;
  const { earliest, latest } = schedule;
  const conflicts = allConflicts(report);
  const [troubledTasks, troubledLinks] = (['vertices', 'edges'] as const).map(
    (kind) => new Set(conflicts.flatMap((conflict) => conflict[kind] ?? [])),
  );
  const timeOf = (weight: Weight) => approximate(unscale(weight, unit));
  const emphasisOf = (isTroubled: boolean, room: Weight): Emphasis | undefined =>
    isTroubled ? 'conflict' : conflicts.length === 0 && isZero(room) ? 'critical' : undefined;

  function barOf(id: number): Bar {
    const [duration, slack] = [durationOf(graph, id), minus(latest[id], earliest[id])];
    const end = plus(earliest[id], duration);
    const emphasis = emphasisOf(troubledTasks.has(id), slack);
    const leeway = conflicts.length > 0 || emphasis ? undefined : `slack ${wording.weight(slack)}`;
    const span = `${wording.vertex(id)}: from ${wording.weight(earliest[id])} to ${wording.weight(end)}`;
    return {
      id,
      name: visible(taskNames[id]),
      tooltip: [span, leeway ?? (emphasis === 'conflict' ? 'in a conflict' : emphasis)].filter(Boolean).join(', '),
      start: timeOf(earliest[id]),
      end: timeOf(end),
      duration: isZero(duration) ? '' : wording.amount(durations[id]),
      slack: leeway ? { time: timeOf(plus(end, slack)), label: leeway } : undefined,
      emphasis,
    };
  }
  const bars = (part?.vertices ?? [...taskNames.keys()]).map(barOf).sort((a, b) => a.start - b.start || a.end - b.end);
  const rows = new Map(bars.map(({ id }, row) => [id, row]));

  function tieOf(id: number): Tie {
    const { fromSide, toSide, least, most } = links[id];
    const [from, to] = [rows.get(links[id].from) ?? 0, rows.get(links[id].to) ?? 0];
    const after = (side: Side, time: Decimal) => bars[from][side] + approximate(time);
    const missed = (arc: number | undefined, bound: Decimal | undefined, word: string) => {
      const room = arc === undefined ? 0 : roomIn(graph, arc, earliest);
      if (!bound || room >= 0) return undefined;
      return { time: after(fromSide, bound), label: `${wording.weight(opposite(room))} too ${word}` };
    };
    return {
      id,
      tooltip: linkText(id, wording),
      from,
      fromSide,
      to,
      toSide,
      lag: least.digits === 0n ? undefined : (least.digits > 0n ? '+' : '') + wording.amount(least).replace('-', '−'),
      deadline: most && { time: after(fromSide, most), label: `≤ ${wording.amount(most)}` },
      overrun: missed(deadlineOf(graph, id), most, 'late') ?? missed(id, least, 'early'),
      emphasis: emphasisOf(troubledLinks.has(id), roomIn(graph, id, earliest, latest)),
    };
  }
  return {
    title: wording.title(),
    measure: measure && visible(measure),
    finish: { time: timeOf(finish.weight), label: `finish ${wording.weight(finish.weight)}` },
    bars,
    ties: (part?.edges ?? [...links.keys()]).map(tieOf),
  };
}
