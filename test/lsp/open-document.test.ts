import { expect, test } from 'vitest';
import { sharedEditor } from './editor.js';

const editor = sharedEditor();

test('completion and hover are answered while a large file is still being read', async () => {
  await editor.configure({ analyzeOn: 'request' });
  const edges = Array.from({ length: 100_000 }, (_, i) => `v${i} -- v${i + 1}\n`).join('');
  await editor.open(`show d\n${edges}`);
  const [completion, hover] = await Promise.all([
    editor.ask('completion', { position: { line: 0, character: 6 } }),
    editor.ask('hover', { position: { line: 1, character: 0 } }),
  ]);
  expect(editor.all('textDocument/publishDiagnostics')).toEqual([]);
  expect([completion.isIncomplete, hover]).toEqual([true, null]);
  expect(completion.items.map(({ label }) => label)).toContain('diameter');

  expect((await editor.diagnostics()).map(({ code }) => code)).toEqual(['syntax']);
  expect(await editor.ask('hover', { position: { line: 1, character: 0 } })).not.toBeNull();
});
