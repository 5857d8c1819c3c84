import { instance } from '@viz-js/viz';
import fc from 'fast-check';
import sax from 'sax';
import { expect, test } from 'vitest';
import { figureOf } from '../../server/picture/figure.js';
import { clearance, distance, overlap } from '../../server/picture/geometry.js';
import { layOut } from '../../server/picture/layout.js';
import { drawSvg, TooLargeToDraw } from '../../server/picture/svg.js';
import { parseDecimal } from '../../server/graph/decimal.js';
import { GraphBuilder } from '../../server/graph/graph-builder.js';

const viz = await instance();

function named(names, edges, directed = false, title = null) {
  const builder = new GraphBuilder();
  for (const name of names) builder.vertex(String(name));
  for (const [from, to, weight = 1] of edges) builder.addEdge(from, to, parseDecimal(String(weight)));
  return builder.build(title, directed).named;
}

/** Fails on anything but well-formed XML. */
function parse(svg) {
  const [tags, texts] = [new Set(), []];
  const parser = sax.parser(true);
  parser.onopentag = ({ name }) => tags.add(name);
  parser.ontext = (text) => parser.tag?.name === 'text' && text.trim() && texts.push(text);
  parser.write(svg).close();
  return { tags: [...tags].sort(), texts };
}

const range = (count) => [...Array(count).keys()];

test.each([false, true])('names stay text (directed: %s)', async (directed) => {
  const names = ['<img src=x onerror=y>', '"]; a -> b [x="', 'back\\N\\', '&amp;]]>', 'bell\x07\n', '\uFFFF'];
  const { svg } = await drawSvg(named(names, [[0, 1, -2.5]], directed, '</title><script>'));
  expect(parse(svg)).toEqual({
    tags: ['g', 'path', 'rect', 'style', 'svg', 'text', 'title'],
    texts: ['−2.5', ...names.slice(0, 4), 'bell<U+0007><U+000A>', '\uFFFD'],
  });
});

test('in every layout, vertices lie apart and each edge has its own line between its ends', () => {
  const graphs = fc.integer({ min: 1, max: 12 }).chain((count) => {
    const edge = fc.tuple(fc.nat(count - 1), fc.nat(count - 1), fc.integer({ min: -99, max: 99 }));
    return fc.tuple(fc.constant(count), fc.array(edge, { maxLength: 20 }), fc.boolean());
  });
  const layouts = fc.constantFrom('layers', 'springs', 'circle', 'radial');
  const property = fc.property(graphs, layouts, ([count, edges, directed], layout) => {
    const names = range(count).map((at) => 'v'.repeat(at) + at);
    const drawing = layOut(viz, figureOf(named(names, edges, directed)), { layout, aspect: 1 });
    const boxes = drawing.vertices;
    expect(boxes.some((a) => boxes.some((b) => a !== b && overlap(a, b)))).toBe(false);
    drawing.edges.forEach(({ curve, tip }, at) => {
      expect(Math.abs(clearance(curve[0], boxes[edges[at][0]]))).toBeLessThan(3);
      expect(Math.abs(clearance(tip ?? curve.at(-1), boxes[edges[at][1]]))).toBeLessThan(3);
    });
    expect(new Set(drawing.edges.map(({ curve }) => JSON.stringify(curve))).size).toBe(edges.length);
  });
  fc.assert(property, { numRuns: 150 });
});

test('a layout turns to match the one that it replaces', () => {
  const figure = figureOf(
    named('abcde', [
      [0, 1],
      [1, 2],
      [2, 0],
      [2, 3],
      [3, 4],
    ]),
  );
  const first = layOut(viz, figure, { aspect: 2 }).vertices;
  const earlier = new Map(first.map(({ x, y }, at) => ['abcde'[at], { x: y, y: x }]));
  const second = layOut(viz, figure, { aspect: 2, earlier }).vertices;
  second.forEach(({ x, y }, at) => {
    expect(x - second[0].x).toBeCloseTo(first[at].y - first[0].y, 0);
    expect(y - second[0].y).toBeCloseTo(first[at].x - first[0].x, 0);
  });
});

test('a long path is folded into the frame, with its neighbours still close', () => {
  const path = named(
    range(100),
    range(99).map((at) => [at, at + 1, 2]),
  );
  const { bounds, vertices } = layOut(viz, figureOf(path), { aspect: 1 });
  expect(Math.max(bounds.width, bounds.height)).toBeLessThan(1600);
  expect(Math.max(...range(99).map((at) => distance(vertices[at], vertices[at + 1])))).toBeLessThan(160);
});

test('what is left out is noted', async () => {
  const clique = named(
    range(30),
    range(30).flatMap((a) => range(a).map((b) => [a, b, a + b])),
  );
  expect((await drawSvg(clique)).notes).toEqual([expect.stringContaining('no room for 435 weights')]);
  const { layout, notes } = layOut(viz, figureOf(clique), { layout: 'layers', aspect: 1 });
  expect([layout, notes[0]]).toEqual(['springs', expect.stringContaining('at most 250 vertices and 300 edges')]);
});

test('draws nothing, a large graph, and no more than its limit', async () => {
  expect(parse((await drawSvg(named([], []))).svg).texts).toEqual([]);
  const tree = named(
    range(600),
    range(599).map((at) => [at >> 1, at + 1]),
  );
  expect(parse((await drawSvg(tree)).svg).texts).toHaveLength(600);
  await expect(drawSvg(named(range(10_001), []))).rejects.toThrow(TooLargeToDraw);
});
