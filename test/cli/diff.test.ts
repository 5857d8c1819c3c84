import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { CLI, folder, wgraph, write } from './scratch.js';

function diff(old, current, ...flags) {
  write('old.wgraph', old);
  write('new.wgraph', current);
  return wgraph(['diff', 'old.wgraph', 'new.wgraph', ...flags]);
}

const [LINE, RING] = ['a -- b : 3ms; b -- c : 4ms', 'a -- b : 3ms; b -- c : 5ms; c -- a : 6ms'];

test('says what a change did', () => {
  expect(diff(`${LINE}; expect diameter < 7ms`, `${RING}; expect diameter < 7ms`)).toMatchObject({
    status: 1,
    stderr: '',
    stdout: `graph
  shortest cycle none → 14ms
  diameter 7ms → 6ms
  radius 4ms → 5ms
  expect diameter < 7ms ✗ 7ms → ✓ 6ms
  b -- c 4ms → 5ms
  c -- a added (6ms)
`,
  });
});

test.each([
  ['order, direction of writing and units', 'a -- b : 1s; b -- c : 2s', 'c -- b : 2000ms; b -- a : 1.0s'],
  ['the order of parallel edges', 'a -> b : 1; a -> b : 2', 'a -> b : 2; a -> b : 1'],
  ['which negative cycle is found', 'a -> a : -1; b -> b : -2', 'b -> b : -2; a -> a : -1'],
  ['the order of unnamed graphs', 'graph { a -- b }\ngraph { c -- d : 2 }', 'graph { c -- d : 2 }\ngraph { a -- b }'],
  ['the spelling of a rate', 'rates { a -> b : 0.8; fee : 0 }', 'rates { a -> b : 1/1.25 }'],
  ['a show that is pinned', 'a -- b; show radius', 'a -- b; expect radius == 1'],
])('sees no difference in %s', (_, old, current) => {
  expect(diff(old, current)).toMatchObject({ status: 0, stdout: 'no edge or answer differs\n' });
});

test.each([
  ['a -> b : 1; a -> b : 5', 'a -> b : 1; a -> b : 6', 0, 'no answer differs\n  a -> b 5 → 6'],
  ['a -- b', 'a -- b; show path a to b', 0, 'no answer differs\n  path a to b added (1)'],
  ['a -- b; expect radius < 2', 'a -- b; expect radius < 1', 1, 'expect radius < 1 ✓ 1 → ✗ 1'],
  ['a -- b : 1km', 'a -- b : 1m', 1, 'diameter 1km → 1m'],
  ['b -- a', 'b -> a', 1, / {2}direction undirected → directed\n$/],
  [
    'a -> a; b -> b : 5; show cycles <= 2',
    'a -> a : 5; b -> b; show cycles <= 2',
    1,
    /cycles <= 2 .*\ba\b.* → .*\bb\b/,
  ],
  ['graph A { a -- b }', 'graph B { c -- d : 2 }', 1, 'graph A → graph B\n'],
  ['', 'graph A { a -- b }', 1, 'graph A added (2 vertices, 1 edge)\n  diameter 1\n'],
  ['plan { a : 1d; b : 5d }', 'plan { a : 2d; b : 5d }', 1, 'plan\n  slack a 4d → 3d\n  a 1d → 2d\n'],
  ['plan { a -> b : ..4d }', 'plan { a -> b : ..5d }', 0, 'a -> b ..4d → ..5d'],
  ['plan { a -> b }', 'plan { start of a -> b }', 0, 'start of a -> b added (no lag)\n  a -> b removed'],
  ['rates { a -> a : 1.1 }', 'rates { a -> a : 1.1; fee : 10% }', 1, /gaining cycle \+10% → none.*fee 0 → 10%/s],
  ['rates { a -> a : 1.1 }', 'rates { a -> a : 1.1000001 }', 1, 'gaining cycle 1.1 → 1.1000001'],
])('%j to %j', (old, current, status, told) => {
  const result = diff(old, current);
  expect(result.stdout).toMatch(told);
  expect(result.status).toBe(status);
});

