import type { Edit } from '../../../language/edit.js';
import type { Span } from '../../../language/problem.js';
import { insertAfter } from '../../../language/statement-edits.js';
import type { Report } from '../../analysis/report.js';
import type { Reason } from '../../graph/answer.js';
import { type Decimal, formatDecimal } from '../../graph/decimal.js';
import { LARGEST_WEIGHT } from '../../graph/weights.js';
import type { SourceGraph } from '../../model/read-wgraph.js';
import { withUnit } from '../../model/units.js';

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
  /** Whether it is safe to apply without a look at the others. */
  readonly isPreferred?: boolean;
  /** Whether the user will want the new answers at once. */
  readonly reanalyzes?: boolean;
}

/** With its unit. Nothing where a file could not hold it. */
export function writeWeight(weight: Decimal, measure: string | undefined): string | undefined {
  const written = formatDecimal(weight);
  return Math.abs(Number(written)) <= LARGEST_WEIGHT ? withUnit(written, measure) : undefined;
}

/** Mends one fault, such as a negative cycle, given by its edges. Gives nothing unless the selection concerns it. */
export type FaultFixes = (
  text: string,
  graph: SourceGraph,
  report: Report,
  edges: readonly number[],
  at: Span,
) => Fix[];

/** Asserts the report's fault, which silences its error. */
export function expectFault(text: string, { scope }: SourceGraph, report: Report): Fix {
  const fault = report.wording.question(report.fault().query);
  return {
    title: `Expect this ${fault}`,
    edits: [insertAfter(text, scope.section.last ?? scope.header, `expect ${fault}`)],
  };
}

/** Whether the selection is on a question that has no answer for this reason. */
export function isOnQuestionMissing(reason: Reason, { map }: SourceGraph, report: Report, at: Span): boolean {
  const query = map.queryIn(at);
  const answer = query === undefined ? undefined : report.entry(query).answer;
  return answer?.weight === null && answer.reason === reason;
}
