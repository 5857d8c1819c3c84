import type { Matching, MatchingCosts, MatchingEngine, MostPairs } from '../../../graph/engine.js';
import { edgeCount, edgesWhere, type Graph, negated, totalWeight } from '../../../graph/graph.js';
import type { Context } from '../context.js';
import { Alternatives } from './alternatives.js';
import { mostPairs } from './blockers.js';
import { hasPerfectMatching, solvePerfectMatching } from './perfect-matching.js';
import { forMatchingOfSize, forMaxMatching } from './reductions.js';

export class AlgebraicMatchings implements MatchingEngine {
  private exists: boolean | undefined;
  private pairs: MostPairs | undefined;
  private solved: Alternatives | undefined;

  constructor(
    private readonly graph: Graph,
    private readonly newContext: () => Context,
  ) {}

  perfectMatching(): Matching | undefined {
    return this.hasPerfectMatching() ? this.alternatives().matching : undefined;
  }

  maxPerfectMatching(): Matching | undefined {
    return this.hasPerfectMatching() ? this.solveReduced(negated(this.graph), this.newContext()) : undefined;
  }

  maxMatching(): Matching {
    const context = this.newContext();
    return this.solveReduced(forMaxMatching(this.graph, context.budget), context);
  }

  matchingOfSize(size: number): Matching | undefined {
    const context = this.newContext();
    const reduced = forMatchingOfSize(this.graph, size, context.budget);
    return hasPerfectMatching(reduced, context) ? this.solveReduced(reduced, context) : undefined;
  }

  mostPairs(): MostPairs {
    return (this.pairs ??= mostPairs(this.graph, this.newContext()));
  }

  isUnique(): boolean {
    return this.alternatives().isUnique();
  }

  secondMatching(): Matching | undefined {
    return this.alternatives().secondMatching();
  }

  matchingCosts(edge: number): MatchingCosts {
    return this.alternatives().costs([edge])[0];
  }

  allMatchingCosts(): MatchingCosts[] {
    return this.alternatives().costs(edgesWhere(this.graph, () => true));
  }

  private hasPerfectMatching(): boolean {
    return (this.exists ??= hasPerfectMatching(this.graph, this.newContext()));
  }

  private alternatives(): Alternatives {
    if (this.solved) return this.solved;
    const context = this.newContext();
    return (this.solved = new Alternatives(this.graph, solvePerfectMatching(this.graph, context), context));
  }

  private solveReduced(reduced: Graph, context: Context): Matching {
    const edges = solvePerfectMatching(reduced, context).matching.edges.filter((edge) => edge < edgeCount(this.graph));
    return { weight: totalWeight(this.graph, edges), edges };
  }
}
