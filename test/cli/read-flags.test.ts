import { Command } from 'commander';
import { expect, test } from 'vitest';
import { flagAdvice, readOptionsOf, withReadFlags } from '../../server/cli/read-flags.js';
import { readGraphs } from '../../server/formats/readers/read-graphs.js';
import { SAMPLES } from '../formats/readers/samples/all.js';
import { bytesOf, messagesOf, outcomeOf } from '../formats/readers/support.js';

/** The options that the command line makes of advice such as `; pass --weight 3 (km: 1, 2)`. */
function optionsOf(advice: string) {
  const flags = advice.replace(/^; pass /, '').replace(/(?<=^--\w+ \d+) \(.*/, '');
  const words = flags.match(/(?:'[^']*'|\\'|[^ '])+/g).map((word) => word.replace(/'([^']*)'|\\(')/g, '$1$2'));
  const options = readOptionsOf(withReadFlags(new Command()).exitOverride().parse(words, { from: 'user' }).opts());
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

test.each(Object.entries(SAMPLES))('every flag that a message suggests works: %s', async (_, samples) => {
  const failures = [];
  for (const { title, file, content, options } of samples) {
    const result = await readGraphs(bytesOf(content), file, options);
    for (const { question } of messagesOf(result)) {
      for (const choice of question?.choices.slice(result.kind === 'error' ? 0 : 1) ?? []) {
        const advice = flagAdvice({ ...question, choices: [choice] }, false, false);
        const other = await readGraphs(bytesOf(content), file, { ...options, ...optionsOf(advice) });
        if (other.kind === 'error' || outcomeOf(other) === outcomeOf(result))
          failures.push(`${title}${advice}: ${outcomeOf(other)}`);
      }
    }
  }
  expect(failures).toEqual([]);
});

test('a value is quoted for the shell', () => {
  const question = { option: 'sheet', prompt: '', choices: [{ label: '', options: { sheet: "it's $5" } }] };
  expect(flagAdvice(question, false, false)).toBe(`; pass --sheet 'it'\\''s $5'`);
});
