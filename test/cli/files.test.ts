// The commands that read other formats, and those that write files.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folder, read, wgraph, write } from './scratch.js';

const graphOf = (args, options) => JSON.parse(wgraph(`analyze --json ${args}`, options).stdout).graphs[0];

const TRIANGLE = 'from,to,km\na,b,1.5\nb,c,2\nc,a,4\n';

describe('analyze', () => {
  test('states its defaults, with the flags that change them', () => {
    write('roads.csv', TRIANGLE);
    expect(wgraph('analyze roads.csv')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('7.5'),
      stderr: expect.stringMatching(/^roads.csv: note: .*undirected.*pass --directed$/m),
    });
    expect(graphOf('roads.csv --directed --weight none')).toMatchObject({
      directed: true,
      shortestCycle: { weight: 3 },
    });
  });

  test('names the flag where any guess could mislead', () => {
    write('two.csv', 'from,to,cost,travel time\na,b,1,5\n');
    const { status, stderr } = wgraph('analyze two.csv --weight price');
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining('--weight 3 (cost: 1), --weight 4 (travel time: 5) or --weight none'),
    ]);
    expect(graphOf('two.csv --weight 4').diameter.weight).toBe(5);
  });

  test('gives the line of a weight that cannot be read', () => {
    write('bad.csv', 'from,to,weight\na,b,1\nb,c,far\n');
    expect(wgraph('analyze bad.csv')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^bad.csv:3:1: error: /),
    });
  });

  test('tells the format of standard input by its content', () => {
    expect(graphOf('-', { input: 'p sp 2 1\na 1 2 7\n' })).toMatchObject({
      directed: true,
      diameter: { largestFinite: 7 },
    });
  });

  test('refuses flags that contradict each other, and format refuses other formats', () => {
    write('roads.csv', TRIANGLE);
    expect(wgraph('analyze roads.csv --directed --undirected').status).toBe(2);
    expect(wgraph('format roads.csv')).toMatchObject({ status: 2, stderr: expect.stringContaining('wgraph convert') });
  });
});

describe('convert', () => {
  test.each(['wgraph', 'csv', 'tsv', 'dot', 'graphml'])('keeps the graph on the way through %s', (extension) => {
    write('in.wgraph', 'digraph { "=1+1" -> "São Paulo" : 0.1; "São Paulo" -> "=1+1" : -0.05; lone }');
    expect(wgraph(`convert in.wgraph -o out.${extension}`).status).toBe(0);
    expect(graphOf(`--detail out.${extension}`)).toEqual(graphOf('--detail in.wgraph'));
    expect(fs.readdirSync(folder).sort()).toEqual(['in.wgraph', `out.${extension}`]);
  });

  test('draws SVG in which names stay text', () => {
    const { status, stdout } = wgraph('convert - --to svg', { input: '"<script>" -- b : 3' });
    expect(status).toBe(0);
    expect(stdout).toMatch(/>(&lt;|&#60;)script/);
    expect(stdout).not.toContain('<script');
  });

  test('writes .wgraph to standard output, and says what it leaves behind', () => {
    expect(wgraph('convert -', { input: 'a -- b : 2 // why\nshow diameter' })).toMatchObject({
      stdout: expect.stringContaining('a -- b : 2'),
      stderr: expect.stringMatching(/questions are not converted[^]*comments are not converted/),
    });
  });

  test('never writes over its input, under any name', () => {
    write('in.csv', TRIANGLE);
    fs.symlinkSync('in.csv', join(folder, 'soft.dot'));
    fs.linkSync(join(folder, 'in.csv'), join(folder, 'hard.dot'));
    for (const name of ['./in.csv', 'soft.dot', 'hard.dot']) expect(wgraph(`convert in.csv -o ${name}`).status).toBe(2);
    const input = fs.openSync(join(folder, 'in.csv'));
    expect(wgraph('convert - -o in.csv', { stdio: [input, 'pipe', 'pipe'] }).status).toBe(2);
    fs.closeSync(input);
    expect(read('in.csv')).toBe(TRIANGLE);
  });

  test('leaves the output as it was if anything is wrong', () => {
    write('out.csv', 'old');
    expect(wgraph('convert - -o out.csv', { input: 'graph { a -- b }\ngraph { a -- }' }).status).toBe(1);
    expect(read('out.csv')).toBe('old');
    expect(wgraph('convert - -o out.png', { input: 'a -- b' })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--to'),
    });
    expect(wgraph('convert - -o no/out.csv', { input: 'a -- b' }).stderr).toContain('its folder does not exist');
  });
});

describe('format', () => {
  const [UNTIDY, TIDY] = ['graph{ä--b:2 // why\n}', 'graph {\n  ä -- b : 2'];

  test('reports with --check, and otherwise rewrites through a link, keeping the mode', () => {
    write('a.wgraph', UNTIDY);
    fs.chmodSync(join(folder, 'a.wgraph'), 0o640);
    fs.symlinkSync('a.wgraph', join(folder, 'link.wgraph'));
    expect(wgraph('format --check a.wgraph')).toMatchObject({ status: 1, stdout: 'a.wgraph: not formatted\n' });
    expect(read('a.wgraph')).toBe(UNTIDY);
    expect(wgraph('format link.wgraph').status).toBe(0);
    expect(read('a.wgraph')).toContain(TIDY);
    expect(fs.statSync(join(folder, 'a.wgraph')).mode & 0o777).toBe(0o640);
    expect(wgraph('format --check a.wgraph')).toMatchObject({ status: 0, stdout: '' });
  });

  test('formats standard input to standard output', () => {
    expect(wgraph('format -', { input: UNTIDY }).stdout).toContain(TIDY);
  });

  test.each(['utf8', 'utf16le'])('keeps %s with its byte-order mark', (encoding) => {
    write('a.wgraph', Buffer.from(`\uFEFF${UNTIDY}`, encoding));
    wgraph('format a.wgraph');
    expect(read('a.wgraph', encoding)).toContain(`\uFEFF${TIDY}`);
  });

  test('leaves alone a file with errors or of unknown encoding, and goes on with the others', () => {
    write('broken.wgraph', 'a--');
    write('legacy.wgraph', Buffer.from(UNTIDY, 'latin1'));
    write('fine.wgraph', UNTIDY);
    const { status, stderr } = wgraph('format broken.wgraph legacy.wgraph fine.wgraph');
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/broken.wgraph:1:\d: error[^]*legacy.wgraph: not formatted/),
    ]);
    expect([read('broken.wgraph'), read('legacy.wgraph', 'latin1')]).toEqual(['a--', UNTIDY]);
    expect(read('fine.wgraph')).toContain(TIDY);
  });
});
