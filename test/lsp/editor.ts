import { afterAll, beforeAll } from 'vitest';
import { TestEditor } from '../support/lsp-client.js';

const QUICK_FIXES = {
  textDocument: {
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } }, isPreferredSupport: true },
  },
};

/** One server for all the tests of a file. Unless told otherwise, its client declares only that it takes quick fixes. */
export function sharedEditor(capabilities = QUICK_FIXES) {
  const editor = new TestEditor();
  beforeAll(() => editor.start(capabilities));
  afterAll(() => editor.stop());
  return editor;
}

/** By title, the text that each quick fix at the cursor leaves. */
export async function fixesAt(editor, marked) {
  const position = await editor.openAt(marked);
  // A client that cannot refresh gets its lenses once all answers are in.
  await editor.lenses();
  const actions = await editor.ask('codeAction', {
    range: { start: position, end: position },
    context: { diagnostics: [] },
  });
  return Object.fromEntries(actions.map(({ title, edit }) => [title, editor.applied(edit.changes[editor.uri])]));
}

/** The codes of a text's errors, once it is solved. */
export async function errorsIn(editor, text) {
  await editor.open(text);
  await editor.lenses();
  const { diagnostics } = editor
    .all('textDocument/publishDiagnostics')
    .findLast(({ version }) => version === editor.version);
  return diagnostics.filter(({ severity }) => severity === 1).map(({ code }) => code);
}
