import { edgesWhere } from '../../graph/graph.js';
import { byEdgeCycles } from '../arguments/walks.js';
import type { Definition } from '../definition.js';
import { WEIGHT } from '../quantity.js';
import { isCycle } from '../witness.js';
import { needsNoNegativeCycle } from './negative-cycle.js';

export const cycleThrough: Definition<{ vertex: 'vertex' }> = {
  operands: { vertex: 'vertex' },
  obstacle: needsNoNegativeCycle,
  work: () => ({ kind: 'distances' }),
  solve: ({ vertex }, { engine, found }) => found(engine.distances.cycleThrough(vertex)),
  witnessHolds: ({ vertex }, answer, graph) => isCycle(graph, answer) && (answer.vertices ?? []).includes(vertex),
  argue({ vertex }, answer, solver) {
    const { graph } = solver;
    return byEdgeCycles(
      answer,
      edgesWhere(graph, (edge) => graph.from[edge] === vertex || graph.to[edge] === vertex),
      solver,
    );
  },
  failures: null,
  quantity: WEIGHT,
  topic: 'cycle through a vertex',
  phrase: ({ vertex }, words) => `cycle through ${words.vertex(vertex)}`,
  tell: ({ vertex }, answer, words, most) => words.cycle(answer, most, vertex),
  absence: ({ vertex }, _, words) => `no cycle passes through ${words.vertex(vertex)}`,
  rings: ({ vertex }) => ({ legend: 'passed through', vertices: [vertex] }),
};
