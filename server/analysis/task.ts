import type { Answer, Details, EdgeDetail, VertexDetail } from '../graph/answer.js';
import type { Argument } from '../graph/argument.js';
import type { Graph } from '../graph/graph.js';
import type { Headline } from '../questions/headline.js';
import { questionKey } from '../questions/question.js';
import type { Attempted } from './graph-analysis.js';
import type { Query } from './model.js';
import type { AnalysisOptions } from './options.js';

type Asking = Pick<Headline, 'question' | 'onlyIf'>;

/** One piece of work on a graph. Tasks, jobs and outcomes are plain data, since they pass to and from a worker. */
export type Task =
  | ({ readonly kind: 'answer' } & Asking)
  | { readonly kind: 'vertex'; readonly vertex: number }
  | { readonly kind: 'edge'; readonly edge: number }
  | { readonly kind: 'details' }
  | ({ readonly kind: 'argument' } & Asking)
  | { readonly kind: 'lesson' };

export interface ResultOf {
  answer: Answer;
  vertex: VertexDetail;
  edge: EdgeDetail;
  details: Details;
  argument: Attempted<Argument>;
  lesson: Attempted<Argument>;
}

export interface Job {
  readonly task: Task;
  /** Absent where the task concerns the same graph and options as the one before. */
  readonly load?: { readonly graph: Graph; readonly options: AnalysisOptions };
}

export type Outcome<Result = ResultOf[keyof ResultOf]> =
  { readonly result: Result; readonly milliseconds: number } | { readonly failure: string };

export function keyOf(task: Task): string {
  return 'question' in task ? task.kind + questionKey(task.question) : JSON.stringify(task);
}

/** The verdicts come first. What only follows up on a dead end can be slow, and holds up nothing. */
export function answerTasks(headlines: readonly Headline[], queries: readonly Query[]): (Task & Asking)[] {
  const isExtra = ({ onlyIf, role }: Headline) => onlyIf !== undefined && role === undefined;
  const inOrder: Asking[] = [
    ...headlines.filter((headline) => !isExtra(headline)),
    ...queries,
    ...headlines.filter(isExtra),
  ];
  return inOrder.map(({ question, onlyIf }) => ({ kind: 'answer', question, onlyIf }));
}
