import type { Blocks } from '../../language/block-cache.js';
import type { Chain } from '../../language/generated/ast.js';
import type { GraphScope } from '../../language/scope.js';
import { lastBy, lastStartingBy, shifted, type Span } from '../../language/span.js';
import { type Asking, linkOf, type Placed, verticesIn } from '../../language/syntax.js';
import { isFee } from '../../language/vertices.js';

/** What stands at a place in the text. */
export type Element = { readonly span: Span } & (
  | { readonly kind: 'header' }
  | { readonly kind: 'vertex'; readonly vertex: number }
  | { readonly kind: 'edge'; readonly edge: number }
  | { readonly kind: 'query'; readonly query: number }
);

/** Leads from the indexes in a graph's model to its text, and back. */
export class SourceMap {
  constructor(
    private readonly blocks: Blocks,
    private readonly scope: GraphScope,
    /** The statements behind the model's queries. */
    readonly questions: readonly Asking[],
  ) {}

  /** The chain that an edge belongs to, and which of its links the edge is. */
  link(edge: number): { chain: Placed<Chain>; link: number } {
    return linkOf(this.blocks, this.scope.edges, edge);
  }

  edge(edge: number): Span {
    return this.scope.edges.span(edge);
  }

  /** The edge itself, where it has no written weight. */
  weight(edge: number): Span {
    return this.scope.edges.valueSpan(edge);
  }

  query(query: number): Span {
    return this.questions[query];
  }

  /** The first query that the span touches. */
  queryIn(span: Span): number | undefined {
    const query = this.questions.findIndex((statement) => overlaps(statement, span));
    return query < 0 ? undefined : query;
  }

  elementAt(offset: number): Element | undefined {
    const { isBare, header } = this.scope;
    if (!isBare && contains(header, offset)) return { kind: 'header', span: header };
    return this.onVertex(offset) ?? this.onEdge(offset) ?? this.inQuestion(offset);
  }

  /** The end of a name in a chain counts for the edge. */
  private onVertex(offset: number): Element | undefined {
    const { section, vertices } = this.scope;
    for (const { base, run } of section.runs) {
      const at = offset - base;
      const [linked, lone] = at < 0 ? [] : [lastBy(run.mentions, at), lastBy(run.lones, at)];
      const mention =
        lone && at <= lone.end ? lone.mention : linked?.use === 'linked' && at < linked.end ? linked : undefined;
      if (mention && !isFee(section, mention, vertices.vocabulary))
        return { kind: 'vertex', vertex: vertices.indexOfId(mention.name), span: shifted(mention, base) };
    }
    return undefined;
  }

  /** On a `<->`, its first arc. */
  private onEdge(offset: number): Element | undefined {
    const { edges } = this.scope;
    const last = lastStartingBy(edges.count, (edge) => edges.span(edge).offset, offset);
    if (last < 0 || !contains(edges.span(last), offset)) return undefined;
    return { kind: 'edge', edge: edges.twin(last) < 0 ? last : last - 1, span: edges.span(last) };
  }

  private inQuestion(offset: number): Element | undefined {
    const query = lastStartingBy(this.questions.length, (at) => this.questions[at].offset, offset);
    if (query < 0 || !contains(this.questions[query], offset)) return undefined;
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
