import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { realExecutable } from './vscode-executable.mjs';

test('a macOS bundle without "Electron" is started by the name in its Info.plist', () => {
  const contents = mkdtempSync(join(tmpdir(), 'wgraph-'));
  onTestFinished(() => rmSync(contents, { recursive: true }));
  mkdirSync(join(contents, 'MacOS'));
  const expected = join(contents, 'MacOS/Electron');
  expect(realExecutable(expected)).toBe(expected);

  const entries =
    '<key>CFBundleName</key><string>Other</string>\n<key>CFBundleExecutable</key>\n\t<string>Code</string>';
  writeFileSync(join(contents, 'Info.plist'), `<plist><dict>${entries}</dict></plist>`);
  expect(realExecutable(expected)).toBe(join(contents, 'MacOS/Code'));

  writeFileSync(expected, '');
  expect(realExecutable(expected)).toBe(expected);
});
