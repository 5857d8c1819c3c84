import { runProgram } from '../cli/program.js';

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  console.error(`wgraph: cannot write the output: ${error.message}`);
  process.exit(2);
});

async function serveLanguage(): Promise<void> {
  const { createConnection } = await import('vscode-languageserver/node.js');
  const { nodeWorkers } = await import('../cli/node-worker.js');
  const { startServer } = await import('../lsp/server.js');
  startServer(createConnection(process.stdin, process.stdout), nodeWorkers());
}

void runProgram(process.argv.slice(2), serveLanguage).then((status) => {
  process.exitCode = status;
});
