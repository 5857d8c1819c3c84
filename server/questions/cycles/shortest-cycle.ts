import { indexes } from '../arguments/labels.js';
import { byEdgeCycles } from '../arguments/walks.js';
import type { Definition } from '../definition.js';
import { WEIGHT } from '../quantity.js';
import { isCycle } from '../witness.js';
import { WITNESS_LENGTH } from '../words.js';
import { needsNoNegativeCycle } from './negative-cycle.js';

export const shortestCycle: Definition = {
  operands: {},
  obstacle: needsNoNegativeCycle,
  work: () => ({ kind: 'distances' }),
  solve: (_, { engine, found }) => found(engine.distances.shortestCycle()),
  witnessHolds: (_, answer, graph) => isCycle(graph, answer),
  argue: (_, answer, solver) => byEdgeCycles(answer, indexes(solver.graph.from.length), solver),
  failures: null,
  quantity: WEIGHT,
  topic: 'shortest cycle',
  phrase: () => 'shortest cycle',
  tell: (_, answer, words, most) => words.cycle(answer, most),
  absence: () => 'no cycle',
  announce(answer, words) {
    if (answer.weight === null) return [];
    const message = `shortest cycle of weight ${words.weight(answer.weight)}: ${words.cycle(answer, WITNESS_LENGTH)}`;
    return [{ code: 'shortest-cycle', message, edge: words.toldCycle(answer).edges[0] }];
  },
};
