import { needsNoNegativeCycle } from '../cycles/negative-cycle.js';
import { outOfReach } from '../arguments/labels.js';
import { bestPath } from '../arguments/walks.js';
import type { Definition } from '../definition.js';
import { WEIGHT } from '../quantity.js';
import { isPath } from '../witness.js';
import { ENDS, type Ends, fromTo, ringEnds } from './ends.js';

export const path: Definition<Ends> = {
  operands: ENDS,
  obstacle: needsNoNegativeCycle,
  work: () => ({ kind: 'distances' }),
  solve: ({ from, to }, { engine, found }) => found(engine.distances.path(from, to), 'unreachable'),
  witnessHolds: ({ from, to }, answer, graph) => isPath(graph, answer, from, to),
  argue: ({ from, to }, answer, solver) =>
    answer.weight === null ? outOfReach(from, solver.graph, to) : bestPath(answer, solver),
  failures: {
    work: { kind: 'searches' },
    // Only a failure on the shortest path can lengthen it.
    suspects({ from, to }, { engine }, failing) {
      const shortest = engine.distances.path(from, to);
      if (!shortest) return [];
      if (shortest.rounded) return undefined;
      const elements = failing === 'edge' ? shortest.edges : shortest.vertices.slice(1, -1);
      return engine.failures?.path(shortest, failing) ?? elements.map((element) => ({ element, most: Infinity }));
    },
  },
  quantity: WEIGHT,
  topic: 'path',
  phrase: (ends, words) => `path ${fromTo(ends, words)}`,
  tell: (_, answer, words, most) => words.path(answer, most),
  absence: (ends, _, words) => `no path from ${fromTo(ends, words)}`,
  rings: ringEnds,
};
