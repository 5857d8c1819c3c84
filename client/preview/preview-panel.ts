import {
  Disposable,
  Selection,
  type TextDocument,
  type TextEditor,
  TextEditorRevealType,
  Uri,
  ViewColumn,
  type WebviewPanel,
  window,
  workspace,
} from 'vscode';
import type { BaseLanguageClient, Position, Range } from 'vscode-languageclient';
import type { Part } from '../../server/picture/figure.js';
import { inertLabel } from '../../server/lsp/markup.js';
import {
  type Focus,
  FOCUS_REQUEST,
  type Scene,
  SCENE_REQUEST,
  type SceneParams,
  SOURCE_REQUEST,
  type SourceParams,
} from '../../server/lsp/preview/protocol.js';
import type { WitnessTarget } from '../../server/lsp/protocol.js';
import { coalesce } from '../coalesce.js';
import { analyze, baseName, isWgraph, onNews } from '../documents.js';
import type { FromWebview, ToWebview } from './messages.js';
import { previewPage } from './page.js';
import { savePicture } from './save-picture.js';

const NOTHING: Part = { vertices: [], edges: [] };

/** Keeps a webview on the graph under the cursor, in whichever wgraph editor was active last. */
export class PreviewPanel {
  private document: TextDocument | undefined;
  private column: ViewColumn | undefined;
  private view: Omit<SceneParams, 'uri'> = { graph: 0 };
  private scene: Scene | null = null;
  private needsScene = true;
  private selection: Selection | undefined;
  private focus: Focus | null = null;
  private hasCursorMoved = false;
  /** The text has changed, and the server has not yet spoken of it. */
  private isTyping = false;
  /** What a click in the picture selected. The selection alone would not tell a vertex from its edge. */
  private clicked: { readonly selection: Selection; readonly focus: Focus } | undefined;
  private isDisposed = false;
  private readonly update = coalesce(
    () => this.synchronise(),
    (error) => this.client.error('The preview could not be updated.', error, false),
  );

