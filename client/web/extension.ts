import { type ExtensionContext, Uri, workspace } from 'vscode';
import { BrowserMessageReader, BrowserMessageWriter, LanguageClient } from 'vscode-languageclient/browser';
import { CLIENT_OPTIONS, type Exports, startFeatures } from '../features.js';
import type { StartJob } from '../jobs.js';

let client: LanguageClient | undefined;

export function activate(context: ExtensionContext): Promise<Exports> {
  const [startServer, startImporter, startDrawer] = ['web-server.js', 'web-import.js', 'web-blocks.js'].map((script) =>
    workersOf(Uri.joinPath(context.extensionUri, 'dist', script)),
  );
  // The library would take a worker itself, but does not recognise one, since VS Code wraps the constructor.
  const connect = async () => {
    const server = await startServer();
    return { reader: new BrowserMessageReader(server), writer: new BrowserMessageWriter(server) };
  };
  client = new LanguageClient('wgraph', 'wgraph', connect, CLIENT_OPTIONS);
  return startFeatures(context, client, { import: inWorker(startImporter), blocks: inWorker(startDrawer) });
}

export async function deactivate(): Promise<void> {
  if (client?.needsStop()) await client.stop();
}

/** By way of a blob, since VS Code starts no worker straight from an extension that is installed on a remote machine. */
function workersOf(script: Uri): () => Promise<Worker> {
  let url: string | undefined;
  return async () => {
    url ??= URL.createObjectURL(new Blob([(await workspace.fs.readFile(script)).slice()], { type: 'text/javascript' }));
    return new Worker(url);
  };
}

function inWorker<Job, Result>(startWorker: () => Promise<Worker>): StartJob<Job, Result> {
  return (job) => {
    const started = startWorker();
    return {
      result: new Promise((resolve, reject) => {
        started.then((worker) => {
          worker.onmessage = ({ data }) => resolve(data);
          worker.onerror = ({ message }) => reject(new Error(message));
          worker.postMessage(job);
        }, reject);
      }),
      terminate: () =>
        void started.then(
          (worker) => worker.terminate(),
          () => undefined,
        ),
    };
  };
}
