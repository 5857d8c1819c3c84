import {
  commands,
  Disposable,
  OverviewRulerLane,
  Range,
  type TextEditor,
  TextEditorRevealType,
  ThemeColor,
  window,
  workspace,
} from 'vscode';
import type { Highlight } from '../server/lsp/protocol.js';

/** Marks one witness in the text until the next click, Escape or an edit. */
export class Highlighter implements Disposable {
  private shown: Highlight | undefined;
  private message: Disposable | undefined;
  private readonly decoration = window.createTextEditorDecorationType({
    backgroundColor: new ThemeColor('wgraph.witnessBackground'),
    outline: '1px solid',
    outlineColor: new ThemeColor('wgraph.witnessBorder'),
    borderRadius: '2px',
    overviewRulerColor: new ThemeColor('wgraph.witnessBorder'),
    overviewRulerLane: OverviewRulerLane.Center,
  });
  private readonly subscriptions = Disposable.from(
    this.decoration,
    window.onDidChangeVisibleTextEditors(() => this.paint()),
    window.onDidChangeActiveTextEditor(() => this.tell()),
    workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0 && document.uri.toString() === this.shown?.uri) this.clear();
    }),
    workspace.onDidCloseTextDocument(({ uri }) => {
      if (uri.toString() === this.shown?.uri) this.clear();
    }),
  );

  toggle(highlight: Highlight): void {
    const { shown } = this;
    const isShown =
      shown?.uri === highlight.uri && shown.graph === highlight.graph && shown.subject === highlight.subject;
    this.set(isShown ? undefined : highlight);
    for (const editor of window.visibleTextEditors) reveal(editor, this.rangesIn(editor));
  }

  clear(): void {
    this.set(undefined);
  }

  dispose(): void {
    this.message?.dispose();
    this.subscriptions.dispose();
  }

  private set(highlight: Highlight | undefined): void {
    this.shown = highlight;
    this.tell();
    void commands.executeCommand('setContext', 'wgraph.hasHighlight', highlight !== undefined);
    this.paint();
  }

  /** The status bar is about the active file. A click in the preview leaves none active. */
  private tell(): void {
    const { shown } = this;
    const editors = window.activeTextEditor ? [window.activeTextEditor] : window.visibleTextEditors;
    const isAbout = editors.some(({ document }) => document.uri.toString() === shown?.uri);
    this.message?.dispose();
    this.message = shown && isAbout ? window.setStatusBarMessage(shown.label) : undefined;
  }

  private paint(): void {
    for (const editor of window.visibleTextEditors) editor.setDecorations(this.decoration, this.rangesIn(editor));
  }

  private rangesIn({ document }: TextEditor): Range[] {
    const { shown } = this;
    if (shown?.uri !== document.uri.toString() || shown.version !== document.version) return [];
    return shown.ranges.map(({ start, end }) => new Range(start.line, start.character, end.line, end.character));
  }
}

/** Scrolls only if none of the witness is in view. */
function reveal(editor: TextEditor, ranges: readonly Range[]): void {
  const isInView = (range: Range) => editor.visibleRanges.some((visible) => visible.contains(range));
  if (ranges.length > 0 && !ranges.some(isInView)) editor.revealRange(ranges[0], TextEditorRevealType.InCenter);
}
