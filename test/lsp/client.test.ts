import { afterEach, describe, expect, test } from 'vitest';
import { TestEditor } from '../support/lsp-client.js';

let editor: TestEditor;
afterEach(async () => expect(await editor.stop()).toBe(0));

describe('settings', () => {
  async function titlesWith(reply) {
    editor = new TestEditor();
    editor.connection.onRequest('workspace/configuration', reply);
    await editor.start({ workspace: { configuration: true } }, { lenses: { size: false, diameter: false } });
    await editor.open('a -- b');
    return (await editor.lensTitles()).filter((title) => /vertices|diameter|radius/.test(title));
  }

  test.each([[[{}]], [[null]], [[]], [null], [['text']], [[{ lenses: null }]]])(
    'the reply %j leaves the initialization options standing',
    async (reply) => expect(await titlesWith(() => reply)).toEqual(['radius 1']),
  );

  test('a reply overrides only what it names', async () => {
    expect(await titlesWith(() => [{ lenses: { diameter: true } }])).toEqual(['diameter 1', 'radius 1']);
  });

  test('a client that is slow to reply is served meanwhile, and its reply still counts', async () => {
    let reply;
    expect(await titlesWith(() => new Promise((resolve) => (reply = resolve)))).toEqual(['radius 1']);
    reply([{ informationDiagnostics: false }]);
    await expect.poll(() => editor.latestCodes(), { timeout: 30_000 }).toEqual([]);
  });
});

describe('what a client did not declare', () => {
  async function actionsFor(capabilities) {
    editor = await new TestEditor().start(capabilities);
    await editor.open('digraph { a -- b }');
    return editor.ask('codeAction', { range: editor.wholeRange, context: { diagnostics: [] } });
  }

  test('diagnostics have no related information and no data', async () => {
    editor = await new TestEditor().start();
    await editor.open('a -> b : 1; b -> a : -2');
    const [diagnostic] = await editor.diagnostics('negative-cycle');
    expect(Object.keys(diagnostic).sort()).toEqual(['code', 'message', 'range', 'severity', 'source']);
  });

  test('no fix is offered that it could not apply', async () => {
    expect(await actionsFor({})).toEqual([]);
  });

  test('no fix is marked as preferred', async () => {
    const [action] = await actionsFor({ textDocument: { codeAction: { codeActionLiteralSupport: {} } } });
    expect(Object.keys(action).sort()).toEqual(['diagnostics', 'edit', 'kind', 'title']);
  });

  test('without literals a fix is a command, which edits only the text that it was made for', async () => {
    const [command] = await actionsFor({ workspace: { applyEdit: true } });
    const texts = [];
    editor.connection.onRequest('workspace/applyEdit', ({ edit }) => {
      texts.push(editor.applied(edit.changes[editor.uri]));
      return { applied: true };
    });
    await editor.connection.sendRequest('workspace/executeCommand', command);
    await editor.edit('digraph { long -- b }');
    await editor.connection.sendRequest('workspace/executeCommand', command);
    expect(texts).toEqual(['digraph { a -> b }']);
    expect((await editor.message('window/showMessage')).message).toContain('has changed');
  });
});
