import { Position, Selection, TabInputWebview, Uri, ViewColumn, window, workspace, WorkspaceEdit } from 'vscode';
import { stemOf } from '../server/formats/readers/detect-format.js';
import { baseName } from './documents.js';

/** Opens text that is not saved yet. With a `source` it is named after that file, and saves beside it. */
export async function openUntitled(content: string, source?: Uri): Promise<void> {
  const viewColumn = columnForText();
  // VS Code saves a named document to the workspace's file system, whatever the source's was.
  const home = workspace.workspaceFolders?.at(0)?.uri.scheme ?? 'file';
  if (source?.scheme !== home) {
    await window.showTextDocument(await workspace.openTextDocument({ language: 'wgraph', content }), viewColumn);
    return;
  }
  const document = await workspace.openTextDocument(await freeNameBeside(source));
  const edit = new WorkspaceEdit();
  edit.insert(document.uri, new Position(0, 0), content);
  const editor = await window.showTextDocument(document, { viewColumn, preview: false });
  await workspace.applyEdit(edit);
  editor.selection = new Selection(0, 0, 0, 0);
  editor.revealRange(editor.selection);
}

/** One that is neither a file nor an open document, so that nothing is overwritten. */
async function freeNameBeside(source: Uri): Promise<Uri> {
  for (let count = 1; ; count++) {
    const file = Uri.joinPath(source, '..', `${stemOf(baseName(source))}${count > 1 ? `-${count}` : ''}.wgraph`);
    const isOpen = workspace.textDocuments.some(({ uri }) => uri.path === file.path);
    const exists = await workspace.fs.stat(file).then(Boolean, () => false);
    if (!isOpen && !exists) return file.with({ scheme: 'untitled' });
  }
}

/** Where a document covers no preview. */
export function columnForText(): ViewColumn {
  const { activeTabGroup, all } = window.tabGroups;
  const free = [activeTabGroup, ...all].find(({ activeTab }) => !(activeTab?.input instanceof TabInputWebview));
  return free?.viewColumn ?? ViewColumn.Beside;
}
