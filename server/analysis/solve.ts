import type { Graph } from '../graph/graph.js';
import type { SecondCore } from '../graph/second-core.js';
import { JobRunner } from './job-runner.js';
import type { AnalysisOptions } from './options.js';
import { Results } from './results.js';
import type { Job, Task } from './task.js';

/** Runs the tasks on the calling thread. */
export function solve(
  graph: Graph,
  tasks: readonly Task[],
  options: AnalysisOptions,
  secondCore?: SecondCore,
): Results {
  const runner = new JobRunner(secondCore);
  const results = new Results(graph);
  let load: Job['load'] = { graph, options };
  for (const task of tasks) {
    if (!results.lacks(task)) continue;
    results.record(task, runner.run({ task, load }));
    load = undefined;
  }
  return results;
}
