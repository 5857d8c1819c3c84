import { planModel } from '../analysis/domains/plans.js';
import { ratesModel } from '../analysis/domains/rates.js';
import type { GraphModel } from '../analysis/model.js';
import type { ReadMessage } from './readers/messages.js';
import type { ReadResult } from './readers/read-graphs.js';

export interface ImportedModel {
  /** It has no questions. */
  readonly model: GraphModel;
  /** By edge, link or trade: its line in the file. */
  readonly edgeLines: ArrayLike<number>;
}

/** What a file of another format holds, ready to be solved or written. */
export function modelsOf(
  read: Exclude<ReadResult, { kind: 'error' | 'wgraph' }>,
): ImportedModel[] | { readonly error: ReadMessage } {
  if (read.kind === 'graphs')
    return read.graphs.map(({ named, edgeLines }) => ({ model: { named, queries: [] }, edgeLines }));
  if (read.kind === 'rates') return [{ model: ratesModel(read.rates), edgeLines: read.lines }];
  const model = planModel(read.plan);
  if (!('oversized' in model)) return [{ model, edgeLines: read.linkLines }];
  const { oversized, message } = model;
  return {
    error: { message, line: 'task' in oversized ? read.taskLines[oversized.task] : read.linkLines[oversized.link] },
  };
}
