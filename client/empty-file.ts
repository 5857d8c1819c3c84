import { CodeLens, commands, Disposable, languages, Range, type Uri, workspace, WorkspaceEdit } from 'vscode';
import { STARTERS } from './starters.js';

const START_COMMAND = 'wgraph.startWith';

/** An empty file offers a small example of each kind of problem, to be overwritten with one's own. */
export function offerStarters(): Disposable {
  const top = new Range(0, 0, 0, 0);
  return Disposable.from(
    languages.registerCodeLensProvider('wgraph', {
      provideCodeLenses(document) {
        if (document.lineCount > 1 || !document.lineAt(0).isEmptyOrWhitespace) return [];
        const starts = STARTERS.map(({ title }, index) => ({
          title: index === 0 ? `Start with ${title}` : title,
          command: START_COMMAND,
          arguments: [document.uri, index],
        }));
        return [...starts, { title: 'import a table', command: 'wgraph.import' }].map((one) => new CodeLens(top, one));
      },
    }),
    commands.registerCommand(START_COMMAND, (uri: Uri, index: number) => {
      const edit = new WorkspaceEdit();
      edit.insert(uri, top.start, STARTERS[index].text);
      return workspace.applyEdit(edit);
    }),
  );
}
