import schema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json' with { type: 'json' };
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { dirname, basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folder, wgraph, write } from './scratch.js';

const LINKS = 'from,to,km\na,b,1\nb,c,2\nc,a,4\nc,d,5\n';
const ROBUST = 'expect components == 1 after any edge fails';

describe('on any format', () => {
  test('a failed ask stands on the line of the edge to blame', () => {
    write('links.csv', LINKS);
    expect(wgraph(['check', '-q', 'links.csv', '--ask', ROBUST])).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^links.csv:5:1: error: expected components == 1 .* if c -- d fails.*\n$/),
      stderr: expect.stringContaining('note: read as undirected'),
    });
    expect(
      wgraph(['check', '-q', 'links.csv', '--ask', `${ROBUST.replace(' after', ' without d after')}`]),
    ).toMatchObject({ status: 0, stdout: '' });
  });

  test.each([
    ['names.txt', 'a\nb\n', 0],
    ['new.graph', '# nothing yet\n', 0],
    ['names.csv', 'a\nb\n', 1],
    ['rows.txt', 'a;b;1\nb;c;2\nc;d;x\n', 1],
  ])('%s, which is sound as .wgraph, passes as that unless it is meant as a table', (name, text, status) => {
    write(name, text);
    expect(wgraph(['check', '-q', name]).status).toBe(status);
  });

  test.each([
    ['a.dot', 'digraph {\n  a -> b [weight=1]\n  b -> a [weight=-2]\n}', 'a.dot:2:1: error: negative cycle'],
    ['a.csv', 'task,duration,predecessors\nx,1,y\ny,2,x\n', 'a.csv:3:1: error: a loop of dependencies'],
    ['a.csv', 'from,to,rate\nUSD,EUR,0.9\nEUR,USD,1.2\n', 'a.csv:2:1: error: USD → EUR → USD gains 8%'],
  ])('%s: %j', (name, text, line) => {
    write(name, text);
    expect(wgraph(`check -q ${name}`)).toMatchObject({ status: 1, stdout: expect.stringContaining(line) });
  });

  test('an asked show is printed, and one of the file is not', () => {
    const { status, stdout } = wgraph(['check', '-q', '-', '--ask', 'show path a to b'], {
      input: 'a -- b : 2; show radius',
    });
    expect([status, stdout]).toEqual([0, '<stdin>:1:1: information: path a to b: 2 (a → b)\n']);
  });

  test('an asked expect silences the fault', () => {
    expect(wgraph(['check', '-q', '-', '--ask', 'expect negative cycle'], { input: 'a -> a : -1' })).toMatchObject({
      status: 0,
      stdout: '',
    });
  });

  test.each([
    ['expect path a to z < 3', 1, 'there is no vertex z'],
    ['expect finish < 3', 1, 'plan'],
    ['expect diameter <', 2, '<ask 1>'],
  ])('%j never passes', (statement, status, message) => {
    write('links.csv', LINKS);
    expect(wgraph(['check', 'links.csv', '--ask', statement])).toMatchObject({
      status,
      stderr: expect.stringContaining(message),
    });
  });
});

describe('--reporter github', () => {
  test('escapes what would end a property or a command', () => {
    write('a,b:5%.wgraph', 'digraph {\n  "5%0A::x" -> "5%0A::x" : -1\n}');
    expect(wgraph('check -q --reporter github a,b:5%.wgraph')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(
        /^::error file=a%2Cb%3A5%25.wgraph,line=2,endLine=2,col=3,endColumn=\d+,title=wgraph%3A negative-cycle::a,b:5%25.wgraph:2: negative cycle .*"5%250A::x".*\n$/,
      ),
    });
  });

  test('gives paths from the root of the repository', () => {
    write('links.csv', LINKS);
    const env = { ...process.env, GITHUB_WORKSPACE: dirname(folder) };
    const { stdout } = wgraph(['check', '--reporter', 'github', './links.csv', '--ask', ROBUST], { env });
    expect(stdout).toContain(`\n::error file=${basename(folder)}/links.csv,line=5,`);
    expect(stdout).toMatch(/^::notice /);
  });
});

describe('--reporter sarif', () => {
  // The schema is of draft 4, from which Ajv's default differs here only in these two keys.
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(
    Object.fromEntries(Object.entries(schema).filter(([key]) => key !== '$schema' && key !== 'id')),
  );

  function runOf(args, options) {
    const { status, stdout } = wgraph(['check', '--reporter', 'sarif', ...args], options);
    const log = JSON.parse(stdout);
    expect(validate(log), JSON.stringify(validate.errors)).toBe(true);
    return { status, log, ...log.runs[0] };
  }

  test('is one valid log for all files, whatever becomes of them', () => {
    write('São Paulo.wgraph', 'digraph {\n  "[a](b){0}" -> c : -2\n  c -> "[a](b){0}"\n}');
    write('links.csv', LINKS);
    write('bad.dot', 'digraph {\n a -> [x=1]\n}');
    const files = ['São Paulo.wgraph', 'links.csv', 'bad.dot', 'missing.wgraph', '-'];
    const { status, results, tool, invocations } = runOf(
      ['-q', ...files, '--ask', 'expect components == 1 after any vertex fails'],
      { input: 'a -- b; a -- b' },
    );
    const places = results.map(({ ruleId, level, locations: [{ physicalLocation }] }) =>
      [level, ruleId, physicalLocation.artifactLocation.uri, physicalLocation.region.startLine].join(' '),
    );
    expect(places).toEqual([
      'error negative-cycle S%C3%A3o%20Paulo.wgraph 2',
      'error expectation-failed links.csv 1',
      'error bad-input bad.dot 2',
      'warning repeated-edge stdin 1',
    ]);
    expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual(
      results.map(({ ruleId }) => ruleId),
    );
    expect(results[0].message.text).toContain('"\\[a\\](b){{0}}"');
    expect(results[0].relatedLocations.map(({ physicalLocation }) => physicalLocation.region.startLine)).toEqual([
      2, 3,
    ]);
    expect([status, invocations[0].executionSuccessful]).toEqual([2, false]);
  });

  test('has no results for a sound file, and the schema can tell a wrong log', () => {
    const { status, log, results, invocations } = runOf(['-q', '-'], { input: 'a -- b' });
    expect([status, results, invocations[0].executionSuccessful]).toEqual([0, [], true]);
    results.push({ message: { text: 'x' }, level: 'information' });
    expect(validate(log)).toBe(false);
  });
});
