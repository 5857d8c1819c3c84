// Generates what the source needs, then bundles it into dist/. With --debug the bundles stay readable and get maps.
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { compileKernel } from './compile-kernel.mjs';
import { deriveSyntax } from './derive-syntax.mjs';
import { loadOnUse } from './load-on-use.mjs';
import { writeNotices } from './notices.mjs';

const debug = process.argv.includes('--debug');

await compileKernel();
execFileSync(process.execPath, ['node_modules/langium-cli/bin/langium.js', 'generate'], {
  stdio: ['ignore', 'ignore', 'inherit'],
});

await deriveSyntax();

rmSync('dist', { recursive: true, force: true });
const common = {
  outdir: 'dist',
  bundle: true,
  metafile: true,
  charset: 'utf8',
  // Its default build loads its parts in a way that no bundler can follow.
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
  minify: !debug,
  sourcemap: debug,
  logLevel: 'warning',
};
const forNode = {
  ...common,
  outExtension: { '.js': '.cjs' },
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  external: ['vscode'],
};
// Graphviz is over a megabyte of text, which only a command that draws should have to parse.
const withoutGraphviz = {
  alias: { ...common.alias, '@viz-js/viz': './graphviz.cjs' },
  external: ['./graphviz.cjs'],
  supported: { 'dynamic-import': false },
};
const forWeb = { ...common, target: 'es2022' };

const solver = await build({ ...forWeb, entryPoints: ['server/main/web/solver.ts'], sourcemap: false, write: false });
const results = await Promise.all([
  build({ ...forNode, entryPoints: { cli: 'server/main/launcher.ts' }, banner: { js: '#!/usr/bin/env node' } }),
  build({ ...forNode, ...withoutGraphviz, plugins: [loadOnUse], entryPoints: { program: 'server/main/cli.ts' } }),
  build({
    ...forNode,
    entryPoints: {
      api: 'server/api/api.ts',
      'blocks-worker': 'server/main/blocks-worker.ts',
      extension: 'client/extension.ts',
      graphviz: '@viz-js/viz',
      'import-worker': 'server/main/import-worker.ts',
      'second-core': 'server/main/second-core.ts',
      worker: 'server/main/worker.ts',
    },
  }),
  build({
    ...forWeb,
    entryPoints: {
      preview: 'client/preview/webview/main.ts',
      'layout-worker': 'client/preview/webview/layout-worker.ts',
      'web-blocks': 'server/main/web/blocks.ts',
      'web-import': 'server/main/web/import.ts',
      'web-server': 'server/main/web/server.ts',
    },
    define: { SOLVER_SCRIPT: JSON.stringify(solver.outputFiles[0].text) },
  }),
  build({
    ...forWeb,
    format: 'cjs',
    external: ['vscode'],
    entryPoints: { 'web-extension': 'client/web/extension.ts' },
  }),
]);

const saveAtExit = "process.on('exit', require('./dist/cli.cjs').saveBytecode)";
// Each run starts from the bytecode of the one before, and adds to it.
const typicalRuns = [
  ['analyze', 'examples/pairings.wgraph', 'examples/arbitrage.wgraph'],
  ['check', 'examples/feedback.wgraph', 'examples/shifts.wgraph'],
];
for (const run of typicalRuns)
  execFileSync(process.execPath, ['--eval', saveAtExit, 'wgraph', ...run], { stdio: 'pipe' });

writeFileSync('dist/api.d.cts', ts.transpileDeclaration(readFileSync('server/api/api.ts', 'utf8'), {}).outputText);
writeNotices('dist/third-party-notices.txt', results);
