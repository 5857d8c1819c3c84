import { rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startVsCode } from './code-server.mjs';
import { clickLens, countHighlights, hoverOver, lens, runCommand, scratchFolder, typeAtEndOf } from './workbench.mjs';

const folder = scratchFolder({
  'names.wgraph': 'graph G {\n  a -- "[x](command:y) <b>z</b> $(zap)" : 2\n  show diameter\n}\n',
});
let vscode;
beforeAll(async () => {
  vscode = await startVsCode();
});
afterAll(async () => {
  await vscode?.stop();
  rmSync(dirname(folder), { recursive: true });
});

test('a click on a lens highlights its witness, until Escape or an edit', async () => {
  const page = await vscode.open(folder, 'backbone.wgraph');
  await clickLens(lens(page, /shortest\scycle\s19/), () => countHighlights(page));
  await expect.poll(() => countHighlights(page)).toBe(4);
  await page.keyboard.press('Escape');
  await expect.poll(() => countHighlights(page)).toBe(0);

  await clickLens(lens(page, /shortest\scycle\s19/), () => countHighlights(page));
  await expect.poll(() => countHighlights(page)).toBe(4);
  await typeAtEndOf(page, 'Zürich -- eu-central-2', '; Zürich -- Warsaw : 2ms');
  await expect.poll(() => countHighlights(page)).toBe(0);
  await lens(page, /shortest\scycle\s15/).waitFor();
  await page.close();
});

test('names stay text in hovers and lenses, and a file reloaded from disk is analysed', async () => {
  const page = await vscode.open(folder, 'names.wgraph');
  const answer = lens(page, /zap/);
  await answer.waitFor();
  expect(await answer.locator('.codicon').count()).toBe(0);
  const hover = await hoverOver(page, 'a -- ', '--', 'uses this edge');
  expect(await hover.innerText()).toContain('edge a -- "[x](command:y) <b>z</b> $(zap)" : 2');
  expect(await hover.locator('.markdown-hover a, .markdown-hover b').count()).toBe(0);

  writeFileSync(join(folder, 'names.wgraph'), 'graph G {\n  a -- b : 71\n}\n');
  await runCommand(page, 'Revert File');
  await lens(page, /diameter\s71/).waitFor();
  await page.close();
});
