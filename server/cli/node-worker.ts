import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Worker, type WorkerOptions } from 'node:worker_threads';
import type { SpawnWorker } from '../analysis/worker-solver.js';

export function startThread(script: string, options: WorkerOptions = {}): Worker {
  // Node aborts the whole process if V8's optimiser posts this task for a worker that is just being ended.
  setFlagsFromString('--no-incremental-marking-task');
  // A debugger's flags would have the worker fight for its parent's port.
  return new Worker(script, { ...options, execArgv: [] });
}

/** By default the script is the worker's bundle, which lies beside every other. */
export function nodeWorkers(script = join(__dirname, 'worker.cjs')): SpawnWorker {
  return ({ onOutcome, onCrash }) => {
    const worker = startThread(script);
    worker.on('message', onOutcome);
    worker.on('error', (error) => onCrash(error.message));
    worker.on('exit', (code) => onCrash(`it ended with code ${code}`));
    return { post: (job) => worker.postMessage(job), terminate: () => void worker.terminate() };
  };
}
