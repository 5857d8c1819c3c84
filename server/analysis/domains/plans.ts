import { isFound, type Schedule } from '../../graph/answer.js';
import type { Weight } from '../../graph/graph.js';
import type { JsonObject } from '../../graph/json.js';
import type { Plan } from '../../graph/plan.js';
import { counted, displayName } from '../../graph/text.js';
import { unscale } from '../../graph/weights.js';
import { FINISH, PLAN_HEADLINES } from '../../questions/plans/headlines.js';
import { linkText, planOf } from '../../questions/plans/link-words.js';
import { networkOf, type OversizedPlan } from '../../questions/plans/network.js';
import { isZero, slackOf } from '../../questions/plans/schedule.js';
import { planListing } from '../listing/plan-listing.js';
import type { GraphModel, Query } from '../model.js';
import type { Report } from '../report.js';
import type { Domain } from './domain.js';
import { linkFacts, scheduleIn, taskFacts, taskHint } from './plan-facts.js';

export function planModel(plan: Plan, queries: readonly Query[] = []): GraphModel | OversizedPlan {
  const named = networkOf(plan);
  return 'oversized' in named ? named : { named, queries, domain: PLANS };
}

export const PLANS: Domain = {
  list: 'plans',
  noun: ['plan', 'plans'],
  parts: { vertex: ['task', 'tasks'], edge: ['link', 'links'] },
  headlines: PLAN_HEADLINES,
  title: ({ named: { name } }) => (name === null ? 'plan' : `plan ${displayName(name)}`),
  size: ({ named }) => `${counted(named.vertexNames.length, 'task')}, ${counted(planOf(named).links.length, 'link')}`,
  edgeText: linkText,
  detailTasks: () => [],
  jsonHead: ({ model: { named } }) => ({ name: named.name, unit: named.measure ?? null }),
  jsonTail: tasksToJson,
  tables: taskTables,
  listing: planListing,
  factsOn: (element, report) =>
    element.kind === 'vertex' ? taskFacts(report, element.vertex) : linkFacts(report, element.edge),
  vertexHint: taskHint,
  status({ results, wording }) {
    const finish = results.answer(FINISH);
    return isFound(finish) ? `finish ${wording.weight(finish.weight)}` : undefined;
  },
};

function timesOf(schedule: Schedule, task: number): Weight[] {
  return [schedule.earliest[task], schedule.latest[task], slackOf(schedule, task)];
}

function tasksToJson(report: Report): JsonObject {
  const { named } = report.model;
  const schedule = scheduleIn(report);
  const tasks = planOf(named).durations.map((duration, task) => {
    const times = schedule ? timesOf(schedule, task).map((time) => unscale(time, named.unit)) : [null, null, null];
    return { name: named.vertexNames[task], duration, earliest: times[0], latest: times[1], slack: times[2] };
  });
  return { tasks };
}

/** A longer table would bury the answers above it, so it takes `--detail`. */
const MOST_TASKS_UNASKED = 200;

function taskTables(report: Report, inDetail: boolean): string[][][] {
  const { wording, model } = report;
  const { durations } = planOf(model.named);
  const schedule = scheduleIn(report);
  if (!schedule || durations.length === 0) return [];
  if (!inDetail && durations.length > MOST_TASKS_UNASKED)
    return [[[`--detail lists the times of all ${counted(durations.length, 'task')}`]]];
  const rows = durations.map((duration, task) => [
    wording.vertex(task),
    wording.amount(duration),
    ...timesOf(schedule, task).map((time) => wording.weight(time)),
    isZero(slackOf(schedule, task)) ? 'critical' : '',
  ]);
  return [[['task', 'duration', 'earliest', 'latest', 'slack', ''], ...rows]];
}
