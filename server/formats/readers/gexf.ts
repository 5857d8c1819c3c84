// Gephi's format, as at gexf.net.
import { AttributedGraph } from './attributed-graph.js';
import { buildMixed } from './direction.js';
import type { ImportedGraph } from './draft.js';
import { fail, quoted, type Reading } from './messages.js';
import { type Element, parentOf, type XmlAttributes, XmlDocument } from './xml.js';

export function readGexf(text: string, reading: Reading): ImportedGraph[] {
  return [new GexfDocument(reading).read(text)];
}

class GexfDocument extends XmlDocument {
  private readonly graph: AttributedGraph;
  private readonly isArc: boolean[] = [];
  private directed?: boolean;
  private readonly titles = { node: new Map<string, string>(), edge: new Map<string, string>() };
  private readonly edgeDefaults: { title: string; value: string; line: number }[] = [];

  constructor(private readonly reading: Reading) {
    super();
    this.graph = new AttributedGraph(reading);
  }

  read(text: string): ImportedGraph {
    this.walk(text, (name) => {
      if (name !== 'gexf') fail(`this XML is not GEXF: its root is ${quoted(name)}`, this.line);
      return parentOf({ graph: (attributes) => this.topGraph(attributes) });
    });
    if (this.directed === undefined) fail('the file holds no <graph>');
    this.graph.checkEndsAreDeclared();
    return buildMixed(this.graph.toDraft(['label']), this.directed, this.isArc);
  }

  private topGraph({ defaultedgetype = 'undirected', mode, name }: XmlAttributes): Element {
    if (this.directed !== undefined) fail('a GEXF file holds one <graph>', this.line);
    this.directed = this.isDirected(defaultedgetype);
    this.graph.name = name || null;
    if (mode === 'dynamic') {
      this.reading.notes.push({
        message: 'the graph changes over time; read every edge that it ever has, with its last weight',
        line: this.line,
      });
    }
    return parentOf({
      attributes: ({ class: owner }) => parentOf({ attribute: (attributes) => this.declare(owner, attributes) }),
      nodes: () => this.nodes(),
      edges: () => this.edges(),
    });
  }

  private declare(owner: string | undefined, attributes: XmlAttributes): Element | undefined {
    if (owner !== 'node' && owner !== 'edge') return undefined;
    const id = this.required(attributes, 'id', 'attribute');
    const title = attributes.title ?? id;
    this.titles[owner].set(id, title);
    if (owner === 'node' || !this.graph.keepsEdgeAttribute(title)) return undefined;
    const setDefault = (value: string, line: number) => {
      if (this.edgeDefaults.every((other) => other.title !== title))
        this.edgeDefaults.push({ title, value: value.trim(), line });
    };
    return parentOf({ default: () => this.textOf(setDefault) });
  }

  private nodes(): Element {
    const node = (attributes: XmlAttributes) => {
      const node = this.graph.declareNode(this.required(attributes, 'id', 'node'), this.line);
      const set = (title: string, value: string) => this.graph.setNodeAttribute(node, title, value);
      set('label', attributes.label ?? '');
      return parentOf({
        attvalues: () => this.values('node', set),
        nodes: () => this.nodes(),
        edges: () => this.edges(),
      });
    };
    return parentOf({ node });
  }

  private edges(): Element {
    const { graph } = this;
    const edge = (attributes: XmlAttributes) => {
      const from = graph.node(this.required(attributes, 'source', 'edge'));
      const edge = graph.addEdge(from, graph.node(this.required(attributes, 'target', 'edge')), this.line);
      this.isArc.push(attributes.type === undefined ? this.directed === true : this.isDirected(attributes.type));
      const set = (title: string, value: string) => graph.setEdgeAttribute(edge, title, value.trim(), this.line);
      for (const { title, value, line } of this.edgeDefaults) graph.setEdgeAttribute(edge, title, value, line);
      if (attributes.weight !== undefined) set('weight', attributes.weight);
      if (attributes.label !== undefined) set('label', attributes.label);
      return parentOf({ attvalues: () => this.values('edge', set) });
    };
    return parentOf({ edge });
  }

  private values(owner: 'node' | 'edge', set: (title: string, value: string) => void): Element {
    const attvalue = (attributes: XmlAttributes) => {
      // GEXF 1.0 says `id`.
      const id = attributes.id ?? this.required(attributes, 'for', 'attvalue');
      set(this.titles[owner].get(id) ?? id, this.required(attributes, 'value', 'attvalue'));
      return undefined;
    };
    return parentOf({ attvalue });
  }

  private isDirected(type: string): boolean {
    if (/^(directed|undirected|mutual)$/i.test(type)) return type.toLowerCase() === 'directed';
    fail(`an edge is directed, undirected or mutual, not ${quoted(type)}`, this.line);
  }
}
