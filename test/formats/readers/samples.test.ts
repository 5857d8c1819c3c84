import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readGraphs } from '../../../server/formats/readers/read-graphs.js';
import { SAMPLES } from './samples/all.js';
import { bytesOf, check, messagesOf } from './support.js';

const PIECES = [...'\n ,;|"[]{}<>-%0x', '', '1e999', '__proto__', 'Total', 'FS+'];

describe.each(Object.entries(SAMPLES))('%s', (_, samples) => {
  test.each(samples)('$title', check);

  test('damaged at random, they give a result or a printable error', async () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(8), fc.constantFrom(...PIECES)), { minLength: 1, maxLength: 4 });
    const meaning = fc.constantFrom(undefined, undefined, 'graph', 'assignment', 'plan', 'rates');
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...samples), edits, meaning, async ({ file, content }, edits, as) => {
        let bytes = bytesOf(content);
        for (const [place, length, piece] of edits) {
          const at = place % (bytes.length + 1);
          bytes = Buffer.concat([bytes.subarray(0, at), Buffer.from(piece), bytes.subarray(at + length)]);
        }
        for (const { message } of messagesOf(await readGraphs(bytes, file, { as })))
          expect(message).not.toMatch(/\p{Cc}|undefined/u);
      }),
      { numRuns: Number(process.env.FUZZ_RUNS ?? 100) },
    );
  });
});
