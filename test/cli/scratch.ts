// The command, run in a folder that is new for each test.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterEach, beforeEach } from 'vitest';

export let folder;
beforeEach(() => void (folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'wgraph-')))));
afterEach(() => fs.rmSync(folder, { recursive: true }));

export const CLI = resolve('dist/cli.cjs');

export const write = (name, content) => fs.writeFileSync(join(folder, name), content);
export const read = (name, encoding = 'utf8') => fs.readFileSync(join(folder, name), encoding);

/** The arguments are a list, or a text to split at its spaces. */
export const wgraph = (args, options = {}) =>
  spawnSync(process.execPath, [CLI, ...(Array.isArray(args) ? args : args.split(' '))], {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, GITHUB_WORKSPACE: '' },
    ...options,
  });
