import type { Radius, Walk } from '../../../graph/engine.js';
import type { Weight } from '../../../graph/graph.js';
import type { Eccentricities } from '../distances/eccentricities.js';
import { isExact } from '../distances/reach-bounds.js';
import type { ExactSearch } from './exact-search.js';
import type { Rounding } from './rounding.js';

/**
 * Diameter and radius in big integers. The bounds on rounded weights rule out most vertices. Where rounding hides most
 * of the weights, the triangle inequality on the exact searches does.
 */
export class ExactExtremes {
  /** By vertex: bounds on its largest finite distance, from exact searches. */
  private readonly lower: Weight[];
  private readonly upper: Weight[];

  constructor(
    private readonly rounding: Rounding,
    private readonly forward: ExactSearch,
    private readonly backward: () => ExactSearch,
    private readonly guide: Eccentricities,
  ) {
    this.lower = new Array<Weight>(rounding.up.vertexCount).fill(0n);
    this.upper = new Array<Weight>(rounding.up.vertexCount).fill(Infinity);
  }

  longest(): Walk<bigint> {
    const { rounding, guide, upper } = this;
    let best = this.forward.search(guide.mostEccentric()).longestWalk();
    const bounds = guide.bounds();
    const mayWin = (v: number) => upper[v] > best.weight && rounding.atMost(bounds.upper(v)) > best.weight;
    for (const vertex of upper.keys()) {
      if (!this.survives(vertex, mayWin)) continue;
      const walk = this.measure(vertex);
      if (walk.weight > best.weight) best = walk;
    }
    return best;
  }

  radius(): Radius<bigint> | undefined {
    const { rounding, guide, lower } = this;
    const guess = guide.radius();
    if (!guess) return undefined;
    let [centre] = guess.centres;
    let { weight } = this.forward.search(centre).longestWalk();
    const bounds = guide.bounds();
    const mayWin = (v: number) => v !== centre && lower[v] < weight && rounding.atLeast(bounds.lower(v)) < weight;
    for (const vertex of guide.sources) {
      if (!this.survives(vertex, mayWin)) continue;
      const walk = this.measure(vertex);
      if (walk.weight < weight) [centre, weight] = [vertex, walk.weight];
    }
    return { weight, centres: [centre] };
  }

  /** A search on rounded weights is much the cheaper, so it gets the first chance to rule the vertex out. */
  private survives(vertex: number, mayWin: (vertex: number) => boolean): boolean {
    const bounds = this.guide.bounds();
    if (mayWin(vertex) && !isExact(bounds, vertex)) bounds.measure(vertex, true);
    return mayWin(vertex);
  }

  private measure(vertex: number): Walk<bigint> {
    const { lower, upper } = this;
    const forward = this.forward.search(vertex);
    const walk = forward.longestWalk();
    const backward = this.rounding.up.directed ? this.backward().search(vertex) : forward;
    // Two vertices that reach each other reach the same ones.
    for (const other of backward.settled) {
      if (!forward.isSettled(other)) continue;
      const [there, back] = [forward.distanceTo(other), backward.distanceTo(other)];
      for (const least of [back, walk.weight - there]) if (least > lower[other]) lower[other] = least;
      if (back + walk.weight < upper[other]) upper[other] = back + walk.weight;
    }
    return walk;
  }
}
