import { type MessagePort, workerData } from 'node:worker_threads';
import { lineOver } from '../cli/node-second-core.js';
import { serveOrders } from '../engines/combinatorial/sharing/serve.js';

const port: MessagePort = workerData;
port.on('message', serveOrders(lineOver(() => port)));
