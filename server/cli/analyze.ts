import type { SolverFlags } from '../analysis/options.js';
import { type List, LISTS } from '../analysis/domains/domain.js';
import { roundedAnswers } from '../analysis/findings.js';
import { formatJson, type JsonObject } from '../graph/json.js';
import { reportToJson } from '../analysis/report-json.js';
import { type Report, reportTasks } from '../analysis/report.js';
import type { Task } from '../analysis/task.js';
import { type AskFlags, askAloud } from './asks.js';
import { labelOf } from './diagnostic.js';
import { EXIT, type ExitStatus, forEachFile } from './exit.js';
import { loadGraphs } from './load-graphs.js';
import type { ReadFlags } from './read-flags.js';
import { TerminalSolver } from './solving.js';
import { formatReport } from './text-report.js';

export interface AnalyzeFlags extends SolverFlags, ReadFlags, AskFlags {
  readonly json?: boolean;
  readonly detail?: boolean;
}

export async function analyze(paths: readonly string[], flags: AnalyzeFlags): Promise<ExitStatus> {
  const solver = new TerminalSolver(flags);
  const lists: Partial<Record<List, JsonObject[]>> = { graphs: [] };
  let separator = '';
  const status = await forEachFile(paths, async (path) => {
    const { models, hasErrors } = await loadGraphs(path, flags);
    const file = paths.length > 1 ? labelOf(path) : undefined;
    let failed = hasErrors;
    for (const model of askAloud(flags, models, path)) {
      const tasks = reportTasks(model, flags.detail);
      const report = await solver.report(model, tasks);
      if (!isWhole(report, tasks, labelOf(path))) failed = true;
      else if (flags.json) (lists[report.domain.list] ??= []).push({ file: file && path, ...reportToJson(report) });
      else {
        console.log(`${separator}${file ? `${file}: ` : ''}${formatReport(report, flags.detail)}`);
        separator = '\n';
      }
    }
    return failed ? EXIT.badInput : EXIT.fine;
  });
  solver.close();
  if (flags.json) console.log(formatJson(Object.fromEntries(LISTS.map((list) => [list, lists[list]]))));
  return status;
}

/** Says on standard error what the report lacks. Past a limit it is still worth printing; after a failure it is not. */
function isWhole(report: Report, tasks: readonly Task[], label: string): boolean {
  const { results, wording } = report;
  for (const { message } of roundedAnswers(report)) console.error(`${label}: warning: ${message}`);
  const failure = tasks.map((task) => results.failure(task)).find((reason) => reason !== undefined);
  if (failure !== undefined) console.error(`${label}: error: the solver failed on ${wording.title()}: ${failure}`);
  const { vertices = [], edges = [] } = results.details() ?? {};
  if ([...vertices, ...edges].some((detail) => Object.values(detail).includes('limit'))) {
    console.error(`${label}: warning: some details of ${wording.title()} are missing: ${wording.limit(undefined)}`);
  }
  return failure === undefined;
}
