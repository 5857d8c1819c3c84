// Small random plans, and their schedules by trying every start. This shares nothing with the reduction to a graph.
import fc from 'fast-check';

const side = (usual, other) => fc.constantFrom(usual, usual, usual, other);

export const plans = fc.integer({ min: 1, max: 4 }).chain((count) =>
  fc.record({
    durations: fc.array(fc.nat(3), { minLength: count, maxLength: count }),
    links: fc.array(
      fc
        .record({
          ends: fc.tuple(fc.nat(count - 1), fc.nat(count - 1)),
          mayLeadBack: fc.constantFrom(false, false, false, true),
          fromSide: side('end', 'start'),
          toSide: side('start', 'end'),
          least: fc.constantFrom(0, 0, 0, 1, 2, -1, -3),
          width: fc.option(fc.nat(4), { freq: 2, nil: Infinity }),
        })
        .filter(({ ends, mayLeadBack }) => mayLeadBack || ends[0] < ends[1])
        .map(({ ends: [from, to], fromSide, toSide, least, width }) => ({
          from,
          to,
          fromSide,
          toSide,
          least,
          most: least + width,
        })),
      { maxLength: 5 },
    ),
  }),
);

/** A line for each task, and then one for each link. */
export function textOf({ durations, links }, questions = [], write = (time) => `${time}d`) {
  const lines = [
    ...durations.map((duration, task) => `t${task} : ${write(duration)}`),
    ...links.map(({ from, to, fromSide, toSide, least, most }) => {
      const range = write(least) + (most < Infinity ? `..${write(most)}` : '');
      return `${fromSide} of t${from} -> ${toSide} of t${to} : ${range}`;
    }),
  ];
  return `plan {\n${[...lines, ...questions].join('\n')}\n}`;
}

/** Every way to start the tasks, in whole days, that keeps all links. A plan that holds has one within the horizon. */
function* schedules({ durations, links }) {
  const longestGap = ({ from, to, least, most }) => Math.max(durations[from] + least, durations[to] - most, 0);
  const horizon = Math.max(...durations) + (durations.length - 1) * Math.max(0, ...links.map(longestGap));
  function* from(starts) {
    if (starts.length === durations.length) return yield starts;
    for (let start = 0; start <= horizon; start++) {
      const next = [...starts, start];
      const time = (task, side) => next[task] + (side === 'end' ? durations[task] : 0);
      const isKept = (link) => {
        const gap = time(link.to, link.toSide) - time(link.from, link.fromSide);
        return link.least <= gap && gap <= link.most;
      };
      if (links.every((link) => Math.max(link.from, link.to) !== starts.length || isKept(link))) yield* from(next);
    }
  }
  yield* from([]);
}

export const canHold = (plan) => !schedules(plan).next().done;

/** Nothing under a conflict. */
export function timesOf(plan) {
  const finishOf = (starts) => Math.max(...starts.map((start, task) => start + plan.durations[task]));
  const all = [...schedules(plan)];
  if (all.length === 0) return undefined;
  const finish = all.reduce((least, starts) => Math.min(least, finishOf(starts)), Infinity);
  const inTime = all.filter((starts) => finishOf(starts) === finish);
  const tasks = plan.durations.map((duration, task) => {
    const earliest = all.reduce((least, starts) => Math.min(least, starts[task]), Infinity);
    const latest = inTime.reduce((most, starts) => Math.max(most, starts[task]), 0);
    return { name: `t${task}`, duration, earliest, latest, slack: latest - earliest };
  });
  return { finish, tasks };
}
