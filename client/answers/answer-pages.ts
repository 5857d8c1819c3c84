import { Disposable, EventEmitter, Uri, workspace } from 'vscode';

const SCHEME = 'wgraph-answer';
const LONGEST_TITLE = 60;

/** Read-only documents that hold an answer as it was when it was opened. */
export class AnswerPages implements Disposable {
  private readonly texts = new Map<string, string>();
  private readonly changed = new EventEmitter<Uri>();
  private readonly subscriptions = Disposable.from(
    this.changed,
    workspace.registerTextDocumentContentProvider(SCHEME, {
      onDidChange: this.changed.event,
      provideTextDocumentContent: (uri) =>
        this.texts.get(uri.toString()) ?? 'This answer is no longer kept. Open it again from its file.',
    }),
  );

  /** The same key gives the same page, with the new text. */
  put(key: string, title: string, extension: string, text: string): Uri {
    const name = [...title.replace(/[/\\%#?]/g, '-')].slice(0, LONGEST_TITLE).join('');
    const uri = Uri.from({
      scheme: SCHEME,
      path: `/${name}.${extension}`,
      query: encodeURIComponent(key).replaceAll('%', ''),
    });
    this.texts.set(uri.toString(), text);
    this.changed.fire(uri);
    return uri;
  }

  dispose(): void {
    this.subscriptions.dispose();
  }
}
