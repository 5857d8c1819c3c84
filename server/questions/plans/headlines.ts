import type { Headline } from '../headline.js';
import { conflictsIn } from './conflict.js';

export const CONFLICT = { kind: 'conflict' } as const;
export const FURTHER_CONFLICTS = { kind: 'furtherConflicts' } as const;
export const FINISH = { kind: 'finish' } as const;
export const EASED_FINISH = { kind: 'easedFinish' } as const;

/** The report on a plan, in order. A conflict stands in for the finish, and shares its lens. */
export const PLAN_HEADLINES: readonly Headline[] = [
  { question: CONFLICT, role: 'fault', lenses: ['finish'] },
  {
    question: FURTHER_CONFLICTS,
    role: 'fault',
    onlyIf: { question: CONFLICT, outcome: 'found' },
    lenses: ['finish'],
    place: (report, json, answer) => ({ conflicts: [report.conflict ?? null, ...conflictsIn(answer).map(json)] }),
  },
  { question: FINISH, lenses: ['finish'] },
  { question: EASED_FINISH, onlyIf: { question: FINISH, outcome: 'conflict' }, lenses: [] },
];
