import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { MessageChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { lazy } from '../graph/lazy.js';
import { type Line, SecondCore } from '../graph/second-core.js';
import { startThread } from './node-worker.js';

export function lineOver<Sent, Received>(port: () => MessagePort): Line<Sent, Received> {
  return { post: (message) => port().postMessage(message), poll: () => receiveMessageOnPort(port())?.message };
}

/** Its thread starts with the first order, and ends with this one. Should it fail, the solver goes on alone. */
export function nodeSecondCore(script = join(__dirname, 'second-core.cjs')): SecondCore | undefined {
  if (availableParallelism() < 2) return undefined;
  const port = lazy(() => {
    const { port1, port2 } = new MessageChannel();
    try {
      startThread(script, { workerData: port2, transferList: [port2] })
        .on('error', () => port1.close())
        .unref();
    } catch {
      port1.close();
    }
    return port1;
  });
  return new SecondCore(lineOver(port));
}
