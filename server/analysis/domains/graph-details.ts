// The values of every vertex and edge, where they were computed, as JSON and as tables.
import type { EdgeDetail, Reason, Value, VertexDetail } from '../../graph/answer.js';
import { type Graph, hasExactDistances } from '../../graph/graph.js';
import type { JsonObject } from '../../graph/json.js';
import { unscale } from '../../graph/weights.js';
import type { Report } from '../report.js';

const NO_VALUE: Record<Reason, string> = {
  none: 'none',
  unreachable: 'infinite',
  'negative-cycle': 'undefined',
  'positive-cycle': 'undefined',
  'gaining-cycle': 'undefined',
  conflict: 'undefined',
  directed: 'undefined',
  limit: 'limit',
  undecided: 'undecided',
};

/** Which values were worked out on rounded weights. */
export function roundedValues(graph: Graph): { readonly distances: boolean; readonly costs: boolean } {
  return { distances: !hasExactDistances(graph), costs: graph.wide !== undefined };
}

export function detailsToJson({ model, results }: Report): JsonObject {
  const details = results.details();
  if (!details) return {};
  const { unit, vertexNames, exactWeights, graph } = model.named;
  const rounded = roundedValues(graph);
  const valuesToJson = (detail: VertexDetail | EdgeDetail) => {
    const values = Object.entries(detail) as [string, Value][];
    const isRounded =
      rounded.distances || (rounded.costs && 'costToDrop' in detail && typeof detail.costToDrop !== 'string');
    return {
      ...Object.fromEntries(
        values.map(([key, value]) => [key, typeof value === 'string' ? null : unscale(value, unit)]),
      ),
      // Without this mark, a value that was never computed would pass for an infinite one.
      limited: values.some(([, value]) => value === 'limit' || value === 'undecided') || undefined,
      rounded: isRounded || undefined,
    };
  };
  return {
    vertices: details.vertices.map((detail, vertex) => ({ name: vertexNames[vertex], ...valuesToJson(detail) })),
    edges: details.edges.map((detail, edge) => ({
      from: vertexNames[graph.from[edge]],
      to: vertexNames[graph.to[edge]],
      weight: exactWeights[edge],
      ...valuesToJson(detail),
    })),
  };
}

export function detailTables({ wording, model, results }: Report): string[][][] {
  const details = results.details();
  if (!details) return [];
  const rounded = roundedValues(model.named.graph);
  const cell = (value: Value, isRounded = rounded.distances) =>
    typeof value === 'string' ? NO_VALUE[value] : `${isRounded ? 'about ' : ''}${wording.weight(value)}`;
  // "none" would read as a cost of 0.
  const cost = (value: Value) => (value === 'none' ? 'impossible' : cell(value, rounded.costs));
  const vertexRows = details.vertices.map((detail, vertex) => [
    wording.vertex(vertex),
    cell(detail.eccentricity),
    cell(detail.shortestCycle),
  ]);
  const edgeRows = details.edges.map((detail, edge) => [
    wording.weightedEdge(edge),
    cell(detail.shortestCycle),
    cost(detail.costToForce),
    cost(detail.costToDrop),
  ]);
  const edgeTable = [['edge', 'shortest cycle', 'cost to force', 'cost to drop'], ...edgeRows];
  return [
    [['vertex', 'eccentricity', 'shortest cycle'], ...vertexRows],
    model.named.graph.directed ? edgeTable.map((row) => row.slice(0, 2)) : edgeTable,
  ];
}