test('an answer that is unknown is not taken to have stayed', () => {
  const ring = (weight) =>
    Array.from({ length: 3000 }, (_, at) => `v${at} -> v${(at + 1) % 3000} : ${at ? 1 : weight}`).join('\n');
  expect(diff(ring(1), ring(2), '--time-limit', '1e-9')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('unknown (limit) → unknown (limit)'),
  });
});

test('--json has both witnesses, and all changes where the text is cut short', () => {
  const star = Array.from({ length: 60 }, (_, at) => `a -- v${at} : 1ms`).join('\n');
  expect(diff(LINE, `${LINE}\n${star}`).stdout).toContain('… and 70 more; --json lists all');
  const { answersDiffer, graphs, plans } = JSON.parse(diff(LINE, `${LINE}\n${star}`, '--json').stdout);
  expect([answersDiffer, plans, graphs[0].vertices.length, graphs[0].edges.length]).toEqual([true, [], 60, 60]);
  expect(graphs[0].edges[0]).toEqual({ from: 'a', to: 'v0', change: 'added', old: null, new: { edge: 2, weight: 1 } });
  expect(graphs[0].answers[0]).toMatchObject({ question: 'diameter', old: { weight: 7 }, new: { weight: 8 } });
  expect(graphs[0].answers[0].new.vertices).toHaveLength(4);
});

test('--markdown keeps names as text', () => {
  const { stdout } = diff('a -- b', 'a -- b; b -- "@x|<i>" : 2', '--markdown', '--label', '*f*');
  expect(stdout).toMatch(/^### \\\*f\\\*: graph\n/);
  expect(stdout).toContain('| b -- "\\@x\\|\\<i>" added |  | 2 |');
  expect(stdout).toContain('| diameter | 1 | 3 | 3 (');
});

test('asks both versions, in any two formats', () => {
  write('old.csv', 'from,to,km\na,b,3\n');
  const ask = (statement) =>
    wgraph(['diff', 'old.csv', '-', '--ask', statement], { input: 'from,to,km\na,b,4\nb,c,1\n' });
  expect(ask('show path a to b').stdout).toMatch(/path a to b 3.* → 4/);
  expect(ask('show path a to c').stdout).toContain('path a to c added (5');
  expect(ask('show path a to z')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('no vertex z'),
  });
  write('new.dot', 'graph { a -- b [weight=3] }');
  expect(wgraph('diff old.csv new.dot').status).toBe(0);
});

test('compares nothing that it could not read', () => {
  expect(diff('a -- b', 'a --')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('new.wgraph:1'),
  });
  for (const call of ['old.wgraph missing.wgraph', '- -', 'old.wgraph', 'old.wgraph old.wgraph --json --markdown'])
    expect(wgraph(`diff ${call}`)).toMatchObject({ status: 2, stdout: '' });
});

describe.skipIf(process.platform === 'win32')('under git', () => {
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.com', ...args], {
      cwd: folder,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  const command = `'${process.execPath}' '${CLI}' diff`;

  test.each([
    [
      'a difftool',
      `difftool.wgraph.cmd=${command} --label "$MERGED" "$LOCAL" "$REMOTE"`,
      ['difftool', '-y', '-t', 'wgraph'],
    ],
    ['a driver', `diff.wgraph.command=f() { ${command} --label "$1" "$2" "$5"; [ $? -le 1 ]; }; f`, ['diff']],
  ])('as %s it tells of changed, added and deleted files', (_, setting, call) => {
    git('init');
    write('.gitattributes', '*.csv diff=wgraph\n*.wgraph diff=wgraph\n');
    write('a.csv', 'from,to,km\na,b,3\n');
    write('gone.wgraph', LINE);
    git('add', '.');
    git('commit', '-m', 'first');
    write('a.csv', 'from,to,km\na,b,4\n');
    write('b.csv', 'from,to,km\na,b,4\n');
    git('rm', 'gone.wgraph');
    git('add', '.');
    expect(git('-c', setting, ...call, 'HEAD')).toMatch(
      /^a.csv: graph\n {2}diameter 3.*b.csv: graph added.*gone.wgraph: graph removed/s,
    );
  });
});
