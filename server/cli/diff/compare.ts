import type { Report } from '../../analysis/report.js';
import type { NamedGraph } from '../../graph/named-graph.js';
import { answerChanges } from './answers.js';
import { type Change, kindOf, type Pair, pairUp } from './change.js';
import { type ContentChanges, contentChanges } from './content.js';

/** One graph, plan or table of rates that differs. */
export interface Difference extends ContentChanges {
  readonly old?: Report;
  readonly new?: Report;
  /** The later of the two that exist. */
  readonly report: Report;
  readonly answers: readonly Change[];
  readonly answersDiffer: boolean;
}

const NOT_COMPARED: ContentChanges = { settings: [], vertices: [], edges: [] };

export function compareFiles(old: readonly Report[], current: readonly Report[]): Difference[] {
  return counterparts(old, current).flatMap(([was, is]) => {
    const report = is ?? was;
    const content = was && is ? contentChanges(was, is) : NOT_COMPARED;
    const isSameContent = content !== NOT_COMPARED && Object.values(content).every((changes) => changes.length === 0);
    const answers = answerChanges(was, is, isSameContent);
    if (!report || (isSameContent && answers.length === 0)) return [];
    // A question that only one version asks would have the same answer in the other, if nothing else has changed.
    const answersDiffer = !was || !is || answers.some((change) => !isSameContent || kindOf(change) === 'changed');
    return { old: was, new: is, report, answers, answersDiffer, ...content };
  });
}

/** By name, and then by first vertex, which tells equal names apart and follows a renaming. */
function counterparts(old: readonly Report[], current: readonly Report[]): Pair<Report>[] {
  const by =
    (fields: (named: NamedGraph) => unknown[]) =>
    ({ domain, model }: Report) =>
      JSON.stringify([domain.list, ...fields(model.named)]);
  const keys = [
    by(({ name, vertexNames }) => [name, vertexNames[0]]),
    by(({ name }) => [name]),
    by(({ vertexNames }) => [vertexNames[0]]),
  ];
  return pairUp(old, current, ...(old.length === 1 && current.length === 1 ? [by(() => [])] : keys));
}
