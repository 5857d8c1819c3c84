// The grammar of graphviz.org/doc/info/lang.html. The tests hold this parser against Graphviz itself.
import { counted } from '../../graph/text.js';
import { UNIT_ATTRIBUTE } from '../writers/graph-parts.js';
import { AttributedGraph } from './attributed-graph.js';
import { isSameName } from './column-names.js';
import { buildMixed, buildStated } from './direction.js';
import { DotLexer } from './dot-lexer.js';
import type { ImportedGraph } from './draft.js';
import { checkEdgeCount, checkNesting } from './limits.js';
import { fail, type Reading } from './messages.js';
import { yesOrNo } from './options.js';

interface Setting {
  readonly value: string;
  readonly line: number;
}
type Settings = Map<string, Setting>;

/** A named subgraph can be opened again, and still has its nodes and defaults. */
interface Subgraph {
  readonly nodes: Set<number>;
  readonly edgeDefaults: Settings;
  readonly children: Map<string, Subgraph>;
}

/** One pair of braces. */
interface Scope {
  readonly subgraph: Subgraph;
  readonly mentioned: Set<number>;
  /** With those inherited. */
  readonly edgeDefaults: Settings;
  readonly depth: number;
}

/** Graphviz's own edge attributes that can look like numbers but only say how to draw. */
const FOR_DRAWING =
  /^(arrowsize|(fill|font|labelfont)?color|colorscheme|constraint|(label)?fontsize|labelangle|labeldistance|layer|minlen|penwidth|pos|(head_|tail_|x)?lp|(head|tail)port|same(head|tail)|showboxes|_\w+_)$/;

export function readDot(text: string, reading: Reading): ImportedGraph[] {
  const lexer = new DotLexer(text);
  const graphs = [];
  let edgeCount = 0;
  do {
    const graph = new DotGraph(lexer, reading).read();
    checkEdgeCount((edgeCount += graph.edgeLines.length), lexer.line);
    graphs.push(graph);
    lexer.accept(';');
  } while (!lexer.at('end'));
  return graphs;
}

class DotGraph {
  private readonly graph: AttributedGraph;
  private strict = false;
  private directed = false;
  /** The edges that a later statement can name again: all in a strict graph, otherwise those with a `key`. */
  private readonly edgeOfIdentity = new Map<string, number>();
  private edgeMentions = 0;
  /** By edge, where it has the attribute. */
  private readonly dirs = new Map<number, Setting>();

  constructor(
    private readonly lexer: DotLexer,
    private readonly reading: Reading,
  ) {
    this.graph = new AttributedGraph(reading);
  }

  read(): ImportedGraph {
    const { lexer, graph } = this;
    this.strict = lexer.accept('strict');
    this.directed = lexer.accept('digraph');
    if (!this.directed) lexer.expect('graph', '"graph" or "digraph"');
    if (lexer.at('id')) graph.name = asDrawn(lexer.expectId('a name')) || null;
    this.body({ subgraph: newSubgraph(), mentioned: new Set(), edgeDefaults: new Map(), depth: 0 });
    const isArc = this.applyDirs();
    // igraph numbers its nodes, and gives their names as an attribute.
    const draft = graph.toDraft(['name'], asDrawn);
    return isArc ? buildMixed(draft, this.directed, isArc) : buildStated(draft, this.directed);
  }

