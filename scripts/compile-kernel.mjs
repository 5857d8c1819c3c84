import asc from 'assemblyscript/asc';
import { mkdir, readFile, writeFile } from 'node:fs/promises';

const SOURCE = 'server/matrices/assembly/index.ts';
const TARGET_FOLDER = 'server/matrices/generated';

/** TypeScript allows no decorator on a function. As comments, they leave the source readable to ESLint and Prettier. */
const uncommentDecorators = (source) => source.replaceAll('// @inline', '@inline');

/** Compiles the SIMD kernel into a TypeScript module, so that every bundle carries it and none has to load a file. */
export async function compileKernel() {
  let binary;
  const flags = ['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd', '--use', 'abort='];
  const { error, stderr } = await asc.main([SOURCE, '--outFile', 'kernel.wasm', ...flags], {
    readFile: (name) => readFile(name, 'utf8').then(uncommentDecorators, () => null),
    writeFile: (_name, contents) => void (binary = contents),
  });
  if (error) throw new Error(`${error.message}\n${stderr}`);
  await mkdir(TARGET_FOLDER, { recursive: true });
  await writeFile(`${TARGET_FOLDER}/kernel-binary.ts`, `export const KERNEL_BINARY = new Uint8Array([${binary}]);\n`);
}
