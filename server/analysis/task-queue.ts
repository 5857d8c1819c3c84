import type { AnalysisOptions } from './options.js';
import type { Results } from './results.js';
import { keyOf, type Outcome, type Task } from './task.js';
import type { WorkerSolver } from './worker-solver.js';

export interface Step {
  readonly results: Results;
  readonly options: AnalysisOptions;
  readonly task: Task;
}

/** Works through a list of steps in one worker, and records each outcome as it arrives. */
export class TaskQueue {
  private steps: readonly Step[] = [];
  private next = 0;
  private running: Step | undefined;

  constructor(
    private readonly solver: WorkerSolver,
    private readonly onOutcome: (step: Step, outcome: Outcome) => void,
  ) {}

  get current(): Step | undefined {
    return this.running;
  }

  /** How many steps of the list have not yet started. */
  get waiting(): number {
    return this.steps.length - this.next;
  }

  /** Takes a new list. The running step is stopped unless `keep` wants it, by default where the list has it too. */
  replace(steps: readonly Step[], keep = (running: Step) => steps.some((step) => isSame(step, running))): void {
    this.steps = steps;
    this.next = 0;
    if (this.running && !keep(this.running)) {
      this.running = undefined;
      this.solver.stop();
    }
    if (!this.running) this.advance();
  }

  dispose(): void {
    this.replace([]);
    this.solver.stop();
  }

  private advance(): void {
    do this.running = this.waiting > 0 ? this.steps[this.next++] : undefined;
    while (this.running && !this.running.results.lacks(this.running.task));
    const step = this.running;
    if (!step) return;
    void this.solver.run(step.results.graph, step.options, step.task).then((outcome) => {
      if (!outcome || step !== this.running) return;
      step.results.record(step.task, outcome);
      this.advance();
      this.onOutcome(step, outcome);
    });
  }
}

function isSame(a: Step, b: Step): boolean {
  return a.results === b.results && keyOf(a.task) === keyOf(b.task);
}
