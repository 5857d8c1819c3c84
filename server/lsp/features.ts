import {
  type CancellationToken,
  type ClientCapabilities,
  CodeActionKind,
  SemanticTokensRangeRequest,
  SemanticTokensRequest,
  type ServerCapabilities,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import type { Client } from './client.js';
import { codeActionsIn, FIX_ALL } from './code-actions.js';
import { COMPLETION_TRIGGERS, completionsAt } from './completion.js';
import { definitionAt } from './definition.js';
import type { DocumentController } from './document-controller.js';
import { highlightsAt } from './document-highlights.js';
import { foldingRangesOf } from './folding.js';
import { formatDocument } from './formatting.js';
import { hoverAt } from './hover.js';
import { inlayHintsIn } from './inlay-hints.js';
import { lensesOf } from './lenses.js';
import type { OpenDocument } from './open-document.js';
import { flatten, outlineOf } from './outline.js';
import { referencesAt } from './references.js';
import { prepareRename, rename } from './rename.js';
import { LEGEND, semanticTokensOf } from './semantic-tokens.js';

/** A client that cannot be told to ask again for answers gets them once the run ends, or after this long. */
const PATIENCE_MILLISECONDS = 5000;
/** Neovim takes a refresh of the hints, but draws them only once for each version. So even then they wait a little. */
const HINT_PATIENCE_MILLISECONDS = 1000;

export function featureCapabilities({ textDocument }: ClientCapabilities): ServerCapabilities {
  return {
    hoverProvider: true,
    codeLensProvider: { resolveProvider: false },
    inlayHintProvider: true,
    completionProvider: { triggerCharacters: COMPLETION_TRIGGERS },
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    renameProvider: textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    documentSymbolProvider: true,
    foldingRangeProvider: true,
    semanticTokensProvider: { legend: LEGEND, full: true, range: true },
    documentFormattingProvider: true,
    codeActionProvider: textDocument?.codeAction?.codeActionLiteralSupport
      ? { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] }
      : true,
  };
}

function endOfRun(document: OpenDocument): Promise<void> {
  return document.until(() => !document.analysis.progress, PATIENCE_MILLISECONDS);
}

function answersToQuestions(document: OpenDocument): Promise<void> {
  const isAnswered = () =>
    document.isParsed &&
    document.file.graphs.every((graph) => {
      const report = document.reportOf(graph);
      return !report || graph.map.questions.every((_, query) => report.entry(query).answer);
    });
  return document.until(() => !document.analysis.progress || isAnswered(), HINT_PATIENCE_MILLISECONDS);
}

type Respond<Params, Result> = (document: OpenDocument, params: Params) => Result | Promise<Result>;

export function serveFeatures(
  client: Client,
  controllerOf: (uri: string) => Promise<DocumentController | undefined>,
): void {
  /** For what the user asks for. Unless it `waits`, it must do without the parse of a file that is still being read. */
  function atOnce<Params extends { textDocument: TextDocumentIdentifier }, Result>(
    respond: Respond<Params, Result>,
    waits = true,
  ) {
    return async (params: Params, token: CancellationToken) => {
      const controller = await controllerOf(params.textDocument.uri);
      if (waits || controller?.document.fileIfReady) await controller?.catchUp();
      if (waits) await controller?.document.parse();
      if (!controller || token.isCancellationRequested) return null;
      const response = respond(controller.document, params);
      controller.restartPause();
      return response;
    };
  }

  /**
   * For what editors ask for by themselves at every keystroke, which would keep a large file parsing. A request about
   * a position gets nothing if the text has changed meanwhile.
   */
  function atPause<Params extends { textDocument: TextDocumentIdentifier }, Result>(
    respond: Respond<Params, Result>,
    awaitAnswers?: (document: OpenDocument) => Promise<void> | undefined,
  ) {
    return async (params: Params, token: CancellationToken) => {
      const controller = await controllerOf(params.textDocument.uri);
      if (!controller) return null;
      const { document } = controller;
      const { version } = document.text;
      await controller.pause();
      await document.parse();
      if (awaitAnswers) await controller.quickAnswers();
      await awaitAnswers?.(document);
      const isOutdated = document.text.version !== version && ('position' in params || 'range' in params);
      return isOutdated || token.isCancellationRequested ? null : respond(document, params);
    };
  }

  const { connection } = client;
  connection.onHover(
    atOnce((document, { position }) => (document.fileIfReady ? hoverAt(document, position, client) : null), false),
  );
  connection.onCompletion(atOnce((document, params) => completionsAt(document, params, client.expandsSnippets), false));
  connection.onDefinition(atOnce((document, { position }) => definitionAt(document, position)));
  connection.onReferences(atOnce(referencesAt));
  connection.onPrepareRename(atOnce((document, { position }) => prepareRename(document, position)));
  connection.onRenameRequest(atOnce((document, { position, newName }) => rename(document, position, newName)));
  connection.onDocumentFormatting(atOnce(formatDocument));

  connection.onCodeLens(
    atPause(
      (document) => lensesOf(document, client),
      (document) => (client.refreshesLenses ? undefined : endOfRun(document)),
    ),
  );
  connection.languages.inlayHint.on(
    atPause(
      (document, { range }) => inlayHintsIn(document, range, client.settings),
      (document) => (client.refreshesHints ? answersToQuestions(document) : endOfRun(document)),
    ),
  );
  connection.onCodeAction(
    atPause(
      (document, params) => codeActionsIn(document, params, client),
      () => undefined,
    ),
  );
  connection.onDocumentHighlight(atPause((document, { position }) => highlightsAt(document, position)));
  connection.onDocumentSymbol(
    atPause((document) =>
      client.nestsSymbols ? outlineOf(document) : flatten(outlineOf(document), document.text.uri),
    ),
  );
  connection.onFoldingRanges(
    atPause((document) => foldingRangesOf(document, client.capabilities.textDocument?.foldingRange?.rangeLimit)),
  );
  connection.onRequest(
    SemanticTokensRequest.type,
    atPause((document) => semanticTokensOf(document)),
  );
  connection.onRequest(
    SemanticTokensRangeRequest.type,
    atPause((document, { range }) => semanticTokensOf(document, range)),
  );
}
