import { readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startVsCode } from './code-server.mjs';
import { clickFix } from './quick-fix.js';
import { hoverOver, lens, openPreview, pointAt, scratchFolder } from './workbench.mjs';

const [folder, ratesFolder] = [scratchFolder(), scratchFolder()];

let vscode, page, preview;
beforeAll(async () => {
  vscode = await startVsCode();
  await open(folder, 'deadlines.wgraph');
});
afterAll(async () => {
  await vscode?.stop();
  for (const each of [folder, ratesFolder]) rmSync(dirname(each), { recursive: true });
});

async function open(within, file) {
  await page?.close();
  page = await vscode.open(within, file, { viewport: { width: 1700, height: 900 } });
  preview = await openPreview(page);
}

const texts = (selector) => preview.locator(selector).allTextContents();
const editorText = async () => (await page.locator('.view-lines').first().innerText()).replaceAll('\u00A0', ' ');

async function quickFix(line, title) {
  // A hover may cover the line.
  await page.mouse.move(1, 1);
  await page.locator('.monaco-hover:visible').waitFor({ state: 'hidden' });
  const { x, y } = await pointAt(page, line, '->');
  await page.mouse.click(x, y);
  await clickFix(page, line, '->', title);
}

test('a conflict is drawn as an overrun, and a task leads to its line', async () => {
  await expect.poll(() => texts('#graph .failure')).toEqual(['3d too late']);
  expect(await texts('#graph .vertex.conflict .name')).toEqual(['kickoff', 'design', 'build', 'audit', 'launch']);
  await lens(page, /3d\stoo\slate/).waitFor();
  expect(await lens(page, /diameter/).count()).toBe(0);

  await preview.locator('#graph .vertex').filter({ hasText: 'translation' }).locator('.inside').click();
  await expect.poll(() => page.locator('[id="status.editor.selection"]').innerText()).toMatch(/^Ln 7, /);
});

test('moving the deadline brings the critical chain, the slack and the hints', async () => {
  await quickFix('kickoff -> launch', 'Move the deadline of kickoff -> launch to 43d');
  await expect
    .poll(() => texts('#graph .vertex.critical .name'))
    .toEqual(['kickoff', 'design', 'build', 'audit', 'launch']);
  expect(await texts('#graph .bounds .overrun')).toEqual([]);
  expect(await texts('#graph .vertex .aside')).toContain('slack 9d');
  await expect.poll(editorText).toMatch(/manual : 15d.*starts 13d · slack 9d/);
  await hoverOver(page, 'manual -> translation', '->', 'by 9d before the plan breaks');
});

test('the timeline is exported', async () => {
  await preview.locator('#export-svg').click();
  await expect.poll(() => page.locator('.quick-input-box input').inputValue()).toBe(join(folder, 'deadlines.svg'));
  await page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  await page.locator('.statusbar').getByText('Exported deadlines.svg').waitFor();
  expect(readFileSync(join(folder, 'deadlines.svg'), 'utf8')).toContain('>finish 43d</text>');
});

test('a gaining cycle shows its running amounts, until a rate is lowered', async () => {
  await open(ratesFolder, 'arbitrage.wgraph');
  await expect.poll(async () => (await texts('#world .vertex')).join()).toContain('919.08');
  expect((await texts('#world .vertex')).join()).toContain('1,000 → 1,005.44');
  await hoverOver(page, 'USD -> CHF', '->', 'arbitrage');

  await quickFix('JPY -> USD', 'Lower JPY -> USD to 0.00664382, so that no cycle gains');
  await lens(page, /best\scycle\s−/).waitFor();
  await expect.poll(async () => (await texts('#world .vertex')).join()).not.toContain('1,005.44');
});
