import type { Link, Valued } from './block.js';
import type { PlacedRun } from './sections.js';
import { shifted, type Span } from './span.js';
import type { Vertices } from './vertices.js';

/** A section's edges, in source order. `a <-> b` is one link and two edges. */
export class Edges {
  readonly count: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly links: Link[];
  private readonly bases: Int32Array;
  private readonly hasTwins: boolean;
  private bySource: Map<number, number[]> | undefined;

  constructor(runs: readonly PlacedRun[], vertices: Vertices) {
    const count = (this.count = runs.reduce((sum, { run }) => sum + run.links.length, 0));
    [this.from, this.to, this.bases] = [new Int32Array(count), new Int32Array(count), new Int32Array(count)];
    this.links = new Array<Link>(count);
    this.hasTwins = runs.some(({ run }) => run.samples.some(({ arrow }) => arrow === '<->'));
    let first = 0;
    for (const placed of runs) first = this.add(placed, first, vertices);
  }

  /** The other arc of its `<->`, or -1. */
  twin(edge: number): number {
    const { links } = this;
    return edge > 0 && links[edge - 1] === links[edge] && this.bases[edge - 1] === this.bases[edge]
      ? edge - 1
      : links[edge + 1] === links[edge] && this.bases[edge + 1] === this.bases[edge]
        ? edge + 1
        : -1;
  }

  /** By edge; nothing where there is no `<->`. */
  twins(): Int32Array | undefined {
    return this.hasTwins ? this.from.map((_, edge) => this.twin(edge)) : undefined;
  }

  /** Those written from one vertex to the other. */
  between(from: number, to: number): number[] {
    if (!this.bySource) {
      const bySource = (this.bySource = new Map<number, number[]>());
      this.from.forEach((source, edge) => bySource.get(source)?.push(edge) ?? bySource.set(source, [edge]));
    }
    return (this.bySource.get(from) ?? []).filter((edge) => this.to[edge] === to);
  }

  span(edge: number): Span {
    return shifted(this.links[edge], this.bases[edge]);
  }

  arrowSpan(edge: number): Span {
    const { arrowAt, arrow } = this.links[edge];
    return shifted({ offset: arrowAt, end: arrowAt + arrow.length }, this.bases[edge]);
  }

  /** The edge itself, where it has no written value. */
  valueSpan(edge: number): Span {
    return valueSpanOf(this.links[edge], this.bases[edge]);
  }

  /** Whether it is the first of the edges that share its value. */
  startsChain(edge: number): boolean {
    const { links, bases } = this;
    return edge === 0 || bases[edge - 1] !== bases[edge] || links[edge - 1].statementEnd !== links[edge].statementEnd;
  }

  private add({ base, run: { links, ends } }: PlacedRun, first: number, vertices: Vertices): number {
    for (let index = 0; index < links.length; index++) {
      this.from[first + index] = vertices.indexOfId(ends[2 * index]);
      this.to[first + index] = vertices.indexOfId(ends[2 * index + 1]);
      this.bases[first + index] = base;
      this.links[first + index] = links[index];
    }
    return first + links.length;
  }
}

export function valueSpanOf(valued: Valued, base: number): Span {
  return shifted(valued.value ? { offset: valued.valueAt, end: valued.statementEnd } : valued, base);
}
