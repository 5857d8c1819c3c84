import { counted } from '../../graph/text.js';
import { paragraph } from '../../graph/argument.js';
import type { Definition } from '../definition.js';
import { WEIGHT } from '../quantity.js';
import { areDistinctBelow } from '../witness.js';
import { needsNoNegativeCycle } from './negative-cycle.js';

export const cyclesWithin: Definition<{ bound: 'weight' }> = {
  operands: { bound: 'weight' },
  obstacle: needsNoNegativeCycle,
  work: () => ({ kind: 'distances' }),
  solve: ({ bound }, { engine, found }) =>
    found({ weight: bound, vertices: engine.distances.verticesOnCyclesWithin(bound) }),
  witnessHolds: (_, { vertices = [] }, graph) => areDistinctBelow(vertices, graph.vertexCount),
  argue: (_, _answer, solver) => [
    paragraph`A vertex is listed exactly if the shortest cycle through one of its edges is within the bound.`,
    ...solver.argument({ kind: 'shortestCycle' }),
  ],
  failures: null,
  quantity: WEIGHT,
  topic: 'short cycles',
  phrase: (_asked, _words, number) => `cycles <= ${number}`,
  brief: ({ vertices = [] }) => counted(vertices.length, 'vertex', 'vertices'),
  tell: (_, answer, words, most) => words.list(answer, most),
  absence: () => 'no cycle',
};
