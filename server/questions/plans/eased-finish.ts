import { paragraph, table } from '../../graph/argument.js';
import { compareWeights, edgesWhere, type Graph } from '../../graph/graph.js';
import { weightsOf } from '../../graph/weights.js';
import type { Definition, Inquiry, Solver } from '../definition.js';
import { linkToken } from './arguments.js';
import { blamedArc, conflictsIn } from './conflict.js';
import { endsAtFinish, finish } from './finish.js';
import { CONFLICT, FINISH, FURTHER_CONFLICTS } from './headlines.js';
import { arcWeights, minus, plus } from './network.js';

/** Each mends all independent conflicts, which can lay bare others that share links with them. */
const MOST_ROUNDS = 10;

/** The finish once the link that each conflict is blamed on has given way by just enough. The timeline shows this. */
export const easedFinish: Definition = {
  ...finish,
  obstacle: () => undefined,
  work: () => ({ kind: 'reduction' }),
  solve: (_, solver) => easedPlan(solver).answer(FINISH),
  // Its schedule was checked against the eased links, where it was solved.
  witnessHolds: (_, answer, graph) => endsAtFinish(graph, answer),
  argue(_asked, _answer, solver) {
    const plan = easedPlan(solver);
    const [before, after] = [solver.graph, plan.graph].map(arcWeights);
    const arcs = edgesWhere(solver.graph, (arc) => compareWeights(before[arc], after[arc]) !== 0);
    return [
      paragraph`All that follows is about the plan once these links have given way.`,
      table(['Link', 'Gives way by'], arcs, (arc) => [
        linkToken(solver.graph, arc),
        { weight: minus(after[arc], before[arc]) },
      ]),
      ...plan.argument(FINISH),
    ];
  },
  topic: 'finish if links give way',
  phrase: () => 'finish if links give way',
};

function easedPlan(solver: Solver): Inquiry {
  let plan: Inquiry = solver;
  for (let round = 1; round <= MOST_ROUNDS && plan.answer(CONFLICT).weight !== null; round++) {
    const before = plan;
    plan = solver.derived(`eased ${round} times`, () => ({ graph: eased(before) }));
  }
  return plan;
}

function eased({ graph, answer }: Inquiry): Graph {
  const weights = Array.from(arcWeights(graph));
  for (const conflict of [answer(CONFLICT), answer(FURTHER_CONFLICTS)].flatMap(conflictsIn)) {
    const arc = blamedArc(conflict);
    weights[arc] = plus(weights[arc], conflict.weight);
  }
  return { ...graph, wide: undefined, ...weightsOf(weights, graph.vertexCount) };
}
