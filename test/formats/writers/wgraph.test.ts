import { expect, test } from 'vitest';
import { writeWgraph } from '../../../server/formats/writers/wgraph.js';
import { readWgraph } from '../../../server/model/read-wgraph.js';

test('units and both directions are kept, and a lone name is not taken for an edge', () => {
  const { named } = readWgraph('a-1 <-> b : 1s; b -> c : 1ms; "x-y"').graphs[0].model;
  const text = writeWgraph([named], []);
  expect(text).toBe('digraph {\n  a-1 <-> b : 1000ms\n  b -> c : 1ms\n  "x-y"\n}\n');
  expect(readWgraph(text)).toMatchObject({ problems: [], graphs: [{ model: { named } }] });
});
