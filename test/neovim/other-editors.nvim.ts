import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'wgraph-neovim-'));
afterAll(() => rmSync(folder, { recursive: true }));

function snippetFromTheManual() {
  const [major, minor] = /v(\d+)\.(\d+)/
    .exec(execFileSync('nvim', ['--version'], { encoding: 'utf8' }))
    .slice(1)
    .map(Number);
  const page = readFileSync('docs/other-editors.md', 'utf8');
  const heading = major > 0 || minor >= 11 ? '### 0.11 and later' : '### 0.7 to 0.10';
  return /```lua\n(.*?)```/s.exec(page.split(heading)[1])[1];
}

let seen;
beforeAll(() => {
  writeFileSync(join(folder, 'init.lua'), snippetFromTheManual());
  writeFileSync(join(folder, 'wgraph'), `#!/bin/sh\nexec "${process.execPath}" "${resolve('dist/cli.cjs')}" "$@"\n`, {
    mode: 0o755,
  });
  writeFileSync(join(folder, 'ring.wgraph'), 'digraph {\n  東京->b : 1\nb -> 東京 : -2.5\n}\n');
  const homes = ['CONFIG', 'DATA', 'STATE', 'CACHE'].map((kind) => [`XDG_${kind}_HOME`, folder]);
  const env = { ...process.env, ...Object.fromEntries(homes), PATH: folder + delimiter + process.env.PATH };
  const session = `lua dofile([[${resolve('test/neovim/session.lua')}]])`;
  const args = ['--headless', '-n', '-u', 'init.lua', 'ring.wgraph', '-c', session];
  execFileSync('nvim', args, { cwd: folder, env, stdio: 'ignore', timeout: 100_000 });
  seen = JSON.parse(readFileSync(join(folder, 'seen.json'), 'utf8'));
  expect(seen.failure).toBeUndefined();
});

test('opening a file brings its diagnostics and lenses', () => {
  expect(seen).toMatchObject({
    filetype: 'wgraph',
    diagnostic: { line: 2, message: 'negative cycle of weight -1.5: 東京 → b → 東京' },
    lenses: ['negative cycle -1.5', '2 vertices, 2 edges'],
  });
});

test('a quick fix applies, and the setting has its result analysed without a save', () => {
  expect(seen.fixed).toBe('digraph {\n  東京->b : 2.5\nb -> 東京 : -2.5\n}');
  expect(seen.unsavedAnswer).toBe('shortest cycle of weight 0: 東京 → b → 東京');
});

test('rename, formatting and hover work', () => {
  expect(seen.renamed).toBe('digraph {\n  東京->"São Paulo" : 2.5\n"São Paulo" -> 東京 : -2.5\n}');
  expect(seen.formatted).toBe('digraph {\n  東京 -> "São Paulo" : 2.5\n  "São Paulo" -> 東京 : -2.5\n}');
  expect(seen.hover).toContain('edges: 1 in, 1 out');
});
