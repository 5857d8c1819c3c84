// Himsolt's Graph Modelling Language: nested lists of keys and values.
import sax from 'sax';
import { AttributedGraph } from './attributed-graph.js';
import { buildStated } from './direction.js';
import type { ImportedGraph } from './draft.js';
import { checkEdgeCount, checkNesting } from './limits.js';
import { LineCounter } from './lines.js';
import { fail, quoted, type Reading } from './messages.js';

interface Entry {
  readonly key: string;
  /** Absent for a list, which the visitor must read or skip next. */
  readonly value?: string;
  readonly line: number;
}

export function readGml(text: string, reading: Reading): ImportedGraph[] {
  const lists = new GmlLists(text);
  const graphs: ImportedGraph[] = [];
  let edgeCount = 0;
  lists.read(({ key, value, line }) => {
    if (value !== undefined) return;
    if (key.toLowerCase() !== 'graph') return lists.skip();
    const graph = readGraph(lists, reading);
    checkEdgeCount((edgeCount += graph.edgeLines.length), line);
    graphs.push(graph);
  });
  if (graphs.length === 0) fail('expected "graph [" in a GML file');
  return graphs;
}

function readGraph(lists: GmlLists, reading: Reading): ImportedGraph {
  const graph = new AttributedGraph(reading);
  let directed = false;
  lists.read(({ key: written, value, line }) => {
    const key = written.toLowerCase();
    if (value === undefined) {
      if (key === 'node') readNode(graph, lists.values(), line);
      else if (key === 'edge') readEdge(graph, lists.values(), line);
      else lists.skip();
    } else if (key === 'directed') {
      if (value !== '0' && value !== '1') fail(`"directed" is 0 or 1, not ${quoted(value)}`, line);
      directed = value === '1';
    } else if (key === 'name' || key === 'label') {
      graph.name ??= value || null;
    }
  });
  graph.checkEndsAreDeclared();
  return buildStated(graph.toDraft(['label', 'name']), directed);
}

function readNode(graph: AttributedGraph, entries: Required<Entry>[], line: number): void {
  // No edge can end at a node without an id, but it is a vertex all the same.
  const valueOf = (key: string) => entries.find((entry) => entry.key.toLowerCase() === key)?.value;
  const name = valueOf('label') ?? valueOf('name');
  const id = valueOf('id') === undefined ? (name ?? `node on line ${line}`) : takeId(entries, 'id', 'node', line);
  const node = graph.declareNode(id, line);
  for (const { key, value } of entries) graph.setNodeAttribute(node, key, value);
}

function readEdge(graph: AttributedGraph, entries: Required<Entry>[], line: number): void {
  const from = graph.node(takeId(entries, 'source', 'edge', line));
  const edge = graph.addEdge(from, graph.node(takeId(entries, 'target', 'edge', line)), line);
  for (const entry of entries) graph.setEdgeAttribute(edge, entry.key, entry.value, entry.line);
}

function takeId(entries: Required<Entry>[], key: string, owner: string, line: number): string {
  const index = entries.findIndex((entry) => entry.key.toLowerCase() === key);
  if (index < 0) fail(`this ${owner} has no ${key}`, line);
  return entries.splice(index, 1)[0].value;
}

/** A comment, a bracket, a string that may lack its end, or a word. */
const TOKEN = /#[^\n]*|[[\]]|"[^"]*"?|“[^”\n]*”|[^\s[\]"]+/g;
const KEY = /^[\p{L}_]/u;

class GmlLists {
  private readonly tokens = new RegExp(TOKEN);
  private readonly lines: LineCounter;
  private line = 1;
  private depth = 0;

  constructor(private readonly text: string) {
    this.lines = new LineCounter(text);
  }

  /** Visits the entries up to the end of the list that was just opened, or of the file. */
  read(visit: (entry: Entry) => void): void {
    checkNesting(this.depth, this.line);
    const isFile = this.depth++ === 0;
    for (let key = this.next(); key !== (isFile ? undefined : ']'); key = this.next()) {
      if (key === undefined) fail('expected "]", but the file ends; it seems truncated', this.line);
      if (!KEY.test(key)) fail(`expected a key, found ${quoted(key)}`, this.line);
      const token = this.next();
      if (token === undefined || token === ']') fail(`expected a value after ${quoted(key)}`, this.line);
      visit({ key, value: token === '[' ? undefined : this.valueOf(token), line: this.line });
    }
    this.depth--;
  }

  skip(): void {
    this.values();
  }

  /** The entries of the list that are not lists themselves. */
  values(): Required<Entry>[] {
    const entries: Required<Entry>[] = [];
    this.read(({ key, value, line }) => {
      if (value !== undefined) entries.push({ key, value, line });
      else if (key.toLowerCase() === 'weight') fail('the weight is a list, not a number', line);
      else this.skip();
    });
    return entries;
  }

  private next(): string | undefined {
    for (let match; (match = this.tokens.exec(this.text));) {
      this.line = this.lines.lineAt(match.index);
      if (!match[0].startsWith('#')) return match[0];
    }
    return undefined;
  }

  private valueOf(token: string): string {
    if (!/^["“]/.test(token)) return token;
    if (!/[^]["”]$/.test(token.slice(-2))) fail('this string is never closed; the file may be truncated', this.line);
    return token.slice(1, -1).replace(/&(#x[\da-f]{1,6}|#\d{1,7}|\w{2,8});/gi, decodeEntity);
  }
}

const HTML_ENTITIES = new Map(Object.entries((sax as unknown as { ENTITIES: Record<string, string> }).ENTITIES));

/** GML is ASCII, and writes other characters as HTML entities. */
function decodeEntity(entity: string, name: string): string {
  if (!name.startsWith('#')) return HTML_ENTITIES.get(name) ?? entity;
  const code = Number(`0${name.slice(1)}`);
  return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
}
