import { readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { startVsCode } from './code-server.mjs';
import { lens, openFile, pointAt, runCommand, scratchFolder, typeAtEndOf } from './workbench.mjs';

const folder = scratchFolder({
  'empty.wgraph': '',
  'roads.wgraph': 'graph Roads {\n  Oslo -- Kiev : 9\n}\n',
  'unsure.wgraph': '',
  'chart.wgraph': 'flowchart LR\n  A[Dock] -->|5| B[Yard]\n  B -->|2| C[Shop]\n',
  'slips.wgraph': 'digraph {\n  A -->|5| B\n  B -2-> C\n  D <- C\n  show distance from A to D\n}\n',
});

let vscode, page;
beforeAll(async () => {
  vscode = await startVsCode();
  page = await vscode.open(folder, 'constraints.wgraph');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await lens(page, /vertices/).waitFor();
});
afterAll(async () => {
  await vscode?.stop();
  rmSync(dirname(folder), { recursive: true });
});

const shoot = (name) =>
  process.env.WGRAPH_SHOTS && page.screenshot({ path: `${process.env.WGRAPH_SHOTS}/${name}.png` });

async function paste(text) {
  await page.evaluate((text) => globalThis.navigator.clipboard.writeText(text), text);
  await page.keyboard.press('Control+V');
}

async function openEmpty(name) {
  await openFile(page, name);
  await page.locator('.editor-group-container.active .view-lines').click();
}

function saved(name) {
  return expect.poll(async () => {
    await page.keyboard.press('Control+S');
    return readFileSync(join(folder, name), 'utf8');
  });
}

/** A list of actions ignores the mouse until that has moved. */
async function choose(title) {
  const row = page.locator('.action-widget .monaco-list-row').filter({ hasText: title }).first();
  await row.waitFor();
  const { x, y } = await row.boundingBox();
  await page.mouse.move(x + 30, y + 8, { steps: 3 });
  await row.click();
}

/** VS Code drops the request if new diagnostics arrive meanwhile. */
function openFixes(line, word, title) {
  const open = async () => {
    await page.keyboard.press('Escape');
    const { x, y } = await pointAt(page, line, word);
    await page.mouse.click(x, y);
    await page.waitForTimeout(700);
    await page.keyboard.press('Control+Period');
    await page.locator('.action-widget').getByText(title).waitFor({ timeout: 4000 });
  };
  return vi.waitFor(open, { timeout: 40_000 });
}

test('a table of tasks is pasted as a plan, and answered', async () => {
  await openEmpty('empty.wgraph');
  await paste('Task\tDuration\tPredecessors\nDig\t3d\t\nPour concrete\t2d\tDig\n');
  await lens(page, /finish\s5d/).waitFor();
  await saved('empty.wgraph').toBe('plan {\n  Dig : 3d\n  "Pour concrete" : 2d\n\n  Dig -> "Pour concrete"\n}');
});

test('rows become edges of the graph at the cursor, and one undo takes them back', async () => {
  await openFile(page, 'roads.wgraph');
  await typeAtEndOf(page, 'Oslo', '\n');
  await paste('Oslo\tBern\t5\nBern\tNew York\t3\n');
  await lens(page, /4\svertices/).waitFor();
  await saved('roads.wgraph').toBe(
    'graph Roads {\n  Oslo -- Kiev : 9\n  Oslo -- Bern : 5\n  Bern -- "New York" : 3\n}\n',
  );
  await page.keyboard.press('Control+Z');
  await lens(page, /2\svertices/).waitFor();
});

test('rows that could mean several things are pasted as they are, with the readings on offer', async () => {
  await openEmpty('unsure.wgraph');
  await paste('from\tto\tcost\ttime\na\tb\t1\t50\nb\tc\t2\t60\n');
  await page.locator('.post-edit-widget').click();
  await page.locator('.action-widget').getByText('Paste as edges (time').waitFor();
  await shoot('paste-offers');
  await choose('Paste as edges (time');
  await lens(page, /diameter\s110/).waitFor();
});

test('a quick fix converts a flowchart', async () => {
  await openFile(page, 'chart.wgraph');
  await openFixes('A[Dock]', 'Dock', 'Convert to one-way edges');
  await shoot('paste-fix');
  await choose('Convert to one-way edges');
  await saved('chart.wgraph').toBe('digraph {\n  Dock -> Yard : 5\n  Yard -> Shop : 2\n}\n');
});

test('one fix gives what was meant, and Fix All does the rest', async () => {
  await openFile(page, 'slips.wgraph');
  await openFixes('show distance', 'distance', 'Change to show path A to D');
  await choose('Change to show path A to D');
  await pointAt(page, 'show path A to D');
  await runCommand(page, 'Fix All');
  await lens(page, /^8\s/).waitFor();
  await saved('slips.wgraph').toBe('digraph {\n  A -> B : 5\n  B -> C : 2\n  C -> D\n  show path A to D\n}\n');
});
