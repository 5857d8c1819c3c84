import { Disposable, StatusBarAlignment, window, workspace } from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import { type Status, STATUS_REQUEST } from '../server/lsp/preview/protocol.js';
import { coalesce } from './coalesce.js';
import { isWgraph, onNews } from './documents.js';

const PROBLEMS = { command: 'workbench.actions.view.problems', action: 'Show the problems' };
const PREVIEW = { command: 'wgraph.showPreview', action: 'Show the picture' };
const LOOKS = {
  errors: { icon: 'error', ...PROBLEMS },
  solving: { icon: 'sync~spin', ...PREVIEW },
  stale: { icon: 'circle-large-outline', command: 'wgraph.analyze', action: 'Analyse this file' },
  answered: { icon: 'pass', ...PREVIEW },
};

/** Says how the active wgraph file stands. A click does what is most useful then. */
export function createStatusItem(client: BaseLanguageClient): Disposable {
  const item = window.createStatusBarItem('wgraph.status', StatusBarAlignment.Right, 101);
  item.name = 'wgraph';
  const active = () => window.activeTextEditor?.document;

  async function refresh(): Promise<void> {
    const document = active();
    if (!isWgraph(document)) return item.hide();
    const uri = client.code2ProtocolConverter.asUri(document.uri);
    const status = await client.sendRequest<Status | null>(STATUS_REQUEST, { uri });
    if (!status || document !== active()) return item.hide();
    const { icon } = LOOKS[status.fails ? 'errors' : status.state];
    // A failure that is stale may be mended already, which only an analysis can tell.
    const { command, action } = LOOKS[status.fails && status.state !== 'stale' ? 'errors' : status.state];
    item.text = `$(${icon}) ${status.summary}`;
    item.tooltip = `wgraph: ${action}`;
    item.accessibilityInformation = { label: `wgraph: ${status.summary}. ${action}` };
    item.command = command;
    item.show();
  }
  const update = coalesce(refresh, () => item.hide());
  return Disposable.from(
    item,
    onNews(active, update),
    window.onDidChangeActiveTextEditor(() => {
      // The next file's status can be a long parse away.
      item.hide();
      update();
    }),
    workspace.onDidCloseTextDocument(update),
  );
}
