import type { Found, Limit, Missing } from '../graph/answer.js';
import { formatDecimal } from '../graph/decimal.js';
import { edgeCount } from '../graph/graph.js';
import type { NamedGraph } from '../graph/named-graph.js';
import { isMatchingQuestion, type Question, type QuestionKind } from '../graph/question.js';
import { unscale } from '../graph/weights.js';
import type { Query } from './model.js';
import { abridged, counted, displayName } from '../graph/text.js';

/** How the reader raises each limit: by a flag in the terminal, by a setting in the editor. */
export type LimitControls = Readonly<Record<Limit['resource'], string>>;

/** The words for one graph's questions and answers, the same in the editor and the terminal. */
export class Wording {
  constructor(
    private readonly named: NamedGraph,
    private readonly controls: LimitControls,
  ) {}

  title(): string {
    const { name, graph } = this.named;
    return `${graph.directed ? 'digraph' : 'graph'}${name === null ? '' : ` ${displayName(name)}`}`;
  }

  size(): string {
    const { graph } = this.named;
    return `${counted(graph.vertexCount, 'vertex', 'vertices')}, ${counted(edgeCount(graph), 'edge')}`;
  }

  vertex(vertex: number): string {
    return displayName(this.named.vertexNames[vertex]);
  }

  edge(edge: number): string {
    const { directed, from, to } = this.named.graph;
    return `${this.vertex(from[edge])} ${directed ? '->' : '--'} ${this.vertex(to[edge])}`;
  }

  weightedEdge(edge: number): string {
    return `${this.edge(edge)} : ${formatDecimal(this.named.exactWeights[edge])}`;
  }

  weight(scaled: number): string {
    return formatDecimal(unscale(scaled, this.named.unit));
  }

  /** As one writes it after `show`. */
  question({ question, bound }: Query): string {
    switch (question.kind) {
      case 'cycleThrough':
        return `cycle through ${this.vertex(question.vertex)}`;
      case 'cyclesWithin':
        return `cycles <= ${bound ? formatDecimal(bound) : this.weight(question.bound)}`;
      case 'path':
        return `path ${this.vertex(question.from)} to ${this.vertex(question.to)}`;
      case 'eccentricity':
        return `eccentricity ${this.vertex(question.vertex)}`;
      case 'matchingOfSize':
        return `matching of ${question.size}`;
      default:
        return topicOf(question.kind);
    }
  }

  /** The question with its comparison, if it has one. */
  query(query: Query): string {
    const { expectation } = query;
    const comparison =
      typeof expectation === 'object' ? ` ${expectation.operator} ${formatDecimal(expectation.value)}` : '';
    return this.question(query) + comparison;
  }

  /** The answer in a word or two. */
  value(question: Question, { weight, vertices = [] }: Found): string {
    return question.kind === 'cyclesWithin' ? counted(vertices.length, 'vertex', 'vertices') : this.weight(weight);
  }

  /** Lists at most `most` vertices or edges. */
  witness(question: Question, { vertices = [], edges = [] }: Found, most: number): string {
    const name = (vertex: number) => this.vertex(vertex);
    if (isMatchingQuestion(question)) {
      const inOrder = edges.toSorted((a, b) => a - b);
      return edges.length === 0
        ? 'no edges'
        : abridged(inOrder, (edge) => this.edge(edge), ', ', Math.max(4, most >> 1));
    }
    if (question.kind === 'cyclesWithin') return abridged(vertices, name, ', ', most);
    if (question.kind === 'radius')
      return `${vertices.length > 1 ? 'centres' : 'centre'} ${abridged(vertices, name, ', ', most)}`;
    if (edges.length < vertices.length) return abridged(vertices, name, ' → ', most);
    const told = this.toldCycle({ vertices, edges }).vertices;
    const cycle = question.kind === 'cycleThrough' ? startingAt(told, told.indexOf(question.vertex)) : told;
    return abridged([...cycle, cycle[0]], name, ' → ', most);
  }

