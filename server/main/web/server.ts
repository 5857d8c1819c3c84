// The language server in a browser's worker.
import { BrowserMessageReader, BrowserMessageWriter, createConnection } from 'vscode-languageserver/browser.js';
import type { Outcome } from '../../analysis/task.js';
import type { SpawnWorker } from '../../analysis/worker-solver.js';
import { startServer } from '../../lsp/server.js';

/** The bundle of solver.ts. The build puts it here, since a worker may not load a script of another origin. */
declare const SOLVER_SCRIPT: string;

const solverUrl = URL.createObjectURL(new Blob([SOLVER_SCRIPT], { type: 'text/javascript' }));

const spawn: SpawnWorker = ({ onOutcome, onCrash }) => {
  const worker = new Worker(solverUrl);
  worker.onmessage = ({ data }: MessageEvent<Outcome>) => onOutcome(data);
  worker.onerror = (event) => {
    // Otherwise the error would also count as this worker's own.
    event.preventDefault();
    onCrash(event.message || 'it could not be started');
  };
  return { post: (job) => worker.postMessage(job), terminate: () => worker.terminate() };
};

startServer(
  { reader: new BrowserMessageReader(self), writer: new BrowserMessageWriter(self), createConnection },
  spawn,
);
