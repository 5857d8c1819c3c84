/** What a library loads at once for a feature that wgraph does not use. Together it is a tenth of a command's start. */
const UNUSED = [
  { library: 'langium', module: 'vscode-languageserver-protocol', names: ['LSPErrorCodes', 'ResponseError'] },
  { library: 'commander', module: 'node:child_process', names: ['spawn'] },
];

/** An esbuild plugin that loads those modules only if their names are read. */
export const loadOnUse = {
  name: 'load-on-use',
  setup(build) {
    for (const { library, module, names } of UNUSED) {
      const isLibrary = new RegExp(String.raw`node_modules[\\/]${library}[\\/]`);
      const [filter, namespace] = [new RegExp(`^${module}$`), 'on-use'];
      const getters = names.map((name) => `get ${name}() { return require('${module}').${name}; }`);
      build.onResolve({ filter }, ({ importer }) =>
        isLibrary.test(importer) ? { path: module, namespace } : undefined,
      );
      build.onLoad({ filter, namespace }, () => ({
        contents: `module.exports = { ${getters.join()} };`,
        resolveDir: '.',
      }));
    }
  },
};
