import { formatCount } from './limits.js';
import type { Span } from './span.js';

export { type Span, spanBetween } from './span.js';

export type Severity = 'error' | 'warning' | 'information';

/** Every diagnostic code. They are public: add to them, never rename one. */
export const SEVERITIES = {
  syntax: 'error',
  'decimal-comma': 'error',
  'needs-quotes': 'error',
  'lookalike-character': 'error',
  'outside-graph': 'error',
  'wrong-arrow': 'error',
  'unknown-vertex': 'error',
  'unknown-edge': 'error',
  'removed-vertex': 'error',
  'wrong-question': 'error',
  'mixed-units': 'error',
  'bad-value': 'error',
  'too-large': 'error',
  'negative-cycle': 'error',
  'gaining-cycle': 'error',
  conflict: 'error',
  'expectation-failed': 'error',
  'not-ruled-out': 'error',
  'solver-failed': 'error',
  'repeated-edge': 'warning',
  'lookalike-name': 'warning',
  'letter-case': 'warning',
  'hyphenated-name': 'warning',
  'number-as-name': 'warning',
  'misspelt-task': 'warning',
  'rounded-weights': 'warning',
  limit: 'warning',
  'shortest-cycle': 'information',
  diameter: 'information',
} as const satisfies Record<string, Severity>;

export type ProblemCode = keyof typeof SEVERITIES;

/** What a quick fix needs to know. */
export interface ProblemData {
  /** Texts that mend the problem when one of them replaces its span, the likeliest first. */
  readonly replacements?: readonly string[];
  /** What replaces the span instead if the graph becomes a digraph. */
  readonly directed?: string;
  /** The graph's place in its file. */
  readonly graph?: number;
  /** The edges concerned: a cycle's, or an edge and then its repetition. */
  readonly edges?: readonly number[];
}

export interface Problem {
  readonly code: ProblemCode;
  readonly span: Span;
  readonly message: string;
  readonly related?: readonly { readonly span: Span; readonly message: string }[];
  readonly data?: ProblemData;
  /** What such slips are called, where the code says too little. */
  readonly habit?: string;
  /** A `guess` must be looked at in each place. A `choice` has a rival, but can be made once for the whole file. */
  readonly doubt?: 'guess' | 'choice';
}

export function isError({ code }: Problem): boolean {
  return SEVERITIES[code] === 'error';
}

export const MOST_PROBLEMS_PER_CODE = 100;

/** Slips that come by the hundred, and are all mended alike. */
const HABITS: Partial<Record<ProblemCode, string>> = {
  syntax: 'such slips',
  'needs-quotes': 'missing quotes',
  'wrong-arrow': 'wrong arrows',
  'decimal-comma': 'decimal commas',
  'lookalike-character': 'lookalike characters',
  'lookalike-name': 'lookalike names',
  'hyphenated-name': 'hyphenated names',
  'number-as-name': 'numbers within chains',
  'mixed-units': 'units',
};

/** What problems that can be mended together with this one are called. Nothing if it needs a look of its own. */
export function habitOf({ code, habit, doubt, data }: Problem): string | undefined {
  return data?.replacements?.length && doubt !== 'guess' ? (habit ?? HABITS[code]) : undefined;
}

/** Whether the problem has one fix, and no other meaning. */
export function isCertain(problem: Problem): boolean {
  return habitOf(problem) !== undefined && !problem.doubt && problem.data?.replacements?.length === 1;
}

/** Keeps the first problems of each code and counts the rest, so that one habit does not bury all else. */
export class ProblemList {
  private readonly kept: Problem[] = [];
  private readonly counts = new Map<ProblemCode, number>();
  private readonly omitted = new Map<ProblemCode, { readonly span: Span; count: number }>();
  private readonly omittedHabits: (() => Problem)[] = [];
  private habitual: Problem[] | undefined;

  /** Whether a further problem of this code would only be counted, and is not worth a costly message. */
  isFull(code: ProblemCode): boolean {
    return (this.counts.get(code) ?? 0) >= MOST_PROBLEMS_PER_CODE;
  }

  add(problem: Problem): void {
    const { code, span } = problem;
    if (this.isFull(code)) return this.omit(code, span, () => problem);
    this.kept.push(problem);
    this.counts.set(code, (this.counts.get(code) ?? 0) + 1);
  }

  /** For problems that may come by the thousand: one that would only be counted is not described. */
  addLazily(code: ProblemCode, describe: () => Omit<Problem, 'code'>): void {
    const first = this.omitted.get(code);
    if (first) this.omit(code, first.span, () => ({ code, ...describe() }));
    else this.add({ code, ...describe() });
  }

  /** Counts a problem, which is described only for a fix of the whole file. */
  omit(code: ProblemCode, span: Span, describe: () => Problem): void {
    const omitted = this.omitted.get(code) ?? { span, count: 0 };
    omitted.count++;
    this.omitted.set(code, omitted);
    if (code in HABITS) this.omittedHabits.push(describe);
  }

  /** All that have a habit, listed or not, in source order. */
  withHabits(): readonly Problem[] {
    return (this.habitual ??= inSourceOrder(
      [...this.kept, ...this.omittedHabits.map((describe) => describe())].filter(habitOf),
    ));
  }

  toArray(): Problem[] {
    const summaries = [...this.omitted].map(([code, { span, count }]) => ({
      code,
      span,
      message: `further problems of the kind ${code} are not listed: ${formatCount(count)} from here on`,
    }));
    return inSourceOrder([...this.kept, ...summaries]);
  }
}

export function inSourceOrder(problems: readonly Problem[]): Problem[] {
  return problems.toSorted((a, b) => a.span.offset - b.span.offset);
}
