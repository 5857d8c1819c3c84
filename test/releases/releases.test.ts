// Today's build against each recorded release. A failure here breaks something that users have: mend the product, and
// never the recording. The one exception is a recorded answer that was wrong.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { LIKELY_KEYWORDS } from './corpus.mjs';
import { apiOf, keywordsOf, meaningOf, misreadWith, outcomesOf, surfaceOf } from './observe.mjs';

const api = apiOf('.');
const lost = (recorded, current) => recorded.filter((line) => !current.includes(line));

/** Defaults that were changed on purpose. The old value can still be set, and means what it did. */
const NEW_DEFAULTS = ['setting wgraph.analyzeOn defaults to "save"'];

test('the keywords are found in the grammar', () => {
  expect(keywordsOf('.')).toEqual(expect.arrayContaining(['graph', 'show', 'to', 'eccentricity', 'perfect']));
});

describe.each(readdirSync('test/releases/fixtures'))('release %s', (name) => {
  const release = JSON.parse(readFileSync(`test/releases/fixtures/${name}/release.json`, 'utf8'));

  test('its commands, flags, exports, diagnostic codes and settings are all there', async () => {
    expect(lost(release.surface, [...(await surfaceOf('.')), ...NEW_DEFAULTS])).toEqual([]);
  });

  test('its calls give the same status, JSON and places of problems', () => {
    const calls = Object.keys(release.outcomes);
    const outcomes = outcomesOf('.', release.files, calls);
    const losses = calls.flatMap((call) =>
      lost(release.outcomes[call], outcomes[call]).map((line) => `${call}: ${line}`),
    );
    expect(losses).toEqual([]);
  });

  test.each(release.texts)('text %# keeps its meaning', ({ text, meaning }) => {
    expect({ text, meaning: meaningOf(api, text) }).toEqual({ text, meaning });
  });

  const words = lost([...new Set([...keywordsOf('.'), ...LIKELY_KEYWORDS])], release.reserved);
  test.each(release.templates)('in template %#, every keyword that it did not reserve is still a name', (template) => {
    expect(misreadWith(api, words, template).slice(0, 10)).toEqual([]);
  });
});
