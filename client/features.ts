import { commands, type ExtensionContext, window, workspace } from 'vscode';
import type { BaseLanguageClient, LanguageClientOptions, StaticFeature } from 'vscode-languageclient';
import { ANSWER_COMMANDS, type Highlight, HIGHLIGHT_NOTIFICATION } from '../server/lsp/protocol.js';
import { registerAnswerCommands } from './answers/answer-commands.js';
import { analyze, analyzeOnReload, isWgraph } from './documents.js';
import { offerStarters } from './empty-file.js';
import { Highlighter } from './highlighter.js';
import { importGraph } from './import-graph.js';
import type { Jobs } from './jobs.js';
import { MarkdownBlocks, type MarkdownIt } from './markdown-blocks.js';
import { newGraph } from './new-graph.js';
import { offerPasting } from './paste.js';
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

/** What Markdown's preview asks of an extension. */
export interface Exports {
  extendMarkdownIt(markdown: MarkdownIt): MarkdownIt;
}

/** Starts the client, with all that the extension adds to the server, wherever the server runs. */
export async function startFeatures(
  context: ExtensionContext,
  client: BaseLanguageClient,
  jobs: Jobs,
): Promise<Exports> {
  const blocks = new MarkdownBlocks(jobs.blocks);
  const highlighter = new Highlighter();
  const preview = new Preview(client, context.extensionUri);

  client.registerFeature(declareExtras);
  context.subscriptions.push(
    blocks,
    highlighter,
    preview,
    createStatusItem(client),
    analyzeOnReload(client),
    offerStarters(),
    offerPasting(client),
    registerAnswerCommands(client),
    client.onNotification(HIGHLIGHT_NOTIFICATION, (highlight: Highlight) => {
      highlighter.toggle(highlight);
      preview.choose(highlight);
    }),
    commands.registerCommand('wgraph.clearHighlight', () => highlighter.clear()),
    commands.registerCommand('wgraph.analyze', () => analyze(client, window.activeTextEditor?.document)),
    commands.registerCommand('wgraph.newGraph', newGraph),
    commands.registerCommand('wgraph.import', (source: unknown) => importGraph(jobs.import, source)),
  );
  // Any Markdown file activates the extension, and needs no server.
  if (workspace.textDocuments.some(isWgraph)) await client.start();
  else {
    const waiting = workspace.onDidOpenTextDocument((document) => {
      if (!isWgraph(document)) return;
      waiting.dispose();
      void client.start();
    });
    context.subscriptions.push(waiting);
  }
  return { extendMarkdownIt: (markdown) => blocks.extend(markdown) };
}
