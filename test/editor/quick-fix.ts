import { vi } from 'vitest';
import { pointAt } from './workbench.mjs';

/** The text editor must have the focus. */
export async function clickFix(page, line, word, title) {
  const bulb = page.locator('.lightBulbWidget:visible, .glyph-margin-widgets [class*=lightbulb]').first();
  const row = page.locator('.action-widget .monaco-list-row').filter({ hasText: title });
  // The bulb of the cursor's last place lingers for a moment, and a new lens can move the line.
  const openMenu = async () => {
    await page.keyboard.press('Escape');
    await page.keyboard.press('Control+Home');
    await bulb.waitFor({ state: 'hidden', timeout: 5000 });
    const { x, y } = await pointAt(page, line, word);
    await page.mouse.click(x, y);
    await bulb.click({ timeout: 5000 });
    await row.waitFor({ timeout: 2000 });
  };
  await vi.waitFor(openMenu, { timeout: 60_000 });
  // The menu ignores clicks until the mouse has moved.
  const { x, y, height } = await row.boundingBox();
  await page.mouse.move(x + 60, y + height / 2, { steps: 3 });
  await row.click();
}
