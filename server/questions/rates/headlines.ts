import type { Headline } from '../headline.js';

const GAINING_CYCLE = { kind: 'gainingCycle' } as const;

/** The report on rates. Where nothing gains, the best cycle says how close the table is to it. */
export const RATE_HEADLINES: readonly Headline[] = [
  { question: GAINING_CYCLE, role: 'fault', lenses: ['shortestCycle', 'diameter', 'radius'] },
  { question: { kind: 'bestCycle' }, onlyIf: { question: GAINING_CYCLE, outcome: 'none' }, lenses: ['shortestCycle'] },
  {
    question: { kind: 'remedies' },
    onlyIf: { question: GAINING_CYCLE, outcome: 'found' },
    lenses: [],
    place: (_, json, answer) => ({ remedies: json(answer).remedies }),
  },
];
