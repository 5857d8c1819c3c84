import type { Budget } from '../../../graph/budget.js';
import { connectedComponents } from '../../../graph/components.js';
import { type EdgeTriple, edgesWhere, type Graph, graphOf, withEdges } from '../../../graph/graph.js';
import { incidenceOf } from '../incidence.js';
import { solvePerfectMatching } from '../matching/perfect-matching.js';
import { Rematcher } from '../matching/rematcher.js';
import type { DistanceSearch } from './path-search.js';

/** Each terminal costs a search and a row. Beyond these, the split graph is the better way. */
const MOST_TERMINALS = 64;
const MOST_ROW_ENTRIES = 2 ** 24;

interface Terminal {
  readonly vertex: number;
  /** Its distances under |w|. */
  readonly row: Float64Array;
}

/**
 * Distances over a few negative undirected edges, for about the price of Dijkstra's algorithm.
 *
 * Let N be the negative edges, and T, the terminals, the vertices that have an odd number of them. The distance from s
 * to t is w(N) plus the lightest join of T, s and t under |w|, which pairs them up by shortest paths. One small
 * matching tells what pairing up the rest costs for each partner of t, whichever vertex t is.
 */
export class JoinDistances implements DistanceSearch {
  readonly settled: Int32Array;
  settledCount = 0;
  private readonly distance: Float64Array;
  private readonly terminals: readonly Terminal[];
  private readonly componentOf: Int32Array;
  /** By component. */
  private readonly negativeWeight: Float64Array;

  /** `absolute` searches the same graph under |w|, and is left at each search's source. */
  static ifFew(graph: Graph, absolute: DistanceSearch, budget: Budget): JoinDistances | undefined {
    const negative = withEdges(
      graph,
      edgesWhere(graph, (edge) => graph.weight[edge] < 0),
    );
    const { degree } = incidenceOf(negative);
    const terminals = [...degree.keys()].filter((vertex) => degree[vertex] % 2 === 1);
    const isFew = terminals.length <= Math.min(MOST_TERMINALS, MOST_ROW_ENTRIES / graph.vertexCount);
    return isFew ? new JoinDistances(graph, negative, terminals, absolute, budget) : undefined;
  }

  private constructor(
    graph: Graph,
    negative: Graph,
    terminals: readonly number[],
    private readonly absolute: DistanceSearch,
    private readonly budget: Budget,
  ) {
    const { count, componentOf } = connectedComponents(graph);
    this.settled = absolute.settled;
    this.distance = new Float64Array(graph.vertexCount);
    this.componentOf = componentOf;
    this.negativeWeight = new Float64Array(count);
    negative.weight.forEach((weight, edge) => (this.negativeWeight[componentOf[negative.from[edge]]] += weight));
    this.terminals = terminals.map((vertex) => {
      const row = new Float64Array(graph.vertexCount);
      absolute.search(vertex);
      for (let other = 0; other < row.length; other++) row[other] = absolute.distanceTo(other);
      return { vertex, row };
    });
  }

  search(source: number): this {
    const { absolute, distance, componentOf } = this;
    const { settled, settledCount } = absolute.search(source);
    const terminals = this.terminals.filter(({ row }) => row[source] < Infinity);
    const negativeWeight = this.negativeWeight[componentOf[source]];
    // With the source as the partner, the negative edges are themselves the lightest join of the terminals.
    for (let i = 0; i < settledCount; i++) distance[settled[i]] = absolute.distanceTo(settled[i]);
    this.pairingCosts(source, terminals).forEach((cost, partner) => {
      const { row } = terminals[partner];
      const rest = cost + negativeWeight;
      for (let i = 0; i < settledCount; i++)
        distance[settled[i]] = Math.min(distance[settled[i]], row[settled[i]] + rest);
    });
    this.settledCount = settledCount;
    this.budget.spend(terminals.length * settledCount);
    return this;
  }

  distanceTo(vertex: number): number {
    return this.componentOf[vertex] === this.componentOf[this.settled[0]] ? this.distance[vertex] : Infinity;
  }

  /** For each terminal, the lightest way to pair up the others and the source. */
  private pairingCosts(source: number, terminals: readonly Terminal[]): number[] {
    if (terminals.length === 0) return [];
    const [start, spare] = [terminals.length, terminals.length + 1];
    const edges = terminals.map((_, i): EdgeTriple => [spare, i, 0]);
    edges.push([spare, start, 0]);
    terminals.forEach(({ row }, i) => {
      edges.push([start, i, row[source]]);
      for (let j = 0; j < i; j++) edges.push([j, i, row[terminals[j].vertex]]);
    });
    const solution = solvePerfectMatching(graphOf(false, spare + 1, edges), this.budget);
    if (!solution) throw new Error('a component has an odd number of terminals');
    return new Rematcher(solution)
      .forceCosts(spare, [...terminals.keys()])
      .map((cost) => solution.matching.weight + cost);
  }
}
