import { quote, writeName } from '../../../language/names.js';
import { formatDecimal } from '../../graph/decimal.js';
import type { NamedGraph } from '../../graph/named-graph.js';

/** The graph's attribute that holds the unit of its weights, so that these stay numbers for other programs. */
export const UNIT_ATTRIBUTE = 'weight_unit';

/** As in `12 ms`. */
export function spaced(weight: string, measure: string | undefined): string {
  return measure ? `${weight} ${measure}` : weight;
}

/** One line for each edge, in order, with its weight as written and not as rounded. */
export function edgeLines(
  { graph, exactWeights }: NamedGraph,
  names: readonly string[],
  line: (from: string, to: string, weight: string) => string,
): string[] {
  return exactWeights.map((weight, edge) =>
    line(names[graph.from[edge]], names[graph.to[edge]], formatDecimal(weight)),
  );
}

export function isolatedNames({ graph }: NamedGraph, names: readonly string[]): string[] {
  const hasEdge = new Uint8Array(graph.vertexCount);
  for (const ends of [graph.from, graph.to]) for (const vertex of ends) hasEdge[vertex] = 1;
  return names.filter((_, vertex) => !hasEdge[vertex]);
}

/** Alone and without quotes, a-b would get the warning that it looks like an edge. */
export function loneName(name: string): string {
  return name.includes('-') ? quote(name) : writeName(name);
}

export function textOf(lines: readonly string[]): string {
  return `${lines.join('\n')}\n`;
}
