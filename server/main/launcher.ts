// The `wgraph` command: runs program.cjs from the bytecode that the build saved, which starts it about 50 ms sooner.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const program = join(__dirname, 'program.cjs');
/** Bytecode suits only the Node that made it. Any other compiles the source as usual. */
const bytecode = join(__dirname, `program-${process.version}-${process.platform}-${process.arch}.bytecode`);

const script = new Script(`(function (require, __dirname) {${readFileSync(program, 'utf8')}\n})`, {
  filename: program,
  cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
});
script.runInThisContext()(require, __dirname);

/** For the build, which calls it after a typical run has compiled the functions that one needs. */
export function saveBytecode(): void {
  writeFileSync(bytecode, script.createCachedData());
}
