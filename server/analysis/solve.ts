import type { Graph } from '../graph/graph.js';
import { JobRunner } from './job-runner.js';
import type { AnalysisOptions } from './options.js';
import { Results } from './results.js';
import type { Job, Task } from './task.js';

/** Runs the tasks on the calling thread. */
export function solve(graph: Graph, tasks: readonly Task[], options: AnalysisOptions): Results {
  const runner = new JobRunner();
  const results = new Results(graph);
  let load: Job['load'] = { graph, options };
  for (const task of tasks) {
    if (!results.lacks(task)) continue;
    results.record(task, runner.run({ task, load }));
    load = undefined;
  }
  return results;
}
