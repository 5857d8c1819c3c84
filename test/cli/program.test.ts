import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };

function wgraph(args, input: string | Buffer = '') {
  return spawnSync(process.execPath, [manifest.bin.wgraph, ...args.split(' ').filter(Boolean)], {
    input,
    encoding: 'utf8',
  });
}
const graphsOf = (input, flags = '') => JSON.parse(wgraph(`analyze - --json ${flags}`, input).stdout).graphs;
const ring = (size) => Array.from({ length: size }, (_, i) => `v${i} -> v${(i + 1) % size} : -1`).join('\n');

describe('analyze', () => {
  test('prints a readable report', () => {
    expect(wgraph('analyze -', 'digraph G { a -> b : 0.1; b -> a : 0.2; expect radius > 1 }')).toMatchObject({
      status: 0,
      stderr: '',
      stdout: `digraph G: 2 vertices, 2 edges
  negative cycle     none
  shortest cycle     0.3 (a → b → a)
  diameter           0.2 (b → a)
  radius             0.1 (centre a)
  matching           undefined: matchings need an undirected graph
  expect radius > 1  ✗ fails: 0.1 (centre a)
  engine             algebraic
`,
    });
  });

  test('prints JSON with witnesses and details', () => {
    const [graph] = graphsOf(
      'a -- b : 2; c -- d : 0.5; show path b to a; show cycles <= 0.7; expect matching == 2.5',
      '--detail',
    );
    expect(graph).toMatchObject({
      name: null,
      directed: false,
      vertexCount: 4,
      edgeCount: 2,
      negativeCycle: { weight: null, reason: 'none' },
      diameter: { weight: null, reason: 'unreachable', largestFinite: 2 },
      matching: { weight: 2.5, unique: true, engine: 'algebraic' },
      queries: [{ weight: 2, vertices: ['b', 'a'], edges: [0] }, { weight: 0.7, vertices: [] }, { holds: true }],
    });
    expect(graph.vertices[0]).toEqual({ name: 'a', eccentricity: null, shortestCycle: null });
    expect(graph.edges[1]).toEqual({
      from: 'c',
      to: 'd',
      weight: 0.5,
      shortestCycle: null,
      costToForce: 0,
      costToDrop: null,
    });
  });

  test('writes weights that no double holds', () => {
    expect(wgraph('analyze - --json', 'a -> a : 0.1234567890123456789').stdout).toContain(
      '"weight": 0.1234567890123456789,',
    );
  });

  test('shortens a long witness in text, never in JSON', () => {
    expect(wgraph('check -', ring(100)).stdout).toMatch(/weight -100: v0 → v1 .* v12 → … 86 more … → v99 → v0\n$/);
    expect(graphsOf(ring(100))[0].negativeCycle.vertices).toHaveLength(100);
  });

  test('reports the sound graphs of a file with errors', () => {
    const { status, stdout, stderr } = wgraph('analyze - --json', 'graph A { a -- }\ngraph B { b }');
    expect([status, stderr]).toEqual([1, '<stdin>:1:13: error: expected a vertex after --\n']);
    expect(JSON.parse(stdout).graphs.map(({ name }) => name)).toEqual(['B']);
  });

  test('obeys --engine, and repeats its output for a seed', () => {
    expect(graphsOf('a -- b', '--engine combinatorial')[0].diameter.engine).toBe('combinatorial');
    const run = () => wgraph('analyze examples/pairings.wgraph --json --detail --seed 5').stdout;
    expect(run()).toBe(run());
  });

  test('names the flag that raises a limit', () => {
    const [graph] = graphsOf('a -- b : 1000003; b -- c : 7; c -- a : 999999', '--engine algebraic --memory-limit 0.01');
    expect(graph.diameter).toMatchObject({
      reason: 'limit',
      message: expect.stringContaining('0.01 MB was reached; raise it with --memory-limit'),
    });
  });

  test('keeps control characters in names from the terminal', () => {
    const input = '"\u001B[2J\u009B\u202E" -- b';
    const outputs = ['analyze - --detail', 'analyze - --json', 'check -'].map((args) => wgraph(args, input).stdout);
    for (const character of '\u001B\u009B\u202E') expect(outputs.join()).not.toContain(character);
    expect(outputs[0]).toContain('"<U+001B>[2J<U+009B><U+202E>"');
    expect(JSON.parse(outputs[1]).graphs[0].diameter.vertices).toContain('\u001B[2J\u009B\u202E');
  });

  test('reads a byte-order mark, UTF-16 and any line end alike', () => {
    const text = 'ä -- b : 2\nb -- c : 3\n';
    const variants = [
      `\uFEFF${text}`,
      Buffer.from(`\uFEFF${text}`, 'utf16le'),
      text.replaceAll('\n', '\r'),
      text.replaceAll(' ', '\u00A0'),
    ];
    for (const variant of variants) expect(graphsOf(variant)).toEqual(graphsOf(text));
  });
});

