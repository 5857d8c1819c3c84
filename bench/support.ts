import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import type { Graph } from '../server/graph/graph.js';

const CACHE = '.cache/bench';

export interface Timed<T> {
  readonly seconds: number;
  readonly result: T;
}

export function timed<T>(work: () => T): Timed<T> {
  const start = performance.now();
  const result = work();
  return { seconds: (performance.now() - start) / 1000, result };
}

/** The quickest of several runs, which is the one least disturbed by the rest of the machine. */
export function quickest<T>(runs: readonly Timed<T>[]): Timed<T> {
  return runs.reduce((best, run) => (run.seconds < best.seconds ? run : best));
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function bestOf<T>(runs: number, work: () => T): Timed<T> {
  return quickest(Array.from({ length: runs }, () => timed(work)));
}

/** The first column is aligned left, the others right. */
export function printTable(header: readonly string[], rows: readonly (readonly (string | number)[])[]): void {
  const lines = [header, ...rows].map((row) => row.map(String));
  const widths = header.map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  for (const line of lines) {
    console.log(
      line.map((cell, column) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[0]))).join('  '),
    );
  }
}

export function formatSeconds(seconds: number): string {
  return seconds < 1 ? `${(seconds * 1000).toFixed(1)} ms` : `${seconds.toFixed(2)} s`;
}

export function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

export function requireAgreement(what: string, ours: unknown, peers: unknown): void {
  if (String(ours) !== String(peers)) fail(`The answers differ on ${what}: ours is ${ours}, the peer's is ${peers}.`);
}

function spawn(command: string, args: readonly string[]) {
  return spawnSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 30 });
}

/** Returns the standard output, and ends the benchmark if the command fails. */
export function run(command: string, args: readonly string[] = []): string {
  const { status, stdout, stderr, error } = spawn(command, args);
  return status === 0 ? stdout : fail(`${[command, ...args].join(' ')} failed:\n${error?.message ?? stderr}`);
}

function failForMissingPeer(debianPackages: string): never {
  return fail(`This benchmark needs its peer. On Debian or Ubuntu: sudo apt-get install ${debianPackages}`);
}

/** Compiles bench/peers/NAME.cpp, unless that is done, and returns the path of the program. */
export function compilePeer(name: string, debianPackage: string, linkFlags: readonly string[] = []): string {
  const [source, program] = [`bench/peers/${name}.cpp`, cachePath(name)];
  if (existsSync(program) && statSync(program).mtimeMs > statSync(source).mtimeMs) return program;
  const { status, stderr } = spawn('g++', ['-O3', '-march=native', '-DNDEBUG', source, '-o', program, ...linkFlags]);
  if (status === 0) return program;
  if (stderr) console.error(stderr);
  return failForMissingPeer(`g++ ${debianPackage}`);
}

/** Finds a Python that has the module, and returns a function that runs bench/peers/NAME.py and gives its output. */
export function pythonPeer(name: string, module: string, debianPackage: string): (...args: string[]) => string {
  const python = ['/usr/bin/python3', 'python3'].find((path) => spawn(path, ['-c', `import ${module}`]).status === 0);
  if (!python) failForMissingPeer(debianPackage);
  return (...args) => run(python, [`bench/peers/${name}.py`, ...args]);
}

/** Builds the command line from the current source, and returns a function that runs it and gives its output. */
export function builtCli(): (...args: string[]) => string {
  run(process.execPath, ['scripts/build.mjs']);
  return (...args) => run(process.execPath, ['dist/cli.cjs', ...args]);
}

function cachePath(name: string): string {
  mkdirSync(CACHE, { recursive: true });
  return `${CACHE}/${name}`;
}

/** Returns the path of the file. */
export function writeInput(name: string, text: string): string {
  const path = cachePath(name);
  writeFileSync(path, text);
  return path;
}

/** Vertex i is named `vi`. */
export function wgraphText({ directed, vertexCount, from, to, weight }: Graph): string {
  const edges = Array.from(weight, (w, edge) => `  v${from[edge]} ${directed ? '->' : '--'} v${to[edge]} : ${w}\n`);
  const mentioned = new Set([...from, ...to]);
  const isolated = Array.from({ length: vertexCount }, (_, vertex) => (mentioned.has(vertex) ? '' : `  v${vertex}\n`));
  return `${directed ? 'digraph' : 'graph'} {\n${edges.join('')}${isolated.join('')}}\n`;
}

/** For the peers: a line with the numbers of vertices and edges, then `from to weight` for each edge. */
export function edgeListText({ vertexCount, from, to, weight }: Graph): string {
  return `${vertexCount} ${weight.length}\n${Array.from(weight, (w, edge) => `${from[edge]} ${to[edge]} ${w}\n`).join('')}`;
}
