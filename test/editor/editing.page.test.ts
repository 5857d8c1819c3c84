import { rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { startVsCode } from './code-server.mjs';
import { clickFix } from './quick-fix.js';
import { lens, pointAt, runCommand, scratchFolder, typeAtEndOf } from './workbench.mjs';

const FILES = {
  'cities.wgraph': 'graph Cities {\n  Oslo -- "São Paulo" : 2.5\n  Oslo -- Lima : 4\n}\n',
  'pasted.wgraph': 'digraph Pasted\n{\n“New York” → Boston : –3\n      Boston->Albany:2,5 // by train\n}\n',
};
let vscode;
let page;
beforeAll(async () => {
  vscode = await startVsCode();
});
afterAll(() => vscode?.stop());

/** In a folder of its own, since VS Code would bring back another test's unsaved files. */
async function open(file, firstLens) {
  const folder = scratchFolder(FILES);
  onTestFinished(async () => {
    await page?.close();
    rmSync(dirname(folder), { recursive: true });
  });
  page = await vscode.open(folder, file);
  await lens(page, firstLens).waitFor();
}

/** The visible lines from top to bottom, with their inlay hints. */
function lines() {
  return page
    .locator('.editor-instance .lines-content .view-line')
    .evaluateAll((nodes) =>
      nodes
        .toSorted((a, b) => a.offsetTop - b.offsetTop)
        .map((node) => node.textContent.replace(/[\u00A0\u200A]/g, ' ')),
    );
}

async function click(line, word, options = {}) {
  const { x, y } = await pointAt(page, line, word);
  await page.mouse.click(x, y, options);
}

const suggestion = (text) => page.locator('.suggest-widget.visible .monaco-list-row').filter({ hasText: text }).first();

test('completion writes a question, whose answer is hinted and can be pinned', async () => {
  await open('cities.wgraph', /diameter/);
  await typeAtEndOf(page, 'Oslo -- Lima', '\nshow ');
  await suggestion('path A to B').waitFor();
  await suggestion('path A to B').click();
  await page.keyboard.type('S');
  await suggestion('São Paulo').click();
  await page.keyboard.press('Tab');
  await page.keyboard.type('L');
  await suggestion('Lima').waitFor();
  await suggestion('Lima').click();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Control+s');
  await expect.poll(lines).toContain('  show path "São Paulo" to Lima = 6.5');

  await clickFix(page, 'show path', 'path', 'Pin this answer');
  await expect.poll(lines).toContain('  expect path "São Paulo" to Lima == 6.5');
  await lens(page, /holds/).waitFor();
});

test('a negative cycle is mended from the light bulb, and the hint follows', async () => {
  await open('constraints.wgraph', /negative\scycle/);
  await clickFix(page, 'design -> kickoff', '->', 'Raise kickoff -> launch to 43');
  await expect.poll(lines).toContain('  show path kickoff to design = 10 (was undefined)');
  await click('launch -> audit : -5', '5');
  await page.keyboard.press('End');
  await page.keyboard.type('0');
  await expect.poll(lines).toContain('  show path kickoff to design = undefined (negative cycle)');
});

test('text from a word processor is mended and formatted', async () => {
  await open('pasted.wgraph', /has\serrors/);
  await clickFix(page, 'New York', 'York', 'Change to "New York" -> Boston : -3');
  await clickFix(page, 'Albany', '2,5', 'Change to 2.5');
  await lens(page, /3\svertices/).waitFor();
  await runCommand(page, 'Format Document');
  await expect
    .poll(lines)
    .toEqual(['digraph Pasted {', '  "New York" -> Boston : -3', '  Boston -> Albany : 2.5   // by train', '}', '']);
});

test('a vertex is found, highlighted and renamed, but not merged', async () => {
  await open('backbone.wgraph', /diameter/);
  await click('show path Oslo', 'Oslo');
  await expect.poll(() => page.locator('.wordHighlight, .wordHighlightStrong').count()).toBe(5);
  await page.keyboard.press('F12');
  await page.locator('.statusbar').getByText('Ln 7, Col 16').waitFor();

  const rename = async (name) => {
    await page.keyboard.press('F2');
    await page.locator('.rename-input:focus').fill(name);
    await page.keyboard.press('Enter');
  };
  await rename('Paris');
  await page.getByText('Paris exists already').first().waitFor({ state: 'attached' });
  await rename('Oslo S');
  await expect.poll(lines).toContain('  show path "Oslo S" to Milan = 21ms');
  expect((await lines()).filter((line) => line.includes('"Oslo S"'))).toHaveLength(5);
});

test('the outline lists a graph, and the gutter folds it', async () => {
  await open('rebates.wgraph', /diameter/);
  await page.locator('.pane-header').filter({ hasText: 'Outline' }).click();
  await page.locator('.outline-element').filter({ hasText: 'Ferry' }).first().click();
  await page.locator('.statusbar').getByText('Ln 8, Col 11').waitFor();
  await page.locator('.editor-instance .margin-view-overlays').hover();
  await page.locator('.codicon-folding-expanded').last().click();
  await expect.poll(async () => (await lines()).slice(3)).toEqual(['graph Tolls {', '}', '']);
});