describe('check', () => {
  test('fails where a negative cycle could not be ruled out', () => {
    const stopped = wgraph('check - --engine algebraic --memory-limit 0.001', ring(200));
    const open = wgraph('check -', 'a -- b : 0.1; b -- c : 0.10000000000000000001; c -- a : -0.20000000000000000001');
    expect([stopped.status, open.status]).toEqual([1, 1]);
    expect(stopped.stdout).toContain('error: a negative cycle could not be ruled out: the memory limit');
    expect(open.stdout).toContain('error: a negative cycle could not be ruled out: the weights have too many digits');
  });

  test('never decides by digits past those that it keeps', () => {
    const { status, stdout } = wgraph('check -', 'a -> b : 1e-99999; b -> a : -1e-9999');
    expect([status, stdout]).toEqual([1, expect.stringContaining('could not be ruled out')]);
    expect(wgraph('check -', 'a -> b : 1e-999; b -> a : -1e-998').stdout).toContain('negative cycle of weight -9e-999');
  });

  test('reports each independent negative cycle', () => {
    const { stdout } = wgraph('check -', 'a -> b -> a : -1\nb -> c -> b : -2');
    expect(stdout.match(/\d+:\d+: error: negative cycle of weight -\d/g)).toEqual([
      '1:1: error: negative cycle of weight -2',
      '2:1: error: negative cycle of weight -4',
    ]);
  });

  test.each([
    ['a -> a : -1', 1, '<stdin>:1:1: error: negative cycle of weight -1: a → a\n'],
    ['a -> a : -1\nexpect negative cycle', 0, ''],
    ['a\r  expect negative cycle', 1, '<stdin>:2:3: error: expected a negative cycle, but found none\n'],
    [
      'a -- b -- c; expect matching < 9',
      1,
      '<stdin>:1:14: error: expected matching < 9, but found no perfect matching: 3 vertices is odd\n',
    ],
    [
      'a; b; expect radius < 9',
      1,
      '<stdin>:1:7: error: expected radius < 9, but it is infinite: no vertex reaches all the others\n',
    ],
    ['a -> b; a -> b', 0, '<stdin>:1:9: warning: a -> b repeats an earlier edge; both count\n'],
  ])('%j', (input, status, stdout) =>
    expect(wgraph('check --quiet -', input)).toMatchObject({ status, stdout, stderr: '' }),
  );

  test('without --quiet, gives the information too', () => {
    expect(wgraph('check -', 'digraph { a -> a : 2 }').stdout).toMatch(
      /^<stdin>:1:1: information: diameter 0: a\n<stdin>:1:11: information: shortest cycle/,
    );
  });

  test('the examples have the errors that they tell of, and no others', () => {
    const files = readdirSync('examples').map((name) => `examples/${name}`);
    const lines = wgraph(`check -q ${files.join(' ')}`)
      .stdout.trim()
      .split('\n');
    expect(lines.map((line) => line.split(':')[0])).toEqual(
      ['arbitrage', 'backbone', 'deadlines'].map((name) => `examples/${name}.wgraph`),
    );
  });
});

describe('the call', () => {
  test('--version and --help', () => {
    expect(wgraph('--version')).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
    expect(wgraph('analyze --help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--engine') });
  });

  test.each([
    '',
    'analyse x',
    'analyze',
    'analyze - --engine fast',
    'analyze - --seed x',
    'check - --time-limit 0',
    'check examples',
    'check missing.wgraph',
  ])('%j is wrong', (args) => {
    const { status, stdout, stderr } = wgraph(args);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/error|Usage|cannot read/);
  });

  test('an unreadable file does not stop the next', () => {
    expect(wgraph('check missing.wgraph -', 'a --')).toMatchObject({
      status: 2,
      stdout: expect.stringContaining('expected a vertex'),
    });
  });

  test('binary input is refused', () => {
    expect(wgraph('analyze -', Buffer.from([0x61, 0x0a, 0, 1, 0xff, 0]))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('text'),
    });
  });
});
