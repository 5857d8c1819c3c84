import { describe, expect, test } from 'vitest';
import { analyze, analyzeEdges } from '../../server/api/api.js';
import { putAsks } from '../../server/model/asks.js';
import { readWgraph } from '../../server/model/read-wgraph.js';

const modelsOf = (text) => readWgraph(text).graphs.map(({ model }) => model);
const ask = (text, ...asks) => putAsks(asks, modelsOf(text));
const counts = ({ models }) => models.map(({ queries }) => queries.length);
const LINKS = 'Oslo -- Berlin : 12ms; Berlin -- "São Paulo" : 1s';

describe('an ask', () => {
  test.each([
    [LINKS, 'show path Oslo to "São Paulo" without Berlin -- Oslo'],
    [LINKS, 'expect diameter <= 2s after any edge fails'],
    [LINKS, 'show cycles <= 500us'],
    ['a <-> b; b -> c', 'expect components == 1 without a <-> b, c'],
    ['a -- b : 0', 'expect diameter < 3km'],
    ['rates { a -> b : 2 }', 'expect path a to b >= 95%'],
  ])('of %s is the query that %s is in the file', (text, statement) => {
    const inFile = text.endsWith('}') ? text.replace('}', `; ${statement} }`) : `${text}; ${statement}`;
    expect(ask(text, statement).models[0].queries).toEqual(modelsOf(inFile)[0].queries);
  });

  test.each([
    'show path Osl to Berlin',
    'show diamter',
    'expect diameter <= 30',
    'expect diameter <= 3km',
    'expect diameter =< 3ms',
    'show radius without Oslo -> Berlin',
    'show finish',
    'show pairing after any edge fails',
  ])('%s gets the error that it gets in the file', (statement) => {
    const [{ code, message, span }] = readWgraph(`${statement}\n${LINKS}`).problems;
    const { malformed, unfit } = ask(LINKS, 'show radius', statement);
    expect([...malformed, ...unfit]).toMatchObject([{ code, message, span, ask: 1 }]);
  });

  test.each([
    ['', 'such as: show diameter'],
    ['// show radius', 'such as: show diameter'],
    ['Oslo -- Rome', 'such as: show diameter'],
    ['show radius }', 'such as: show diameter'],
    ['diameter', 'did you mean show diameter?'],
    ['diameter <= 3ms', 'did you mean expect diameter <= 3ms?'],
    ['shwo radius', 'did you mean show radius?'],
  ])('"%s" is no question', (statement, advice) => {
    expect(ask(LINKS, statement).malformed[0].message).toContain(advice);
  });

  test('may hold several statements, and follows the questions of the file', () => {
    const [{ queries }] = ask(`${LINKS}; show matching`, 'show radius; show diameter\nshow pairing').models;
    expect(queries.map(({ question }) => question.kind)).toEqual(['matching', 'radius', 'diameter', 'pairing']);
  });
});

describe('in a file of several sections', () => {
  const FILE = 'graph A { a -- b : 1ms }\ngraph B { b -- c : 1km }\nrates R { x -> y : 2 }';

  test('an ask goes to each that it can be about', () => {
    expect(counts(ask(FILE, 'show diameter'))).toEqual([1, 1, 0]);
    const asked = ask(FILE, 'expect path a to b < 1s', 'expect radius < 1m');
    expect(counts(asked)).toEqual([1, 1, 0]);
    expect(asked.unfit).toEqual([]);
    expect(asked.passedOver[0].message).toMatch(/^graph B: there is no vertex a/);
  });

  test('one that none takes is an error', () => {
    expect(ask(FILE, 'expect path a to c < 1s').unfit.length).toBeGreaterThan(2);
    expect(ask('', 'expect diameter < 1').unfit).toMatchObject([{ message: 'there is no graph to ask this of' }]);
  });

  test('a forgotten unit does not excuse a graph', () => {
    const { unfit } = ask('graph A { a -- b : 1 }\ngraph B { a -- b : 9ms }', 'expect diameter < 2');
    expect(unfit).toMatchObject([{ code: 'mixed-units' }]);
  });
});

describe('the option ask', () => {
  test('adds answers, and puts a failure at its witness', () => {
    const { graphs, problems } = analyze('a -- b; b -- c; c -- a\nc -- d', {
      ask: 'expect components == 1 after any edge fails',
    });
    expect(graphs[0].queries).toMatchObject([{ weight: 2, holds: false }]);
    expect(problems).toMatchObject([{ code: 'expectation-failed', line: 2, column: 1 }]);
    expect(analyzeEdges([[1, 2, 5]], { ask: ['show path 2 to 1'] }).queries).toMatchObject([{ weight: 5 }]);
  });

  test('locates its errors', () => {
    expect(analyze(LINKS, { ask: ['show radius', 'show eccentricity Osl'] })).toMatchObject({
      graphs: [],
      problems: [{ code: 'unknown-vertex', ask: 1, line: 1, column: 19 }],
    });
    expect(() => analyzeEdges([[1, 2]], { ask: 'show path 1 to 3' })).toThrow(
      /^ask 0, column 16: there is no vertex 3/,
    );
    expect(() => analyze(LINKS, { ask: [3] })).toThrow(TypeError);
  });
});
