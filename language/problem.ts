import { type Edit, replace } from './edit.js';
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
}

export function isError({ code }: Problem): boolean {
  return SEVERITIES[code] === 'error';
}

export const MOST_PROBLEMS_PER_CODE = 100;

/** Slips that come by the hundred, and whose one replacement is no guess. */
const HABITS: readonly ProblemCode[] = ['wrong-arrow', 'decimal-comma', 'lookalike-character', 'lookalike-name'];

/** Keeps the first problems of each code and counts the rest, so that one habit does not bury all else. */
export class ProblemList {
  /** By code, the edits that mend every such problem, listed or not. */
  readonly bulkFixes = new Map<ProblemCode, Edit[]>();
  private readonly kept: Problem[] = [];
  private readonly counts = new Map<ProblemCode, number>();
  private readonly firstOmitted = new Map<ProblemCode, Span>();

  /** Whether a further problem of this code would only be counted, and is not worth a costly message. */
  isFull(code: ProblemCode): boolean {
    return (this.counts.get(code) ?? 0) >= MOST_PROBLEMS_PER_CODE;
  }

  add(problem: Problem): void {
    const { code, span, data } = problem;
    if (HABITS.includes(code) && data?.replacements?.length === 1) {
      const edits = this.bulkFixes.get(code) ?? [];
      edits.push(replace(span, data.replacements[0]));
      this.bulkFixes.set(code, edits);
    }
    if (!this.isFull(code)) this.kept.push(problem);
    else if (!this.firstOmitted.has(code)) this.firstOmitted.set(code, span);
    this.counts.set(code, (this.counts.get(code) ?? 0) + 1);
  }

  /** For problems that may come by the thousand: one that would only be counted is not described. */
  addLazily(code: ProblemCode, describe: () => Omit<Problem, 'code'>): void {
    if (this.firstOmitted.has(code)) this.counts.set(code, (this.counts.get(code) ?? 0) + 1);
    else this.add({ code, ...describe() });
  }

  toArray(): Problem[] {
    const summaries = [...this.firstOmitted].map(([code, span]) => {
      const omitted = formatCount((this.counts.get(code) ?? 0) - MOST_PROBLEMS_PER_CODE);
      return { code, span, message: `further problems of the kind ${code} are not listed: ${omitted} from here on` };
    });
    return inSourceOrder([...this.kept, ...summaries]);
  }
}

export function inSourceOrder(problems: readonly Problem[]): Problem[] {
  return problems.toSorted((a, b) => a.span.offset - b.span.offset);
}
