import { isOpen } from '../../graph/answer.js';
import type { Graph } from '../../graph/graph.js';
import { weightsOf } from '../../graph/weights.js';
import type { Definition, Inquiry } from '../definition.js';
import { blamedArc, conflictsIn } from './conflict.js';
import { endsAtFinish, finish } from './finish.js';
import { arcWeights, plus } from './network.js';

/** Each mends all independent conflicts, which can lay bare others that share links with them. */
const MOST_ROUNDS = 10;

/** The finish once the link that each conflict is blamed on has given way by just enough. The timeline shows this. */
export const easedFinish: Definition = {
  ...finish,
  obstacle: () => undefined,
  work: () => ({ kind: 'reduction' }),
  solve(_, solver) {
    let plan: Inquiry = solver;
    for (let round = 1; round <= MOST_ROUNDS; round++) {
      const first = plan.answer({ kind: 'conflict' });
      if (first.weight === null) return isOpen(first) ? first : plan.answer({ kind: 'finish' });
      const before = plan;
      plan = solver.derived(`eased ${round} times`, () => ({ graph: eased(before) }));
    }
    return plan.answer({ kind: 'finish' });
  },
  // Its schedule was checked against the eased links, where it was solved.
  witnessHolds: (_, answer, graph) => endsAtFinish(graph, answer),
  topic: 'finish if links give way',
  phrase: () => 'finish if links give way',
};

function eased({ graph, answer }: Inquiry): Graph {
  const weights = Array.from(arcWeights(graph));
  for (const conflict of [answer({ kind: 'conflict' }), answer({ kind: 'furtherConflicts' })].flatMap(conflictsIn)) {
    const arc = blamedArc(conflict);
    weights[arc] = plus(weights[arc], conflict.weight);
  }
  return { ...graph, wide: undefined, ...weightsOf(weights, graph.vertexCount) };
}
