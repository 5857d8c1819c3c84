// Runs inside VS Code's extension host, on a copy of examples/.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';

/** Retries until the assertions hold, since answers arrive when they are ready. */
async function eventually(check) {
  for (const deadline = Date.now() + 60_000; ; await sleep(100)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

async function open(name) {
  const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name);
  return (await vscode.window.showTextDocument(uri)).document;
}

function rangeOf(document, text) {
  const offset = document.getText().indexOf(text);
  assert.ok(offset >= 0, `${text} is in the document`);
  return new vscode.Range(document.positionAt(offset), document.positionAt(offset + text.length));
}

async function replace(document, text, replacement) {
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, rangeOf(document, text), replacement);
  assert.ok(await vscode.workspace.applyEdit(edit));
}

const diagnostics = (document) => vscode.languages.getDiagnostics(document.uri);
const codes = (document) =>
  diagnostics(document)
    .map(({ code }) => code)
    .sort();

async function lensTitles(document) {
  const lenses = await vscode.commands.executeCommand<vscode.CodeLens[]>(
    'vscode.executeCodeLensProvider',
    document.uri,
  );
  return lenses.map(({ command }) => command.title);
}

async function hoverText(document, text) {
  const hovers = await vscode.commands.executeCommand<vscode.Hover[]>(
    'vscode.executeHoverProvider',
    document.uri,
    rangeOf(document, text).start,
  );
  return hovers
    .flatMap(({ contents }) => contents.map((content) => (content as vscode.MarkdownString).value))
    .join('\n');
}

const tests = {
  async 'a negative cycle is one error, and goes when it is mended'() {
    const document = await open('constraints.wgraph');
    await eventually(() => assert.deepEqual(codes(document), ['negative-cycle']));
    const [error] = diagnostics(document);
    assert.equal(error.message, 'negative cycle of weight -3: design → kickoff → launch → audit → build → design');
    assert.equal(error.relatedInformation.length, 5);

    await replace(document, ': 40', ': 45');
    await eventually(() => assert.deepEqual(codes(document), ['diameter', 'shortest-cycle']));
    await document.save();
    await eventually(async () =>
      assert.ok((await lensTitles(document)).includes('12 (kickoff → launch → audit → build → design)')),
    );
  },

  async 'lenses and hovers give the algebraic answers'() {
    const document = await open('pairings.wgraph');
    await eventually(async () => assert.match((await lensTitles(document))[0], /^min pairing: 4 pairs, weight 6.5h/));
    await eventually(async () => assert.match(await hoverText(document, 'graph Offices'), /algebraic engine in/));
    await eventually(async () => assert.match(await hoverText(document, '-- Recife'), /does not use this edge/));
    await eventually(async () => assert.match(await hoverText(document, 'Toronto'), /pairs it with Recife/));
  },

  async 'settings apply without a restart'() {
    const document = await open('rebates.wgraph');
    await eventually(() => assert.deepEqual(codes(document), ['diameter', 'shortest-cycle']));
    const settings = vscode.workspace.getConfiguration('wgraph');
    await settings.update('informationDiagnostics', false);
    await eventually(() => assert.deepEqual(codes(document), []));
    await settings.update('engine', 'combinatorial');
    await eventually(async () => assert.match(await hoverText(document, 'graph Tolls'), /combinatorial engine in/));
  },

  async 'a syntax error shows while typing, and comments toggle'() {
    const document = await open('feedback.wgraph');
    await replace(document, 'alu : 1', 'alu : 1,5');
    await eventually(() =>
      assert.deepEqual(
        diagnostics(document).flatMap(({ message }) => (message.startsWith('stale') ? [] : message)),
        ['write 1.5, not 1,5'],
      ),
    );
    const { start } = rangeOf(document, '1,5');
    vscode.window.activeTextEditor.selection = new vscode.Selection(start, start);
    await vscode.commands.executeCommand('editor.action.commentLine');
    await eventually(() => assert.equal(document.lineAt(start).text, '  // issue -> alu : 1,5'));
    await document.save();
  },

  async 'a virtual file is analysed, and again when it changes, unless the setting says on request'() {
    const uri = vscode.Uri.parse('wgraph-test:/virtual.wgraph');
    const changes = new vscode.EventEmitter<vscode.Uri>();
    let text = 'a -> a : 1';
    vscode.workspace.registerTextDocumentContentProvider(uri.scheme, {
      onDidChange: changes.event,
      provideTextDocumentContent: () => text,
    });
    const { document } = await vscode.window.showTextDocument(uri);
    async function change(changed) {
      text = changed;
      changes.fire(uri);
      await eventually(() => assert.equal(document.getText(), text));
    }
    await eventually(async () => assert.ok((await lensTitles(document)).includes('shortest cycle 1')));
    await change('a -> a : -1');
    await eventually(() => assert.deepEqual(codes(document), ['negative-cycle']));

    await vscode.workspace.getConfiguration('wgraph').update('analyzeOn', 'request');
    // Nothing signals that the server has the setting, or that a run has not begun.
    await sleep(1000);
    await change('a -> b : -2; b -> a : 1');
    await sleep(1000);
    assert.ok((await lensTitles(document)).includes('click to analyse'));
    await vscode.commands.executeCommand('wgraph.analyze');
    await eventually(() => assert.match(diagnostics(document)[0].message, /^negative cycle of weight -1: a → b/));
  },
};

export async function run() {
  for (const [name, test] of Object.entries(tests)) {
    await test().catch((error) => {
      console.log(`FAIL ${name}\n${error.stack}`);
      throw error;
    });
    console.log(`ok   ${name}`);
  }
}
