import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sharedEditor } from '../lsp/editor.js';

const editor = sharedEditor();

/** Every matching, as lists of edges. */
function matchings(edges) {
  const fits = (matching, { ends }) => matching.every((other) => !other.ends.some((end) => ends.includes(end)));
  return edges.reduce(
    (all, edge) => [...all, ...all.filter((matching) => fits(matching, edge)).map((matching) => [...matching, edge])],
    [[]],
  );
}

const weightOf = (matching) => matching.reduce((sum, { weight }) => sum + weight, 0);
const perfect = (matching) => matching.length === 3;
/** By question: which matchings count, and the keys that sort the best first. */
const QUESTIONS = {
  matching: [perfect, (matching) => [0, weightOf(matching)]],
  'max perfect matching': [perfect, (matching) => [0, -weightOf(matching)]],
  'max matching': [() => true, (matching) => [0, -weightOf(matching)]],
  'matching of 2': [(matching) => matching.length === 2, (matching) => [0, weightOf(matching)]],
  pairing: [() => true, (matching) => [-matching.length, weightOf(matching)]],
  'max pairing': [() => true, (matching) => [-matching.length, -weightOf(matching)]],
};

const edge = fc.record({
  ends: fc.uniqueArray(fc.nat(5), { minLength: 2, maxLength: 2 }),
  weight: fc.integer({ min: 1, max: 9 }),
});

test.each(Object.keys(QUESTIONS))('an edge says what it means to "%s", as brute force does', async (question) => {
  const [counts, keysOf] = QUESTIONS[question];
  const order = (a, b) => keysOf(a)[0] - keysOf(b)[0] || keysOf(a)[1] - keysOf(b)[1];
  const property = fc.asyncProperty(fc.array(edge, { minLength: 5, maxLength: 10, size: 'max' }), async (edges) => {
    const all = matchings(edges).filter(counts).sort(order);
    fc.pre(all.length > 0);
    const lines = edges.map(({ ends, weight }) => `v${ends[0]} -- v${ends[1]} : ${weight}`);
    await editor.open([...lines, 'v0; v1; v2; v3; v4; v5', `show ${question}`].join('\n'));
    await editor.lenses();
    const fact = async () => (await editor.hover('--')).split('\n')[2];
    await expect.poll(fact, { timeout: 30_000 }).toContain('this edge');

    const isUsed = (await fact()).includes(': uses');
    const best = all.find((matching) => matching.includes(edges[0]) === isUsed);
    const rival = all.find((matching) => matching.includes(edges[0]) !== isUsed);
    expect(order(best, all[0])).toBe(0);
    expect(await fact()).toContain(
      !rival
        ? 'there is none'
        : keysOf(rival)[0] !== keysOf(best)[0]
          ? '1 pair fewer'
          : order(rival, best) === 0
            ? 'is the same'
            : `is ${weightOf(rival)}, which is ${Math.abs(weightOf(rival) - weightOf(best))}`,
    );
  });
  await fc.assert(property, { numRuns: 12 });
});
