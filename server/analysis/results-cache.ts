import type { Graph, Weight } from '../graph/graph.js';
import { Results } from './results.js';

/** Finds results by a graph's content, so that a graph parsed anew gets the answers of its equal. */
export class ResultsCache {
  private byHash = new Map<number, Results[]>();
  private readonly hashes = new WeakMap<Graph, number>();

  find(graph: Graph): Results | undefined {
    return this.byHash.get(this.hash(graph))?.find((results) => areEqual(results.graph, graph));
  }

  /** The results for each of these graphs, empty where it is new. All others are forgotten. */
  keepOnly(graphs: readonly Graph[]): Results[] {
    const known = graphs.map((graph) => this.find(graph));
    this.byHash = new Map();
    return graphs.map((graph, index) => this.find(graph) ?? this.add(known[index] ?? new Results(graph)));
  }

  private add(results: Results): Results {
    const hash = this.hash(results.graph);
    this.byHash.set(hash, [...(this.byHash.get(hash) ?? []), results]);
    return results;
  }

  private hash(graph: Graph): number {
    let hash = this.hashes.get(graph);
    if (hash === undefined) this.hashes.set(graph, (hash = hashOf(graph)));
    return hash;
  }
}

function hashOf({ vertexCount, from, to, weight }: Graph): number {
  let hash = vertexCount;
  for (const values of [from, to, weight]) {
    for (const value of values) hash = Math.imul(hash ^ value, 0x01000193) + (hash >>> 15);
  }
  return hash;
}

function areEqual(a: Graph, b: Graph): boolean {
  if (a === b) return true;
  if (a.directed !== b.directed || a.vertexCount !== b.vertexCount || a.from.length !== b.from.length) return false;
  if (a.wide?.step !== b.wide?.step || a.wide?.isExact !== b.wide?.isExact) return false;
  const columns = ({ from, to, weight, wide, twin, factors }: Graph) => [
    from,
    to,
    wide?.weight ?? weight,
    twin ?? [],
    factors?.numerators ?? [],
    factors?.denominators ?? [],
    factors ? [factors.shared.numerator, factors.shared.denominator] : [],
  ];
  return columns(a).every((column, index) => areSame(column, columns(b)[index]));
}

function areSame(a: ArrayLike<Weight>, b: ArrayLike<Weight>): boolean {
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return a.length === b.length;
}
