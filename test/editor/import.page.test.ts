import { readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { TWO_SHEETS } from '../formats/readers/samples/workbooks.js';
import { startVsCode } from './code-server.mjs';
import { importFromExplorer, lens, openPreview, scratchFolder } from './workbench.mjs';

const folder = scratchFolder({
  'costs.csv': '9,2,7,8\n6,4,3,7\n5,8,1,8\n7,6,9,4\n',
  'costs.wgraph': 'mine -- alone\n',
  'site.csv': 'Task,Duration,Predecessors\nDig,3d,\nPour,5d,Dig\n',
  'years.xlsx': TWO_SHEETS,
});

let vscode, page;
beforeAll(async () => {
  vscode = await startVsCode();
  page = await vscode.open(folder, 'costs.wgraph');
});
afterAll(async () => {
  await vscode?.stop();
  rmSync(dirname(folder), { recursive: true });
});

const choice = (text) => page.locator('.quick-input-list .monaco-list-row').filter({ hasText: text }).first();
const activeTab = (name) => page.locator('.editor-group-container.active .tab.active').filter({ hasText: name });
const editorText = async () =>
  (await page.locator('.editor-group-container.active .view-lines').innerText()).replaceAll('\u00A0', ' ');

test('where it is unsure, an import shows the first rows as each choice reads them', async () => {
  await importFromExplorer(page, 'costs.csv');
  await choice('An assignment').waitFor();
  expect(await choice('An assignment').innerText()).toMatch(/"row 1" -- "column 1" : 9/);
  expect(await choice('A list of edges').innerText()).toMatch(/9 -- 2 : 7/);
  if (process.env.WGRAPH_SHOTS) await page.screenshot({ path: `${process.env.WGRAPH_SHOTS}/import-ask.png` });
  await choice('An assignment').click();
  await expect.poll(editorText).toContain('graph costs {');
});

test('it is named after its file and saves beside it, over no other file', async () => {
  await activeTab('costs-2.wgraph').waitFor();
  await page.keyboard.press('Control+S');
  await expect.poll(() => readFileSync(join(folder, 'costs-2.wgraph'), 'utf8')).toContain('"row 4" -- "column 4" : 4');
  expect(readFileSync(join(folder, 'costs.wgraph'), 'utf8')).toBe('mine -- alone\n');
});

test('a plain table opens without a question, and leaves the preview in sight', async () => {
  await openPreview(page);
  await page.locator('.editor-group-container').last().locator('.tab').click();
  await importFromExplorer(page, 'site.csv');
  await activeTab('site.wgraph').waitFor();
  await expect.poll(editorText).toContain('Dig -> Pour');
  const groups = page.locator('.editor-group-container');
  expect(await groups.first().locator('.tab.active').innerText()).toContain('site.wgraph');
  expect(await groups.last().locator('.tab').count()).toBe(1);
  await lens(page, /finish\s8d/).waitFor();
  await page.locator('.notification-toast').filter({ hasText: 'read as a plan' }).waitFor();
  if (process.env.WGRAPH_SHOTS) await page.screenshot({ path: `${process.env.WGRAPH_SHOTS}/import-plan.png` });
});

test("a workbook's sheet is chosen by its first rows", async () => {
  await importFromExplorer(page, 'years.xlsx');
  await choice('Dig -> Pour').click();
  await expect.poll(editorText).toContain('plan years {');
});
