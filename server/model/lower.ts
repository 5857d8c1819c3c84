import type { ProblemList } from '../../language/problem.js';
import type { GraphScope } from '../../language/scope.js';
import { RATES, ratesModel } from '../analysis/domains/rates.js';
import type { Domain } from '../analysis/domains/domain.js';
import { GRAPHS } from '../analysis/domains/graphs.js';
import { planModel, PLANS } from '../analysis/domains/plans.js';
import type { GraphModel } from '../analysis/model.js';
import { lowerGraph } from './lower-graph.js';
import { durationSpan, lowerPlan } from './lower-plan.js';
import { FACTORS, lowerRates } from './lower-rates.js';
import type { Numbers } from './units.js';

/** A section as a model, still without its questions, and how to read the numbers in those. */
export interface Lowered {
  readonly model: Omit<GraphModel, 'queries'>;
  readonly numbers: Numbers;
}

/** For a section without errors so far. Nothing if its values have some. */
export function lower(scope: GraphScope, problems: ProblemList): Lowered | undefined {
  if (scope.kind === 'plan') return lowerToNetwork(scope, problems);
  if (scope.kind === 'rates') {
    const table = lowerRates(scope, problems);
    return table && { model: ratesModel(table), numbers: FACTORS };
  }
  const lowered = lowerGraph(scope, problems);
  return lowered && { model: { named: lowered.named }, numbers: lowered.measure };
}

function lowerToNetwork(scope: GraphScope, problems: ProblemList): Lowered | undefined {
  const lowered = lowerPlan(scope, problems);
  if (!lowered) return undefined;
  const model = planModel(lowered.plan);
  if (!('oversized' in model)) return { model, numbers: lowered.measure };
  const { oversized, message } = model;
  const span = 'task' in oversized ? durationSpan(scope, oversized.task) : scope.edges.valueSpan(oversized.link);
  return void problems.add({ code: 'too-large', span, message });
}

const DOMAINS: Record<GraphScope['kind'], Domain> = { graph: GRAPHS, digraph: GRAPHS, plan: PLANS, rates: RATES };

/** Also of a section that has errors, and so no model. */
export function domainOfSection({ kind }: GraphScope): Domain {
  return DOMAINS[kind];
}
