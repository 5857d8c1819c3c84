import {
  AbstractMessageReader,
  type DataCallback,
  type Disposable,
  ErrorCodes,
  type Message,
  type MessageReader,
  MessageType,
  type MessageWriter,
} from 'vscode-languageserver';
import { regardless } from './client.js';
import { faultInParams, isObject } from './message-shapes.js';

interface Refusal {
  readonly code: number;
  readonly message: string;
}

/** The reader may still be decoding messages when its stream ends. */
const DRAIN_MILLISECONDS = 20;

/** Lets through only messages that are well formed and fit the stage of the session, so no handler has to check. */
export class Gate extends AbstractMessageReader implements MessageReader {
  private stage: 'new' | 'running' | 'shut down' = 'new';

  constructor(
    private readonly reader: MessageReader,
    private readonly writer: MessageWriter,
  ) {
    super();
  }

  listen(deliver: DataCallback): Disposable {
    let leaving: ReturnType<typeof setTimeout> | undefined;
    const leaveSoon = () => {
      clearTimeout(leaving);
      leaving = setTimeout(() => deliver({ jsonrpc: '2.0', method: 'exit' } as Message), DRAIN_MILLISECONDS);
    };
    this.reader.onClose(leaveSoon);
    this.reader.onError(({ message }) => this.send({ id: null, error: { code: ErrorCodes.ParseError, message } }));
    return this.reader.listen((message) => {
      if (leaving) leaveSoon();
      if (this.admits(message)) deliver(message);
    });
  }

  private admits(message: unknown): boolean {
    const fields = isObject(message) ? message : {};
    const { method, params } = fields;
    const id = typeof fields.id === 'string' || typeof fields.id === 'number' ? fields.id : null;
    const isResponse = method === undefined && ('result' in fields || 'error' in fields);
    if (isResponse) return id !== null;
    if (typeof method !== 'string' || (id === null && 'id' in fields)) {
      this.send({ id, error: { code: ErrorCodes.InvalidRequest, message: 'This is no request or notification.' } });
      return false;
    }
    if (method === 'exit' && id === null) return true;

    const error = this.untimely(method) ?? malformed(method, params);
    if (id === null) {
      if (error && this.stage === 'running')
        this.send({ method: 'window/logMessage', params: { type: MessageType.Warning, message: error.message } });
    } else if (error) this.send({ id, error });
    else if (method === 'initialize') this.stage = 'running';
    else if (method === 'shutdown') this.stage = 'shut down';
    return !error;
  }

  private untimely(method: string): Refusal | undefined {
    if (this.stage === 'shut down') return { code: ErrorCodes.InvalidRequest, message: 'The server has shut down.' };
    if (this.stage === 'new' && method !== 'initialize')
      return { code: ErrorCodes.ServerNotInitialized, message: 'The server awaits initialize.' };
    if (this.stage === 'running' && method === 'initialize')
      return { code: ErrorCodes.InvalidRequest, message: 'The server is initialized already.' };
    return undefined;
  }

  private send(fields: object): void {
    regardless(this.writer.write({ jsonrpc: '2.0', ...fields }));
  }
}

function malformed(method: string, params: unknown): Refusal | undefined {
  const fault = faultInParams(method, params);
  return fault ? { code: ErrorCodes.InvalidParams, message: `${method} was refused: ${fault}.` } : undefined;
}
