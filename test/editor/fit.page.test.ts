import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, truncateSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startVsCode } from './code-server.mjs';
import {
  explorerItem,
  importFromExplorer,
  lens,
  openFile,
  openPreview,
  runCommand,
  scratchFolder,
  typeAtEndOf,
} from './workbench.mjs';

const ROADS = 'from,to,cost,time\nAsh,Old Oak,4,40\nOld Oak,Elm,5,50\n';
const folder = scratchFolder({
  'notes.md': '```wgraph\nshow diameter // fenced\n```\n\nshow diameter // plain\n',
  'roads.csv': ROADS,
  'broken.gr': 'p sp 2 1\na 1 2 heavy\n',
  'huge.csv': '',
  'long.csv': Array.from({ length: 1_900_000 }, (_, at) => `a${at},b${at},${at}\n`).join(''),
});
truncateSync(join(folder, 'huge.csv'), 500_000_001);

let vscode, page;
beforeAll(async () => {
  vscode = await startVsCode({ trusted: false, settings: { 'wgraph.analyzeOn': 'save' } });
  page = await vscode.open(folder, 'constraints.wgraph');
});
afterAll(async () => {
  await vscode?.stop();
  rmSync(dirname(folder), { recursive: true });
});

const status = () => page.locator('[id="wgraph.wgraph.wgraph.status"]');
const notification = (text) => page.locator('.notification-toast').filter({ hasText: text });
const editorText = async () =>
  (await page.locator('.editor-group-container.active .view-lines').innerText()).replaceAll('\u00A0', ' ');

async function answer(question, choice) {
  await page.locator('.quick-input-title').filter({ hasText: question }).waitFor();
  await page.locator('.quick-input-list .monaco-list-row').filter({ hasText: choice }).first().click();
}

test('in an untrusted folder, the status bar follows the analysis and starts it', async () => {
  await page.locator('.statusbar').getByText('Restricted Mode').waitFor();
  await status().getByText('negative cycle').waitFor();
  await typeAtEndOf(page, 'digraph', ' late -> later');
  await status().getByText('stale').click();
  await status()
    .getByText(/^\s*negative cycle/)
    .waitFor();
  const label = explorerItem(page, 'constraints.wgraph').locator('.monaco-icon-label');
  await expect
    .poll(() => label.evaluate((node) => getComputedStyle(node, '::before').backgroundImage))
    .toMatch(/file-(light|dark)\.svg/);
});

test('wgraph blocks in Markdown are coloured', async () => {
  await openFile(page, 'notes.md');
  const colours = (word) =>
    page
      .locator('.view-line')
      .filter({ hasText: word })
      .locator('span > span')
      .evaluateAll((spans) => new Set(spans.map(({ className }) => className)).size);
  await expect.poll(() => colours('fenced')).toBeGreaterThanOrEqual(3);
  expect(await colours('plain')).toBe(1);
  await status().waitFor({ state: 'hidden' });
});

test('import asks what the file leaves open, and leaves the file alone', async () => {
  await importFromExplorer(page, 'roads.csv');
  await answer(/weight/, 'time');
  await answer('Is the graph directed?', /^Directed/);
  await lens(page, /3\svertices/).waitFor();
  expect(await editorText()).toContain('Ash -> "Old Oak" : 40');
  expect(await page.locator('.tab.active').getAttribute('aria-label')).toContain('roads.wgraph');
  expect(readFileSync(join(folder, 'roads.csv'), 'utf8')).toBe(ROADS);
});

test('import refuses a file that is too large, and locates an error', async () => {
  await importFromExplorer(page, 'huge.csv');
  await notification('larger than the limit of 500 MB').waitFor();

  await runCommand(page, 'Import Graph');
  await answer('Import Graph', 'broken.gr');
  await notification(/line 2: .*"heavy"/)
    .getByRole('button', { name: 'Show the Line' })
    .click();
  await page.locator('.statusbar').getByText('Ln 2, Col 1').waitFor();
  expect(await editorText()).toContain('a 1 2 heavy');
});

test('a long import can be cancelled', async () => {
  const isReading = () => spawnSync('pgrep', ['-f', 'dist/import-worker.cjs']).status === 0;
  await importFromExplorer(page, 'long.csv');
  await expect.poll(isReading).toBe(true);
  await notification('Reading long.csv').getByRole('button', { name: 'Cancel' }).click();
  // Left alone, the reader would go on for much longer, and then refuse the file as too large.
  await expect.poll(isReading, { timeout: 4000 }).toBe(false);
  await notification('Reading long.csv').waitFor({ state: 'hidden' });
  expect(await notification('Cannot import long.csv').count()).toBe(0);
});

test('a new graph is untitled, answered and drawn', async () => {
  await runCommand(page, 'New Graph');
  await status().getByText('4 vertices, 4 edges').waitFor();
  const preview = await openPreview(page);
  await preview.getByText('path Ash to Elm: 9').waitFor();
});

test('the walkthrough shows its steps', async () => {
  await runCommand(page, 'Open Walkthrough');
  await page.locator('.quick-input-list .monaco-list-row').filter({ hasText: 'Get Started with wgraph' }).click();
  await page.locator('.getting-started-step').filter({ hasText: 'Bring your own data' }).waitFor();
});
