// Pajek's .net files, and the networks of its .paj projects.
import { AttributedGraph } from './attributed-graph.js';
import { buildMixed, buildWholeMatrix } from './direction.js';
import type { ImportedGraph } from './draft.js';
import { checkDeclaredCount, checkEdgeCount, checkVertexCount, readCount } from './limits.js';
import { linesOf } from './lines.js';
import { fail, quoted, type Reading } from './messages.js';
import { isZero } from './numbers.js';

export function readPajek(text: string, reading: Reading): ImportedGraph[] {
  const graphs: ImportedGraph[] = [];
  let network: Network | undefined;
  let isSkipping = false;
  let [edgeCount, vertexCount] = [0, 0];
  const finish = (line?: number) => {
    if (!network) return;
    const graph = network.build();
    checkEdgeCount((edgeCount += graph.edgeLines.length), line);
    checkVertexCount((vertexCount += graph.named.graph.vertexCount), line);
    graphs.push(graph);
  };
  for (const { content, line } of linesOf(text)) {
    const [, keyword = '', rest = ''] = /^\*(\w+)\s*(.*)/.exec(content) ?? [];
    if (/^network$/i.test(keyword)) {
      finish(line);
      [network, isSkipping] = [new Network(rest.replace(/^"(.*)"$/, '$1') || null, reading), false];
    } else if (/^(partition|vector|permutation|cluster|hierarchy)$/i.test(keyword)) {
      isSkipping = true;
    } else if (!isSkipping && !/^(%|\/\*)/.test(content)) {
      network ??= new Network(null, reading);
      if (keyword) network.open(keyword.toLowerCase(), fieldsOf(rest), line);
      else network.read(fieldsOf(content), line);
    }
  }
  finish();
  if (graphs.length === 0) fail('expected "*Vertices" in a Pajek file');
  return graphs;
}

function fieldsOf(content: string): string[] {
  return Array.from(content.matchAll(/"([^"]*)"|\S+/g), ([whole, inQuotes]) => inQuotes ?? whole);
}

class Network {
  private readonly graph: AttributedGraph;
  private readonly isArc: boolean[] = [];
  private readonly nodeOfLabel = new Map<string, number>();
  private size?: number;
  /** In a network of two modes, how many vertices the first has. */
  private firstMode = 0;
  private section = '';
  private matrix?: { readonly line: number; values: number };
  private hasLists = false;

  constructor(name: string | null, reading: Reading) {
    this.graph = new AttributedGraph(reading);
    this.graph.name = name;
  }

  open(section: string, [count, firstMode]: readonly string[], line: number): void {
    this.closeMatrix();
    this.section = section;
    if (section === 'vertices') {
      if (this.size !== undefined) fail('a network has one "*Vertices"', line);
      checkVertexCount((this.size = readCount(count, 'vertices', line)), line);
      this.firstMode = /^\d+$/.test(firstMode ?? '') && Number(firstMode) < this.size ? Number(firstMode) : 0;
      for (let number = 1; number <= this.size; number++) this.graph.node(String(number));
    } else if (!/^((arcs|edges)(list)?|matrix)$/.test(section)) {
      fail(`the section ${quoted(`*${section}`)} is not supported`, line);
    } else if (this.size === undefined) {
      fail('expected "*Vertices" before the edges', line);
    } else if (section === 'matrix') {
      this.matrix = { line, values: 0 };
    }
  }

  read(fields: readonly string[], line: number): void {
    if (this.size === undefined) fail('expected "*Vertices"', line);
    if (this.matrix) {
      for (const value of fields) this.readCell(this.matrix.values++, value, line);
      return;
    }
    // A line of one of several relations starts with that relation's number.
    const [first = '', second, third] = /^\d+:$/.test(fields[0]) ? fields.slice(1) : fields;
    const from = this.node(first, line);
    if (this.section === 'vertices') {
      this.graph.setNodeAttribute(from, 'label', second ?? '');
      if (second !== undefined) this.nodeOfLabel.set(second, from);
      return;
    }
    this.hasLists = true;
    const isArc = this.section.startsWith('arcs');
    if (this.section.endsWith('list')) {
      for (const end of fields.slice(1)) this.add(from, this.node(end.replace(/^-/, ''), line), isArc, undefined, line);
      return;
    }
    if (second === undefined) fail('expected two vertices; the file may be truncated', line);
    // Instead of a weight, drawing instructions such as `c Blue` may follow.
    const isInstruction = /^[a-z]{1,3}\d?$/i.test(third ?? '') && !/^(nan?|inf)$/i.test(third);
    this.add(from, this.node(second, line), isArc, isInstruction ? undefined : third, line);
  }

  build(): ImportedGraph {
    if (this.size === undefined) fail('expected "*Vertices" in a Pajek file');
    this.closeMatrix();
    const draft = this.graph.toDraft(['label']);
    const isOneMatrix = !this.hasLists && this.isArc.includes(true);
    return isOneMatrix ? buildWholeMatrix(draft) : buildMixed(draft, this.section.startsWith('arcs'), this.isArc);
  }

  private get matrixSize(): readonly [rows: number, columns: number] {
    const { size = 0, firstMode } = this;
    return [firstMode || size, size - firstMode];
  }

  private readCell(index: number, value: string, line: number): void {
    const [rows, columns] = this.matrixSize;
    if (index >= rows * columns) fail(`the matrix has more than ${rows} × ${columns} values`, line);
    if (isZero(value)) return;
    this.add(Math.floor(index / columns), this.firstMode + (index % columns), this.firstMode === 0, value, line);
  }

  private closeMatrix(): void {
    const [rows, columns] = this.matrixSize;
    if (this.matrix) checkDeclaredCount(rows * columns, this.matrix.values, 'values', this.matrix.line);
    this.matrix = undefined;
  }

  private add(from: number, to: number, isArc: boolean, weight: string | undefined, line: number): void {
    const edge = this.graph.addEdge(from, to, line);
    this.isArc.push(isArc);
    if (weight !== undefined) this.graph.setEdgeAttribute(edge, 'weight', weight, line);
  }

  private node(text: string, line: number): number {
    if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= (this.size ?? 0)) return Number(text) - 1;
    return this.nodeOfLabel.get(text) ?? fail(`expected a vertex from 1 to ${this.size}, found ${quoted(text)}`, line);
  }
}
