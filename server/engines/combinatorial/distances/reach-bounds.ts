/**
 * Bounds on the *reach* of each vertex, its largest finite distance, which each search tightens for the whole (strongly)
 * connected component of its source.
 */
export interface ReachBounds {
  lower(vertex: number): number;
  upper(vertex: number): number;
  /** Makes the bounds of the vertex meet. With `others`, tightens the rest of its component too. */
  measure(vertex: number, others: boolean): void;
  /** Takes note of a reach that was found in another way. */
  settle(vertex: number, reach: number): void;
  /** How much more reach the vertex just measured can have than this one of its component. */
  leadOver(vertex: number): number;
  /** Raises the lower bounds to the distances to the vertex that the last measurement found farthest. */
  probeFarthest(): void;
}

export function isExact(bounds: ReachBounds, vertex: number): boolean {
  return bounds.lower(vertex) === bounds.upper(vertex);
}

/** A vertex and its exact reach. */
export interface Extreme {
  readonly vertex: number;
  readonly reach: number;
}
