import { visible, withMeasure } from '../graph/text.js';
import { formatDecimal } from '../graph/decimal.js';
import type { NamedGraph } from '../graph/named-graph.js';

export type Drawable = Omit<NamedGraph, 'unit'>;

/** Some vertices of a graph, and some of the edges between them. */
export interface Part {
  readonly vertices: readonly number[];
  readonly edges: readonly number[];
}

/** What is to be drawn, as JSON. An `id` is an index in the graph; `from` and `to` are indexes in `vertices`. */
export interface Figure {
  readonly title: string;
  readonly directed: boolean;
  /** Not where every edge of the graph weighs 1. */
  readonly weighted: boolean;
  readonly vertices: readonly FigureVertex[];
  readonly edges: readonly FigureEdge[];
}

export interface FigureVertex {
  readonly id: number;
  readonly name: string;
  /** Its own name, where `name` has a number before that. */
  readonly plainName?: string;
}

export function namesIn({ vertices }: Figure): string[] {
  return vertices.map(({ name, plainName = name }) => plainName);
}

export interface FigureEdge {
  readonly id: number;
  readonly from: number;
  readonly to: number;
  readonly weight: string;
}

export const LARGEST_FIGURE = { vertices: 10_000, edges: 30_000 };

export function fitsIn(limit: typeof LARGEST_FIGURE, { vertexNames, graph }: Drawable): boolean {
  return vertexNames.length <= limit.vertices && graph.from.length <= limit.edges;
}

/** `stops` holds what to put before the names of some vertices. */
export function figureOf(drawable: Drawable, part?: Part, stops?: ReadonlyMap<number, string>): Figure {
  const { name, vertexNames, measure, graph, rates } = drawable;
  const { vertices, edges } = part ?? { vertices: [...vertexNames.keys()], edges: [...graph.from.keys()] };
  const places = new Int32Array(graph.vertexCount);
  vertices.forEach((vertex, place) => (places[vertex] = place));
  return {
    title: `${rates ? 'rates' : graph.directed ? 'digraph' : 'graph'}${name === null ? '' : ` ${visible(name)}`}`,
    directed: graph.directed,
    weighted:
      (rates ?? measure) !== undefined ||
      drawable.exactWeights.some(({ digits, exponent }) => digits !== 1n || exponent !== 0),
    vertices: vertices.map((id) => {
      const [name, stop] = [visible(vertexNames[id]), stops?.get(id)];
      return stop === undefined ? { id, name } : { id, name: `${stop} ${name}`, plainName: name };
    }),
    edges: edges.map((id) => ({
      id,
      from: places[graph.from[id]],
      to: places[graph.to[id]],
      weight: rates?.rates[id].text ?? withMeasure(formatDecimal(drawable.exactWeights[id]), measure),
    })),
  };
}
