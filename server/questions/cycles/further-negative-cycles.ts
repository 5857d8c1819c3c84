import type { Answer, Found } from '../../graph/answer.js';
import { remainderOf } from '../../graph/remainder.js';
import { counted } from '../../graph/text.js';
import { sumAlong } from '../arguments/labels.js';
import type { Definition } from '../definition.js';
import { WEIGHT } from '../quantity.js';
import { lifted } from '../what-if/lift.js';
import { areDistinctBelow, isCycle } from '../witness.js';
import { announceNegative } from './negative-cycle.js';

const MOST_CYCLES = 20;

function cyclesIn(answer: Answer): Found[] {
  return answer.weight === null ? [] : [answer, ...(answer.others ?? [])];
}

/** Those that remain without the edges of the first, and of each other. One fix cannot mend two of them. */
export const furtherNegativeCycles: Definition = {
  operands: {},
  obstacle(_, { answer }) {
    const first = answer({ kind: 'negativeCycle' });
    return first.weight === null ? first : undefined;
  },
  work: () => ({ kind: 'reduction' }),
  solve(_, solver) {
    const cycles = cyclesIn(solver.answer({ kind: 'negativeCycle' }));
    let next: Answer;
    do {
      const edges = cycles.flatMap((cycle) => cycle.edges ?? []);
      const rest = solver.derived(`without ${cycles.length} cycles`, () =>
        remainderOf(solver.graph, { vertices: [], edges }),
      );
      next = lifted(rest.answer({ kind: 'negativeCycle' }), rest);
    } while (next.weight !== null && cycles.push(next) < MOST_CYCLES);
    return cycles.length > 1 ? { ...cycles[1], others: cycles.slice(2) } : next;
  },
  witnessHolds(_, answer, graph) {
    const cycles = cyclesIn(answer);
    const edges = cycles.flatMap((cycle) => cycle.edges ?? []);
    return (
      cycles.every((cycle) => isCycle(graph, cycle) && cycle.weight < 0) && areDistinctBelow(edges, graph.from.length)
    );
  },
  argue: (_, answer, { graph }) => cyclesIn(answer).map((cycle) => sumAlong(cycle, graph)),
  failures: null,
  quantity: WEIGHT,
  topic: 'further negative cycles',
  phrase: () => 'further negative cycles',
  brief: (answer) => counted(cyclesIn(answer).length, 'more', 'more'),
  headline: (answer) => counted(cyclesIn(answer).length, 'more negative cycle'),
  tell(_, answer, words, most) {
    const cycles = cyclesIn(answer);
    const told = cycles.slice(0, Math.max(1, most >> 2));
    const texts = told.map((cycle) => `${words.weight(cycle.weight)}: ${words.cycle(cycle, most)}`);
    return texts.join('; ') + (told.length < cycles.length ? '; …' : '');
  },
  absence: () => 'no further negative cycle',
  announce: (answer, words) => cyclesIn(answer).map((cycle) => announceNegative(cycle, words)),
};
