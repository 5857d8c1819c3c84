// What a user does in VS Code, by mouse and keyboard, on a page from `startVsCode().open`.
import { cpSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** A scratch copy of examples/ and fixtures/ with further files, by name. The caller removes its parent folder. */
export function scratchFolder(files = {}) {
  const folder = join(mkdtempSync(join(tmpdir(), 'wgraph-')), 'examples');
  for (const source of ['examples', 'test/editor/fixtures']) cpSync(source, folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

export function lens(page, text) {
  return page.locator('.codelens-decoration > *').filter({ hasText: text }).first();
}

/** VS Code drops a click on a lens that it is just replacing, so this clicks until the effect shows. */
export async function clickLens(locator, hasWorked) {
  for (let attempt = 0; attempt < 8; attempt++) {
    await locator.click();
    for (const deadline = Date.now() + 5000; Date.now() < deadline; await sleep(50)) if (await hasWorked()) return;
  }
  throw new Error(`Clicks on ${locator} had no effect`);
}

/** The middle of `word` within the first visible line that contains `line`. */
export async function pointAt(page, line, word = line) {
  const find = ([line, word]) => {
    const plain = (node) => node.textContent.replaceAll('\u00A0', ' ');
    const element = [...globalThis.document.querySelectorAll('.view-line')].find((node) => plain(node).includes(line));
    if (!element) return undefined;
    let offset = plain(element).indexOf(word, plain(element).indexOf(line)) + (word.length >> 1);
    const texts = globalThis.document.createTreeWalker(element, globalThis.NodeFilter.SHOW_TEXT);
    while (texts.nextNode() && offset >= texts.currentNode.length) offset -= texts.currentNode.length;
    const range = globalThis.document.createRange();
    range.setStart(texts.currentNode, offset);
    range.setEnd(texts.currentNode, offset + 1);
    const { x, y, width, height } = range.getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 };
  };
  return (await page.waitForFunction(find, [line, word])).jsonValue();
}

/** Rests the mouse on a word, and returns the hover once it contains `expected`. */
export async function hoverOver(page, line, word, expected) {
  const { x, y } = await pointAt(page, line, word);
  await page.mouse.move(1, 1);
  const hover = page.locator('.monaco-hover:visible');
  await hover.waitFor({ state: 'hidden' });
  await page.mouse.move(x, y, { steps: 2 });
  await hover.filter({ hasText: expected }).waitFor();
  // It fades in, which a screenshot would show.
  await hover.evaluate((node) => node.getAnimations().forEach((animation) => animation.finish()));
  return hover;
}

export async function typeAtEndOf(page, line, text) {
  const { x, y } = await pointAt(page, line);
  await page.mouse.click(x, y);
  await page.keyboard.press('End');
  await page.keyboard.type(text);
}

export async function runCommand(page, title) {
  await page.keyboard.press('F1');
  await page.keyboard.type(title);
  await page.locator('.quick-input-list .monaco-list-row').filter({ hasText: title }).first().click();
}

/** The number of outlined stretches of text. The language's own decorations have no outline. */
export function countHighlights(page) {
  return page
    .locator('.view-overlays .cdr')
    .evaluateAll((nodes) => nodes.filter((node) => globalThis.getComputedStyle(node).outlineStyle === 'solid').length);
}

/** The preview's document, once it shows a picture. VS Code puts it in a frame within a frame. */
export async function previewIn(page) {
  const preview = page.frameLocator('iframe.webview').frameLocator('#active-frame');
  await preview.locator('#canvas[aria-busy=false] .vertex').first().waitFor();
  return preview;
}

export async function openPreview(page) {
  await page.locator('.editor-actions [aria-label^="Open Preview to the Side"]').click();
  return previewIn(page);
}

/** Opens a file of the folder by a click in the explorer. */
export async function openFile(page, name) {
  await explorerItem(page, name).click();
  await page.locator('.editor-group-container.active .tab.active').filter({ hasText: name }).waitFor();
}

export function explorerItem(page, name) {
  return page.locator('.explorer-folders-view').getByRole('treeitem', { name, exact: true });
}

export async function importFromExplorer(page, name) {
  await explorerItem(page, name).click({ button: 'right' });
  // A menu ignores clicks in its first moments.
  await page.getByRole('menuitem', { name: 'Import Graph' }).click({ delay: 300 });
}
