import { commands, type ExtensionContext, window } from 'vscode';
import type { BaseLanguageClient, LanguageClientOptions, StaticFeature } from 'vscode-languageclient';
import { ANSWER_COMMANDS, type Highlight, HIGHLIGHT_NOTIFICATION } from '../server/lsp/protocol.js';
import { registerAnswerCommands } from './answers/answer-commands.js';
import { analyze, analyzeOnReload } from './documents.js';
import { offerStarters } from './empty-file.js';
import { Highlighter } from './highlighter.js';
import { importGraph, type StartImport } from './import-graph.js';
import { newGraph } from './new-graph.js';
import { Preview } from './preview/preview.js';
import { createStatusItem } from './status-item.js';

/** With no scheme named, untitled files and those of virtual workspaces are served too. */
export const CLIENT_OPTIONS: LanguageClientOptions = {
  documentSelector: [{ language: 'wgraph' }],
  markdown: { isTrusted: { enabledCommands: Object.values(ANSWER_COMMANDS) } },
};

const declareExtras: StaticFeature = {
  fillClientCapabilities(capabilities) {
    const others = capabilities.experimental as object | undefined;
    capabilities.experimental = { ...others, wgraphHighlight: true, wgraphPreview: true, wgraphAnswers: true };
  },
  initialize() {},
  clear() {},
  getState: () => ({ kind: 'static' }),
};

/** All that the extension adds to the server, wherever the server runs. Call it before the client starts. */
export function registerFeatures(
  context: ExtensionContext,
  client: BaseLanguageClient,
  startImport: StartImport,
): void {
  const highlighter = new Highlighter();
  const preview = new Preview(client, context.extensionUri);

  client.registerFeature(declareExtras);
  context.subscriptions.push(
    highlighter,
    preview,
    createStatusItem(client),
    analyzeOnReload(client),
    offerStarters(),
    registerAnswerCommands(client),
    client.onNotification(HIGHLIGHT_NOTIFICATION, (highlight: Highlight) => {
      highlighter.toggle(highlight);
      preview.choose(highlight);
    }),
    commands.registerCommand('wgraph.clearHighlight', () => highlighter.clear()),
    commands.registerCommand('wgraph.analyze', () => analyze(client, window.activeTextEditor?.document)),
    commands.registerCommand('wgraph.newGraph', newGraph),
    commands.registerCommand('wgraph.import', (source: unknown) => importGraph(startImport, source)),
  );
}
