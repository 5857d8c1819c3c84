import { fork } from 'node:child_process';
import type { ExtensionContext } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { CLIENT_OPTIONS, type Exports, startFeatures } from './features.js';
import type { StartJob } from './jobs.js';

let client: LanguageClient | undefined;

export function activate(context: ExtensionContext): Promise<Exports> {
  // The library adds --stdio to the arguments.
  const run = { module: context.asAbsolutePath('dist/program.cjs'), args: ['lsp'], transport: TransportKind.stdio };
  const debug = { ...run, options: { execArgv: ['--nolazy', '--inspect=6009'] } };
  client = new LanguageClient('wgraph', 'wgraph', { run, debug }, CLIENT_OPTIONS);
  return startFeatures(context, client, {
    import: inProcess(context.asAbsolutePath('dist/import-worker.cjs')),
    blocks: inProcess(context.asAbsolutePath('dist/blocks-worker.cjs')),
  });
}

export async function deactivate(): Promise<void> {
  if (client?.needsStop()) await client.stop();
}

/** Not in a thread, whose crash or end could take all other extensions with it. */
function inProcess<Job extends object, Result>(script: string): StartJob<Job, Result> {
  return (job) => {
    const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
    const child = fork(script, { env, execArgv: [], serialization: 'advanced', stdio: 'ignore' });
    child.send(job);
    return {
      result: new Promise((resolve, reject) => {
        child.once('message', (result) => resolve(result as Result)).on('error', reject);
        child.once('exit', () => reject(new Error('its process stopped, perhaps for lack of memory')));
      }),
      terminate: () => void child.kill(),
    };
  };
}
