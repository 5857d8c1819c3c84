import { expect, test } from 'vitest';
import { reading } from './support.js';

const { graph, notes, refusal } = reading('graph.xml');

const WEIGHT = '<key id="w" for="edge" attr.name="weight" attr.type="double"/>';
const NODES = '<node id="a"/><node id="b"/>';
const file = (content: string, keys = WEIGHT) =>
  `<graphml>${keys}\n<graph edgedefault="undirected">\n${content}</graph></graphml>`;
const edge = (content = '', attributes = '') => `<edge source="a" target="b" ${attributes}>${content}</edge>`;

test('keys of one name and several types are one attribute, with its default', async () => {
  const keys = `${WEIGHT}<key id="i" attr.name="weight" attr.type="long"><default>7</default></key>`;
  const edges = edge('<data key="w"> 1.5\n</data>') + edge('<data key="i"><![CDATA[2]]></data>') + edge();
  expect(await graph(file(edges + NODES, keys))).toBe('a--b:1.5, a--b:2, a--b:7');
});

test("a node's weight is not an edge's", async () => {
  const keys = '<key id="n" for="node" attr.name="weight"><default>7</default></key>';
  expect(await graph(file(NODES + edge(), keys))).toBe('a--b:1');
});

test('ids name the vertices, unless an attribute is chosen', async () => {
  const text = file(`<node id="a"><data key="name">R&amp;D &#233;</data></node><node id="b"/>${edge()}`);
  expect(await notes(text)).toMatch('named the vertices by their ids');
  expect(await graph(text, { names: 'name' })).toBe('R&D é--b:1');
});

test("yEd's labels are found inside its drawing", async () => {
  const label = '<data key="d9"><y:PolyLineEdge><y:EdgeLabel>4<y:LabelModel/></y:EdgeLabel></y:PolyLineEdge></data>';
  expect(await graph(file(NODES + edge(label)))).toBe('a--b:4');
});

test('nested graphs are flattened, and an edge may have its own direction', async () => {
  expect(await graph(file(`<node id="g"><graph>${NODES}${edge()}</graph></node>`))).toBe('a--b:1, g');
  expect(await graph(file(NODES + edge('', 'directed="true"')))).toBe('a->b:1');
  expect(await refusal(file(NODES + edge() + edge('', 'directed="true"')))).toMatch('mixes directed and undirected');
});

test('a document type is never fetched', async () => {
  expect(await graph(`<!DOCTYPE graphml SYSTEM "graphml.dtd">${file(NODES)}`)).toBe('a, b');
});

test.each([
  [`<!DOCTYPE g [<!ENTITY x SYSTEM "other.txt">]>${file('<node id="&x;"/>')}`, '1: the file declares XML entities'],
  [
    `<!DOCTYPE g [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]>${file('<node id="&b;"/>')}`,
    '1: the file declares XML entities',
  ],
  [file('<node id="&x;"/>'), '3: the XML is malformed: Invalid character entity'],
  [file('<x>'.repeat(100_000)), '3: the file is nested deeper than the limit'],
  [file(NODES).slice(0, -12), '3: the file ends inside an element'],
  [file(NODES + edge('\n<data key="w">NaN</data>')), '4: the weight "NaN" is not a number'],
  [file(NODES + edge('<data key="w"/>')), '3: the weight is empty'],
  [file(`<node id="a"/>\n${edge()}`), `4: this edge ends at "b", which is no node's id`],
  [file(NODES + NODES), '3: two nodes have the id "a"'],
  [file('<edge source="a"/>'), '3: this <edge> has no target'],
  [file('<hyperedge/>'), '3: hyperedges are not supported'],
  [file('<locator/>'), '3: this graph is kept in another file'],
  ['<?xml version="1.0"?><feed/>', '1: this XML is not GraphML'],
  ['<graphml/>', '-: the file holds no <graph>'],
])('refusal %#', async (text, message) => {
  expect(await refusal(text)).toMatch(message);
});
