import { counted } from '../../graph/text.js';
import type { Definition } from '../definition.js';
import { isCycle } from '../witness.js';
import { bestMeanCycle, bestShortCycle, byFewestTrades } from './arguments.js';
import { ABOUT_CYCLES, productsOf } from './product.js';

export const bestCycle: Definition = {
  ...ABOUT_CYCLES,
  operands: {},
  solve: (_, solver) => solver.found(productsOf(solver).bestMeanCycle()),
  witnessHolds: (_, answer, graph) => isCycle(graph, answer),
  argue: (_, answer, solver) => (answer.weight === null ? byFewestTrades(solver) : bestMeanCycle(answer, solver)),
  topic: 'best cycle',
  phrase: () => 'best cycle',
  headline: (answer, words) => `best cycle ${ABOUT_CYCLES.brief(answer, words)}`,
  absence: () => 'no trades lead back to where they began',
};

export const bestCycleOfSize: Definition<{ size: 'count' }> = {
  ...ABOUT_CYCLES,
  operands: { size: 'count' },
  solve: ({ size }, solver) => solver.found(productsOf(solver).bestCycleWithin(size)),
  witnessHolds: ({ size }, answer, graph) => isCycle(graph, answer) && (answer.edges ?? []).length <= size,
  argue: ({ size }, answer, solver) =>
    answer.weight === null ? byFewestTrades(solver) : bestShortCycle(answer, size, solver),
  topic: 'best short cycle',
  phrase: ({ size }) => `best cycle of ${size}`,
  absence({ size }, _, words) {
    const longer = words.known({ kind: 'bestCycle' });
    const nearest = longer && longer.weight !== null ? `; the best cycle has ${longer.edges?.length}` : '';
    return `no cycle has at most ${counted(size, 'trade')}${nearest}`;
  },
};
