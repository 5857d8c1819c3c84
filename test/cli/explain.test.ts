import { expect, test } from 'vitest';
import { wgraph, write } from './scratch.js';

test.each([
  ['a -- b : 1; b -- c : 2; a -- c : 5; show path a to c', '## show path a to c', 'which is 3'],
  ['plan { a : 2d; b : 3d; a -> b }', '## finish', 'cannot finish before 5d'],
  ['rates { a -> b : 0.8; b -> a : 0.8 }', '## best cycle', 'That is 0.8 for each trade'],
])('proves the answers of %s', (input, heading, words) => {
  const { status, stdout, stderr } = wgraph('explain -', { input });
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout.split(`${heading}\n`)[1]).toContain(words);
});

test('takes a table and a question, and keeps names as text', () => {
  write('a.csv', 'from,to,km\n<b>,*c*,2\n');
  const { stdout } = wgraph(['explain', 'a.csv', '--ask', 'show eccentricity "<b>"']);
  expect(stdout).toContain('## show eccentricity "\\<b>"');
  expect(stdout).not.toMatch(/(?<!\\)(<b>|\*c)/);
});

test('fails on a file with errors', () => {
  expect(wgraph('explain -', { input: 'a --' })).toMatchObject({ status: 1, stdout: '' });
});
