import type { Probes } from '../../../matrices/probes.js';
import type { Walk } from '../../../graph/engine.js';
import type { RandomPoints } from '../symbolic-matrix.js';

/** A graph without negative cycles as a matrix whose determinant has valuation 0. Loops are left out. */
export interface Encoding {
  readonly points: RandomPoints;
  /** The entry of the adjugate whose valuation is the distance: its column by the source, its row by the target. */
  sourceColumn(vertex: number): number;
  targetRow(vertex: number): number;
  /** By edge: a derivative whose valuation is the weight of the shortest cycle through it. Any will do for a loop. */
  cycleProbes(values: Int32Array): Probes;
  /** The witness, once the algebra has named its ends. The path must exist. */
  shortestPath(from: number, to: number, skipEdge?: number): Walk;
}

/** What it takes to go on with a graph, or why nothing can. */
export type Encoded =
  { readonly negativeCycle: Walk } | { readonly negativeCycle?: undefined; readonly encoding: Encoding };
