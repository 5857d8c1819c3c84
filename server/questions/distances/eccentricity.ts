import { needsNoNegativeCycle } from '../cycles/negative-cycle.js';
import { paragraph } from '../../graph/argument.js';
import { outOfReach } from '../arguments/labels.js';
import { bestPath } from '../arguments/walks.js';
import type { Definition } from '../definition.js';
import { WEIGHT } from '../quantity.js';
import { isPath } from '../witness.js';
import { ringEnds } from './ends.js';

export const eccentricity: Definition<{ vertex: 'vertex' }> = {
  operands: { vertex: 'vertex' },
  obstacle: needsNoNegativeCycle,
  work: () => ({ kind: 'distances' }),
  solve: ({ vertex }, { engine, found }) => found(engine.distances.eccentricity(vertex), 'unreachable'),
  witnessHolds: ({ vertex }, answer, graph) => isPath(graph, answer, vertex),
  argue({ vertex }, answer, solver) {
    if (answer.weight === null) return outOfReach(vertex, solver.graph);
    return [
      paragraph`No vertex is farther than the end of this path, and no path to that end is shorter.`,
      ...bestPath(answer, solver),
    ];
  },
  failures: {
    work: { kind: 'searches' },
    suspects: ({ vertex }, { engine }, failing) => engine.failures?.mostEccentricity([vertex], failing),
  },
  quantity: WEIGHT,
  topic: 'eccentricity',
  phrase: ({ vertex }, words) => `eccentricity ${words.vertex(vertex)}`,
  tell: (_, answer, words, most) => words.path(answer, most),
  absence: ({ vertex }, _, words) => `infinite: ${words.vertex(vertex)} does not reach every vertex`,
  rings: ringEnds,
};
