// The npm package, installed into an empty folder as a user would.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { environmentOutsideNpm } from '../support/npm.mjs';

const root = mkdtempSync(join(tmpdir(), 'wgraph-'));
afterAll(() => rmSync(root, { recursive: true }));

const codeBlock = (page, language, start = '') =>
  new RegExp(`\`\`\`${language}\n(${start}[^]*?)\`\`\``).exec(readFileSync(page, 'utf8'))[1];

/** Runs `setUp`, lines of shell, in an empty project, with the programs of `tools` first on the path. */
function install(name, setUp, tools = []) {
  const cwd = join(root, name);
  mkdirSync(cwd);
  const env = environmentOutsideNpm();
  env.PATH = [join(cwd, 'node_modules/.bin'), join(cwd, 'global/bin'), ...tools, env.PATH].join(delimiter);
  env.npm_config_prefix = join(cwd, 'global');
  env.npm_config_prefer_offline = 'true';
  const run = (command, ...args) => execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  const write = (file, text) => writeFileSync(join(cwd, file), text, { mode: 0o755 });
  write('package.json', '{ "private": true }');
  run('sh', '-ec', setUp);
  write('g.wgraph', 'a -- b : 2; b -- c : 0.5');
  expect(JSON.parse(run('wgraph', 'analyze', '--json', 'g.wgraph')).graphs[0].diameter.weight).toBe(2.5);
  return { run, write };
}

const GIT_ROUTE = /^npm config .*\nnpm install .*git\+URL$/m
  .exec(readFileSync('docs/install.md', 'utf8'))[0]
  .replace('URL', pathToFileURL('.').href);

let tarball;
beforeAll(() => {
  // A list up to npm 11, and an object from 12 on.
  const packed = JSON.parse(execFileSync('npm', ['pack', '--json', '--pack-destination', root], { encoding: 'utf8' }));
  tarball = join(root, Object.values(packed)[0].filename);
}, 300_000);

test('from npm pack: the command, and the API and the hook as the docs show them', () => {
  const { run, write } = install('packed', `npm install "${tarball}"`);
  expect(run('wgraph', 'convert', 'g.wgraph', '--to', 'svg')).toContain('<svg');

  write('example.mjs', codeBlock('docs/api.md', 'js'));
  expect(run(process.execPath, 'example.mjs')).toBe('19.5\n-1\nnegative-cycle\n');
  write(
    'typed.mts',
    "import { analyzeEdges } from 'wgraph';\n// @ts-expect-error: it may be null\nconst weight: number = analyzeEdges([[1, 2]]).radius.weight;",
  );
  run(
    process.execPath,
    resolve('node_modules/typescript/bin/tsc'),
    '--strict',
    '--noEmit',
    '--module',
    'nodenext',
    'typed.mts',
  );

  run('git', 'init');
  write('hook', codeBlock('docs/review.md', 'sh', '#!'));
  run('git', 'add', 'g.wgraph');
  run('./hook');
  write('bad one.wgraph', 'a -> a : -1');
  run('git', 'add', 'bad one.wgraph');
  expect(() => run('./hook')).toThrow(
    expect.objectContaining({ stdout: expect.stringContaining('in bad one.wgraph') }),
  );
});

test('from a git URL, which builds the last commit', () => {
  install('cloned', `npm install git+${pathToFileURL('.')} --allow-git=root`);
});

describe.skipIf(process.platform !== 'linux')("the manual's routes with npm 12 on Node 26", () => {
  const prefix = join(root, 'tools');
  const tools = [join(prefix, 'node_modules/.bin')];
  beforeAll(() => {
    mkdirSync(prefix);
    const packages = ['npm@12', `node-linux-${process.arch}@26`];
    execFileSync('npm', ['install', '--prefix', prefix, ...packages], { env: environmentOutsideNpm(), stdio: 'pipe' });
  }, 300_000);

  test('the tarball, globally', () => {
    const { run } = install('global-12', `npm install --global "${tarball}"`, tools);
    expect(run('sh', '-c', 'node --version; npm --version')).toMatch(/^v26\..*\n12\./);
  });

  test('a git URL, and then npm ci', () => void install('cloned-12', `${GIT_ROUTE}\nnpm ci`, tools));
});
