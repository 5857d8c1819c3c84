/** What can be asked of a graph. Vertices are indexes, and `bound` is in the graph's scaled units. */
export type Question =
  | { readonly kind: 'negativeCycle' }
  | { readonly kind: 'shortestCycle' }
  | { readonly kind: 'cycleThrough'; readonly vertex: number }
  | { readonly kind: 'cyclesWithin'; readonly bound: number }
  | { readonly kind: 'path'; readonly from: number; readonly to: number }
  | { readonly kind: 'eccentricity'; readonly vertex: number }
  | { readonly kind: 'diameter' }
  | { readonly kind: 'radius' }
  | { readonly kind: 'matching' }
  | { readonly kind: 'secondMatching' }
  | { readonly kind: 'maxPerfectMatching' }
  | { readonly kind: 'maxMatching' }
  | { readonly kind: 'matchingOfSize'; readonly size: number };

export type QuestionKind = Question['kind'];

/** The questions that every report answers, in the order in which they are solved. */
export const HEADLINES = ['negativeCycle', 'shortestCycle', 'diameter', 'radius', 'matching'] as const;
export type Headline = (typeof HEADLINES)[number];

export function isMatchingQuestion({ kind }: Question): boolean {
  return ['matching', 'secondMatching', 'maxPerfectMatching', 'maxMatching', 'matchingOfSize'].includes(kind);
}
