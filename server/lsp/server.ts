import {
  type Connection,
  type MessageReader,
  type MessageWriter,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import manifest from '../../package.json' with { type: 'json' };
import type { SpawnWorker } from '../analysis/worker-solver.js';
import { serveAnswers } from './answers/serve-answers.js';
import { Client } from './client.js';
import { applyFix } from './code-actions.js';
import { DocumentController } from './document-controller.js';
import { featureCapabilities, serveFeatures } from './features.js';
import { Gate } from './gate.js';
import { highlightOf } from './highlight.js';
import type { OpenDocument } from './open-document.js';
import { pasteOffers } from './paste/offers.js';
import { PASTE_REQUEST, type PasteParams } from './paste/protocol.js';
import { servePreview } from './preview/serve-preview.js';
import {
  ANALYZE_COMMAND,
  APPLY_FIX_COMMAND,
  type FixToApply,
  SHOW_WITNESS_COMMAND,
  type WitnessTarget,
} from './protocol.js';

export interface Transport {
  readonly reader: MessageReader;
  readonly writer: MessageWriter;
  readonly createConnection: (reader: MessageReader, writer: MessageWriter) => Connection;
}

/** Serves one client. The entry point supplies the transport and the workers, so this runs in Node and in a browser. */
export function startServer({ reader, writer, createConnection }: Transport, spawn: SpawnWorker): void {
  const connection = createConnection(new Gate(reader, writer), writer);
  const client = new Client(connection, () => {
    for (const controller of controllers.values()) controller.analyzeAsOnSave();
  });
  const texts = new TextDocuments(TextDocument);
  const controllers = new Map<string, DocumentController>();

  /** Waits as a new run does, so that a request never overtakes the opening or saving before it. */
  async function controllerOf(uri: string): Promise<DocumentController | undefined> {
    await client.settingsKnown;
    return controllers.get(uri);
  }

  async function withDocument<T>(uri: string, respond: (document: OpenDocument) => T | Promise<T>): Promise<T | null> {
    const controller = await controllerOf(uri);
    await controller?.catchUp();
    await controller?.document.parse();
    return controller ? respond(controller.document) : null;
  }

  connection.onInitialize(({ capabilities, initializationOptions }) => {
    client.initialize(capabilities, initializationOptions);
    return {
      serverInfo: { name: 'wgraph', version: manifest.version },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: { includeText: false } },
        executeCommandProvider: { commands: [ANALYZE_COMMAND, SHOW_WITNESS_COMMAND, APPLY_FIX_COMMAND] },
        ...featureCapabilities(capabilities),
      },
    };
  });
  connection.onInitialized(() => client.watchSettings());
  connection.onDidChangeConfiguration(({ settings }) => {
    client.updateSettings((settings as { wgraph?: unknown } | null | undefined)?.wgraph);
  });
  connection.onShutdown(() => {
    for (const controller of controllers.values()) controller.stop();
    controllers.clear();
  });

  texts.onDidOpen(({ document: text }) => {
    controllers.get(text.uri)?.close();
    const controller = new DocumentController(text, client, spawn);
    controllers.set(text.uri, controller);
    void controller.update('save');
  });
  texts.onDidChangeContent(({ document }) => controllers.get(document.uri)?.onEdit());
  texts.onDidSave(({ document }) => controllers.get(document.uri)?.onSave());
  texts.onDidClose(({ document }) => {
    controllers.get(document.uri)?.close();
    controllers.delete(document.uri);
  });

  serveFeatures(client, controllerOf);
  connection.onExecuteCommand(async ({ command, arguments: [argument] = [] }) => {
    if (command === ANALYZE_COMMAND) await controllers.get(argument as string)?.update('request');
    if (command === APPLY_FIX_COMMAND) {
      const fix = argument as FixToApply;
      const controller = controllers.get(fix.uri);
      if (controller) await applyFix(controller, fix, client);
    }
    if (command === SHOW_WITNESS_COMMAND) {
      const target = argument as WitnessTarget;
      const highlight = await withDocument(target.uri, (document) => highlightOf(document, target));
      if (highlight) client.highlight(highlight);
    }
    return null;
  });

  servePreview(connection, withDocument);
  // A paste waits for this reply, so it waits for no parse.
  connection.onRequest(PASTE_REQUEST, (params: PasteParams) => {
    const document = controllers.get(params.uri)?.document;
    return document ? pasteOffers(document, params) : null;
  });
  serveAnswers(connection, withDocument);

  texts.listen(connection);
  connection.listen();
}
