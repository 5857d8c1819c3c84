import { valueSpanOf } from '../../language/edges.js';
import { excerpt, shownName } from '../../language/names.js';
import type { Problem, ProblemList } from '../../language/problem.js';
import { eachLone, type GraphScope } from '../../language/scope.js';
import type { Span } from '../../language/span.js';
import type { Value } from '../../language/vocabulary.js';
import { compareDecimals, decimalOf } from '../graph/decimal.js';
import type { Plan, PlanLink } from '../graph/plan.js';
import { amountOf } from './tokens.js';
import { Measure, type Quantity, withUnit } from './units.js';

type Times = Pick<PlanLink, 'least' | 'most'>;
type Complaint = Omit<Problem, 'span'>;

const NO_TIME: Times = { least: decimalOf(0n, 0) };

/** For a plan without errors so far. Nothing if its times have some. Task i is vertex i, and link i is edge i. */
export function lowerPlan(scope: GraphScope, problems: ProblemList): { plan: Plan; measure: Measure } | undefined {
  const { name, vertices, edges } = scope;
  const counts = new Map<Value, number>();
  const count = ({ value }: { value: Value | undefined }) => value && counts.set(value, (counts.get(value) ?? 0) + 1);
  eachLone(scope, count);
  edges.links.forEach(count);
  const measure = new Measure(
    [...counts].flatMap(([value, times]) => quantitiesOf(value).map((one) => [one, times] as const)),
  );
  const read = new Map([...counts.keys()].map((value) => [value, timesOf(value, measure)]));

  let isSound = true;
  const refuse = (complaint: Complaint, span: Span) => {
    isSound = false;
    problems.add({ ...complaint, span });
  };

  const durations = vertices.ids.map(() => NO_TIME.least);
  const stated = new Map<number, Span>();
  eachLone(scope, (lone, base) => {
    const times = lone.value && read.get(lone.value);
    if (!times) return;
    const [task, span] = [vertices.indexOfId(lone.mention.name), valueSpanOf(lone, base)];
    const earlier = stated.get(task);
    if (earlier) {
      const message = `${shownName(vertices.names[task])} has a duration already; a task has only one`;
      return refuse(
        { code: 'bad-value', message, related: [{ span: earlier, message: 'the earlier duration' }] },
        span,
      );
    }
    stated.set(task, span);
    if ('code' in times) refuse(times, span);
    else if (times.least.digits < 0n) refuse({ code: 'bad-value', message: NEGATIVE_DURATION }, span);
    else durations[task] = times.least;
  });

  const links = edges.links.map(({ value, fromSide = 'end', toSide = 'start' }, edge): PlanLink => {
    const times = (value && read.get(value)) ?? NO_TIME;
    if ('code' in times && edges.startsChain(edge)) refuse(times, edges.valueSpan(edge));
    return { from: edges.from[edge], fromSide, to: edges.to[edge], toSide, ...('code' in times ? NO_TIME : times) };
  });
  return isSound
    ? { plan: { name, measure: measure.name, taskNames: vertices.names, durations, links }, measure }
    : undefined;
}

/** Where a task's duration is written, or else its first mention. */
export function durationSpan(scope: GraphScope, task: number): Span {
  let span = scope.vertices.firstMention(task);
  eachLone(scope, (lone, base) => {
    if (lone.value && lone.mention.name === scope.vertices.ids[task]) span = valueSpanOf(lone, base);
  });
  return span;
}

const NEGATIVE_DURATION = 'a duration cannot be negative; to let tasks overlap, give their link a negative lag';

function quantitiesOf({ amount = '0', unit, most, mostUnit }: Value): Quantity[] {
  return [{ amount, unit }, ...(most === undefined ? [] : [{ amount: most, unit: mostUnit }])];
}

function timesOf(value: Value, measure: Measure): Times | Complaint {
  const quantities = quantitiesOf(value);
  const misfit = quantities.map((quantity) => measure.misfit(quantity)).find(Boolean);
  if (misfit) return { code: 'mixed-units', message: misfit.message, data: value.isRange ? undefined : misfit.data };
  const least = measure.convert(quantities[0], amountOf(value)).value;
  if (quantities.length === 1) return { least };
  const most = measure.convert(quantities[1]).value;
  if (compareDecimals(least, most) <= 0) return { least, most };
  const [low, high] = quantities.map(({ amount, unit }) => withUnit(amount, unit));
  const message = `this range runs from ${excerpt(low)} down to ${excerpt(high)}; write the smaller end first`;
  return {
    code: 'bad-value',
    message,
    data: value.amount === undefined ? undefined : { replacements: [`${high}..${low}`] },
  };
}
