import {
  type ClientCapabilities,
  CodeLensRefreshRequest,
  type Connection,
  DidChangeConfigurationNotification,
  InlayHintRefreshRequest,
  MarkupKind,
  MessageType,
  ShowMessageNotification,
} from 'vscode-languageserver';
import { inertLabel } from './markup.js';
import { type Highlight, HIGHLIGHT_NOTIFICATION } from './protocol.js';
import { readSettings, type Settings } from './settings.js';

/** A client that does not answer the question for its settings holds nothing up for longer. */
const SETTINGS_PATIENCE_MILLISECONDS = 2000;

/** The editor at the other end: what it can do, and its settings. Nothing is asked of it that it did not declare. */
export class Client {
  capabilities: ClientCapabilities = {};
  settings: Settings = readSettings(undefined);
  /** Settles once the settings last asked for have come. */
  settingsKnown: Promise<void> = Promise.resolve();
  private initializationOptions: unknown;
  /** Counts the times that settings were sent or asked for, so that a late reply never replaces newer ones. */
  private settingsRound = 0;

  constructor(
    readonly connection: Connection,
    private readonly onSettingsChange: () => void,
  ) {}

  initialize(capabilities: ClientCapabilities, options: unknown): void {
    this.capabilities = capabilities;
    this.initializationOptions = options;
    this.settings = readSettings(options);
  }

  get readsMarkdown(): boolean {
    const formats = this.capabilities.textDocument?.hover?.contentFormat;
    return Array.isArray(formats) && formats.includes(MarkupKind.Markdown);
  }

  get showsRelatedInformation(): boolean {
    return this.capabilities.textDocument?.publishDiagnostics?.relatedInformation ?? false;
  }

  get keepsDiagnosticData(): boolean {
    return this.capabilities.textDocument?.publishDiagnostics?.dataSupport ?? false;
  }

  get takesActionLiterals(): boolean {
    return Boolean(this.capabilities.textDocument?.codeAction?.codeActionLiteralSupport);
  }

  get prefersActions(): boolean {
    return this.capabilities.textDocument?.codeAction?.isPreferredSupport ?? false;
  }

  get appliesEdits(): boolean {
    return this.capabilities.workspace?.applyEdit ?? false;
  }

  get refreshesLenses(): boolean {
    return this.capabilities.workspace?.codeLens?.refreshSupport ?? false;
  }

  get refreshesHints(): boolean {
    return this.capabilities.workspace?.inlayHint?.refreshSupport ?? false;
  }

  get expandsSnippets(): boolean {
    return this.capabilities.textDocument?.completion?.completionItem?.snippetSupport ?? false;
  }

  get nestsSymbols(): boolean {
    return this.capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport ?? false;
  }

  get hasPreview(): boolean {
    return this.declares('wgraphPreview');
  }

  get opensAnswers(): boolean {
    return this.declares('wgraphAnswers');
  }

  watchSettings(): void {
    if (this.capabilities.workspace?.didChangeConfiguration?.dynamicRegistration) {
      regardless(this.connection.client.register(DidChangeConfigurationNotification.type, { section: 'wgraph' }));
    }
    this.askForSettings();
  }

  /** Takes the section that the client sent, or else asks for it. */
  updateSettings(sent: unknown): void {
    if (sent) {
      this.settingsRound++;
      this.settings = readSettings(this.initializationOptions, sent);
    } else this.askForSettings();
    this.onSettingsChange();
  }

  refreshAnswers(): void {
    if (this.refreshesLenses) regardless(this.connection.sendRequest(CodeLensRefreshRequest.type));
    if (this.refreshesHints) regardless(this.connection.sendRequest(InlayHintRefreshRequest.type));
  }

  highlight(highlight: Highlight): void {
    if (this.declares('wgraphHighlight'))
      regardless(this.connection.sendNotification(HIGHLIGHT_NOTIFICATION, highlight));
    else this.tell(MessageType.Info, highlight.label);
  }

  tell(type: MessageType, message: string): void {
    regardless(this.connection.sendNotification(ShowMessageNotification.type, { type, message: inertLabel(message) }));
  }

  private declares(extension: string): boolean {
    return Boolean((this.capabilities.experimental as Record<string, unknown> | undefined)?.[extension]);
  }

  private askForSettings(): void {
    if (!this.capabilities.workspace?.configuration) return;
    const round = ++this.settingsRound;
    this.settingsKnown = new Promise((resolve) => {
      let isLate = false;
      const timer = setTimeout(() => {
        isLate = true;
        resolve();
      }, SETTINGS_PATIENCE_MILLISECONDS);
      const take = (section: unknown) => {
        if (round !== this.settingsRound) return;
        this.settings = readSettings(this.initializationOptions, section);
        if (isLate) this.onSettingsChange();
      };
      const finish = () => {
        clearTimeout(timer);
        resolve();
      };
      regardless(this.connection.workspace.getConfiguration('wgraph').then(take).finally(finish));
    });
  }
}

/** A client that refuses a courtesy, or has just left, must not end the server. */
export function regardless(sending: Promise<unknown>): void {
  sending.catch(() => undefined);
}
