import { expect, test } from 'vitest';
import { escapeMarkdown } from '../../server/graph/text.js';
import { inertLabel, renderCard } from '../../server/lsp/markup.js';

test.each([
  ['[x](command:y)', '\\[x\\](command:y)'],
  ['<img src=x>', '\\<img src=x>'],
  ['__proto__ *a* `b` ~c~', '\\_\\_proto\\_\\_ \\*a\\* \\`b\\` \\~c\\~'],
  ['&lt; \\', '\\&lt; \\\\'],
  ['https://a.test www.a.test a@b.test', 'https\\://a.test www\\.a.test a\\@b.test'],
  ['a -> b : -1.5', 'a -> b : -1.5'],
])('%s stays text in Markdown', (text, escaped) => expect(escapeMarkdown(text)).toBe(escaped));

test('a label holds no icon and no link, and looks the same', () => {
  const label = inertLabel('$(zap) [x](command:y)');
  expect(label).not.toMatch(/\$\(|\]\(/);
  expect(label.replaceAll('\u200B', '')).toBe('$(zap) [x](command:y)');
});

test('a card is escaped only for a client that reads Markdown', () => {
  const card = { title: 'a_b', rows: [['c*', '[d]']], subtitle: '<e>' } as const;
  expect(renderCard(card, true)).toEqual({ kind: 'markdown', value: '**a\\_b**\n\n\\<e>\n\n- c\\*: \\[d\\]' });
  expect(renderCard(card, false)).toEqual({ kind: 'plaintext', value: 'a_b\n\n<e>\n\n- c*: [d]' });
});
