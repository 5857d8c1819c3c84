import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits } from '../../../language/edit.js';
import { conversionsOf } from '../../../server/lsp/paste/conversions.js';
import { blocksAround } from '../../../server/lsp/paste/foreign-text.js';
import { readWgraph } from '../../../server/model/read-wgraph.js';

const FILES = [
  '|',
  'x -- y\n|',
  'graph {|}',
  'digraph D {\r\n\tx -> y\r\n\t|\r\n} // end',
  'plan {\n  x\n|}',
  'rates { X -> Y : 2 }\n|',
];
const ROWS = [
  ...[
    'from\tto\tweight',
    'a\tb\t3',
    'b\tshow\t0,5',
    '}\tgraph\t2',
    'Task\tDuration\tPredecessors',
    'A\t3\t',
    'B\t2\tA',
    'fee\tEUR\t2',
    '\tP\tQ',
    '',
    'a,b,-1',
  ],
  ...['flowchart LR', 'A["x } y"] -->|5| B', 'B --- C', 'digraph {', 'a -> b [weight=2]', '}', '```', '"unclosed'],
];
const pasted = fc.array(fc.constantFrom(...ROWS), { minLength: 1, maxLength: 4 }).map((rows) => rows.join('\n'));
const syntaxErrorsIn = (text: string) =>
  readWgraph(text).problems.filter(({ code }) => /syntax|outside-graph|wrong-arrow|quotes/.test(code));

test('whatever is pasted wherever, each conversion leaves text that parses, with what was there', async () => {
  let count = 0;
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...FILES), pasted, async (marked, foreign) => {
      const [text, offset] = [marked.replace('|', ''), marked.indexOf('|')];
      for (const { edits } of await conversionsOf(text, { offset, end: offset }, foreign)) {
        const converted = applyEdits(text, edits);
        expect([converted, syntaxErrorsIn(converted)]).toEqual([converted, []]);
        for (const own of text.match(/x -[->] y|X -> Y : 2|\/\/ end/g) ?? []) expect(converted).toContain(own);
        count++;
      }
      const asItIs = marked.replace('|', foreign);
      for (const block of blocksAround(asItIs, offset)) expect(block.end).toBeGreaterThanOrEqual(offset);
    }),
    { numRuns: Number(process.env.FUZZ_RUNS ?? 300) },
  );
  expect(count).toBeGreaterThan(50);
});
