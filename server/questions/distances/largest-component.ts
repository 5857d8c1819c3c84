// The nearest useful answers where a graph falls into parts.
import { mutualComponents, outsideLargestComponent } from '../../graph/components.js';
import { counted } from '../../graph/text.js';
import { needsNoNegativeCycle } from '../cycles/negative-cycle.js';
import type { Definition } from '../definition.js';
import { diameter } from './diameter.js';
import { radius } from './radius.js';

function ofLargestComponent(kind: 'diameter' | 'radius', whole: Definition): Definition {
  return {
    ...whole,
    obstacle: needsNoNegativeCycle,
    work: () => ({ kind: 'reduction' }),
    solve(_, { graph, answer }) {
      const all = mutualComponents(graph);
      const vertices = outsideLargestComponent(graph, all);
      const within = { vertexCount: graph.vertexCount - vertices.length, componentCount: all.count };
      if (within.vertexCount < 2) return { weight: null, reason: 'none' };
      return { ...answer({ kind, without: { vertices, edges: [] } }), within };
    },
    argue: (_, _answer, { graph, argument }) =>
      argument({ kind, without: { vertices: outsideLargestComponent(graph), edges: [] } }),
    failures: null,
    topic: `largest component's ${kind}`,
    phrase: () => `largest component's ${kind}`,
    absence: () => 'none: no two vertices reach each other',
    announce: undefined,
    json: undefined,
  };
}

export const componentDiameter: Definition = {
  ...ofLargestComponent('diameter', diameter),
  headline: ({ weight, within }, words) =>
    `${counted(within?.componentCount ?? 1, 'component')}; largest: diameter ${words.weight(weight)}`,
  reasoning: ({ within }) =>
    within &&
    `the largest of ${counted(within.componentCount, 'component')} has ${counted(within.vertexCount, 'vertex', 'vertices')}`,
};

export const componentRadius: Definition = {
  ...ofLargestComponent('radius', radius),
  headline: ({ weight }, words) => `largest: radius ${words.weight(weight)}`,
};
