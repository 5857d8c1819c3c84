import type { Weight } from './graph.js';

export type EngineName = 'algebraic' | 'combinatorial';

export type Reason =
  | 'none'
  | 'unreachable'
  | 'negative-cycle'
  | 'positive-cycle'
  | 'gaining-cycle'
  | 'conflict'
  | 'directed'
  | 'limit'
  | 'undecided';

/** Where the true answer lies, ends included, if rounding has left it open. */
export interface Bounds {
  readonly low: bigint;
  readonly high: bigint;
}

/** One edge, the two arcs of a `<->`, or one vertex. */
export type Failure = { readonly edges: readonly number[] } | { readonly vertex: number };

/** A true weight with its witness. */
export interface Found {
  readonly weight: Weight;
  readonly engine: EngineName;
  /** A path from start to end, a cycle with each vertex once, some centres, or the vertices on short cycles. */
  readonly vertices?: readonly number[];
  /** In a path or cycle, `edges[i]` leads from `vertices[i]` to the next. */
  readonly edges?: readonly number[];
  readonly rounded?: Bounds;
  /** The worst failure, where the question asks for it. */
  readonly failed?: Failure;
  /** No other perfect matching is as light. */
  readonly unique?: boolean;
  /** The vertices that a pairing leaves out. */
  readonly unmatched?: readonly number[];
  /** Tutte and Berge's proof that no more pairs exist: these are too few to serve all groups of odd size. */
  readonly blockers?: readonly number[];
  /** Those groups: the ones that can turn to a blocker, and the ones that have no edge to the rest at all. */
  readonly groups?: Readonly<Record<'blocked' | 'closed', readonly (readonly number[])[]>>;
  /** Further answers of the same kind. */
  readonly others?: readonly Found[];
  readonly within?: Within;
  /** In a plan, `edges` are links, and these are the arcs that stand for them. */
  readonly arcs?: readonly number[];
  readonly schedule?: Schedule;
}

/** By task of a plan. */
export interface Schedule {
  readonly earliest: readonly Weight[];
  readonly latest: readonly Weight[];
  /** The arc that keeps it from starting earlier, and the one that keeps it from starting later; or else −1. */
  readonly heldBy: Int32Array;
  readonly holds: Int32Array;
}

export interface Missing {
  readonly weight: null;
  readonly reason: Reason;
  /** The engine that found there is no answer, where it took one. */
  readonly engine?: EngineName;
  /** For `limit`: which one was reached. */
  readonly limit?: Limit;
  readonly failed?: Failure;
  /** It is infinite without that failure too. */
  readonly isInfiniteAnyway?: boolean;
  /** The cycle that leaves the question undefined, where no other answer shows it. */
  readonly cause?: Found;
  readonly within?: Within;
}

/** For an answer about the largest component: its size, and how many components there are. */
export interface Within {
  readonly vertexCount: number;
  readonly componentCount: number;
}

export type Answer = Found | Missing;

export function isFound(answer: Answer | undefined): answer is Found {
  return answer !== undefined && answer.weight !== null;
}

/** What does not exist or cannot be reached counts as infinity. What is undefined or unknown does not. */
export function isInfinite(answer: Answer): boolean {
  return answer.weight === null && (answer.reason === 'none' || answer.reason === 'unreachable');
}

/** There is an answer, but the search for it did not come to an end. */
export function isOpen(answer: Answer): boolean {
  return answer.weight === null && (answer.reason === 'limit' || answer.reason === 'undecided');
}

/** Where the true answer lies: at its weight, unless that is rounded. */
export function boundsOf({ weight, rounded }: Found): { readonly low: Weight; readonly high: Weight } {
  return rounded ?? { low: weight, high: weight };
}

/** Thrown by an engine where the bounds that rounding leaves allow either verdict. */
export class Undecided extends Error {}

export type Limit =
  { readonly resource: 'time'; readonly seconds: number } | { readonly resource: 'memory'; readonly megabytes: number };

/** A weight without a witness, or the reason why there is none. */
export type Value = Weight | Reason;

export interface VertexDetail {
  readonly eccentricity: Value;
  readonly shortestCycle: Value;
}

export interface EdgeDetail {
  readonly shortestCycle: Value;
  /** How much heavier the best perfect matching gets if it must use the edge; `none` if no such matching exists. */
  readonly costToForce: Value;
  /** The same, if it must not use the edge. */
  readonly costToDrop: Value;
}

export interface Details {
  readonly vertices: readonly VertexDetail[];
  readonly edges: readonly EdgeDetail[];
}
