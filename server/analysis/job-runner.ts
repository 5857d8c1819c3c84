import { Budget } from '../graph/budget.js';
import type { SecondCore } from '../graph/second-core.js';
import { allDetails, edgeDetail, vertexDetail } from './details.js';
import { GraphAnalysis } from './graph-analysis.js';
import type { Job, Outcome, Task } from './task.js';

/** The worker's side: runs jobs one by one, and keeps the solvers' tables for as long as the graph stays the same. */
export class JobRunner {
  private analysis: GraphAnalysis | undefined;

  constructor(private readonly secondCore?: SecondCore) {}

  run({ task, load }: Job): Outcome {
    const start = performance.now();
    try {
      if (load) {
        // The old tables go first, and must not answer for the new graph if that fails to load.
        this.analysis = undefined;
        this.analysis = new GraphAnalysis(load.graph, load.options, new Budget(load.options.limits, this.secondCore));
      }
      if (!this.analysis) return { failure: 'the graph could not be loaded' };
      return { result: perform(this.analysis, task), milliseconds: performance.now() - start };
    } catch (error) {
      return { failure: error instanceof Error ? error.message : String(error) };
    }
  }
}

function perform(analysis: GraphAnalysis, task: Task) {
  switch (task.kind) {
    case 'answer':
      return analysis.answer(task.question);
    case 'vertex':
      return vertexDetail(analysis, task.vertex);
    case 'edge':
      return edgeDetail(analysis, task.edge);
    case 'details':
      return allDetails(analysis);
    case 'argument':
      return analysis.attemptArgument(task.question);
    case 'lesson':
      return analysis.lesson();
  }
}
