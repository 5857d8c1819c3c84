// The solvers in a browser's worker.
import { JobRunner } from '../../analysis/job-runner.js';
import type { Job } from '../../analysis/task.js';

const runner = new JobRunner();
self.onmessage = ({ data }: MessageEvent<Job>) => self.postMessage(runner.run(data));
