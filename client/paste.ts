import * as vscode from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import { PASTE_REQUEST, type PasteOffer, type PasteParams } from '../server/lsp/paste/protocol.js';

/** What VS Code has from 1.97 on. The extension's types are those of the oldest version that it runs in. */
interface PasteApi {
  readonly DocumentDropOrPasteEditKind?: Readonly<Record<'Text' | 'Empty', Kind>>;
  readonly DocumentPasteEdit: new (insertText: string, title: string, kind: Kind) => PasteEdit;
  readonly languages: {
    registerDocumentPasteEditProvider(
      selector: vscode.DocumentSelector,
      provider: { provideDocumentPasteEdits: ProvideEdits },
      metadata: { providedPasteEditKinds: Kind[]; pasteMimeTypes: string[] },
    ): vscode.Disposable;
  };
}

interface Kind {
  append(...parts: string[]): Kind;
}

interface PasteEdit {
  additionalEdit?: vscode.WorkspaceEdit;
  yieldTo?: Kind[];
}

type ProvideEdits = (
  document: vscode.TextDocument,
  ranges: readonly vscode.Range[],
  clipboard: vscode.DataTransfer,
  context: unknown,
  token: vscode.CancellationToken,
) => Promise<PasteEdit[]>;

/** Pastes rows, Mermaid or DOT as statements. Where their meaning is in doubt, that is only offered. */
export function offerPasting(client: BaseLanguageClient): vscode.Disposable {
  const api = vscode as unknown as PasteApi;
  const kinds = api.DocumentDropOrPasteEditKind;
  // Earlier versions have the quick fix.
  if (!kinds?.Text) return vscode.Disposable.from();
  const kind = kinds.Empty.append('wgraph');

  const provideDocumentPasteEdits: ProvideEdits = async (document, ranges, clipboard, _, token) => {
    const text = await clipboard.get('text/plain')?.asString();
    if (!text || ranges.length !== 1 || !client.isRunning()) return [];
    const { code2ProtocolConverter: toServer, protocol2CodeConverter: fromServer } = client;
    const params: PasteParams = { uri: toServer.asUri(document.uri), range: toServer.asRange(ranges[0]), text };
    const offers = await client.sendRequest<PasteOffer[] | null>(PASTE_REQUEST, params, token);
    return (offers ?? []).map(({ title, edits }) => {
      // Inserted text would be indented once more, as a snippet is.
      const paste = new api.DocumentPasteEdit('', title, kind);
      paste.additionalEdit = new vscode.WorkspaceEdit();
      paste.additionalEdit.set(
        document.uri,
        edits.map((edit) => fromServer.asTextEdit(edit)),
      );
      paste.yieldTo = offers?.[0].isSure ? undefined : [kinds.Text];
      return paste;
    });
  };
  return api.languages.registerDocumentPasteEditProvider(
    { language: 'wgraph' },
    { provideDocumentPasteEdits },
    { providedPasteEditKinds: [kind], pasteMimeTypes: ['text/plain'] },
  );
}
