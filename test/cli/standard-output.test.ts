import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';

const cwd = mkdtempSync(join(tmpdir(), 'wgraph-'));
afterAll(() => rmSync(cwd, { recursive: true }));

const WGRAPH = `"${process.execPath}" "${resolve('dist/cli.cjs')}"`;
const run = (command, ...args) =>
  spawnSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });

describe.skipIf(process.platform === 'win32')('a file that takes only a part of the output', () => {
  const edges = Array.from({ length: 100 }, (_, i) => `vertex${i} -- vertex${i + 1}\n`).join('');
  writeFileSync(join(cwd, 'big.wgraph'), edges + edges);

  test.each([
    'convert --to csv big.wgraph',
    'format - < big.wgraph',
    'analyze --detail big.wgraph',
    'analyze --json big.wgraph',
    'check big.wgraph',
    'analyze --help',
  ])('fails %s', (args) => {
    const { status, stderr } = run('sh', '-c', `ulimit -f 1; ${WGRAPH} ${args} > out`);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/cannot write the output: EFBIG[^\n]*\n$/)]);
  });

  test('with room, a file gets what a pipe gets', () => {
    const { stdout } = run('sh', '-c', `${WGRAPH} check big.wgraph > out && ${WGRAPH} check big.wgraph`);
    expect(readFileSync(join(cwd, 'out'), 'utf8')).toBe(stdout);
    expect(stdout).toContain('diameter');
  });
});

describe.skipIf(process.platform !== 'linux')('control characters', () => {
  const NAME = 'a\u001B[2J\u009B2J\u202Eb';
  writeFileSync(join(cwd, 'names.csv'), `from,to,weight\n"${NAME}",c,1\nc,d,1\nd,e,1\n`);
  writeFileSync(join(cwd, 'comment.wgraph'), `a -- b // ${NAME}\n`);

  test.each([
    ...['wgraph', 'csv', 'tsv', 'dot', 'graphml', 'svg'].map((format) => `convert names.csv --to ${format}`),
    'convert names.csv --to csv -o /dev/stdout',
    'format - < comment.wgraph',
    'analyze --detail names.csv',
    'analyze --json names.csv',
  ])('do not reach a terminal from %s', (args) => {
    const { stdout, status } = run('script', '-qec', `${WGRAPH} ${args}`, '/dev/null');
    expect([status, stdout]).toEqual([0, expect.stringContaining('2J')]);
    for (const sequence of ['\u001B[2J', '\u009B', '\u202E']) expect(stdout).not.toContain(sequence);
  });

  test.each(['convert names.csv --to csv', 'convert names.csv --to dot', 'format - < comment.wgraph'])(
    'reach a pipe and a file from %s',
    (args) => {
      expect(run('sh', '-c', `${WGRAPH} ${args}`).stdout).toContain(NAME);
      expect(run('sh', '-c', `${WGRAPH} ${args} > out; cat out`).stdout).toContain(NAME);
    },
  );
});
