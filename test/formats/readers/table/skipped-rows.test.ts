import { expect, test } from 'vitest';
import { reading } from '../support.js';

const { read, graph } = reading('edges.txt');
const skipNotes = async (text) => (await read(text)).notes.filter(({ message }) => message.includes('could be data'));

test.each([
  ['from,to,weight\na,b,1\n# 1,b,2\n% share,b,3', 3],
  ['from,to,weight\n% share,b,3\na,b,1', 2],
  ['# 1,b,2\na,b,1\nb,c,1', 1],
  ['a;b;1,5\n// x;b;2,5\nb;c;1', 2],
  ['a\tb\n# 1\tb\nb\tc', 2],
  ['from,to,weight\na,b,1\n# 7,,', 3],
  ['a b 1\n# b 2\nb c 1', 2],
  ['a b 1\n% a c 2\nb c 1', 2],
  ['#tag b 2\na b 1\nb c 1', 1],
  ['a b\n#tag b\nb c', 2],
  ["a b {'weight': 1}\n# b {'weight': 2}", 2],
])('a comment that could be data gets one note: %j', async (text, line) => {
  expect(await skipNotes(text)).toMatchObject([{ line }]);
});

test.each([
  '# roads, rails, and ferries\nfrom,to,weight\na,b,1\n# more to come, maybe, later',
  '# from,to,weight\na,b,1',
  '# Directed graph\n# Nodes: 3\n# FromNodeId ToNodeId\n1 2\n# the rest\n2 3',
  '% sym weighted\n% 2 3 3\n1 2 5\n2 3 4',
])('an ordinary comment gets none: %j', async (text) => {
  expect(await skipNotes(text)).toEqual([]);
});

test('in quotes, as the note advises, it is a name', async () => {
  expect(await graph('a,b,1\n"# 1",b,2')).toBe('a--b:1, # 1--b:2');
  expect(await graph('a b 1\n"#tag" b 2')).toBe('a--b:1, #tag--b:2');
});
