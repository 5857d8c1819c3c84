import type { GraphModel } from '../analysis/model.js';
import { type AnalysisOptions, checkedOptions, type SolverFlags } from '../analysis/options.js';
import { Report } from '../analysis/report.js';
import { Results } from '../analysis/results.js';
import { solve } from '../analysis/solve.js';
import type { Task } from '../analysis/task.js';
import { Wording } from '../analysis/wording.js';
import { definitionOf } from '../questions/question.js';
import { WorkerSolver } from '../analysis/worker-solver.js';
import { nodeSecondCore } from './node-second-core.js';
import { nodeWorkers } from './node-worker.js';

const CONTROLS = { time: '--time-limit', memory: '--memory-limit' };
const QUIET_MILLISECONDS = 700;
const TICK_MILLISECONDS = 200;
const CLEAR_LINE = '\r\u001B[K';

/**
 * Solves graphs for a command. Where standard error is a terminal it does so in a worker, which leaves this thread free
 * to show progress; elsewhere it saves the worker's start-up.
 */
export class TerminalSolver {
  private readonly options: AnalysisOptions;
  private readonly worker =
    process.stderr.isTTY && process.env.TERM !== 'dumb' ? new WorkerSolver(nodeWorkers()) : undefined;
  private readonly secondCore = nodeSecondCore();

  constructor(flags: SolverFlags) {
    this.options = checkedOptions(flags);
  }

  async report(model: GraphModel, tasks: readonly Task[]): Promise<Report> {
    const results = this.worker
      ? await this.solveWithProgress(this.worker, model, tasks)
      : solve(model.named.graph, tasks, this.options, this.secondCore);
    return new Report(model, results, CONTROLS);
  }

  close(): void {
    this.worker?.stop();
  }

  private async solveWithProgress(worker: WorkerSolver, model: GraphModel, tasks: readonly Task[]): Promise<Results> {
    const { named } = model;
    const results = new Results(named.graph);
    const start = performance.now();
    let status = '';
    let shown = false;
    const ticker = setInterval(() => {
      const elapsed = performance.now() - start;
      if (elapsed < QUIET_MILLISECONDS) return;
      const line = `${Math.round(elapsed / 1000)} s: ${status} of ${new Wording(model, CONTROLS).title()}`;
      process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
      shown = true;
    }, TICK_MILLISECONDS);
    for (const [index, task] of tasks.entries()) {
      if (!results.lacks(task)) continue;
      status = `[${index + 1}/${tasks.length}] ${task.kind === 'answer' ? definitionOf(task.question).topic : task.kind}`;
      const outcome = await worker.run(named.graph, this.options, task);
      if (outcome) results.record(task, outcome);
    }
    clearInterval(ticker);
    if (shown) process.stderr.write(CLEAR_LINE);
    return results;
  }
}
