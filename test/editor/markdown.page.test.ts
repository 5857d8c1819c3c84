import { rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startVsCode } from './code-server.mjs';
import { lens, openFile, runCommand, scratchFolder, typeAtEndOf } from './workbench.mjs';

const fence = (text, info = 'wgraph') => `\`\`\`${info}\n${text}\n\`\`\`\n\n`;
const folder = scratchFolder({
  'notes.md':
    '# Notes\n\n' +
    fence('Oslo -- Bern : 4\nBern -- "<img src=x> **Rome**" : 3\nOslo -- Kiev : 2\nshow diameter') +
    fence('plan Site { dig : 3d; pour : 2d; dig -> pour }') +
    fence('a -- b : 3,5') +
    fence('only -- shown', 'wgraph source'),
});

let vscode, page, preview;
beforeAll(async () => {
  vscode = await startVsCode({ settings: { 'workbench.colorTheme': 'Default Dark Modern' } });
  page = await vscode.open(folder, 'notes.md');
  await page.locator('.view-line').filter({ hasText: 'Notes' }).click();
  await runCommand(page, 'Markdown: Open Preview to the Side');
  preview = page.frameLocator('iframe.webview').frameLocator('#active-frame');
});
afterAll(async () => {
  await vscode?.stop();
  rmSync(dirname(folder), { recursive: true });
});

const answer = (text) => preview.locator('.wgraph-block li').filter({ hasText: text });

test("Markdown's preview shows each block's picture and answers, with names as text", async () => {
  await answer(/diameter: 9.*<img src=x> \*\*Rome\*\*/).waitFor();
  await answer('finish: 5d').waitFor();
  await answer('line 1: write 3.5').waitFor();
  expect(await preview.locator('.wgraph-block svg').count()).toBe(2);
  expect(await preview.locator('img').count()).toBe(0);
  expect(await preview.locator('pre').allInnerTexts()).toEqual(['a -- b : 3,5\n', 'only -- shown\n']);
  const stroke = (line) => line.first().evaluate((node) => globalThis.getComputedStyle(node).strokeWidth);
  expect(await stroke(preview.locator('.answer .line'))).toBe('4px');
  if (process.env.WGRAPH_SHOTS) await page.screenshot({ path: `${process.env.WGRAPH_SHOTS}/markdown.png` });
});

test('it follows typing', async () => {
  await typeAtEndOf(page, 'Oslo -- Kiev', '0');
  await answer('diameter: 27').waitFor();
});

test('the language server starts with the first file that needs it', async () => {
  await openFile(page, 'constraints.wgraph');
  await lens(page, /negative\scycle/).waitFor();
});
