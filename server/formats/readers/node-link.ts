// JSON with a list of nodes and a list of links, as NetworkX, D3, graphology, Cytoscape and vis.js write it.
import { AttributedGraph } from './attributed-graph.js';
import { buildMixed, buildUnstated } from './direction.js';
import type { ImportedGraph } from './draft.js';
import { type Json, JsonObject, parseJson } from './json-tree.js';
import { checkEdgeCount } from './limits.js';
import { fail, type Reading } from './messages.js';

/** Where the tools keep an element's own attributes. */
const NESTED = ['data', 'attributes', 'metadata', 'properties'];
const END_KEYS = [
  ['source', 'target'],
  ['from', 'to'],
  ['src', 'dst'],
] as const;
/** What D3's simulation and Cytoscape add, which measures no edge. */
const BOOKKEEPING = /^(id|key|index|SUID|source|target|from|to|src|dst)$/;

export function readNodeLink(text: string, reading: Reading): ImportedGraph[] {
  const root = parseJson(text);
  const several = member(root, 'graphs');
  const graphs = (Array.isArray(several) && several.length > 0 ? several : [root]).map((each) =>
    readOne(each, reading),
  );
  checkEdgeCount(graphs.reduce((count, { edgeLines }) => count + edgeLines.length, 0));
  return graphs;
}

function readOne(root: Json, reading: Reading): ImportedGraph {
  const top =
    [root, member(root, 'graph')].find((value) =>
      ['links', 'edges', 'elements'].some((key) => isList(member(value, key))),
    ) ?? root;
  const { nodes, links } = elementsOf(top);
  const graph = new AttributedGraph(reading);
  const name = [member(top, 'graph'), member(top, 'attributes'), member(top, 'data'), top].map((owner) =>
    member(owner, 'name'),
  );
  graph.name = name.find((value) => typeof value === 'string') || null;

  const ids = declareNodes(nodes, graph);
  const stated = directionOf(top);
  const isArc = links.map((link) => {
    const fields = fieldsOf(link);
    const [from, to] = endsOf(fields, link.line).map((end) =>
      graph.node(!graph.hasNode(end) && ids.byPlace ? (ids.byPlace[Number(end)] ?? end) : end),
    );
    const edge = graph.addEdge(from, to, link.line);
    for (const [key, value] of fields) {
      if (typeof value === 'string' && !BOOKKEEPING.test(key)) graph.setEdgeAttribute(edge, key, value, link.line);
      else if (key === 'weight') fail('the weight is not a number', link.line);
    }
    const [directed, undirected] = [fields.get('directed'), fields.get('undirected')];
    return typeof directed === 'boolean' ? directed : typeof undirected === 'boolean' ? !undirected : stated;
  });
  graph.checkEndsAreDeclared();
  const draft = graph.toDraft(ids.areOwn ? [] : ['name', 'label']);
  if (stated === undefined && isArc.every((own) => own === undefined)) return buildUnstated(draft);
  const isRestDirected = !isArc.includes(true);
  return buildMixed(
    draft,
    stated ?? false,
    isArc.map((own) => own ?? isRestDirected),
  );
}

function member(value: Json | undefined, key: string): Json | undefined {
  return value instanceof JsonObject ? value.get(key) : undefined;
}

function isList(value: Json | undefined): boolean {
  return Array.isArray(value) || value instanceof JsonObject;
}

