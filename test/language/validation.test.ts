import { expect, test } from 'vitest';
import { problemsIn } from './problems.js';

const marked = (text) => problemsIn(text).map(([code, where]) => `${code}: ${where}`);

test('a repeated edge is a warning, in either direction only where the graph has none', () => {
  expect(marked('a -- b; b -- a : 2')).toEqual(['repeated-edge: b -- a : 2']);
  expect(marked('a -> b -> a -> b')).toEqual(['repeated-edge: a -> b']);
  expect(marked('graph { a -- b } graph { a -- b }')).toEqual([]);
});

test('a question may come before its vertices, but not from another graph', () => {
  expect(marked('show path a to b; a -- b')).toEqual([]);
  expect(problemsIn('graph { Olso } graph { Oslo -- Bern; show eccentricity Olso }')).toEqual([
    ['unknown-vertex', 'Olso', 'there is no vertex Olso in this graph; did you mean Oslo?'],
  ]);
});

test('statements between graphs get one error for each run', () => {
  expect(marked('x\ny\ngraph { a }\nshow radius\nshow diameter')).toEqual([
    'outside-graph: x',
    'outside-graph: show radius',
  ]);
  expect(marked('graph {\na -- b }\nc -- d\n}')).toEqual(['outside-graph: c -- d']);
});

test('a <-> is repeated once, and does not repeat itself', () => {
  expect(marked('a <-> a; a <-> b; b <-> a : 2; a -> b')).toEqual([
    'repeated-edge: b <-> a : 2',
    'repeated-edge: a -> b',
  ]);
});

test('a hyphen is suspect only in a name that stands alone, unquoted and in no edge', () => {
  expect(marked('a-b; a-b -- c; "c-d"; us-east-1; x-y-z')).toEqual(['hyphenated-name: x-y-z']);
  expect(marked('plan { kick-off }')).toEqual([]);
});

test('a task is suspect if it is only linked, and near a likelier one that is not of its series', () => {
  expect(marked('plan { a -> b -> phase1 -> phase2; test : 1; rest : 1; test -> rest }')).toEqual([]);
  expect(marked('plan { a -> lauch; b -> launch; c -> launch }')).toEqual(['misspelt-task: lauch']);
});

test('the size of a matching is a count', () => {
  expect(marked('a; show matching of 2.5; show matching of -1; show matching of 0')).toEqual([
    'syntax: 2.5',
    'syntax: -1',
  ]);
});
