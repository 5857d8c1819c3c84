// Runs suite.ts in real VS Code. WGRAPH_EDITOR chooses "electron" or "code-server"; unset, the first that works.
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { realExecutable } from '../support/vscode-executable.mjs';
import { startVsCode } from './code-server.mjs';
import { scratchFolder } from './workbench.mjs';

const SUITE = resolve('.cache/editor/suite.cjs');

async function findDesktop() {
  const choice = process.env.WGRAPH_EDITOR;
  if (choice === 'electron') return downloadAndUnzipVSCode();
  const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  if (choice === 'code-server' || !hasDisplay) return undefined;
  return downloadAndUnzipVSCode().catch(() => console.log('VS Code cannot be downloaded; using code-server.'));
}

async function runInCodeServer(folder) {
  const vscode = await startVsCode();
  try {
    await vscode.runSuite(folder, SUITE);
  } finally {
    await vscode.stop();
  }
  // Only a browser's page can be clicked from outside.
  const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--config', 'test/editor/vitest.config.js'];
  process.exitCode = spawnSync(process.execPath, vitest, { stdio: 'inherit' }).status ?? 1;
}

await build({
  entryPoints: ['test/editor/suite.ts'],
  outfile: SUITE,
  bundle: true,
  platform: 'node',
  external: ['vscode'],
});
const folder = scratchFolder();
try {
  const desktop = await findDesktop();
  if (!desktop) await runInCodeServer(folder);
  else {
    const launchArgs = [folder, '--disable-extensions', '--disable-workspace-trust'];
    await runTests({
      vscodeExecutablePath: realExecutable(desktop),
      extensionDevelopmentPath: resolve('.'),
      extensionTestsPath: SUITE,
      launchArgs,
    });
  }
} finally {
  rmSync(dirname(folder), { recursive: true, force: true });
}
