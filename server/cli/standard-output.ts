import { writeFileSync } from 'node:fs';
import { Socket } from 'node:net';
import { EXIT } from './exit.js';

/** Makes sure that whatever goes to standard output either arrives whole, or ends the program with an error. */
export function guardStandardOutput(): void {
  const output: NodeJS.WritableStream = process.stdout;
  // Pipes and terminals are sockets. To a file, Node writes once and ignores how little of it a full disk took.
  if (!(output instanceof Socket)) {
    process.stdout._write = (chunk: Buffer, _encoding, done) => {
      try {
        writeFileSync(process.stdout.fd, chunk);
      } catch (error) {
        return onFailure(error as NodeJS.ErrnoException);
      }
      done();
    };
  }
  output.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may leave before the output ends.
    if (error.code !== 'EPIPE') onFailure(error);
  });
}

function onFailure({ message }: Error): never {
  console.error(`wgraph: cannot write the output: ${message}`);
  process.exit(EXIT.badCall);
}
