import { readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startVsCode } from './code-server.mjs';
import { clickLens, lens, openFile, openPreview, pointAt, scratchFolder, typeAtEndOf } from './workbench.mjs';

const HOSTILE = ['<img src=x onerror=alert(1)>', '[x](command:y)', '</text><script>1</script>'];
const ladder = Array.from({ length: 4998 }, (_, at) => `v${at} -- v${at + 2} : 3; v${at} -- v${at + 1} : 2`);
const folder = scratchFolder({
  'two.wgraph': 'graph One {\n  a -- b : 2\n}\ndigraph Two {\n  x -> y : 1\n  y -> x : -3\n}\n',
  'hostile.wgraph': `graph "<b>G</b>" {\n  ${HOSTILE.map((name) => `"${name}"`).join(' -- ')} : 2\n  show diameter\n}\n`,
  'large.wgraph': `graph Large {\n${ladder.join('\n')}\n}\n`,
});

let vscode, page, preview;
beforeAll(async () => {
  vscode = await startVsCode({ settings: { 'editor.quickSuggestions': { other: 'off' } } });
  page = await vscode.open(folder, 'backbone.wgraph', { viewport: { width: 1600, height: 900 } });
  preview = await openPreview(page);
});
afterAll(async () => {
  await vscode?.stop();
  rmSync(dirname(folder), { recursive: true });
});

const texts = (selector) => preview.locator(selector).allTextContents();
const vertices = () => texts('#graph .vertex text');
const legend = () => preview.locator('#legend').innerText();
const notes = () => preview.locator('#notes').innerText();
const transform = () => preview.locator('#world').getAttribute('transform');
const zoom = async () => Number(/scale\((.*)\)/.exec(await transform())[1]);
const selection = () => page.locator('[id="status.editor.selection"]').innerText();

async function clickText(line, word = line) {
  const { x, y } = await pointAt(page, line, word);
  await page.mouse.click(x, y);
}

async function exportAs(format) {
  const path = join(folder, `backbone.${format}`);
  await preview.locator(`#export-${format}`).click();
  await expect.poll(() => page.locator('.quick-input-box input').inputValue()).toBe(path);
  await page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  await page.locator('.statusbar').getByText(`Exported backbone.${format}`).waitFor();
  return readFileSync(path);
}

test('a lens, the list and the cursor restyle the picture without drawing it anew', async () => {
  await expect.poll(legend).toContain('fails: 2 components');
  expect(await texts('#marks .crossed .edge title')).toEqual(['Zürich -- eu-central-2 : 1ms']);
  expect(await texts('#graph .weight text')).toHaveLength(13);
  const drawn = await preview.locator('#graph > g').elementHandle();

  await clickLens(lens(page, /shortest\scycle\s19/), async () => (await legend()).includes('shortest cycle: 19'));
  expect(await texts('#marks .vertex text')).toEqual(['London', 'Amsterdam', 'Paris', 'Frankfurt']);
  const width = (layer) =>
    preview
      .locator(`${layer} .line`)
      .first()
      .evaluate((line) => parseFloat(getComputedStyle(line).strokeWidth));
  expect(await width('#marks')).toBeGreaterThan(2 * (await width('#graph')));

  await preview.locator('#answer').selectOption({ label: 'radius' });
  await expect.poll(() => texts('#marks .vertex text')).toEqual(['Frankfurt']);
  await clickText('Paris -- Madrid', '--');
  await expect.poll(() => texts('#cursor .edge title')).toEqual(['Paris -- Madrid : 12ms']);
  expect(await drawn.evaluate((node) => node.isConnected)).toBe(true);
});

test('a click on a vertex or an edge selects its source', async () => {
  await preview.locator('#graph .vertex').filter({ hasText: 'Warsaw' }).click();
  await expect.poll(selection).toBe('Ln 11, Col 22 (6 selected)');
  await preview.locator('#graph .weight').filter({ hasText: '14' }).click();
  await expect.poll(selection).toBe('Ln 14, Col 25 (22 selected)');
});

test('exports SVG and PNG, with the answer', async () => {
  await preview.locator('#answer').selectOption({ label: 'diameter' });
  await expect.poll(legend).toContain('diameter: 37');
  const svg = (await exportAs('svg')).toString();
  expect(svg).toContain('diameter: 37ms (Madrid');
  const png = await exportAs('png');
  expect(png.toString('latin1', 1, 4)).toBe('PNG');
  expect(png.readUInt32BE(16)).toBe(2 * Number(/width="(\d+)"/.exec(svg)[1]));
});

