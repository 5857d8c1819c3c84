import { explanationOf, explanationTasks } from '../analysis/explanation/explanation.js';
import type { SolverFlags } from '../analysis/options.js';
import { reportTasks } from '../analysis/report.js';
import { type AskFlags, askAloud } from './asks.js';
import { EXIT, type ExitStatus, forEachFile } from './exit.js';
import { loadGraphs } from './load-graphs.js';
import type { ReadFlags } from './read-flags.js';
import { TerminalSolver } from './solving.js';

export interface ExplainFlags extends SolverFlags, ReadFlags, AskFlags {}

export async function explain(paths: readonly string[], flags: ExplainFlags): Promise<ExitStatus> {
  const solver = new TerminalSolver(flags);
  const status = await forEachFile(paths, async (path) => {
    const { models, hasErrors } = await loadGraphs(path, flags);
    let failed = hasErrors;
    for (const model of askAloud(flags, models, path)) {
      const tasks = [...reportTasks(model), ...explanationTasks(model)];
      const report = await solver.report(model, tasks);
      console.log(explanationOf(report));
      failed ||= tasks.some((task) => report.results.failure(task) !== undefined);
    }
    return failed ? EXIT.badInput : EXIT.fine;
  });
  solver.close();
  return status;
}
