import type { Matching, MatchingCosts } from '../../../graph/engine.js';
import { edgeCount, edgesWhere, type Graph, isLoop, totalWeight } from '../../../graph/graph.js';
import type { MatchingDuals } from '../../../graph/matching-certificate.js';
import type { Context } from '../context.js';
import { leastOf, type Valuations } from '../valuations.js';
import { matchingWithout, type SolvedMatching } from './perfect-matching.js';
import { hasTie } from './ties.js';

/** The other perfect matchings, seen from the lightest. Each uses some edge outside it, at that edge's cost to force. */
export class Alternatives {
  readonly matching: Matching;
  private readonly duals: MatchingDuals;
  private readonly forcing: Valuations;
  private readonly outside: Int32Array;
  private readonly isMatched: Uint8Array;
  private unique: boolean | undefined;

  constructor(
    private readonly graph: Graph,
    { matching, duals, forcing }: SolvedMatching,
    private readonly context: Context,
  ) {
    this.matching = matching;
    this.duals = duals;
    this.forcing = forcing;
    this.isMatched = new Uint8Array(edgeCount(graph));
    for (const edge of matching.edges) this.isMatched[edge] = 1;
    this.outside = Int32Array.from(edgesWhere(graph, (edge) => !this.isMatched[edge] && !isLoop(graph, edge)));
  }

  /** An edge outside the matching that costs nothing to force is a certain tie. */
  isUnique(): boolean {
    const { graph, matching, duals, forcing, outside, context } = this;
    return (this.unique ??= leastOf(outside)(forcing.upper) > 0 && !hasTie(graph, matching.edges, duals, context));
  }

  /** Corollary 30 gives the next distinct weight. Ties count here, so this takes the cheapest edge to force instead. */
  secondMatching(): Matching | undefined {
    const { graph, forcing, context } = this;
    const outside = forcing.forLeast(this.outside);
    if (outside.length === 0) return undefined;
    return context.untilVerified(() => {
      const cost = forcing.search(outside, leastOf(outside), 'repeated');
      const forced = outside.find((edge) => forcing.upper[edge] === cost && cost < Infinity);
      if (forced !== undefined) {
        const edges = [forced, ...matchingWithout(graph, graph.from[forced], graph.to[forced], context)];
        const weight = this.matching.weight + cost;
        if (totalWeight(graph, edges) === weight) return { weight, edges: edges.sort((a, b) => a - b) };
      }
      forcing.drawAgain();
      return undefined;
    });
  }

  /** To drop a matched edge is to force another edge at either of its ends. */
  costs(edges: readonly number[]): MatchingCosts[] {
    const { graph, forcing, isMatched } = this;
    const isNear = new Uint8Array(graph.vertexCount);
    for (const edge of edges) isNear[graph.from[edge]] = 1;
    const nearby = this.outside.filter((edge) => isNear[graph.from[edge]] || isNear[graph.to[edge]]);
    forcing.settle(forcing.finite(nearby), 'repeated');

    const cheapestAt = new Float64Array(graph.vertexCount).fill(Infinity);
    for (const edge of nearby) {
      for (const end of [graph.from[edge], graph.to[edge]])
        cheapestAt[end] = Math.min(cheapestAt[end], forcing.upper[edge]);
    }
    return edges.map((edge) =>
      isMatched[edge] ? { force: 0, drop: cheapestAt[graph.from[edge]] } : { force: forcing.upper[edge], drop: 0 },
    );
  }
}
