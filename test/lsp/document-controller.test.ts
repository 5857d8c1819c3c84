import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { PassThrough } from 'node:stream';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node.js';
import { nodeWorkers } from '../../server/cli/node-worker.js';
import { startServer } from '../../server/lsp/server.js';
import * as reading from '../../server/model/read-wgraph.js';
import { FULL_CAPABILITIES, TestEditor } from '../support/lsp-client.js';

const NEGATIVE = 'a -> b : 1; b -> a : -2';

/** A server in this process. Its first worker runs `script`, if one is given. */
async function start({ script = undefined, capabilities = {}, settings = {} }) {
  const folder = mkdtempSync(join(tmpdir(), 'wgraph-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const scripts = script ? [join(folder, 'worker.cjs')] : [];
  if (script) writeFileSync(scripts[0], script);
  const spawn = (events) => nodeWorkers(scripts.pop() ?? resolve('dist/worker.cjs'))(events);

  const [stdin, stdout] = [new PassThrough(), new PassThrough()];
  startServer(
    { reader: new StreamMessageReader(stdin), writer: new StreamMessageWriter(stdout), createConnection },
    spawn,
  );
  const editor = await new TestEditor({ stdin, stdout }).start(capabilities, settings);
  onTestFinished(() => editor.connection.sendRequest('shutdown'));
  return editor;
}

test('a crashed worker is reported and replaced, and the next save asks again', async () => {
  const editor = await start({ script: 'throw new Error("out of luck")' });
  await editor.open('a -- b : 2');
  expect(await editor.message('window/showMessage')).toMatchObject({
    type: 1,
    message: expect.stringContaining('crashed: out of luck'),
  });
  expect((await editor.diagnostics('diameter')).map(({ code }) => code)).toEqual(['diameter', 'solver-failed']);
  await editor.save();
  await expect.poll(() => editor.latestCodes(), { timeout: 30_000 }).toEqual(['diameter']);
});

test('an endless run shows progress, holds up no hover, and yields to a newer save', async () => {
  const editor = await start({ script: 'setInterval(() => {}, 1000)', capabilities: FULL_CAPABILITIES });
  await editor.open('a -- b -- c : 2');
  await editor.message('$/progress', ({ value }) => value.kind === 'begin');
  await expect.poll(() => editor.hover('a'), { timeout: 30_000 }).toContain('(eccentricity): 4');
  expect(await editor.lensTitles()).toEqual(['solving…', '3 vertices, 2 edges']);
  await editor.edit(NEGATIVE);
  await editor.save();
  await editor.diagnostics('negative-cycle');
  await editor.message('$/progress', ({ value }) => value.kind === 'end');
});

test('of a burst of saves, those that are superseded are skipped', async () => {
  const editor = await start({ settings: { engine: 'combinatorial' } });
  const parsed = vi.spyOn(reading, 'readBlocks');
  const ring = (weight) => `a -> b : 1; b -> a : ${-weight}\n${'// padding\n'.repeat(100)}`;
  await editor.open(ring(0));
  await Promise.all(Array.from({ length: 200 }, (_, i) => [editor.edit(ring(i + 2)), editor.save()]).flat());
  expect((await editor.diagnostics('negative-cycle'))[0].message).toContain('weight -200:');
  expect(parsed.mock.calls.filter(([{ blocks }]) => blocks[0].block.text.includes('padding')).length).toSatisfy(
    (count) => count > 0 && count < 20,
  );
});

test('hints wait for their answer, also where the client takes a refresh', async () => {
  const capabilities = { workspace: { inlayHint: { refreshSupport: true } } };
  const editor = await start({ capabilities, settings: { analyzeOn: 'type' } });
  await editor.open('a -- b');
  await editor.lenses();
  for (const weight of [2, 3, 4]) {
    await editor.edit(`a -- b : ${weight}\nshow path a to b`);
    expect(await editor.ask('inlayHint', { range: editor.wholeRange })).toMatchObject([{ label: `= ${weight}` }]);
  }
});

describe('analyzeOn', () => {
  test('type needs no save, and skips the texts before the pause', async () => {
    const editor = await start({ settings: { analyzeOn: 'type' } });
    await editor.open('a -> b');
    await editor.lenses();
    await Promise.all([editor.edit('a -> b : 1; b ->'), editor.edit(NEGATIVE)]);
    expect(await editor.lensTitles()).toEqual(['negative cycle -1 (was none)', '2 vertices, 2 edges']);
    expect(editor.all('textDocument/publishDiagnostics').map(({ version }) => version)).not.toContain(2);
  });

  test('save treats an untitled document like type', async () => {
    const editor = await start({ settings: { analyzeOn: 'save' } });
    editor.uri = 'untitled:Untitled-1';
    await editor.open('');
    await editor.edit(NEGATIVE);
    expect(await editor.lensTitles()).toContain('negative cycle -1');
  });

  test('request waits for the command, which a lens offers', async () => {
    const editor = await start({ settings: { analyzeOn: 'request' } });
    await editor.open(NEGATIVE);
    await editor.save();
    await editor.configure({ analyzeOn: 'request', timeLimit: 30 });
    const [{ command }] = await editor.lenses();
    expect(command.title).toBe('click to analyse');
    expect(await editor.hover('a')).toContain('not analysed');
    await editor.connection.sendRequest('workspace/executeCommand', command);
    expect(await editor.lensTitles()).toContain('negative cycle -1');
  });

  test('applies without a restart', async () => {
    const editor = await start({ settings: { analyzeOn: 'request' } });
    await editor.open('a -> b');
    await editor.configure({ analyzeOn: 'type' });
    await editor.edit(NEGATIVE);
    expect(await editor.lensTitles()).toContain('negative cycle -1');
  });
});
