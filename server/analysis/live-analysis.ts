import { edgeCount, type Graph } from '../graph/graph.js';
import type { Question } from '../questions/question.js';
import type { GraphModel } from './model.js';
import type { AnalysisOptions } from './options.js';
import { reportTasks } from './report.js';
import { ResultsCache } from './results-cache.js';
import type { Results } from './results.js';
import { keyOf, type Outcome, type Task } from './task.js';
import { type Step, TaskQueue } from './task-queue.js';
import { type SpawnWorker, WorkerSolver } from './worker-solver.js';

export interface Progress {
  readonly question: Question;
  readonly done: number;
  readonly total: number;
}

/** Up to this many edges in all, the values for hovers are worked out before anyone asks. */
const EDGES_FOR_EARLY_DETAILS = 1000;

/**
 * The analysis of a text that keeps changing. One worker answers the questions in order; a second computes single
 * vertices and edges on demand, so that they never queue behind a long run.
 */
export class LiveAnalysis {
  private cache = new ResultsCache();
  private options: AnalysisOptions | undefined;
  private readonly main: TaskQueue;
  private readonly onDemand: TaskQueue;
  private planned = new Map<Results, Set<string>>();
  private answerSteps = 0;
  private detailSteps = 0;
  /** The last run that had work to do, with every answer of the graphs that it worked on. */
  private run: { readonly startedAt: number; readonly steps: readonly Omit<Step, 'options'>[] } | undefined;

  constructor(spawn: SpawnWorker, onOutcome: (task: Task, outcome: Outcome) => void) {
    const notify = (step: Step, outcome: Outcome) => onOutcome(step.task, outcome);
    this.main = new TaskQueue(new WorkerSolver(spawn), notify);
    this.onDemand = new TaskQueue(new WorkerSolver(spawn), notify);
  }

  /** Starts on what is not yet known of these graphs, and abandons all other work. */
  solve(models: readonly GraphModel[], options: AnalysisOptions): void {
    if (JSON.stringify(options) !== JSON.stringify(this.options))
      [this.options, this.cache] = [options, new ResultsCache()];
    const allResults = this.cache.keepOnly(models.map(({ named }) => named.graph));
    for (const results of allResults) results.forgetFailures();

    // Small graphs go first, so that a large one holds up nothing but itself.
    const bySize = models
      .map((model, index) => ({ model, results: allResults[index] }))
      .sort((a, b) => edgeCount(a.results.graph) - edgeCount(b.results.graph));
    const answers = bySize.flatMap(({ model, results }) => this.stepsFor(results, reportTasks(model)));
    const isSmall = allResults.reduce((sum, { graph }) => sum + edgeCount(graph), 0) <= EDGES_FOR_EARLY_DETAILS;
    const details = isSmall
      ? bySize.toReversed().flatMap(({ results }) => this.stepsFor(results, [{ kind: 'details' }]))
      : [];

    if (answers.length > 0 || this.progress) {
      const worked = new Set(answers.map(({ results }) => results));
      const steps = bySize
        .filter(({ results }) => worked.has(results))
        .flatMap(({ model, results }) => reportTasks(model).map((task) => ({ results, task })));
      this.run = { startedAt: performance.now(), steps };
    }
    this.planned = new Map(allResults.map((results) => [results, new Set()]));
    for (const { results, task } of answers) this.planned.get(results)?.add(keyOf(task));
    [this.answerSteps, this.detailSteps] = [answers.length, details.length];
    const isNeeded = (running: Step) => this.planned.get(running.results)?.has(keyOf(running.task)) ?? false;
    this.main.replace([...answers, ...details], answers.length > 0 ? isNeeded : undefined);
    this.onDemand.replace([], ({ results }) => this.planned.has(results));
  }

  /** Computes one vertex's or edge's values next. Earlier requests that have not started are dropped. */
  request(results: Results, tasks: readonly Task[]): void {
    this.onDemand.replace(this.stepsFor(results, tasks), () => true);
  }

  /** Nothing, unless a graph of the same content was among those last solved. */
  resultsFor(graph: Graph): Results | undefined {
    return this.cache.find(graph);
  }

  /** Whether they are those of a graph that was last solved, with no stop since. */
  isCurrent(results: Results): boolean {
    return this.planned.has(results);
  }

  isPlanned(results: Results, task: Task): boolean {
    return this.planned.get(results)?.has(keyOf(task)) ?? false;
  }

  /** Nothing once every question has its answer. */
  get progress(): Progress | undefined {
    const task = this.main.current?.task;
    if (task?.kind !== 'answer') return undefined;
    const left = this.main.waiting - this.detailSteps + 1;
    return { question: task.question, done: Math.max(0, this.answerSteps - left), total: this.answerSteps };
  }

  /** How long it took to solve the graphs that last needed it, or how long ago that began if it has not ended. */
  get lastMilliseconds(): number {
    const { startedAt = 0, steps = [] } = this.run ?? {};
    if (steps.some(({ results, task }) => results.lacks(task))) return performance.now() - startedAt;
    return steps.reduce((sum, { results, task }) => {
      const outcome = results.outcome(task);
      return sum + (outcome && 'milliseconds' in outcome ? outcome.milliseconds : 0);
    }, 0);
  }

  /** Ends both workers. What is known stays. */
  stop(): void {
    this.planned.clear();
    this.main.dispose();
    this.onDemand.dispose();
  }

  private stepsFor(results: Results, tasks: readonly Task[]): Step[] {
    const { options } = this;
    // A condition that is not met yet may come to be, unless its question has its answer.
    const mayBeDue = (task: Task) =>
      task.kind === 'answer' && task.onlyIf && !results.answer(task.onlyIf.question)
        ? !results.outcome(task)
        : results.lacks(task);
    return options ? tasks.filter(mayBeDue).map((task) => ({ results, options, task })) : [];
  }
}
