import { mutualComponents, outsideLargestComponent } from '../graph/components.js';
import { counted } from '../graph/text.js';
import { byComponents } from './arguments/walks.js';
import type { Definition } from './definition.js';
import { needsVertices } from './obstacles.js';
import { COUNT } from './quantity.js';
import { areDistinctBelow } from './witness.js';

/** Its witness is the vertices outside the largest component. */
export const components: Definition = {
  operands: {},
  obstacle: needsVertices,
  work: () => ({ kind: 'traversal' }),
  solve(_, { graph, found }) {
    const all = mutualComponents(graph);
    return found({ weight: all.count, vertices: outsideLargestComponent(graph, all) });
  },
  witnessHolds: (_, { weight, vertices = [] }, graph) =>
    areDistinctBelow(vertices, graph.vertexCount) && weight <= vertices.length + 1,
  argue: (_asked, _answer, { graph }) => byComponents(graph),
  failures: {
    work: { kind: 'traversal' },
    suspects: (_, { engine }, failing) => engine.failures?.components(failing),
  },
  quantity: COUNT,
  topic: 'components',
  phrase: () => 'components',
  brief: ({ weight }) => counted(Number(weight), 'component'),
  tell: (_, answer, words, most) =>
    answer.vertices?.length ? `apart from the largest: ${words.list(answer, most)}` : '',
  absence: () => 'no components',
  isPartition: true,
};
