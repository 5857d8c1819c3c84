import { runProgram } from '../cli/program.js';
import { guardStandardOutput } from '../cli/standard-output.js';

guardStandardOutput();

async function serveLanguage(): Promise<void> {
  const { createConnection, StreamMessageReader, StreamMessageWriter } = await import('vscode-languageserver/node.js');
  const { nodeWorkers } = await import('../cli/node-worker.js');
  const { startServer } = await import('../lsp/server.js');
  // The reader learns of the end from `close`, which a file as standard input does not send by itself.
  process.stdin.on('end', () => process.stdin.destroy());
  const [reader, writer] = [new StreamMessageReader(process.stdin), new StreamMessageWriter(process.stdout)];
  startServer({ reader, writer, createConnection }, nodeWorkers());
}

void runProgram(process.argv.slice(2), serveLanguage).then((status) => {
  process.exitCode = status;
});
