import type { Answer, Failure, Found } from '../graph/answer.js';
import { type Decimal, formatDecimal } from '../graph/decimal.js';
import type { Graph, Weight } from '../graph/graph.js';
import type { NamedGraph } from '../graph/named-graph.js';
import { abridged, displayName, listed, withMeasure } from '../graph/text.js';
import { unscale } from '../graph/weights.js';
import type { Question } from './question.js';

/** The vertices that a witness lists in a message before it is shortened. */
export const WITNESS_LENGTH = 16;

type Stops = Pick<Found, 'vertices' | 'edges'>;

/** A graph's vertices, edges and weights in its author's terms. */
export class Words {
  constructor(
    readonly named: NamedGraph,
    /** The answers that have come so far. */
    readonly known: (question: Question) => Answer | undefined = () => undefined,
  ) {}

  vertex(vertex: number): string {
    return displayName(this.named.vertexNames[vertex]);
  }

  /** "a, b and c". */
  vertices(vertices: readonly number[], most: number, word?: string): string {
    return listed(vertices, (vertex) => this.vertex(vertex), most, word);
  }

  edge(edge: number, arrow = this.named.graph.directed ? '->' : '--'): string {
    const { from, to } = this.named.graph;
    return `${this.vertex(from[edge])} ${arrow} ${this.vertex(to[edge])}`;
  }

  weightedEdge(edge: number): string {
    return `${this.edge(edge)} : ${this.named.rates?.rates[edge].text ?? this.amount(this.named.exactWeights[edge])}`;
  }

  failure(failure: Failure): string {
    if ('vertex' in failure) return this.vertex(failure.vertex);
    return this.edge(failure.edges[0], failure.edges.length > 1 ? '<->' : undefined);
  }

  amount(value: Decimal): string {
    return withMeasure(formatDecimal(value), this.named.measure);
  }

  weight(weight: Weight): string {
    return this.amount(unscale(weight, this.named.unit));
  }

  list({ vertices = [] }: Stops, most: number): string {
    return abridged(vertices, (vertex) => this.vertex(vertex), ', ', most);
  }

  path({ vertices = [] }: Stops, most: number): string {
    return abridged(vertices, (vertex) => this.vertex(vertex), ' → ', most);
  }

  cycle(cycle: Stops, most: number, start?: number): string {
    const told = this.toldCycle(cycle).vertices;
    const vertices = start === undefined ? told : startingAt(told, told.indexOf(start));
    return this.path({ vertices: [...vertices, vertices[0]] }, most);
  }

  matching({ edges = [] }: Stops, most: number): string {
    const inOrder = edges.toSorted((a, b) => a - b);
    return edges.length === 0 ? 'no edges' : abridged(inOrder, (edge) => this.edge(edge), ', ', Math.max(4, most >> 1));
  }

  toldCycle(cycle: Stops): { vertices: number[]; edges: number[] } {
    return toldCycle(cycle, this.named.graph);
  }
}

/** A cycle is told from its edge that comes first in the source, in the direction in which that edge is written. */
function toldCycle({ vertices = [], edges = [] }: Stops, graph: Graph): { vertices: number[]; edges: number[] } {
  const first = edges.reduce((best, edge, index) => (edge < edges[best] ? index : best), 0);
  if (graph.from[edges[first]] === vertices[first]) {
    return { vertices: startingAt(vertices, first), edges: startingAt(edges, first) };
  }
  return { vertices: startingAt(vertices, first + 2).reverse(), edges: startingAt(edges, first + 1).reverse() };
}

/** A path as it is, and a cycle as it is told. */
export function toldWalk(walk: Stops, graph: Graph): Stops {
  return walk.edges?.length === walk.vertices?.length ? toldCycle(walk, graph) : walk;
}

function startingAt(cycle: readonly number[], start: number): number[] {
  return cycle.map((_, index) => cycle[(start + index) % cycle.length]);
}
