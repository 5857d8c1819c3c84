import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** What these folders import at once, though a short command never uses it. Together it is a tenth of its start. */
const SELDOM_USED = [
  { folder: 'node_modules/langium/', module: 'vscode-languageserver-protocol' },
  { folder: 'node_modules/commander/', module: 'node:child_process' },
  { folder: 'server/cli/', module: 'node:worker_threads' },
  { folder: 'server/cli/', module: 'node:v8' },
];

/** An esbuild plugin that loads each of those modules when one of its names is first read. */
export const loadOnUse = {
  name: 'load-on-use',
  setup(build) {
    for (const { folder, module } of SELDOM_USED) {
      const [filter, namespace] = [new RegExp(`^${module}$`), 'on-use'];
      const getters = Object.keys(require(module)).map(
        (name) => `get ${name}() { return require('${module}').${name}; }`,
      );
      build.onResolve({ filter }, ({ importer }) =>
        importer.replaceAll('\\', '/').includes(folder) ? { path: module, namespace } : undefined,
      );
      build.onLoad({ filter, namespace }, () => ({
        contents: `module.exports = { ${getters.join()} };`,
        resolveDir: '.',
      }));
    }
  },
};
