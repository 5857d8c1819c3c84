import { UNIT_ATTRIBUTE } from '../writers/graph-parts.js';
import { AttributedGraph } from './attributed-graph.js';
import { buildStated, buildUnstated } from './direction.js';
import type { ImportedGraph } from './draft.js';
import { checkEdgeCount } from './limits.js';
import { fail, quoted, type Reading } from './messages.js';
import { type Element, IGNORED, type XmlAttributes, XmlDocument } from './xml.js';

interface Default {
  readonly name: string;
  readonly value: string;
  readonly line: number;
}

/** A graph at the top level. The nodes and edges of nested graphs go into it too. */
interface OpenGraph {
  readonly graph: AttributedGraph;
  readonly isArc: boolean[];
  readonly edgeDefaults: readonly Default[];
}

export function readGraphml(text: string, reading: Reading): ImportedGraph[] {
  return new GraphmlDocument(reading).read(text);
}

class GraphmlDocument extends XmlDocument {
  private readonly nameOfKey = new Map<string, string>();
  private readonly edgeDefaults = new Map<string, Default>();
  private keptDefaults?: readonly Default[];
  private readonly graphs: ImportedGraph[] = [];
  private edgeCount = 0;

  constructor(private readonly reading: Reading) {
    super();
  }

  read(text: string): ImportedGraph[] {
    this.walk(text, (name) => this.root(name));
    if (this.graphs.length === 0) fail('the file holds no <graph>');
    return this.graphs;
  }

  private root(name: string): Element {
    if (name !== 'graphml') fail(`this XML is not GraphML: its root is ${quoted(name)}`, this.line);
    return {
      child: (name, attributes) =>
        name === 'key' ? this.key(attributes) : name === 'graph' ? this.topGraph(attributes) : IGNORED,
    };
  }

  private key(attributes: XmlAttributes): Element {
    const id = this.required(attributes, 'id', 'key');
    if (this.graphs.length > 0) fail('a <key> must stand before the graphs', this.line);
    const name = attributes['attr.name'] ?? id;
    this.nameOfKey.set(id, name);
    const isForEdges = /^(edge|all)$/.test(attributes.for ?? 'all');
    if (!isForEdges) return IGNORED;
    const setDefault = (value: string, line: number) =>
      this.edgeDefaults.set(name, { name, value: value.trim(), line });
    return { child: (child) => (child === 'default' ? this.textOf(setDefault) : IGNORED) };
  }

  private topGraph(attributes: XmlAttributes): Element {
    const graph = new AttributedGraph(this.reading);
    const isArc: boolean[] = [];
    const edgeDefaults = (this.keptDefaults ??= [...this.edgeDefaults.values()].filter(({ name }) =>
      graph.keepsEdgeAttribute(name),
    ));
    // Most tools call every graph G.
    graph.name = attributes.id === 'G' ? null : (attributes.id ?? null);
    const directed = this.edgeDefault(attributes);
    const content = this.graphContent({ graph, isArc, edgeDefaults }, directed ?? false);
    const setName = (name: string, value: string) => {
      if (name === 'name') graph.name = value || null;
      if (name === UNIT_ATTRIBUTE) graph.unit = value;
    };
    return {
      child: (name, attributes) => (name === 'data' ? this.data(attributes, setName) : content(name, attributes)),
      close: () => {
        checkEdgeCount((this.edgeCount += isArc.length), this.line);
        graph.checkEndsAreDeclared();
        const draft = graph.toDraft();
        const isStated = directed !== undefined || isArc.includes(true);
        this.graphs.push(isStated ? buildStated(draft, directed ?? false, isArc) : buildUnstated(draft));
      },
    };
  }

  private graphContent(target: OpenGraph, directed: boolean): NonNullable<Element['child']> {
    return (name, attributes) => {
      if (name === 'node') return this.node(target, attributes, directed);
      if (name === 'edge') return this.edge(target, attributes, directed);
      if (name === 'hyperedge') fail('hyperedges are not supported: an edge has two ends', this.line);
      if (name === 'locator') fail('this graph is kept in another file, which is never opened', this.line);
      return IGNORED;
    };
  }

  private node(target: OpenGraph, attributes: XmlAttributes, directed: boolean): Element {
    const node = target.graph.declareNode(this.required(attributes, 'id', 'node'), this.line);
    return this.owner(target, directed, (name, value) => target.graph.setNodeAttribute(node, name, value));
  }

  private edge(target: OpenGraph, attributes: XmlAttributes, directed: boolean): Element {
    const { graph, isArc, edgeDefaults } = target;
    const from = graph.node(this.required(attributes, 'source', 'edge'));
    const edge = graph.addEdge(from, graph.node(this.required(attributes, 'target', 'edge')), this.line);
    const own = attributes.directed;
    if (own !== undefined && !/^(true|false|0|1)$/i.test(own)) {
      fail(`"directed" is true or false, not ${quoted(own)}`, this.line);
    }
    isArc.push(own === undefined ? directed : /^[t1]/i.test(own));
    // Not GraphML, but written by hand often enough that ignoring it would turn weights into 1.
    if (attributes.weight !== undefined) graph.setEdgeAttribute(edge, 'weight', attributes.weight, this.line);

    const given = attributes.weight === undefined ? [] : ['weight'];
    const { child } = this.owner(target, directed, (name, value, line) => {
      if (value.trim() === '' && name === 'weight') fail('the weight is empty', line);
      if (edgeDefaults.some((other) => other.name === name) && !given.includes(name)) given.push(name);
      graph.setEdgeAttribute(edge, name, value.trim(), line);
    });
    const close = () => {
      for (const { name, value, line } of edgeDefaults) {
        if (!given.includes(name)) graph.setEdgeAttribute(edge, name, value, line);
      }
    };
    return { child, close };
  }

  /** A node or an edge: it has data, and may hold a graph. */
  private owner(
    target: OpenGraph,
    directed: boolean,
    set: (name: string, value: string, line: number) => void,
  ): Element {
    return {
      child: (name, attributes) => {
        if (name === 'data') return this.data(attributes, set);
        if (name !== 'graph') return IGNORED;
        this.reading.notes.push({ message: 'nested graphs are read as one; a node that holds a graph stays a vertex' });
        return { child: this.graphContent(target, this.edgeDefault(attributes) ?? directed) };
      },
    };
  }

  private data(attributes: XmlAttributes, set: (name: string, value: string, line: number) => void): Element {
    const id = this.required(attributes, 'key', 'data');
    // yEd keeps the visible text deep inside its drawing instructions.
    const drawing = (name: string): Element =>
      /^(Node|Edge)Label$/.test(name)
        ? this.textOf((value, line) => set('label', value.trim(), line))
        : { child: drawing };
    return this.textOf((value, line) => set(this.nameOfKey.get(id) ?? id, value, line), drawing);
  }

  private edgeDefault({ edgedefault }: XmlAttributes): boolean | undefined {
    if (edgedefault === undefined) return undefined;
    if (/^(un)?directed$/i.test(edgedefault)) return edgedefault.toLowerCase() === 'directed';
    fail(`"edgedefault" is directed or undirected, not ${quoted(edgedefault)}`, this.line);
  }
}
