// Mermaid's flowcharts, alone or in the fenced blocks of Markdown. Mermaid's own parser needs a browser.
import { AttributedGraph } from './attributed-graph.js';
import { buildMixed } from './direction.js';
import type { ImportedGraph } from './draft.js';
import { checkEdgeCount } from './limits.js';
import { LineCounter } from './lines.js';
import { fail, quoted, type Reading } from './messages.js';

const FENCED = /^ {0,8}(?:```+|~~~+) *mermaid *\n([^]*?)(?:^ {0,8}(?:```|~~~)|(?![^]))/gm;
const FRONT_MATTER = /---[ \t]*\n([^]*?)\n---[ \t]*(?=\n)/y;
const HEADER = /(?:flowchart(?:-elk)?|graph)(?:[ \t]+(?:T[BD]|BT|LR|RL|[<>^v]))?(?=[ \t]*(?:[;\n]|%%|$))/y;
const BETWEEN_STATEMENTS = /[\s;]+|%%\{[^]*?\}%%|%%.*/y;
const FOR_DRAWING =
  /(?:(?:subgraph|direction|style|classDef|class|linkStyle|click)[ \t]+(?![-=&~<])(?:"[^"]*"|[^\n;"]+){1,999}|accTitle *:.*|accDescr *(?::.*|\{[^}]*\})|end(?=[ \t]*(?:[;\n]|%%|$)))/y;
