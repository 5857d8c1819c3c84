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
  readonly vertices: readonly { readonly id: number; readonly name: string }[];
  readonly edges: readonly FigureEdge[];
}

export interface FigureEdge {
  readonly id: number;
  readonly from: number;
  readonly to: number;
  readonly weight: string;
}

export const LARGEST_FIGURE = { vertices: 10_000, edges: 30_000 };

export function fitsIn(limit: typeof LARGEST_FIGURE, { vertexNames, exactWeights }: Drawable): boolean {
  return vertexNames.length <= limit.vertices && exactWeights.length <= limit.edges;
}

export function figureOf({ name, vertexNames, exactWeights, measure, graph }: Drawable, part?: Part): Figure {
  const { vertices, edges } = part ?? { vertices: [...vertexNames.keys()], edges: [...exactWeights.keys()] };
  const places = new Int32Array(graph.vertexCount);
  vertices.forEach((vertex, place) => (places[vertex] = place));
  return {
    title: `${graph.directed ? 'digraph' : 'graph'}${name === null ? '' : ` ${visible(name)}`}`,
    directed: graph.directed,
    weighted: measure !== undefined || exactWeights.some(({ digits, exponent }) => digits !== 1n || exponent !== 0),
    vertices: vertices.map((id) => ({ id, name: visible(vertexNames[id]) })),
    edges: edges.map((id) => ({
      id,
      from: places[graph.from[id]],
      to: places[graph.to[id]],
      weight: withMeasure(formatDecimal(exactWeights[id]), measure),
    })),
  };
}
