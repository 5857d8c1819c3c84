import { rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startVsCode } from './code-server.mjs';
import {
  clickLens,
  hoverOver,
  lens,
  openFile,
  openPreview,
  runCommand,
  scratchFolder,
  typeAtEndOf,
} from './workbench.mjs';

const pairs = Array.from({ length: 38 }, (_, at) => `  a${at} -- b${at} : ${at + 1}`);
const groups = Array.from({ length: 400 }, (_, at) => `p${at} -- q${at} -- r${at} -- p${at} : ${at + 1}`);
const folder = scratchFolder({
  'ring.wgraph':
    'graph Ring {\n  a -- b : 5ms\n  b -- c : 2ms\n  c -- d : 3ms\n  d -- e : 1ms\n  expect diameter < 10ms\n}\n',
  '100% (pairs).wgraph': `graph Pairs {\n  show matching\n${pairs.join('\n')}\n}\n`,
  'empty.wgraph': '',
  'groups.wgraph': groups.join('\n'),
});

let vscode, page;
beforeAll(async () => {
  vscode = await startVsCode({ settings: { 'editor.quickSuggestions': { other: 'off' } } });
  page = await vscode.open(folder, 'ring.wgraph', { viewport: { width: 1600, height: 900 } });
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
});
afterAll(async () => {
  await vscode?.stop();
  rmSync(dirname(folder), { recursive: true });
});

const status = () => page.locator('[id="wgraph.wgraph.wgraph.status"]');
const clipboard = () => page.evaluate(() => navigator.clipboard.readText());

async function followLink(name) {
  const hover = await hoverOver(page, 'show matching', 'matching', name);
  await hover.getByText(name, { exact: true }).click();
}

test('answers follow typing, stay while a line is half typed, and the picture keeps its places', async () => {
  const preview = await openPreview(page);
  const places = () =>
    preview.locator('#graph .vertex text').evaluateAll((nodes) => nodes.map((node) => node.outerHTML));
  await lens(page, /diameter\s11ms/).waitFor();
  const before = await places();

  await typeAtEndOf(page, 'd -- e', '; e -- ');
  await lens(page, /stale:.*diameter\s11ms/).waitFor();
  await lens(page, /stale:\s✗\sfails/).waitFor();
  await page.keyboard.type('a : 1ms');
  await lens(page, /diameter\s6ms\s\(was\s11ms\)/).waitFor();
  await lens(page, /✓\sholds/).waitFor();
  await expect.poll(() => preview.locator('#graph .edge').count()).toBe(5);
  expect(await places()).toEqual(before);

  await page.keyboard.press('Control+s');
  await lens(page, /was/).waitFor({ state: 'detached' });
});

test('a graph of many parts is drawn whole, after a first part', async () => {
  await openFile(page, 'groups.wgraph');
  const preview = page.frameLocator('iframe.webview').frameLocator('#active-frame');
  await expect.poll(() => preview.locator('#graph .vertex').count()).toBe(1200);
  await expect.poll(() => status().innerText()).toContain('1,200 vertices');
  await page.locator('.tab', { hasText: 'Preview groups.wgraph' }).click({ button: 'middle' });
});

test.each([
  [/network/, /fails/],
  [/plan/, /finish\s30d/],
  [/rates/, /1,000\sUSD\s→\s919/],
  [/people/, /Bo\sis\sleft\sout/],
])('an empty file starts with %s, and has its answer', async (kind, answer) => {
  await openFile(page, 'empty.wgraph');
  await clickLens(lens(page, kind), async () => (await page.locator('.view-line').count()) > 1);
  await lens(page, answer).waitFor();
  await runCommand(page, 'Revert File');
  await lens(page, /Start\swith/).waitFor();
});

test('a long answer is copied and opened whole', async () => {
  await openFile(page, '100% (pairs).wgraph');
  await lens(page, /matching\s741/).waitFor();
  await followLink('Copy as CSV');
  await expect.poll(clipboard).toMatch(/^vertex,partner,weight\na0,b0,1\n(.*\n){36}a37,b37,38\n$/);

  await typeAtEndOf(page, 'a0 -- b0', '');
  await runCommand(page, 'Copy Answer');
  await page.locator('.quick-input-list .monaco-list-row').filter({ hasText: 'components' }).first().click();
  await expect.poll(clipboard).toContain('38 components');

  await followLink('Open in full');
  const opened = page.locator('.editor-group-container', { has: page.locator('.tab', { hasText: 'show matching' }) });
  await opened.locator('.view-line', { hasText: /a20\s+b20\s+21/ }).waitFor();
  await page.keyboard.press('Control+F4');
});

test('the Explain link opens the proof', async () => {
  await followLink('Explain');
  const proof = page.frameLocator('iframe.webview').frameLocator('#active-frame');
  await proof.getByRole('heading', { name: 'show matching' }).waitFor();
  await proof.getByRole('cell', { name: 'a20', exact: true }).first().waitFor();
});