function elementsOf(top: Json): { nodes: Json[]; links: JsonObject[] } {
  if (member(top, 'adjacency'))
    fail("NetworkX's adjacency JSON is not supported; write it with node_link_data instead");
  if (member(top, 'type') === 'FeatureCollection') fail('GeoJSON is not supported; export the edges as CSV instead');
  const elements = member(top, 'elements') ?? top;
  const isLink = (element: Json) =>
    element instanceof JsonObject && END_KEYS.some((keys) => keys.every((key) => fieldsOf(element).has(key)));
  const [nodes, links] = Array.isArray(elements)
    ? [elements.filter((element) => !isLink(element)), elements.some(isLink) ? elements.filter(isLink) : undefined]
    : [
        member(elements, 'nodes') ?? member(elements, 'vertices'),
        member(elements, 'links') ?? member(elements, 'edges') ?? (elements === top ? undefined : []),
      ];
  if (!Array.isArray(links))
    fail('this JSON is not a graph: expected "nodes", and "links" or "edges" with a "source" and a "target" each');
  const objects = links.map((link) => linkOfTuple(link, top)).filter((link) => link instanceof JsonObject);
  if (objects.length < links.length) fail('expected each link to be an object with a "source" and a "target"');
  if (!(nodes instanceof JsonObject)) return { nodes: Array.isArray(nodes) ? nodes : [], links: objects };
  // The JSON Graph Format has its nodes by id.
  return {
    nodes: [...nodes].map(([id, node]) => (node instanceof JsonObject ? node.set('id', id) : id)),
    links: objects,
  };
}

/** `["a", "b", 3]`, or `["a", "b", { "weight": 3 }]` as NetworkX lists its edges. */
function linkOfTuple(link: Json, top: Json): Json {
  if (!Array.isArray(link) || link.length < 2 || link.length > 3) return link;
  const [source, target, rest] = link;
  const object = rest instanceof JsonObject ? rest : new JsonObject(top instanceof JsonObject ? top.line : 1);
  if (link.length === 3 && object !== rest) object.set('weight', rest);
  return object.set('source', source).set('target', target);
}

function fieldsOf(element: JsonObject): ReadonlyMap<string, Json> {
  const nested = NESTED.map((key) => element.get(key)).filter((value) => value instanceof JsonObject);
  return nested.length === 0 ? element : new Map([...nested, element].flatMap((fields) => [...fields]));
}

/** Older D3 and NetworkX give an end as the node's place in the list, which is plain unless ids are numbers too. */
function declareNodes(
  nodes: readonly Json[],
  graph: AttributedGraph,
): { areOwn: boolean; byPlace?: readonly string[] } {
  let areOwn = true;
  const ids = nodes.map((node, place) => {
    const fields = node instanceof JsonObject ? fieldsOf(node) : new Map([['id', node]]);
    const own = idOf(member(node, 'key') ?? fields.get('id'));
    const name = idOf(fields.get('name'));
    // Cytoscape's desktop program numbers the nodes itself.
    areOwn &&= own !== undefined && !fields.has('SUID');
    const id = own ?? (name === undefined || graph.hasNode(name) || /^\d+$/.test(name) ? String(place) : name);
    const declared = graph.declareNode(id, node instanceof JsonObject ? node.line : 1);
    for (const [key, value] of fields) if (typeof value === 'string') graph.setNodeAttribute(declared, key, value);
    return id;
  });
  return { areOwn, byPlace: ids.every((id, place) => !/^\d+$/.test(id) || id === String(place)) ? ids : undefined };
}

function endsOf(fields: ReadonlyMap<string, Json>, line: number): string[] {
  const keys = END_KEYS.find(([source]) => fields.has(source)) ?? END_KEYS[0];
  return keys.map((key) => idOf(fields.get(key)) ?? fail(`this link has no "${key}"`, line));
}

/** NetworkX writes a tuple as an array, and D3's simulation puts the node itself in the place of its id. */
function idOf(value: Json | undefined): string | undefined {
  if (value instanceof JsonObject) return idOf(value.get('id') ?? value.get('name') ?? value.get('index'));
  if (Array.isArray(value)) return `(${value.map(idOf).join(', ')})`;
  return value === null || value === undefined ? undefined : String(value);
}

function directionOf(top: Json): boolean | undefined {
  const directed = member(top, 'directed');
  if (typeof directed === 'boolean') return directed;
  // In graphology's "mixed" graphs, an edge is directed unless it says otherwise.
  const type = member(member(top, 'options'), 'type');
  return typeof type === 'string' ? type !== 'undirected' : undefined;
}
