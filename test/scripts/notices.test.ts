import { graphvizVersion } from '@viz-js/viz';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const notices = readFileSync('dist/third-party-notices.txt', 'utf8').split(/^-{80}\n\n/m);
const noticeOf = (name) => notices.find((notice) => notice.startsWith(`${name} `));

test('every notice holds the text of a licence', () => {
  expect(notices.filter((notice) => !/permission|licensor/i.test(notice))).toEqual([]);
});

test('so do those of the libraries that ship none', () => {
  expect(noticeOf('@viz-js/viz')).toMatch(/Michael Daines\s+Permission is hereby granted/);
  expect(noticeOf('Expat')).toMatch(/Expat maintainers\s+Permission is hereby granted/);
  expect(noticeOf('Graphviz')).toContain('Eclipse Public License - v 2.0');
  expect(noticeOf('Graphviz')).toContain(`/graphviz-${graphvizVersion}.tar.gz`);
});