  /** A cycle is told from its edge that comes first in the source, in the direction in which that edge is written. */
  toldCycle({ vertices = [], edges = [] }: Pick<Found, 'vertices' | 'edges'>): { vertices: number[]; edges: number[] } {
    const first = indexOfLeast(edges);
    if (this.named.graph.from[edges[first]] === vertices[first]) {
      return { vertices: startingAt(vertices, first), edges: startingAt(edges, first) };
    }
    return { vertices: startingAt(vertices, first + 2).reverse(), edges: startingAt(edges, first + 1).reverse() };
  }

  /** Why there is no answer. It reads well alone, and after the question's name. */
  absence(question: Question, answer: Missing): string {
    switch (answer.reason) {
      case 'negative-cycle':
        return 'undefined: the graph has a negative cycle';
      case 'directed':
        return 'undefined: matchings need an undirected graph';
      case 'limit':
        return `unknown: ${this.limit(answer.limit)}`;
      case 'unreachable':
        return this.unreachable(question, answer);
      case 'none':
        return this.none(question);
    }
  }

  limit(limit: Limit | undefined): string {
    const { time, memory } = this.controls;
    if (!limit) return `the time or memory limit was reached; raise it with ${time} or ${memory}`;
    const amount = limit.resource === 'time' ? `${limit.seconds} s` : `${limit.megabytes} MB`;
    return `the ${limit.resource} limit of ${amount} was reached; raise it with ${this.controls[limit.resource]}`;
  }

  private unreachable(question: Question, { largestFinite }: Missing): string {
    if (question.kind === 'path') return `no path from ${this.vertex(question.from)} to ${this.vertex(question.to)}`;
    if (question.kind === 'eccentricity')
      return `infinite: ${this.vertex(question.vertex)} does not reach every vertex`;
    if (question.kind === 'radius') return 'infinite: no vertex reaches all the others';
    const finite = largestFinite === undefined ? '' : `; the largest finite distance is ${this.weight(largestFinite)}`;
    return `infinite: not every vertex reaches every other${finite}`;
  }

  private none(question: Question): string {
    const { vertexCount } = this.named.graph;
    if (question.kind === 'negativeCycle') return 'no negative cycle';
    if (vertexCount === 0) return 'none: the graph has no vertices';
    switch (question.kind) {
      case 'cycleThrough':
        return `no cycle passes through ${this.vertex(question.vertex)}`;
      case 'matchingOfSize': {
        const why =
          2 * question.size > vertexCount
            ? `that takes ${counted(2 * question.size, 'vertex', 'vertices')}, and there ${vertexCount === 1 ? 'is' : 'are'} ${vertexCount}`
            : 'too many edges share a vertex';
        return `no matching of ${counted(question.size, 'edge')}: ${why}`;
      }
      case 'secondMatching':
        return `no second matching: ${this.obstacleToPairing() ?? 'the graph has at most one perfect matching'}`;
      case 'matching':
      case 'maxPerfectMatching':
        return `no perfect matching: ${this.obstacleToPairing() ?? 'the edges cannot pair up all the vertices'}`;
      default:
        return 'no cycle';
    }
  }

  private obstacleToPairing(): string | undefined {
    const { vertexCount, from, to } = this.named.graph;
    if (vertexCount % 2 === 1) return `${counted(vertexCount, 'vertex', 'vertices')} is odd`;
    const hasNeighbour = new Uint8Array(vertexCount);
    from.forEach((start, edge) => {
      if (start !== to[edge]) hasNeighbour[start] = hasNeighbour[to[edge]] = 1;
    });
    const alone = hasNeighbour.indexOf(0);
    return alone < 0 ? undefined : `${this.vertex(alone)} has no neighbour`;
  }
}

/** `maxPerfectMatching` is "max perfect matching". It holds none of the user's text. */
export function topicOf(kind: QuestionKind): string {
  if (kind === 'cyclesWithin') return 'short cycles';
  if (kind === 'cycleThrough') return 'cycle through a vertex';
  return kind === 'matchingOfSize'
    ? 'matching of a given size'
    : kind.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

function startingAt(cycle: readonly number[], start: number): number[] {
  return cycle.map((_, index) => cycle[(start + index) % cycle.length]);
}

function indexOfLeast(values: readonly number[]): number {
  return values.reduce((best, value, index) => (value < values[best] ? index : best), 0);
}