  /** Turns the edges as `dir` draws them. Returns by edge whether it has one arrowhead, unless `dir` changes nothing. */
  private applyDirs(): boolean[] | undefined {
    const { options, notes } = this.reading;
    const usual = this.directed ? /^(forward|)$/ : /^(none|both|)$/;
    const unusual = [...this.dirs].filter(
      ([, { value }]) => !usual.test(value) && /^(forward|back|none|both)$/.test(value),
    );
    if (unusual.length === 0 || options.dir === false) return undefined;
    const isArc = this.graph.from.map(() => this.directed);
    for (const [edge, { value }] of unusual) {
      isArc[edge] = value === 'forward' || value === 'back';
      if (value === 'back') this.graph.reverse(edge);
    }
    if (options.dir === undefined) {
      const labels = { yes: 'The direction of an edge', no: 'Only how an edge is drawn' };
      notes.push({
        message: `took the direction of ${counted(unusual.length, 'edge')} from "dir"`,
        line: unusual[0][1].line,
        question: yesOrNo('dir', 'What does "dir" give?', labels, true),
      });
    }
    return isArc;
  }

  private body(scope: Scope): void {
    checkNesting(scope.depth, this.lexer.line);
    this.lexer.expect('{');
    while (!this.lexer.accept('}')) if (!this.lexer.accept(';')) this.statement(scope);
  }

  private statement(scope: Scope): void {
    const { lexer } = this;
    const { kind, text } = lexer;
    if (lexer.accept('graph') || lexer.accept('node') || lexer.accept('edge')) {
      if (!lexer.at('[')) lexer.unexpected(`"[" after ${text} (as a name, this keyword needs double quotes)`);
      const settings = this.settings();
      if (kind === 'edge') this.setEdgeDefaults(scope, settings);
      if (kind === 'graph') this.graph.unit ??= settings.get(UNIT_ATTRIBUTE)?.value;
    } else if (lexer.at('id')) {
      const id = lexer.expectId('a name');
      if (!lexer.accept('=')) return this.nodesOrEdges(scope, this.nodeList(scope, id));
      const value = lexer.expectId('a value after "="');
      if (id === UNIT_ATTRIBUTE) this.graph.unit = value;
    } else if (lexer.at('subgraph') || lexer.at('{')) {
      this.nodesOrEdges(scope, this.subgraph(scope));
    } else {
      lexer.unexpected('a statement or "}"');
    }
  }

  private setEdgeDefaults(scope: Scope, settings: Settings): void {
    for (const [name, setting] of this.edgeSettings(settings)) {
      scope.edgeDefaults.set(name, setting);
      scope.subgraph.edgeDefaults.set(name, setting);
    }
  }

  private nodesOrEdges(scope: Scope, first: number[] | Set<number>): void {
    const { lexer } = this;
    const ends = [first];
    const lines = [];
    const arrow = this.directed ? '->' : '--';
    while (lexer.at('--') || lexer.at('->')) {
      if (!lexer.at(arrow))
        fail(`a ${this.directed ? 'digraph' : 'graph'} takes ${arrow}, not ${lexer.kind}`, lexer.line);
      checkEdgeCount(lines.push(lexer.line), lexer.line);
      lexer.accept(arrow);
      const isSubgraph = lexer.at('subgraph') || lexer.at('{');
      ends.push(isSubgraph ? this.subgraph(scope) : this.nodeList(scope, lexer.expectId(`a vertex after ${arrow}`)));
    }
    const settings = this.settings();
    if (lines.length === 0 && Array.isArray(first)) {
      for (const [name, { value }] of settings) {
        // A label with \N stands for the id.
        if (value === '\\N' || !this.graph.keepsNodeAttribute(name)) continue;
        for (const node of first) this.graph.setNodeAttribute(node, name, asDrawn(value));
      }
    }
    if (lines.length === 0) return;

    const [key, own] = [settings.get('key')?.value, this.edgeSettings(settings)];
    lines.forEach((line, link) => {
      if (sizeOf(ends[link]) === 0 || sizeOf(ends[link + 1]) === 0) return;
      checkEdgeCount((this.edgeMentions += sizeOf(ends[link]) * sizeOf(ends[link + 1])), line);
      const heads = inOrder(ends[link + 1]);
      for (const tail of inOrder(ends[link])) {
        for (const head of heads) this.apply(this.edge(scope, tail, head, key, line), own);
      }
    });
  }