  constructor(
    readonly panel: WebviewPanel,
    private readonly client: BaseLanguageClient,
    extensionUri: Uri,
  ) {
    const { webview } = panel;
    webview.options = {
      enableScripts: true,
      enableForms: false,
      localResourceRoots: ['dist', 'media'].map((folder) => Uri.joinPath(extensionUri, folder)),
    };
    webview.html = previewPage(webview, extensionUri);
    const icon = (theme: string) => Uri.joinPath(extensionUri, `media/file-${theme}.svg`);
    panel.iconPath = { light: icon('light'), dark: icon('dark') };

    const subscriptions = Disposable.from(
      webview.onDidReceiveMessage((message: FromWebview) => this.receive(message)),
      panel.onDidChangeViewState(() => this.update()),
      window.onDidChangeActiveTextEditor((editor) => {
        if (editor?.document !== this.document) this.follow(editor);
      }),
      window.onDidChangeTextEditorSelection(({ textEditor }) => {
        if (textEditor.document === this.document) this.follow(textEditor);
      }),
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (document === this.document && contentChanges.length > 0) [this.isTyping, this.clicked] = [true, undefined];
      }),
      workspace.onDidCloseTextDocument((document) => {
        if (document === this.document) this.setDocument(undefined);
      }),
      // An editor's language can become wgraph while it is active.
      workspace.onDidOpenTextDocument((document) => {
        if (document === window.activeTextEditor?.document) this.follow(window.activeTextEditor);
      }),
      onNews(
        () => this.document,
        () => {
          this.isTyping = false;
          this.change({});
        },
      ),
    );
    panel.onDidDispose(() => {
      subscriptions.dispose();
      this.document = undefined;
      this.isDisposed = true;
    });
  }

  follow(editor: TextEditor | undefined): void {
    if (!editor || !isWgraph(editor.document)) return;
    this.setDocument(editor.document);
    this.column = editor.viewColumn;
    this.selection = editor.selection;
    this.hasCursorMoved = true;
    this.update();
  }

  /** Without an index, the graph under the cursor. */
  show(document: TextDocument, graph?: number): void {
    this.setDocument(document);
    const editors = [window.activeTextEditor, ...window.visibleTextEditors];
    this.follow(editors.find((editor) => editor?.document === document));
    if (graph === undefined) return;
    this.hasCursorMoved = false;
    this.turnTo(graph);
  }

  choose({ uri, graph, subject }: WitnessTarget): void {
    const document = workspace.textDocuments.find((open) => this.uriOf(open) === uri);
    if (!document) return;
    this.show(document, graph);
    this.change({ subject });
  }

  post(message: ToWebview): void {
    if (!this.isDisposed) void this.panel.webview.postMessage(message);
  }

  private setDocument(document: TextDocument | undefined): void {
    if (document === this.document) return;
    this.document = document;
    this.selection = this.clicked = undefined;
    this.scene = this.focus = null;
    this.isTyping = false;
    this.panel.title = document ? `Preview ${baseName(document.uri)}` : 'Preview';
    this.view = { graph: 0 };
    this.post({ type: 'outdated' });
    this.change({});
  }

  private turnTo(graph: number): void {
    if (graph === this.view.graph) return;
    this.view = { graph };
    this.change({});
  }

  private change(view: Partial<SceneParams>): void {
    this.view = { ...this.view, ...view };
    this.needsScene = true;
    this.update();
  }

  private async synchronise(): Promise<void> {
    // Lets the caller finish its changes first.
    await Promise.resolve();
    const { document } = this;
    if (this.isDisposed || !this.panel.visible || this.isTyping) return;
    if (!document) return this.post({ type: 'scene', uri: '', scene: null });
    const uri = this.uriOf(document);
    await this.findFocus(uri);
    if (this.needsScene && document === this.document) {
      this.needsScene = false;
      const scene = await this.client.sendRequest<Scene | null>(SCENE_REQUEST, { ...this.view, uri });
      if (document !== this.document) return;
      this.scene = scene;
      this.post({ type: 'scene', uri, scene });
    }
    this.post({ type: 'cursor', part: this.focus?.graph === this.scene?.graph ? (this.focus ?? NOTHING) : NOTHING });
  }

  private async findFocus(uri: string): Promise<void> {
    const { selection, clicked, focus: before } = this;
    if (!selection) return;
    const position = this.client.code2ProtocolConverter.asPosition(selection.active);
    const focus = clicked?.selection.isEqual(selection)
      ? clicked.focus
      : await this.client.sendRequest<Focus | null>(FOCUS_REQUEST, { uri, position });
    if (selection !== this.selection) return;
    this.focus = focus;
    // The picture stays with a clicked lens until the cursor moves.
    if (focus && this.hasCursorMoved) this.pursue(focus, before, position);
    this.hasCursorMoved = false;
  }

  private pursue(focus: Focus, before: Focus | null, position: Position): void {
    this.turnTo(focus.graph);
    const { query } = focus;
    if (query !== undefined && (query !== before?.query || focus.graph !== before.graph))
      this.change({ subject: query });
    if (focus.vertices.length + focus.edges.length === 0) return;
    const { scene } = this;
    if (scene?.graph !== focus.graph || (scene.partNote && !isDrawn(scene, focus))) this.change({ anchor: position });
  }

  private async receive(message: FromWebview): Promise<unknown> {
    switch (message.type) {
      case 'ready':
        return this.change({});
      case 'choose':
        return this.change({ subject: message.subject });
      case 'drawWhole':
        return this.change({ whole: message.whole });
      case 'analyze':
        return analyze(this.client, this.document);
      case 'reveal':
        return this.reveal({ ...message.element, version: message.version, graph: message.graph });
      case 'save':
        return savePicture(this.document?.uri, message.format, message.bytes);
      case 'exportFailed':
        return window.showErrorMessage(inertLabel(`The picture could not be exported: ${message.reason}`));
    }
  }

  private async reveal(source: Omit<SourceParams, 'uri'>): Promise<void> {
    const { document } = this;
    if (!document || !this.scene) return;
    const found = await this.client.sendRequest<Range | null>(SOURCE_REQUEST, { ...source, uri: this.uriOf(document) });
    if (!found) return;
    const { start, end } = this.client.protocol2CodeConverter.asRange(found);
    const selection = new Selection(start, end);
    const part = source.kind === 'edge' ? { edges: [source.id] } : { vertices: [source.id] };
    this.clicked = { selection, focus: { ...NOTHING, ...part, graph: source.graph } };
    const editor = await window.showTextDocument(document, { viewColumn: this.column ?? ViewColumn.One, selection });
    editor.revealRange(selection, TextEditorRevealType.InCenterIfOutsideViewport);
  }

  private uriOf({ uri }: TextDocument): string {
    return this.client.code2ProtocolConverter.asUri(uri);
  }
}

function isDrawn({ figure }: Scene, { vertices, edges }: Part): boolean {
  const hasAll = (ids: readonly number[], drawn: readonly { id: number }[]) =>
    ids.every((wanted) => drawn.some(({ id }) => id === wanted));
  return hasAll(vertices, figure.vertices) && hasAll(edges, figure.edges);
}
