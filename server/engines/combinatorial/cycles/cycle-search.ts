import type { Walk } from '../../../graph/engine.js';

/** Cycles at one vertex at a time, in a graph with no negative cycle, whose every edge is on a cycle and no loop. */
export interface CycleSearch {
  /** The lightest cycle through the vertex, if it weighs at most `bound`. */
  through(vertex: number, bound: number): Walk | undefined;
  /** Some of the vertices on cycles of at most this weight: none unless the vertex is on one, and else it too. */
  onCyclesWith(vertex: number, bound: number): readonly number[];
  /** The weight of the lightest cycle through each of these edges, which all enter the vertex. */
  throughEdges(vertex: number, edges: readonly number[]): number[];
}
