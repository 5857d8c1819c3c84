import { isError } from '../../language/problem.js';
import { findingTasks } from '../analysis/findings.js';
import type { SolverFlags } from '../analysis/options.js';
import type { Report } from '../analysis/report.js';
import { problemsOf } from '../model/problems.js';
import { readWgraph, type SourceGraph } from '../model/read-wgraph.js';
import { EXIT, type ExitStatus, forEachFile } from './exit.js';
import { formatProblems, readInput } from './input.js';
import { TerminalSolver } from './solving.js';

export interface CheckFlags extends SolverFlags {
  readonly quiet?: boolean;
}

export async function check(paths: readonly string[], flags: CheckFlags): Promise<ExitStatus> {
  const solver = new TerminalSolver(flags);
  const options = { information: !flags.quiet };
  const status = await forEachFile(paths, async (path) => {
    const input = await readInput(path);
    const file = readWgraph(input.text);
    const reports = new Map<SourceGraph, Report>();
    for (const graph of file.graphs) {
      if (graph.model) reports.set(graph, await solver.report(graph.model, findingTasks(graph.model, options)));
    }
    const problems = problemsOf(file, (graph) => reports.get(graph), options);
    for (const line of formatProblems(input, problems)) console.log(line);
    return problems.some(isError) ? EXIT.badInput : EXIT.fine;
  });
  solver.close();
  return status;
}
