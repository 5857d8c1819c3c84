import { expect, test } from 'vitest';
import { drawBlocks } from '../../../server/lsp/preview/draw-block.js';

async function drawn(text: string, settings = {}) {
  const [{ html, needsSource }] = await drawBlocks({ texts: [text], settings });
  const lines = [...html.matchAll(/<li[^>]*>(.*?)<\/li>/g)].map(([, line]) =>
    line.replace(/<\/?b>/g, '').replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)),
  );
  return { html, needsSource, lines, pictures: html.split('<svg').length - 1 };
}

test('a block shows what it asks, with the first answer marked', async () => {
  const { html, lines, needsSource } = await drawn(
    'a -- b : 1\nb -- c : 2\na -- c : 9\nshow path a to c\nexpect diameter <= 5',
  );
  expect(lines).toEqual([expect.stringMatching(/^path a to c: 3 /), expect.stringMatching(/^diameter <= 5: ✓ holds/)]);
  expect(/<g class="answer">[^]*/.exec(html)[0].match(/class="edge" data-edge="\d"/g)).toEqual(
    [0, 1].map((edge) => `class="edge" data-edge="${edge}"`),
  );
  expect(needsSource).toBe(false);
});

test('without a question it gets the usual answers, and a fault is always told', async () => {
  expect((await drawn('a -> b : 1\nb -> a : 2')).lines.map((line) => line.replace(/ \(.*/, ''))).toEqual([
    'shortest cycle: 3',
    'diameter: 2',
    'radius: 1',
  ]);
  expect((await drawn('a -> b : 1\nb -> a : -2')).lines).toEqual([expect.stringMatching(/^negative cycle: .*-1/)]);
});

test('each graph, plan and table of rates has its picture', async () => {
  const { pictures, lines } = await drawn(
    'graph { a -- b; show radius }\nplan { a : 2d; a -> b }\nrates { U -> E : 2; E -> U : 0.6 }',
  );
  expect(pictures).toBe(3);
  expect(lines).toEqual(
    [/^radius: 1/, /^finish: 2d/, /^gaining cycle: .*20%/].map((line) => expect.stringMatching(line)),
  );
});

test('an error is told with its line, beside the text', async () => {
  expect(await drawn('a -- b\nb -- c : 3,5')).toMatchObject({
    needsSource: true,
    pictures: 0,
    lines: ['line 2: write 3.5, not 3,5'],
  });
});

test('names stay text, wherever they stand', async () => {
  const name = '"</svg></style><img src=x onerror=alert(1)> [a](b)"';
  const blocks = [
    `graph ${name} { ${name} -- b; show path ${name} to b }`,
    `plan { ${name} : 1d }`,
    `rates { ${name} -> b : 2; b -> ${name} : 2 }`,
    `a; show eccentricity ${name}`,
  ];
  for (const block of blocks) {
    const { html } = await drawn(block);
    expect(html).toContain('&#60;img');
    expect(html).not.toMatch(/<img|<\/?style/);
  }
});

test('a graph too large for a page still has its answers', async () => {
  const chain = Array.from({ length: 700 }, (_, at) => `v${at} -- v${at + 1}\n`).join('');
  const { pictures, html, lines } = await drawn(`${chain}show diameter`);
  expect([pictures, lines]).toEqual([0, [expect.stringMatching(/^diameter: 700/)]]);
  expect(html).toContain('Too large to draw');
});
