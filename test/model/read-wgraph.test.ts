import { expect, test } from 'vitest';
import { readWgraph } from '../../server/model/read-wgraph.js';

test.each([
  ['shortest cycle', { kind: 'shortestCycle' }],
  ['cycle through to', { kind: 'cycleThrough', vertex: 1 }],
  ['path to to path', { kind: 'path', from: 1, to: 0 }],
  ['eccentricity "path"', { kind: 'eccentricity', vertex: 0 }],
  ['diameter', { kind: 'diameter' }],
  ['radius', { kind: 'radius' }],
  ['matching', { kind: 'matching' }],
  ['second matching', { kind: 'secondMatching' }],
  ['max perfect matching', { kind: 'maxPerfectMatching' }],
  ['max matching', { kind: 'maxMatching' }],
  ['matching of 07', { kind: 'matchingOfSize', size: 7 }],
  ['cycles<=1.2', { kind: 'cyclesWithin', bound: 2 }],
])('show %s', (text, question) => {
  expect(readWgraph(`path -- to : 0.5; show ${text}`).graphs[0].model.queries[0].question).toEqual(question);
});

test('expectations keep their exact number', () => {
  const { queries } = readWgraph('a; expect radius>=-0.10; expect negative cycle').graphs[0].model;
  expect(queries.map(({ expectation }) => expectation)).toEqual([
    { operator: '>=', value: { digits: -1n, exponent: -1 } },
    'exists',
  ]);
});

test('the source map leads from edges to text and back', () => {
  const text = 'graph G { lone; a -- b -- c : 2; x; c -- d; show path d to a }';
  const { map } = readWgraph(text).graphs[0];
  expect([0, 1, 2].map((edge) => text.slice(map.edge(edge).offset, map.edge(edge).end))).toEqual([
    'a -- b',
    'b -- c : 2',
    'c -- d',
  ]);
  const at = (part) => map.elementAt(text.indexOf(part));
  expect(['G', 'lone', '-- b', 'b --', '-- c', '2', '-- d', 'path', 'a }', '{'].map(at)).toMatchObject([
    { kind: 'header' },
    { vertex: 0 },
    { edge: 0 },
    { vertex: 2 },
    { edge: 1 },
    { edge: 1 },
    { edge: 2 },
    { query: 0 },
    { vertex: 1 },
    undefined,
  ]);
});
