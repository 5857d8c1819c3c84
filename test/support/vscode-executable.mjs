import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/**
 * On macOS, @vscode/test-electron 2.5 expects Contents/MacOS/Electron, which VS Code 1.131 and later lack. The bundle's
 * Info.plist has the real name. Version 3.1 of that package reads it too, but needs Node 22.
 */
export function realExecutable(expected) {
  const plist = join(dirname(expected), '../Info.plist');
  if (existsSync(expected) || !existsSync(plist)) return expected;
  const name = /<key>CFBundleExecutable<\/key>\s*<string>([^<]+)</.exec(readFileSync(plist, 'utf8'))?.[1];
  return name ? join(dirname(expected), name) : expected;
}
