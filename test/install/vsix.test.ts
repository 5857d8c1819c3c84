// The packaged extension, installed into real VS Code, with no part of the checkout in reach.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startVsCode } from '../editor/code-server.mjs';
import {
  hoverOver,
  importFromExplorer,
  lens,
  openFile,
  openPreview,
  runCommand,
  scratchFolder,
} from '../editor/workbench.mjs';

const BLOCK = 'a -- b : 7\nshow diameter';
const folder = scratchFolder({
  'roads.dot': 'graph { a -- b [weight=30]; b -- c [weight=12] }',
  'notes.md': `~~~wgraph\n${BLOCK}\n~~~\n`,
});
const vsix = join(dirname(folder), 'wgraph.vsix');
beforeAll(() => void execFileSync(process.execPath, ['scripts/package.mjs', vsix]));
afterAll(() => rmSync(dirname(folder), { recursive: true }));

async function blockInPreview(page) {
  await openFile(page, 'notes.md');
  await runCommand(page, 'Markdown: Open Preview to the Side');
  const html = await page
    .frameLocator('iframe.webview')
    .frameLocator('#active-frame')
    .locator('.wgraph-block')
    .innerHTML();
  await page.locator('.tab').filter({ hasText: 'Preview notes.md' }).click({ button: 'middle' });
  await page.locator('iframe.webview').waitFor({ state: 'detached' });
  return html;
}

/** code-server's Markdown preview runs only in Node, from where it cannot reach an extension in the browser. */
async function blockInWorker(page) {
  const blank = await page.context().browser().newPage();
  const draw = ([script, text]) =>
    new Promise((resolve, reject) => {
      const worker = new globalThis.Worker(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
      worker.onmessage = ({ data }) => resolve(data[0].html);
      worker.onerror = ({ message }) => reject(new Error(message));
      worker.postMessage({ texts: [text], settings: {} });
    });
  return blank.evaluate(draw, [readFileSync('dist/web-blocks.js', 'utf8'), BLOCK]).finally(() => blank.close());
}

test.each([
  ['in Node', 'workspace'],
  ["in the browser's workers", 'web'],
])('it solves, draws and imports %s', async (_, kind) => {
  const vscode = await startVsCode({ vsix, settings: { 'remote.extensionKind': { 'wgraph.wgraph': [kind] } } });
  try {
    const requested = [];
    const page = await vscode.open(folder, 'constraints.wgraph', {}, (opened) =>
      opened.context().on('request', (request) => requested.push(request.url())),
    );
    await page.locator('.squiggly-error').first().waitFor();
    await runCommand(page, 'View: Focus Problems');
    await page.locator('.markers-panel').getByText('negative cycle of weight -3').first().waitFor();
    await hoverOver(page, 'digraph', 'digraph', 'algebraic');

    expect(await (kind === 'web' ? blockInWorker(page) : blockInPreview(page))).toMatch(/<svg[^]*diameter<\/b>: 7/);

    await openFile(page, 'constraints.wgraph');
    await openPreview(page);
    await importFromExplorer(page, 'roads.dot');
    await lens(page, /diameter\s42/).waitFor();
    expect(requested.some((url) => url.includes('web-extension.js'))).toBe(kind === 'web');
  } finally {
    await vscode.stop();
  }
});
