// What an engine answers. `W` is `number`, except for wide weights. `Infinity` is a number in either case.
import type { Bounds } from './answer.js';
import type { Weight } from './graph.js';

export interface Weighed<W extends Weight = number> {
  readonly weight: W;
  readonly rounded?: Bounds;
}

/** A simple path from start to end, or a simple cycle with each vertex once: `edges[i]` leaves `vertices[i]`. */
export interface Walk<W extends Weight = number> extends Weighed<W> {
  readonly vertices: readonly number[];
  readonly edges: readonly number[];
}

export interface Matching<W extends Weight = number> extends Weighed<W> {
  readonly edges: readonly number[];
}

export interface Diameter<W extends Weight = number> {
  /** A shortest path of the largest finite distance; one vertex alone if no distance is positive. */
  readonly longest: Walk<W>;
  readonly allReachable: boolean;
}

export interface Radius<W extends Weight = number> extends Weighed<W> {
  /** One or more. */
  readonly centres: readonly number[];
}

/** `Infinity` where no perfect matching uses, or avoids, the edge. */
export interface MatchingCosts<W extends Weight = number> {
  readonly force: W | number;
  readonly drop: W | number;
}

/** The most pairs that a graph allows, with Tutte and Berge's proof of it. */
export interface MostPairs {
  readonly size: number;
  readonly blockers: readonly number[];
}

/**
 * Cycles and distances. Once `negativeCycle` has found one, nothing else is asked. A vertex is at distance 0 from
 * itself, so no eccentricity is negative.
 */
export interface DistanceEngine<W extends Weight = number> {
  negativeCycle(): Walk<W> | undefined;
  shortestCycle(): Walk<W> | undefined;
  cycleThrough(vertex: number): Walk<W> | undefined;
  /** In increasing order. */
  verticesOnCyclesWithin(bound: W): number[];
  path(from: number, to: number): Walk<W> | undefined;
  /** A shortest path to the farthest vertex, unless some vertex is out of reach. */
  eccentricity(vertex: number): Walk<W> | undefined;
  diameter(): Diameter<W>;
  radius(): Radius<W> | undefined;

  /** The weight of the shortest cycle through one edge, or `Infinity`. */
  edgeCycleWeight(edge: number): W | number;
  allEdgeCycleWeights(): ArrayLike<W | number>;
  allEccentricities(): ArrayLike<W | number>;
  /** By vertex, its distance from this one or to it, where the engine has a shorter way than `path` for each. */
  allDistances?(direction: 'from' | 'to', vertex: number): ArrayLike<W | number>;
}

/** Matchings of an undirected graph. */
export interface MatchingEngine<W extends Weight = number> {
  /** Of minimum weight, and the same one on every call. */
  perfectMatching(): Matching<W> | undefined;
  maxPerfectMatching(): Matching<W> | undefined;
  maxMatching(): Matching<W>;
  /** `size` is at most half the number of vertices. */
  matchingOfSize(size: number): Matching<W> | undefined;
  mostPairs(): MostPairs;

  // The rest is asked only where `perfectMatching` has found one.
  isUnique(): boolean;
  /** The lightest perfect matching other than `perfectMatching()`. */
  secondMatching(): Matching<W> | undefined;
  matchingCosts(edge: number): MatchingCosts<W>;
  allMatchingCosts(): MatchingCosts<W>[];
}

/** Cycles and paths of a digraph whose edges have factors. The greater product is the better, and all is exact. */
export interface ProductEngine {
  /** Any whose product is above 1. */
  gainingCycle(): Walk | undefined;
  /** By geometric mean. */
  bestMeanCycle(): Walk | undefined;
  /** Of at most this many edges, which is at most 5. */
  bestCycleWithin(most: number): Walk | undefined;
  /** Asked only where no cycle gains. */
  bestPath(from: number, to: number): Walk | undefined;
  /** It starts with the edge. If some cycle gains without the edge, it is only the best of at most three edges. */
  bestCycleThrough(edge: number): { readonly cycle?: Walk; readonly otherGain?: Walk };
}

/** An edge or a vertex whose failure leaves an answer of at most `most`. */
export interface Suspect {
  readonly element: number;
  readonly most: Weight;
}

export type Failing = 'edge' | 'vertex';

/**
 * Bounds the answers after all single failures at once, so that few need solving. A failure that is not listed is no
 * worse than one that is. Each method gives nothing where it has no short cut.
 */
export interface FailureScreen {
  /** Lists the edges, or the inner vertices, of this shortest path, with exact bounds. */
  path(shortest: Walk<Weight>, failing: Failing): Suspect[] | undefined;
  /** For the largest eccentricity among these vertices. */
  mostEccentricity(sources: readonly number[], failing: Failing): Suspect[] | undefined;
  leastEccentricity(failing: Failing): Suspect[] | undefined;
  components(failing: Failing): Suspect[];
}

/**
 * The solvers for one graph, which has at least one vertex. An engine works lazily and keeps what it has computed.
 * Any method may throw `LimitReached` or `Undecided`, and the engine stays usable afterwards.
 */
export interface Engine<W extends Weight = number> {
  readonly distances: DistanceEngine<W>;
  readonly matchings: MatchingEngine<W>;
  readonly failures?: FailureScreen;
  readonly products?: ProductEngine;
}

/** The cost class of a question: the work that it takes, by which the planner chooses its engine. */
export type Work =
  | { readonly kind: 'distances' | 'perfectMatching' | 'maxPerfectMatching' | 'maxMatching' | 'mostPairs' }
  | { readonly kind: 'matchingOfSize'; readonly size: number }
  /** Many searches, which the algebra takes on only if it is told to. */
  | { readonly kind: 'searches' }
  /** Work that only the combinatorial engine does. */
  | { readonly kind: 'traversal' }
  /** None of its own: it is put to a graph made from this one, and planned there. */
  | { readonly kind: 'reduction' };
