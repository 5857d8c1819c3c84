import type { Answer, Details, EdgeDetail, VertexDetail } from '../graph/answer.js';
import type { Graph } from '../graph/graph.js';
import type { Condition, Headline } from '../questions/headline.js';
import { type Question, questionKey } from '../questions/question.js';
import type { Query } from './model.js';
import type { AnalysisOptions } from './options.js';

/** One piece of work on a graph. Tasks, jobs and outcomes are plain data, since they pass to and from a worker. */
export type Task =
  | { readonly kind: 'answer'; readonly question: Question; readonly onlyIf?: Condition }
  | { readonly kind: 'vertex'; readonly vertex: number }
  | { readonly kind: 'edge'; readonly edge: number }
  | { readonly kind: 'details' };

export interface ResultOf {
  answer: Answer;
  vertex: VertexDetail;
  edge: EdgeDetail;
  details: Details;
}

export interface Job {
  readonly task: Task;
  /** Absent where the task concerns the same graph and options as the one before. */
  readonly load?: { readonly graph: Graph; readonly options: AnalysisOptions };
}

export type Outcome<Result = ResultOf[keyof ResultOf]> =
  { readonly result: Result; readonly milliseconds: number } | { readonly failure: string };

export function keyOf(task: Task): string {
  return task.kind === 'answer' ? questionKey(task.question) : JSON.stringify(task);
}

/** The verdicts come first. What only follows up on a dead end can be slow, and holds up nothing. */
export function answerTasks(headlines: readonly Headline[], queries: readonly Query[]): Task[] {
  const isExtra = ({ onlyIf, role }: Headline) => onlyIf !== undefined && role === undefined;
  const inOrder: Pick<Headline, 'question' | 'onlyIf'>[] = [
    ...headlines.filter((headline) => !isExtra(headline)),
    ...queries,
    ...headlines.filter(isExtra),
  ];
  return inOrder.map(({ question, onlyIf }) => ({ kind: 'answer', question, onlyIf }));
}
