import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import { basename } from 'node:path';
import tseslint from 'typescript-eslint';

/** The folders of server/, top to bottom. Imports only point down. */
const LAYERS = [
  'main',
  'lsp',
  'cli',
  'api',
  'picture',
  'formats',
  'model',
  'analysis',
  'questions',
  'engines/algebraic',
  'engines/combinatorial',
  'matrices',
  'graph',
];
const SIDEWAYS = {
  lsp: ['cli', 'api'],
  cli: ['api'],
  'engines/algebraic': ['engines/combinatorial'],
  'engines/combinatorial': ['matrices'],
  matrices: ['graph'],
};
const SOLVER_LAYERS = LAYERS.slice(LAYERS.indexOf('analysis'));
const NODE_LAYERS = ['main', 'cli'];

const noNode = {
  regex: `^(node:|(${builtinModules.join('|')})$)`,
  message: "Node's API belongs in the entry points and cli/, so that the rest also runs in a browser.",
};
const noFolders = (folders) => ({
  regex: `^\\.\\./(\\.\\./)*(engines/)?(${folders.map((folder) => basename(folder)).join('|')})/`,
  message: 'Imports only point down the layers; see docs/architecture.md.',
});
const restrict = (files, patterns) => ({ files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } });

const layerRules = LAYERS.map((layer, depth) => {
  const banned = ['client', ...LAYERS.slice(0, depth), ...(SIDEWAYS[layer] ?? [])];
  if (SOLVER_LAYERS.includes(layer)) banned.push('language');
  return restrict(
    `server/${layer}/**`,
    NODE_LAYERS.includes(layer) ? [noFolders(banned)] : [noFolders(banned), noNode],
  );
});

export default defineConfig(
  globalIgnores(['dist', '.cache', '.vscode-test', '**/generated', '**/derived']),
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['{client,language,server}/**/*.ts'],
    ignores: ['server/matrices/assembly/**'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  restrict('language/**', [noFolders(['client', 'server']), noNode]),
  { ...restrict('client/**', [noNode]), ignores: ['client/extension.ts'] },
  layerRules,
);
