import { instance } from '@viz-js/viz';
import { expect, test } from 'vitest';
import { clearance } from '../../server/picture/geometry.js';
import { layOut } from '../../server/picture/layout.js';

const viz = await instance();

function draw(edges, before = undefined) {
  const pairs = edges.split(' ').map((edge) => edge.split('-'));
  const names = [...new Set(pairs.flat())];
  const figure = {
    title: '',
    directed: false,
    weighted: false,
    vertices: names.map((name, id) => ({ id, name })),
    edges: pairs.map(([from, to], id) => ({ id, from: names.indexOf(from), to: names.indexOf(to), weight: '1' })),
  };
  const drawing = layOut(viz, figure, { aspect: 1.5, before });
  const places = Object.fromEntries(drawing.vertices.map(({ x, y }, at) => [names[at], { x, y }]));
  return { ...drawing, places };
}

const RING = 'a-b b-c c-d d-e e-f f-a';
const ring = draw(RING);

test.each([`${RING} a-d`, `x-c ${RING}`, 'c-d d-e e-f f-a a-b'])('%s keeps every place of the ring', (edges) => {
  expect(draw(edges, ring).places).toMatchObject(ring.places);
  expect(draw(edges).places).not.toMatchObject(ring.places);
});

test('a new vertex covers no other', () => {
  const { vertices } = draw(`${RING} x-a x-d y-a y-d`, draw(`${RING} x-a x-d`, ring));
  for (const [at, a] of vertices.entries())
    for (const b of vertices.slice(0, at))
      expect(Math.abs(a.x - b.x) >= (a.width + b.width) / 2 || Math.abs(a.y - b.y) >= (a.height + b.height) / 2).toBe(
        true,
      );
});

test('a vertex keeps its place under a new name, and after a time away', () => {
  expect(draw(RING.replaceAll('c', 'cc'), ring).places.cc).toEqual(ring.places.c);
  expect(draw(RING, draw('a-b b-c c-d d-e', ring)).places).toEqual(ring.places);
});

test('a graph that has changed much is laid out afresh', () => {
  const edges = `${RING} g-a h-b i-c j-d k-e l-f`;
  expect(draw(edges, ring).places).toEqual(draw(edges).places);
});

test('routed edges still reach a vertex whose label has shrunk', () => {
  const edges = ['01', '12', '23', '30', '10', '03', '32'].map(([from, to], id) => ({
    id,
    from: +from,
    to: +to,
    weight: '2',
  }));
  const figureWith = (stop) => ({
    title: '',
    directed: true,
    weighted: true,
    vertices: [...'abcd'].map((plainName, id) => ({ id, name: stop + plainName, plainName })),
    edges,
  });
  const before = layOut(viz, figureWith('1,000 → 150,666.30 '), { aspect: 1 });
  const after = layOut(viz, figureWith(''), { aspect: 1, before });
  expect(after.memory.places).toEqual(before.memory.places);
  after.edges.forEach(({ curve, tip }, at) => {
    expect(clearance(curve[0], after.vertices[edges[at].from])).toBeLessThan(1);
    expect(clearance(tip, after.vertices[edges[at].to])).toBeLessThan(1);
  });
});
