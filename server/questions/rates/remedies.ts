import { type Answer, type Found, isFound } from '../../graph/answer.js';
import { paragraph } from '../../graph/argument.js';
import type { Walk } from '../../graph/engine.js';
import { over, UNITY } from '../../graph/fraction.js';
import { productAlong } from '../../graph/graph.js';
import { listed } from '../../graph/text.js';
import type { Definition } from '../definition.js';
import { isCycle } from '../witness.js';
import type { Words } from '../words.js';
import { byAmounts } from './arguments.js';
import { breakEvenText } from './break-even.js';
import { formatRate } from './money.js';
import { ABOUT_CYCLES, gains, productsOf } from './product.js';

const MOST_TRIED = 8;
const MOST_TOLD = 4;

/**
 * The rates that lie on every gaining cycle, so that lowering one of them ends all gains. A mistyped rate is one. Each
 * is given as the best cycle that starts with it.
 */
export const remedies: Definition = {
  ...ABOUT_CYCLES,
  operands: {},
  solve(_, solver) {
    const gain = solver.answer({ kind: 'gainingCycle' });
    if (!isFound(gain)) return gain;
    let suspects = (gain.edges ?? []).toSorted((a, b) => a - b);
    const cycles: Walk[] = [];
    for (let tried = 0; tried < MOST_TRIED && suspects.length > 0; tried++) {
      const { cycle, otherGain } = productsOf(solver).bestCycleThrough(suspects[0]);
      const others = otherGain && new Set(otherGain.edges);
      suspects = suspects.slice(1).filter((edge) => others?.has(edge) ?? true);
      if (cycle && !otherGain) cycles.push(cycle);
    }
    const [first, ...others] = cycles.map((cycle) => ({ ...cycle, engine: solver.engineName }));
    return solver.found(cycles.length > 0 ? { ...first, others } : undefined);
  },
  witnessHolds: (_, answer, graph) => cyclesOf(answer).every((cycle) => isCycle(graph, cycle) && gains(cycle, graph)),
  argue(_, answer, solver) {
    const { graph } = solver;
    return cyclesOf(answer).flatMap(({ edges = [] }) => {
      const [edge, factor] = [edges[0], over(UNITY, productAlong(graph, edges.slice(1)))];
      return [
        paragraph`Let ${{ edge }} yield ${formatRate(factor)} after the fee, or less. Then no trade turns one of the amounts below into more than another, so no cycle gains.`,
        ...byAmounts(solver, { changed: { edge, factor } }),
      ];
    });
  },
  topic: 'remedy',
  phrase: () => 'remedy',
  absence: () => 'no single rate was found that ends all gains',
  sentence(answer, words) {
    const change = ({ edge, rate }: Remedy) => `${words.edge(edge)} to ${rate}`;
    return `lower ${listed(remediesIn(answer, words), change, MOST_TOLD, 'or')}, and no cycle gains`;
  },
  json: (answer, words) => ({ remedies: remediesIn(answer, words).map((remedy) => ({ ...remedy })) }),
};

export interface Remedy {
  readonly edge: number;
  /** To write in place of the old one. */
  readonly rate: string;
}

export function remediesIn(answer: Answer | undefined, { named }: Words): Remedy[] {
  return cyclesOf(answer).map(({ edges = [] }) => ({ edge: edges[0], rate: breakEvenText(named, edges, edges[0]) }));
}

function cyclesOf(answer: Answer | undefined): Found[] {
  return isFound(answer) ? [answer, ...(answer.others ?? [])] : [];
}
