import type { ProblemList } from '../../language/problem.js';
import type { GraphScope } from '../../language/scope.js';
import { ratesModel } from '../analysis/domains/rates.js';
import type { GraphModel } from '../analysis/model.js';
import { lowerGraph } from './lower-graph.js';
import { lowerPlan } from './lower-plan.js';
import { FACTORS, lowerRates } from './lower-rates.js';
import type { Numbers } from './units.js';

/** A section as a model, still without its questions, and how to read the numbers in those. */
export interface Lowered {
  readonly model: Omit<GraphModel, 'queries'>;
  readonly numbers: Numbers;
}

/** For a section without errors so far. Nothing if its values have some. */
export function lower(scope: GraphScope, problems: ProblemList): Lowered | undefined {
  if (scope.kind === 'plan') return void lowerPlan(scope, problems);
  if (scope.kind === 'rates') {
    const table = lowerRates(scope, problems);
    return table && { model: ratesModel(table), numbers: FACTORS };
  }
  const lowered = lowerGraph(scope, problems);
  return lowered && { model: { named: lowered.named }, numbers: lowered.measure };
}
