import type { Found } from '../../graph/answer.js';
import type { Weight } from '../../graph/graph.js';
import { unscale } from '../../graph/weights.js';
import { FINISH } from '../../questions/plans/headlines.js';
import { planOf } from '../../questions/plans/link-words.js';
import { isScheduled, isZero, slackOf } from '../../questions/plans/schedule.js';
import type { Words } from '../../questions/words.js';
import { amountColumns, type Listing, numbered, plainColumns } from './listing.js';

/** The finish lists the whole schedule, and any other answer the tasks of its chain. */
export function planListing(_: unknown, answer: Found, words: Words): Listing {
  const { named } = words;
  const { durations } = planOf(named);
  const whole = words.known(FINISH);
  if (!whole || !isScheduled(whole)) {
    const tasksOf = ({ vertices = [] }: Found) => ({
      columns: [...plainColumns('task'), ...amountColumns('duration')],
      rows: vertices.map((task) => [{ vertex: task }, { number: durations[task] }]),
    });
    return numbered('conflict', [answer, ...(answer.others ?? [])].map(tasksOf));
  }
  const { schedule } = whole;
  const time = (weight: Weight) => ({ number: unscale(weight, named.unit) });
  const tasks = answer.schedule ? [...durations.keys()] : (answer.vertices ?? []);
  return {
    columns: [
      ...plainColumns('task'),
      ...amountColumns('duration', 'earliest start', 'latest start', 'slack'),
      ...plainColumns('critical'),
    ],
    rows: tasks.map((task) => [
      { vertex: task },
      { number: durations[task] },
      ...[schedule.earliest[task], schedule.latest[task], slackOf(schedule, task)].map(time),
      isZero(slackOf(schedule, task)) ? 'yes' : 'no',
    ]),
  };
}