const ID = /[\p{L}\p{M}\p{N}_]+(?:[-./'](?![-.])[\p{L}\p{M}\p{N}_]+){0,99}/uy;
const SHAPE_START = / ?(?:\(\(\(|\(\(|\(\[|\[\[|\[\(|\[\/|\[\\|\{\{|[[({>])/y;
const SHAPE_END: Readonly<Record<string, RegExp>> = { '(': /\)+/, '[': /\]+/, '{': /\}+/, '>': /\]/ };
/** `-->`, `---`, `-.->`, `==>`, `<-->`, `--o`, `x--x` or `~~~`, of any length. */
const LINK = /([<ox]?)(?:(?:--+|==+|-\.+-)([>ox])|---+|===+|-\.+-|(~~~+))/y;
/** `-- text -->`, `-. text .->` or `== text ==>`. */
const LINK_AROUND_TEXT = /([<ox]?)(?:--|==|-\.)("[^"]*"|[^\n]{1,999}?)(?:(?:--+|==+|\.+-)([>ox])|---+|===+|\.+-)/y;

export function readMermaid(text: string, reading: Reading): ImportedGraph[] {
  const lines = new LineCounter(text);
  const fenced = [...text.matchAll(FENCED)].map(({ 0: whole, 1: body, index }) => ({
    body,
    line: lines.lineAt(index + whole.indexOf('\n') + 1),
  }));
  const charts = (fenced.length > 0 ? fenced : [{ body: text, line: 1 }]).map(
    ({ body, line }) => new Flowchart(body, line, reading),
  );
  const flowcharts = charts.filter((chart) => chart.readHeader());
  if (flowcharts.length === 0) charts[0].refuse();
  let edgeCount = 0;
  return flowcharts.map((chart) => {
    const graph = chart.read();
    checkEdgeCount((edgeCount += graph.edgeLines.length));
    return graph;
  });
}

class Flowchart {
  private readonly graph: AttributedGraph;
  private readonly isArc: boolean[] = [];
  private readonly lines: LineCounter;
  private offset = 0;

  constructor(
    private readonly text: string,
    private readonly firstLine: number,
    reading: Reading,
  ) {
    this.graph = new AttributedGraph(reading);
    this.lines = new LineCounter(text);
  }

  private get line(): number {
    return this.firstLine - 1 + this.lines.lineAt(this.offset);
  }

  readHeader(): boolean {
    this.isAtEnd();
    const title = /^title: *(.*)/m.exec(this.accept(FRONT_MATTER)?.[1] ?? '')?.[1];
    this.graph.name = title === undefined ? null : asDrawn(title.trim().replace(/^'(.*)'$/, '$1'));
    this.isAtEnd();
    return this.accept(HEADER) !== undefined;
  }

  refuse(): never {
    const kind = this.accept(/[\w-]+/y)?.[0];
    if (!kind || /^(graph|flowchart)/.test(kind)) this.unexpected('"flowchart" or "graph", and a direction such as LR');
    fail(`of Mermaid's diagrams only flowcharts are read, not ${quoted(kind)}`, this.line);
  }

  read(): ImportedGraph {
    while (!this.isAtEnd()) if (!this.accept(FOR_DRAWING)) this.chain();
    return buildMixed(this.graph.toDraft(['label']), false, this.isArc);
  }

  private chain(): void {
    // An id with @{ animate: true } styles a link.
    if (this.accept(/\w+@\{\s*(?:animate|animation|curve) *:[^}]*\}/y)) return;
    let tails = this.nodes();
    while (!this.accept(/[ \t]*(?=[;\n]|%%|$)(?!\s*[-=]{2})/y)) {
      this.accept(/\s*(?:\w+@)?/y);
      const { line } = this;
      const plain = this.accept(LINK);
      const worded = plain
        ? undefined
        : (this.accept(LINK_AROUND_TEXT) ?? this.unexpected('a link such as --> or ---'));
      const [start, end] = plain ? [plain[1], plain[2]] : [worded?.[1], worded?.[3]];
      const label = worded?.[2] ?? this.accept(/[ \t]*\|("[^"]*"|[^|\n]*)\|/y)?.[1];
      const heads = this.nodes();
      checkEdgeCount(this.isArc.length + tails.length * heads.length, line);
      // A link of tildes is invisible, and only places the nodes.
      for (const tail of plain?.[3] ? [] : tails) {
        for (const head of heads) {
          const edge = this.graph.addEdge(tail, head, line);
          this.isArc.push(!start && end !== undefined);
          if (label !== undefined) this.graph.setEdgeAttribute(edge, 'label', asDrawn(label), line);
        }
      }
      tails = heads;
    }
  }

  private nodes(): number[] {
    const nodes = [this.node()];
    while (this.accept(/[ \t]*&/y)) nodes.push(this.node());
    return nodes;
  }

  private node(): number {
    this.accept(/\s*/y);
    const node = this.graph.node(this.accept(ID)?.[0] ?? this.unexpected("a node's id"));
    const settings = this.accept(/@\{((?:"[^"]*"|[^"}]+){0,999})\}/y)?.[1];
    const label = settings === undefined ? this.shapeText() : /\blabel *: *("[^"]*"|[^,\n]*)/.exec(settings)?.[1];
    if (label !== undefined) this.graph.setNodeAttribute(node, 'label', asDrawn(label));
    this.accept(/:::[\w-]*\w/y);
    return node;
  }

  private shapeText(): string | undefined {
    const start = this.accept(SHAPE_START)?.[0].trim();
    if (!start) return undefined;
    const end = `[)\\]/\\\\]{0,${start.length - 1}}${SHAPE_END[start[0]].source}`;
    return (
      this.accept(new RegExp(`( *"[^"]*" *|[^\\n]{0,2000}?)${end}`, 'y'))?.[1] ?? this.unexpected(`the end of ${start}`)
    );
  }

  /** Skips to the next statement. */
  private isAtEnd(): boolean {
    while (this.accept(BETWEEN_STATEMENTS));
    return this.offset >= this.text.length;
  }

  private accept(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.text) ?? undefined;
    if (match) this.offset = pattern.lastIndex;
    return match;
  }

  private unexpected(expected: string): never {
    const found = this.text.slice(this.offset, this.offset + 80).split('\n')[0];
    fail(`expected ${expected}, found ${found === '' ? 'the end of the line' : quoted(found)}`, this.line);
  }
}

const ENTITIES: Partial<Record<string, string>> = { quot: '"', amp: '&', lt: '<', gt: '>', nbsp: ' ' };

/** Without its quotes, on one line, and with entities such as `#quot;` and `#35;` decoded. */
function asDrawn(written: string): string {
  return written
    .trim()
    .replace(/^"`?([^]*?)`?"$/, '$1')
    .replace(/<br *\/?>|\n/gi, ' ')
    .trim()
    .replace(/#(\d{1,7}|[a-z]{2,4});/g, (entity, name: string) => {
      return Number(name) <= 0x10ffff
        ? String.fromCodePoint(Number(name))
        : (Object.hasOwn(ENTITIES, name) && ENTITIES[name]) || entity;
    });
}
