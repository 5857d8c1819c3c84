import { expect, test } from 'vitest';
import { Wording } from '../../server/analysis/wording.js';
import { readWgraph } from '../../server/model/read-wgraph.js';

const wordingOf = (text) => new Wording(readWgraph(text).graphs[0].model, { time: 'T', memory: 'M' });

test('a cycle reads the same wherever the solver began it, and in whichever direction', () => {
  const wording = wordingOf('a -- b -- c -- d -- a');
  for (const cycle of [
    { vertices: [2, 3, 0, 1], edges: [2, 3, 0, 1] },
    { vertices: [1, 0, 3, 2], edges: [0, 3, 2, 1] },
    { vertices: [0, 3, 2, 1], edges: [3, 2, 1, 0] },
  ]) {
    expect(wording.toldCycle(cycle)).toEqual({ vertices: [0, 1, 2, 3], edges: [0, 1, 2, 3] });
    expect(wording.witness({ kind: 'cycleThrough', vertex: 2 }, cycle, 9)).toBe('c → d → a → b → c');
  }
});

test.each([
  ['a -- b -- c', { kind: 'matching' }, 'no perfect matching: 3 vertices is odd'],
  ['a -- b -- c; "d e" -- "d e"', { kind: 'matching' }, 'no perfect matching: "d e" has no neighbour'],
  [
    'a -- b -- c; b -- d',
    { kind: 'maxPerfectMatching' },
    'no perfect matching: the edges cannot pair up all the vertices',
  ],
  ['a -- b', { kind: 'secondMatching' }, 'no second matching: the graph has at most one perfect matching'],
  ['a -- b', { kind: 'matchingOfSize', size: 2 }, 'no matching of 2 edges: that takes 4 vertices, and there are 2'],
  ['graph {}', { kind: 'radius' }, 'none: the graph has no vertices'],
])('%j says why it has no %j', (text, question, why) => {
  expect(wordingOf(text).absence(question, { weight: null, reason: 'none' })).toBe(why);
});
