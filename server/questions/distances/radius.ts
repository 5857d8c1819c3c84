import { needsNoNegativeCycle } from '../cycles/negative-cycle.js';
import { byComponents, byEccentricities } from '../arguments/walks.js';
import type { Definition } from '../definition.js';
import { WEIGHT } from '../quantity.js';
import { areDistinctBelow } from '../witness.js';

export const radius: Definition = {
  operands: {},
  obstacle: needsNoNegativeCycle,
  work: () => ({ kind: 'distances' }),
  solve(_, { engine, found }) {
    const least = engine.distances.radius();
    return found(least && { weight: least.weight, rounded: least.rounded, vertices: least.centres }, 'unreachable');
  },
  witnessHolds: (_, { vertices = [] }, graph) => vertices.length > 0 && areDistinctBelow(vertices, graph.vertexCount),
  argue: (_, answer, solver) =>
    answer.weight === null ? byComponents(solver.graph) : byEccentricities(answer, 'least', solver),
  failures: {
    work: { kind: 'searches' },
    suspects: (_, { engine }, failing) => engine.failures?.leastEccentricity(failing),
  },
  quantity: WEIGHT,
  topic: 'radius',
  phrase: () => 'radius',
  tell: (_, answer, words, most) =>
    `${answer.vertices?.length === 1 ? 'centre' : 'centres'} ${words.list(answer, most)}`,
  absence: () => 'infinite: no vertex reaches all the others',
  rings: (_, { vertices = [] }) => ({ legend: 'centre', vertices }),
};
