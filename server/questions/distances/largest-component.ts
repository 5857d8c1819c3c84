// The nearest useful answers where a graph falls into parts.
import { largestFirst, mutualComponents } from '../../graph/components.js';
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
      const [largest, ...others] = largestFirst(mutualComponents(graph));
      if (largest.length < 2) return { weight: null, reason: 'none' };
      const inside = answer({ kind, without: { vertices: others.flatMap((members) => [...members]), edges: [] } });
      return { ...inside, within: { vertexCount: largest.length, componentCount: others.length + 1 } };
    },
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
