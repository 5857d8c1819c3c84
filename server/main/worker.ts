import { parentPort } from 'node:worker_threads';
import { JobRunner } from '../analysis/job-runner.js';
import type { Job } from '../analysis/task.js';
import { nodeSecondCore } from '../cli/node-second-core.js';

const runner = new JobRunner(nodeSecondCore());
parentPort?.on('message', (job: Job) => parentPort?.postMessage(runner.run(job)));
