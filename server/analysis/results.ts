import type { Answer, Details, EdgeDetail, VertexDetail } from '../graph/answer.js';
import type { Graph } from '../graph/graph.js';
import { meets } from '../questions/headline.js';
import type { Question } from '../questions/question.js';
import { keyOf, type Outcome, type ResultOf, type Task } from './task.js';

/** What is known so far about one graph. It holds no names or positions, so it outlives edits that only move them. */
export class Results {
  private readonly outcomes = new Map<string, Outcome>();

  constructor(readonly graph: Graph) {}

  record(task: Task, outcome: Outcome): void {
    this.outcomes.set(keyOf(task), outcome);
  }

  outcome<T extends Task>(task: T): Outcome<ResultOf[T['kind']]> | undefined {
    return this.outcomes.get(keyOf(task)) as Outcome<ResultOf[T['kind']]> | undefined;
  }

  /** Whether the task is still to be done. One with a condition is, only once that is met. */
  lacks(task: Task): boolean {
    const condition = 'onlyIf' in task ? task.onlyIf : undefined;
    return !this.outcome(task) && (!condition || meets(this.answer(condition.question), condition));
  }

  failure(task: Task): string | undefined {
    const outcome = this.outcome(task);
    return outcome && 'failure' in outcome ? outcome.failure : undefined;
  }

  /** So that the next run tries them again. */
  forgetFailures(): void {
    for (const [key, outcome] of this.outcomes) if ('failure' in outcome) this.outcomes.delete(key);
  }

  answer(question: Question): Answer | undefined {
    return this.result({ kind: 'answer', question });
  }

  details(): Details | undefined {
    return this.result({ kind: 'details' });
  }

  vertexDetail(vertex: number): VertexDetail | undefined {
    return this.details()?.vertices[vertex] ?? this.result({ kind: 'vertex', vertex });
  }

  edgeDetail(edge: number): EdgeDetail | undefined {
    return this.details()?.edges[edge] ?? this.result({ kind: 'edge', edge });
  }

  private result<T extends Task>(task: T): ResultOf[T['kind']] | undefined {
    const outcome = this.outcome(task);
    return outcome && 'result' in outcome ? outcome.result : undefined;
  }
}
