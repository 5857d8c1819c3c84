import { expect, test } from 'vitest';
import { importFile } from '../../server/formats/import-file.js';

const imported = (text, fileName, options = {}) =>
  importFile({ bytes: new TextEncoder().encode(text), fileName, options });

test('gives wgraph text, with what is lost', async () => {
  const csv = 'from,to,weight\n"a\nb",c,1000\nc,d,0.12345678901234567891\n';
  const { text, warnings } = await imported(csv, 'g.csv', { directed: true });
  expect(text).toContain('c -> d : 0.12345678901234567891');
  expect(warnings).toEqual([{ message: expect.stringContaining('.wgraph') }]);
});

test.each([
  ['Road map.csv', 'a,b,1', 'graph "Road map" {'],
  ['site.csv', 'Task,Duration,Predecessors\nA,1,\nB,2,A', 'plan site {'],
  ['net.dot', 'digraph Core { a -> b [weight=2] }', 'digraph Core {'],
])('%s gives its name to what has none', async (fileName, content, header) => {
  expect((await imported(content, fileName)).text.split('\n')[0]).toBe(header);
});

test('refuses more edges than the editor could open', async () => {
  const { error } = await imported(`p sp 2 500001\n${'a 1 2 3\n'.repeat(500_001)}`, 'g.gr');
  expect(error.message).toContain('at most 500,000 edges');
});
