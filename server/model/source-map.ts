import type { Chain, Expect, Show } from '../../language/generated/ast.js';
import type { Span } from '../../language/problem.js';
import type { GraphScope } from '../../language/scope.js';
import { lastStartingBy, linkSpan, spanOf, vertexSpan, verticesIn, weightSpan } from '../../language/syntax.js';

/** What stands at a place in the text. */
export type Element = { readonly span: Span } & (
  | { readonly kind: 'header' }
  | { readonly kind: 'vertex'; readonly vertex: number }
  | { readonly kind: 'edge'; readonly edge: number }
  | { readonly kind: 'query'; readonly query: number }
);

/** Leads from the indexes in a graph's model to its text, and back. */
export class SourceMap {
  /** By chain, the number of edges before it. */
  private readonly firstEdges: number[];

  constructor(
    private readonly scope: GraphScope,
    /** The statements behind the model's queries. */
    readonly questions: readonly (Show | Expect)[],
  ) {
    let edges = 0;
    this.firstEdges = scope.chains.map(({ arrows }) => (edges += arrows.length) - arrows.length);
  }

  /** The chain that an edge belongs to, and which of its links the edge is. */
  link(edge: number): { chain: Chain; link: number } {
    const index = lastStartingBy(this.firstEdges.length, (chain) => this.firstEdges[chain], edge);
    return { chain: this.scope.chains[index], link: edge - this.firstEdges[index] };
  }

  edge(edge: number): Span {
    const { chain, link } = this.link(edge);
    return linkSpan(chain, link);
  }

  /** The edge itself, where it has no written weight. */
  weight(edge: number): Span {
    return weightSpan(this.link(edge).chain) ?? this.edge(edge);
  }

  query(query: number): Span {
    return spanOf(this.questions[query]);
  }

  /** The first query that the span touches. */
  queryIn(span: Span): number | undefined {
    const query = this.questions.findIndex((statement) => overlaps(spanOf(statement), span));
    return query < 0 ? undefined : query;
  }

  elementAt(offset: number): Element | undefined {
    const { node, header } = this.scope;
    if (node && contains(header, offset)) return { kind: 'header', span: header };
    return this.inChain(offset) ?? this.inQuestion(offset);
  }

  private inChain(offset: number): Element | undefined {
    const index = indexAt(this.scope.chains, offset);
    if (index === undefined) return undefined;
    const chain = this.scope.chains[index];
    const position = lastStartingBy(chain.vertices.length, (at) => vertexSpan(chain, at).offset, offset);
    const span = vertexSpan(chain, position);
    if (offset < span.end || chain.arrows.length === 0) return this.vertex(chain.vertices[position], span);
    const link = Math.min(position, chain.arrows.length - 1);
    return { kind: 'edge', edge: this.firstEdges[index] + link, span: linkSpan(chain, link) };
  }

  private inQuestion(offset: number): Element | undefined {
    const query = indexAt(this.questions, offset);
    if (query === undefined) return undefined;
    const reference = verticesIn(this.questions[query]).find(({ span }) => contains(span, offset));
    return reference ? this.vertex(reference.name, reference.span) : { kind: 'query', query, span: this.query(query) };
  }

  private vertex(name: string, span: Span): Element | undefined {
    const vertex = this.scope.vertices.get(name)?.index;
    return vertex === undefined ? undefined : { kind: 'vertex', vertex, span };
  }
}

export function contains(span: Span, offset: number): boolean {
  return span.offset <= offset && offset <= span.end;
}

/** Touching counts, as a cursor at a word's end is in it. */
export function overlaps(a: Span, b: Span): boolean {
  return a.offset <= b.end && b.offset <= a.end;
}

function indexAt(nodes: readonly (Chain | Show | Expect)[], offset: number): number | undefined {
  const index = lastStartingBy(nodes.length, (at) => spanOf(nodes[at]).offset, offset);
  return index >= 0 && contains(spanOf(nodes[index]), offset) ? index : undefined;
}
