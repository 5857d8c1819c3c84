// Takes the pictures of the README and the manual in real VS Code.
import { rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { startVsCode } from './code-server.mjs';
import { clickLens, lens, openPreview, pointAt, runCommand, scratchFolder } from './workbench.mjs';

const SETTINGS = {
  'workbench.activityBar.location': 'hidden',
  'breadcrumbs.enabled': false,
  'editor.minimap.enabled': false,
  'editor.fontSize': 13,
};
const [width, height, titleBar] = [1380, 620, 35];

async function shoot(path, theme, file, arrange) {
  const folder = scratchFolder();
  const vscode = await startVsCode({ settings: { ...SETTINGS, 'workbench.colorTheme': theme } });
  try {
    const page = await vscode.open(folder, file, { viewport: { width, height }, deviceScaleFactor: 1.5 });
    await lens(page, /cycle.*\d/).waitFor();
    await runCommand(page, 'Toggle Primary Side Bar Visibility');
    await arrange(page, await openPreview(page));
    await page.mouse.move(1, 1);
    await page.screenshot({ path, clip: { x: 0, y: titleBar, width, height: height - titleBar } });
  } finally {
    await vscode.stop();
    rmSync(dirname(folder), { recursive: true });
  }
}

await shoot('docs/images/editor.png', 'Default Dark Modern', 'backbone.wgraph', async (page, preview) => {
  await clickLens(lens(page, /diameter\s\d/), () => preview.getByText('diameter: 37').count());
});
await shoot('docs/images/preview-light.png', 'Default Light Modern', 'arbitrage.wgraph', async (page, preview) => {
  const { x, y } = await pointAt(page, 'JPY -> USD', '->');
  await page.mouse.click(x, y);
  await preview.locator('#cursor .edge').waitFor({ state: 'attached' });
});
