import { type Components, connectedComponents, largestFirst, mutualComponents } from '../graph/components.js';
import type { Graph } from '../graph/graph.js';
import { type Remainder, remainderOf, removalOf } from '../graph/remainder.js';
import type { Definition } from './definition.js';
import { needsVertices } from './obstacles.js';
import { COUNT } from './quantity.js';
import { areDistinctBelow } from './witness.js';

/** The vertices that one failure parts from the largest piece of their component. Hovers ask it. */
export const cutOff: Definition<{ failure: 'failure' }> = {
  operands: { failure: 'failure' },
  obstacle: needsVertices,
  work: () => ({ kind: 'traversal' }),
  solve({ failure }, { graph, found }) {
    const rest = remainderOf(graph, removalOf(failure));
    const site = 'vertex' in failure ? failure.vertex : graph.from[failure.edges[0]];
    const parted = (componentsOf: (graph: Graph) => Components) => partedAt(site, graph, rest, componentsOf);
    // A digraph may fall apart even where no two vertices reached each other.
    const strongly = parted(mutualComponents);
    const vertices = strongly.length > 0 || !graph.directed ? strongly : parted(connectedComponents);
    return found(vertices.length > 0 ? { weight: vertices.length, vertices } : undefined);
  },
  witnessHolds: (_, { weight, vertices = [] }, graph) =>
    areDistinctBelow(vertices, graph.vertexCount) && weight === vertices.length,
  argue: ({ failure }, _, { argument }) => argument({ kind: 'components', without: removalOf(failure) }),
  failures: null,
  quantity: COUNT,
  topic: 'what a failure cuts off',
  phrase: ({ failure }, words) => `cut off by ${words.failure(failure)}`,
  tell: (_, { vertices = [] }, words, most) => words.vertices(vertices, most),
  absence: () => 'nothing is cut off',
};

function partedAt(site: number, graph: Graph, rest: Remainder, componentsOf: (graph: Graph) => Components): number[] {
  const { componentOf } = componentsOf(graph);
  const pieces = largestFirst(componentsOf(rest.graph)).filter(
    ([first]) => componentOf[rest.vertices[first]] === componentOf[site],
  );
  return pieces.slice(1).flatMap((members) => Array.from(members, (vertex) => rest.vertices[vertex]));
}
