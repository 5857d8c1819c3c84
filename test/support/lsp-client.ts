import { spawn } from 'node:child_process';
import { createMessageConnection } from 'vscode-jsonrpc/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';

export const FULL_CAPABILITIES = {
  textDocument: { hover: { contentFormat: ['markdown'] } },
  workspace: { configuration: true, codeLens: { refreshSupport: true } },
  window: { workDoneProgress: true },
  experimental: { wgraphHighlight: true },
};

export const URI = 'file:///test.wgraph';

/** An editor with one document, which talks to the built server over real standard input and output. */
export class TestEditor {
  /** Every request and notification from the server, in order. */
  readonly received = [];
  settings = {};
  uri = URI;
  text = '';
  version = 0;
  readonly connection;
  private readonly listeners = new Set<() => void>();

  constructor(
    readonly server = spawn(process.execPath, ['dist/cli.cjs', 'lsp', '--stdio'], {
      stdio: ['pipe', 'pipe', 'inherit'],
    }),
  ) {
    this.connection = createMessageConnection(server.stdout, server.stdin);
    const record = (method, params) => {
      this.received.push({ method, params });
      for (const listener of this.listeners) listener();
      return method === 'workspace/configuration' ? [this.settings] : null;
    };
    this.connection.onRequest(record);
    this.connection.onNotification(record);
    this.connection.onUnhandledProgress((params) => record('$/progress', params));
    this.connection.listen();
  }

  async start(capabilities = {}, settings = {}) {
    this.settings = settings;
    await this.connection.sendRequest('initialize', {
      processId: null,
      rootUri: null,
      capabilities,
      initializationOptions: settings,
    });
    await this.connection.sendNotification('initialized', {});
    return this;
  }

  open(text) {
    this.text = text;
    const textDocument = { uri: this.uri, languageId: 'wgraph', version: ++this.version, text };
    return this.connection.sendNotification('textDocument/didOpen', { textDocument });
  }

  /** Sends only the stretch that differs, as editors do. */
  edit(text) {
    const old = this.text;
    const shorter = Math.min(old.length, text.length);
    let [head, tail] = [0, 0];
    while (head < shorter && old[head] === text[head]) head++;
    while (head + tail < shorter && old[old.length - 1 - tail] === text[text.length - 1 - tail]) tail++;
    const range = { start: this.positionAt(head), end: this.positionAt(old.length - tail) };
    const contentChanges = [{ range, text: text.slice(head, text.length - tail) }];
    this.text = text;
    const textDocument = { uri: this.uri, version: ++this.version };
    return this.connection.sendNotification('textDocument/didChange', { textDocument, contentChanges });
  }

  positionAt(offset) {
    const lines = this.text.slice(0, offset).split('\n');
    return { line: lines.length - 1, character: lines.at(-1).length };
  }

  save() {
    return this.connection.sendNotification('textDocument/didSave', { textDocument: { uri: this.uri } });
  }

  /** Sends new settings, as a client does that cannot be asked for them. */
  configure(settings) {
    this.settings = settings;
    return this.connection.sendNotification('workspace/didChangeConfiguration', { settings: { wgraph: settings } });
  }

  /** Opens a text in which | marks the cursor, and returns its position. */
  async openAt(marked) {
    await this.open(marked.replace('|', ''));
    return this.positionAt(marked.indexOf('|'));
  }

  /** A request about the document, such as `definition`. */
  ask(feature, params = {}) {
    return this.connection.sendRequest(`textDocument/${feature}`, { textDocument: { uri: this.uri }, ...params });
  }

  get wholeRange() {
    return { start: this.positionAt(0), end: this.positionAt(this.text.length) };
  }

  /** The text as these edits would leave it. */
  applied(edits) {
    return TextDocument.applyEdits(TextDocument.create(this.uri, 'wgraph', 0, this.text), edits);
  }

  /** The text with brackets around the range of each item. */
  bracketed(items) {
    const document = TextDocument.create(this.uri, 'wgraph', 0, this.text);
    return this.applied(items.map(({ range }) => ({ range, newText: `[${document.getText(range)}]` })));
  }

  all(method) {
    return this.received.filter((message) => message.method === method).map(({ params }) => params);
  }

  /** Waits for the first message of this method that passes the test, past or future. */
  message(method, test = (params) => Boolean(params)) {
    return new Promise<Record<string, never>>((resolve) => {
      const look = () => {
        const found = this.all(method).find(test);
        if (!found) return;
        this.listeners.delete(look);
        resolve(found);
      };
      this.listeners.add(look);
      look();
    });
  }

  /** The diagnostics of the current version, once they include this code. */
  async diagnostics(code = undefined) {
    const test = ({ version, diagnostics }) =>
      version === this.version && (!code || diagnostics.some((found) => found.code === code));
    return (await this.message('textDocument/publishDiagnostics', test)).diagnostics;
  }

  latestCodes() {
    return this.all('textDocument/publishDiagnostics')
      .at(-1)
      ?.diagnostics.map(({ code }) => code);
  }

  lenses() {
    return this.ask('codeLens');
  }

  async lensTitles() {
    return (await this.lenses()).map(({ command }) => command.title);
  }

  /** The hover at the start of the first occurrence of `part`. */
  async hover(part) {
    const position = this.positionAt(this.text.indexOf(part));
    return (await this.ask('hover', { position }))?.contents.value;
  }

  async stop() {
    await this.connection.sendRequest('shutdown');
    const exited = new Promise((resolve) => this.server.once('exit', resolve));
    await this.connection.sendNotification('exit');
    const status = await exited;
    this.connection.dispose();
    return status;
  }
}