test('follows typing, through errors, and keeps its zoom', async () => {
  const fitted = await zoom();
  await preview.locator('#canvas').press('+');
  const zoomed = await zoom();
  expect(zoomed).toBeGreaterThan(fitted);
  const before = await transform();
  const { x, y } = await preview.locator('#canvas').boundingBox();
  await page.mouse.move(x + 20, y + 20);
  await page.mouse.down();
  await page.mouse.move(x + 60, y + 50, { steps: 2 });
  await page.mouse.up();
  await expect.poll(transform).not.toBe(before);

  await typeAtEndOf(page, 'Madrid -- Milan', '; Milan -- ');
  await expect.poll(notes).toContain('has errors');
  await expect.poll(vertices).toHaveLength(11);
  await page.keyboard.type('Rome : 7ms');
  await expect.poll(vertices).toContain('Rome');
  expect(await zoom()).toBe(zoomed);
  await expect.poll(legend).toMatch(/^diameter: 37/);

  await preview.locator('#fit').press('Enter');
  expect(await zoom()).toBeLessThan(zoomed);
  const springs = await preview.locator('#graph').innerHTML();
  await preview.locator('#layout').selectOption('circle');
  await expect.poll(() => preview.locator('#graph').innerHTML()).not.toBe(springs);
  await preview.locator('#layout').selectOption('');
  await clickText('Oslo -- Stockholm');
});

test('follows the editor, and the graph under the cursor', async () => {
  await openFile(page, 'two.wgraph');
  await expect.poll(vertices).toEqual(['a', 'b']);
  await clickText('x -> y');
  await expect.poll(vertices).toEqual(['x', 'y']);
  await expect.poll(legend).toContain('negative cycle: -2');
  await clickLens(lens(page, /diameter\s2/), async () => (await legend()).includes('diameter: 2'));
  await expect.poll(vertices).toEqual(['a', 'b']);

  await page.locator('.tab', { hasText: 'Preview two.wgraph' }).click({ button: 'middle' });
  await page.locator('iframe.webview').waitFor({ state: 'detached' });
  await clickText('x -> y');
  const firstHeader = page.locator('.codelens-decoration', { hasText: /diameter\s2/ });
  await clickLens(firstHeader.getByText('Preview'), () => page.locator('iframe.webview').count());
  await expect.poll(vertices).toEqual(['a', 'b']);
});

test('names stay text, and the page runs no script but its own', async () => {
  await openFile(page, 'hostile.wgraph');
  await expect.poll(vertices).toEqual(HOSTILE);
  await expect.poll(legend).toContain(HOSTILE[0]);
  expect(await preview.locator(':is(header, main, footer) :is(img, a, b, script)').count()).toBe(0);

  const outcome = await preview.locator('body').evaluate(async (body) => {
    const violation = new Promise((done) => body.ownerDocument.addEventListener('securitypolicyviolation', done));
    body.insertAdjacentHTML('beforeend', '<i onclick="this.id = 1"></i>');
    body.lastElementChild.click();
    const policy = body.ownerDocument.querySelector('meta[http-equiv]').content;
    return { id: body.lastElementChild.id, directive: (await violation).effectiveDirective, policy };
  });
  expect(outcome).toMatchObject({ id: '', directive: 'script-src-attr' });
  expect(outcome.policy).toMatch(/^default-src 'none'/);
  expect(outcome.policy).not.toMatch(/'unsafe-/);
});

test('of 5,000 vertices it draws those near the cursor or the answer, and says so', async () => {
  await openFile(page, 'large.wgraph');
  await expect.poll(notes).toMatch(/Only \d+ of 5,000 vertices/);
  await clickText('v0 -- v2');
  await page.keyboard.press('Control+End');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('ArrowUp');
  await expect.poll(vertices).toContain('v4997');
  expect(await notes()).toContain(`Only ${(await vertices()).length} of 5,000 vertices`);
  await preview.locator('#answer').selectOption({ label: 'shortest cycle' });
  await expect.poll(() => texts('#marks .edge')).toHaveLength(3);

  // The second click cancels the long layout that the first began.
  await preview.getByRole('button', { name: 'Draw all' }).click();
  await preview.getByRole('button', { name: 'Draw a part' }).click();
  await expect.poll(notes).toContain('the answer, and some of what is near');
  await expect.poll(() => texts('#marks .edge')).toHaveLength(3);
});
