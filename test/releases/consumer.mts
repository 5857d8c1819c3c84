// A program written against release 1. It is only compiled: with that release's types, and with today's.
import {
  analyze,
  analyzeEdges,
  type Answer,
  type Edge,
  type EdgeOptions,
  type GraphReport,
  type Options,
} from 'wgraph';

function describe(answer: Answer): string {
  if (answer.weight === null) {
    const largest: number | undefined = answer.largestFinite;
    return answer.reason === 'unreachable' ? `${largest}` : answer.message;
  }
  const witness: (string | number)[] = answer.vertices ?? answer.edges ?? [];
  const engine: string = { algebraic: 'A', combinatorial: 'C' }[answer.engine];
  return `${answer.weight.toFixed(2)} ${witness.join()} ${answer.unique === true} ${engine}`;
}

/** Reads every field, so it would not compile if `graphs` came to hold anything but graphs. */
function linesOf(graph: GraphReport): string[] {
  const { negativeCycle, shortestCycle, diameter, radius, matching } = graph;
  const facts: [string | null, boolean, number] = [graph.name, graph.directed, graph.vertexCount + graph.edgeCount];
  const values: (number | null)[] = [
    ...(graph.vertices ?? []).flatMap((vertex) => [vertex.name.length, vertex.eccentricity, vertex.shortestCycle]),
    ...(graph.edges ?? []).flatMap((edge) => [edge.weight, edge.shortestCycle, edge.costToForce, edge.costToDrop]),
  ];
  return [
    facts.join(),
    values.join(),
    ...[negativeCycle, shortestCycle, diameter, radius, matching].map(describe),
    ...graph.queries.map((query) => `${query.question.trim()} ${query.holds === false} ${describe(query)}`),
    ...(graph.edges ?? []).flatMap(({ from, to, limited }) => (limited ? [] : [from, to])),
  ];
}

const options: Options = { engine: 'auto', seed: 1, detail: true, timeLimit: 1, memoryLimit: 1 };
const { graphs, problems } = analyze('a -- b', options);
const ranks: number[] = problems.map(
  ({ severity, line }) => ({ error: 0, warning: 1, information: 2 })[severity] + line,
);

const edges: Edge[] = [
  ['a', 1],
  [1, 2, 3],
  [2, 3, 4n],
  [3, 4, '0.5'],
];
const edgeOptions: EdgeOptions = { ...options, directed: true, vertices: new Set(['x', 9]) };
const report = analyzeEdges(edges, edgeOptions);

export const lines: string[] = [...graphs.flatMap(linesOf), ...linesOf(report), ...report.warnings, ranks.join()];
