import { isFound } from '../graph/answer.js';
import type { JsonObject } from '../graph/json.js';
import type { Headline } from './headline.js';

const NEGATIVE_CYCLE = { kind: 'negativeCycle' } as const;
const DIAMETER = { kind: 'diameter' } as const;
const RADIUS = { kind: 'radius' } as const;
const MATCHING = { kind: 'matching' } as const;
const FALLS_APART = { question: DIAMETER, outcome: 'unreachable' } as const;
/** A negative cycle stands in for the answers that it leaves undefined. */
const DISTANCE_LENSES = ['shortestCycle', 'diameter', 'radius'];

function inLargestComponent(field: string): Headline['place'] {
  return (report, json, answer) => {
    if (!answer.within) return {};
    const { vertexCount } = answer.within;
    return { largestComponent: { vertexCount, ...(report.largestComponent as JsonObject), [field]: json(answer) } };
  };
}

/** The report on a graph or digraph, in order. Where an answer is a dead end, the nearest useful one follows. */
export const GRAPH_HEADLINES: readonly Headline[] = [
  { question: NEGATIVE_CYCLE, role: 'fault', lenses: DISTANCE_LENSES },
  {
    question: { kind: 'furtherNegativeCycles' },
    role: 'fault',
    onlyIf: { question: NEGATIVE_CYCLE, outcome: 'found' },
    lenses: DISTANCE_LENSES,
    place: (report, json, answer) => ({
      negativeCycles: [
        report.negativeCycle ?? null,
        ...(isFound(answer) ? [answer, ...(answer.others ?? [])].map(json) : []),
      ],
    }),
  },
  { question: { kind: 'shortestCycle' }, role: 'information', lenses: ['shortestCycle'] },
  { question: DIAMETER, role: 'information', lenses: ['diameter'] },
  { question: RADIUS, lenses: ['radius'] },
  {
    question: { kind: 'componentDiameter' },
    onlyIf: FALLS_APART,
    lenses: ['diameter'],
    standsInFor: DIAMETER,
    place: inLargestComponent('diameter'),
  },
  {
    question: { kind: 'componentRadius' },
    onlyIf: FALLS_APART,
    lenses: ['radius'],
    standsInFor: RADIUS,
    place: inLargestComponent('radius'),
  },
  {
    question: { kind: 'longestDistance' },
    onlyIf: FALLS_APART,
    lenses: [],
    place: (report, json, answer) => ({ diameter: { ...(report.diameter as JsonObject), longest: json(answer) } }),
  },
  { question: MATCHING, lenses: ['matching'] },
  {
    question: { kind: 'pairing' },
    onlyIf: { question: MATCHING, outcome: 'none' },
    lenses: ['matching'],
    standsInFor: MATCHING,
  },
];
