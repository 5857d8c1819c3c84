import { expect, test } from 'vitest';
import { errorsIn, fixesAt, sharedEditor } from '../editor.js';

const editor = sharedEditor();

test.each([
  ['a -- b : 0.1; b -- c : 0.2', 'show |path a to c // far', 'expect path a to c == 0.3 // far'],
  ['a -- b : -1e-25', '|show matching of 1', 'expect matching of 1 == -1e-25'],
  ['a -- b : 1000.0000000000000001; b -- c', '|show diameter', 'expect diameter == 1001.0000000000000001'],
  ['a -- b', 'show shortest cycle|', 'expect shortest cycle > 1e300'],
  ['a; b', '|show path a to b', 'expect path a to b > 1e300'],
  ['a -- a : 3', '|show cycles <= 2.5', 'expect shortest cycle > 2.5'],
  ['a -- b : 3ms; c', '|show radius without c', 'expect radius == 3ms without c'],
  ['a -- b : 3ms; c', '|expect radius < 1us without c', 'expect radius <= 3ms without c'],
  ['a -- b : 3ms', '|show components', 'expect components == 1'],
  ['a -- b : 3ms', '|show shortest cycle', 'expect shortest cycle > 1e300ms'],
  ['a -- a : 3ms; c', '|show cycles <= 2ms without c', 'expect shortest cycle > 2ms without c'],
  ['a -- b : 3', '|expect radius < 2', 'expect radius <= 3'],
  ['a -- b : 3', '|expect radius == 2', 'expect radius == 3'],
])('in %j, %j becomes an expect that holds', async (graph, question, pinned) => {
  expect(Object.values(await fixesAt(editor, `${graph}\n${question}`))).toEqual([`${graph}\n${pinned}`]);
  expect(await errorsIn(editor, `${graph}\n${pinned}`)).toEqual([]);
});

test.each([
  'a -> b; |show matching',
  'a -- a; |show cycles <= 1',
  'a -- b; |expect radius < 2',
  'a; |expect negative cycle',
])('%j has nothing to pin', async (text) => expect(await fixesAt(editor, text)).toEqual({}));
