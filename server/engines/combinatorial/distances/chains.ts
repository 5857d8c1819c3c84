import type { Adjacency } from '../../../graph/adjacency.js';
import type { Components } from '../../../graph/components.js';
import { type Graph, otherEnd } from '../../../graph/graph.js';
import { incidenceOf } from '../incidence.js';

/** A path whose inner vertices offer no other way to go. Its ends may be one vertex. In a digraph it runs forwards. */
export interface Chain {
  readonly first: number;
  readonly last: number;
  readonly inner: readonly number[];
  /** By inner vertex: its distance from `first` along the chain. */
  readonly position: Float64Array;
  readonly length: number;
  readonly edges: readonly number[];
}

/** A sweep costs several searches, so it must stand to save more than that. */
const SHORTEST_WORTH_A_SWEEP = 12;
const SEARCHES_BEFORE_A_SWEEP = 2;

/** How to walk along chains. `onwards` and `backwards` take an inner vertex and the edge by which it was reached. */
interface Links {
  isInner(vertex: number): boolean;
  /** Some edge by which to reach an inner vertex. */
  edgeInto(vertex: number): number;
  onwards(vertex: number, edge: number): number;
  backwards(vertex: number, edge: number): number;
}

/**
 * Along a ring all eccentricities are alike, so bounds rule out nothing. This notices when searches keep starting on
 * the same long chain, whose eccentricities can then be swept all at once.
 */
export class Chains {
  private readonly searchesOn: Int32Array;

  private constructor(
    private readonly graph: Graph,
    private readonly links: Links,
  ) {
    this.searchesOn = new Int32Array(graph.vertexCount);
  }

  /** Inner vertices have two edges. The graph has no loops. */
  static undirected(graph: Graph): Chains {
    const { degree, edgeXor } = incidenceOf(graph);
    const someEdge = new Int32Array(graph.vertexCount);
    graph.from.forEach((from, edge) => (someEdge[from] = someEdge[graph.to[edge]] = edge));
    const other = (vertex: number, edge: number) => edgeXor[vertex] ^ edge;
    return new Chains(graph, {
      isInner: (vertex) => degree[vertex] === 2,
      edgeInto: (vertex) => someEdge[vertex],
      onwards: other,
      backwards: other,
    });
  }

  /** Inner vertices lie on a cycle and have one arc that leaves them. */
  static directed(graph: Graph, { start, edge: edgeOf }: Adjacency, { componentOf }: Components): Chains {
    const hasOneArc = (vertex: number) => start[vertex + 1] - start[vertex] === 1;
    const edgeInto = new Int32Array(graph.vertexCount).fill(-1);
    graph.from.forEach((from, edge) => {
      const to = graph.to[edge];
      if (from !== to && componentOf[from] === componentOf[to] && (edgeInto[to] < 0 || hasOneArc(from)))
        edgeInto[to] = edge;
    });
    return new Chains(graph, {
      isInner: (vertex) => hasOneArc(vertex) && edgeInto[vertex] >= 0,
      edgeInto: (vertex) => edgeInto[vertex],
      onwards: (vertex) => edgeOf[start[vertex]],
      backwards: (vertex) => edgeInto[vertex],
    });
  }

  /** Notes a search from the vertex, and returns its chain if that is now worth a sweep. */
  dueForSweep(vertex: number): Chain | undefined {
    if (!this.links.isInner(vertex)) return undefined;
    const chain = this.chainThrough(vertex);
    if (chain.inner.length < SHORTEST_WORTH_A_SWEEP) return undefined;
    for (const member of chain.inner) this.searchesOn[member]++;
    return this.searchesOn[vertex] >= SEARCHES_BEFORE_A_SWEEP ? chain : undefined;
  }

  /** A bare ring is cut at the vertex before this one. */
  private chainThrough(vertex: number): Chain {
    const { graph, links } = this;
    let edge = links.edgeInto(vertex);
    const before = otherEnd(graph, edge, vertex);
    let first = before;
    while (links.isInner(first)) {
      edge = links.backwards(first, edge);
      first = otherEnd(graph, edge, first);
      if (first === before) break;
    }

    const inner = [];
    const position = [];
    const edges = [edge];
    let length = graph.weight[edge];
    let last = otherEnd(graph, edge, first);
    while (last !== first && links.isInner(last)) {
      inner.push(last);
      position.push(length);
      edges.push((edge = links.onwards(last, edge)));
      length += graph.weight[edge];
      last = otherEnd(graph, edge, last);
    }
    return { first, last, inner, position: Float64Array.from(position), length, edges };
  }
}
