import { expect, test, vi } from 'vitest';
import { readOnce } from '../../../server/formats/readers/read-once.js';
import { TABLE_RULES } from '../../../server/formats/readers/rules.js';
import { TABLES } from './samples/all.js';
import { bytesOf, outcomeOf, wordsOf } from './support.js';

const samples = Object.values(TABLES).flat();

async function resultOf({ content, file, options = {} }) {
  const result = await readOnce(bytesOf(content), file, options);
  return outcomeOf(result) + wordsOf(result);
}

test('each rule changes how some sample is read', async () => {
  // By rule, the samples that it holds for.
  const touched = TABLE_RULES.map(() => []);
  const spies = TABLE_RULES.map((rule) => vi.spyOn(rule, 'holds'));
  for (const sample of samples) {
    spies.forEach((spy) => spy.mockClear());
    const result = await resultOf(sample);
    spies.forEach((spy, at) => spy.mock.results.some(({ value }) => value) && touched[at].push([sample, result]));
  }

  const idle = [];
  // The last rule takes whatever is left, so it cannot be spared.
  for (const [at, { as, layout, force, evidence }] of TABLE_RULES.slice(0, -1).entries()) {
    spies[at].mockReturnValue(false);
    let matters = false;
    for (const [sample, result] of touched[at]) matters ||= (await resultOf(sample).catch(String)) !== result;
    spies[at].mockRestore();
    if (!matters) idle.push(`${as} ${layout} ${force}: ${evidence}`);
  }
  expect(idle).toEqual([]);
});