  private edge(scope: Scope, tail: number, head: number, key: string | undefined, line: number): number {
    let identity;
    if (this.strict || key !== undefined) {
      const pair = this.directed || tail < head ? `${tail} ${head}` : `${head} ${tail}`;
      identity = this.strict ? pair : `${pair} ${key}`;
      const known = this.edgeOfIdentity.get(identity);
      if (known !== undefined) return known;
    }
    const edge = this.graph.addEdge(tail, head, line);
    if (identity !== undefined) this.edgeOfIdentity.set(identity, edge);
    this.apply(edge, scope.edgeDefaults);
    return edge;
  }

  private apply(edge: number, settings: Settings): void {
    for (const [name, setting] of settings) {
      if (name === 'dir') this.dirs.set(edge, setting);
      else this.graph.setEdgeAttribute(edge, name, setting.value, setting.line);
    }
  }

  /** Removes the settings that are neither a direction nor could be a weight. */
  private edgeSettings(settings: Settings): Settings {
    for (const name of settings.keys()) {
      const isForDrawing = FOR_DRAWING.test(name) && !isSameName(name, this.reading.options.weight ?? '');
      if (name !== 'dir' && (isForDrawing || !this.graph.keepsEdgeAttribute(name))) settings.delete(name);
    }
    return settings;
  }

  /** `a`, `a:port:n`, or `a, b`, which Graphviz accepts beyond its grammar. */
  private nodeList(scope: Scope, firstId: string): number[] {
    const { lexer } = this;
    const nodes = [];
    for (let id = firstId; ; id = lexer.expectId('a vertex after ","')) {
      const node = this.graph.node(id);
      nodes.push(node);
      if (scope.depth > 0) scope.mentioned.add(node);
      if (lexer.accept(':')) lexer.expectId('a port after ":"');
      if (lexer.accept(':')) lexer.expectId('a compass point after ":"');
      if (!lexer.accept(',')) return nodes;
    }
  }

  private subgraph(parent: Scope): Set<number> {
    const { lexer } = this;
    const name = lexer.accept('subgraph') && lexer.at('id') ? lexer.expectId('a name') : undefined;
    const subgraph = (name === undefined ? undefined : parent.subgraph.children.get(name)) ?? newSubgraph();
    if (name !== undefined) parent.subgraph.children.set(name, subgraph);
    const edgeDefaults = new Map([...parent.edgeDefaults, ...subgraph.edgeDefaults]);
    const mentioned = new Set<number>();
    this.body({ subgraph, mentioned, edgeDefaults, depth: parent.depth + 1 });
    for (const node of mentioned) {
      subgraph.nodes.add(node);
      if (parent.depth > 0) parent.mentioned.add(node);
    }
    return subgraph.nodes;
  }

  private settings(): Settings {
    const { lexer } = this;
    const settings: Settings = new Map();
    while (lexer.accept('[')) {
      while (!lexer.accept(']')) {
        const name = lexer.expectId('an attribute or "]"');
        lexer.expect('=', '"=" after an attribute (a value with a comma or a space needs double quotes)');
        const { line } = lexer;
        settings.set(name, { value: lexer.expectId('a value after "="'), line });
        if (!lexer.accept(',')) lexer.accept(';');
      }
    }
    return settings;
  }
}

function newSubgraph(): Subgraph {
  return { nodes: new Set(), edgeDefaults: new Map(), children: new Map() };
}

function sizeOf(end: number[] | Set<number>): number {
  return Array.isArray(end) ? end.length : end.size;
}

/** Graphviz takes the nodes of a subgraph in the order in which the whole graph first mentions them. */
function inOrder(end: number[] | Set<number>): number[] {
  return Array.isArray(end) ? end : [...end].sort((a, b) => a - b);
}

/** The name as Graphviz draws it. */
function asDrawn(id: string): string {
  return id.replaceAll('\\\\', '\\');
}
