// The values of single vertices and edges, and of all at once.
import type { Answer, Details, EdgeDetail, Reason, Value, VertexDetail } from '../graph/answer.js';
import { edgeCount, type Graph, type Weight } from '../graph/graph.js';
import type { Attempted, GraphAnalysis } from './graph-analysis.js';

/** Each value is defined where one of these questions is, and takes the same work. */
const LIKE_A_DISTANCE = { kind: 'longestDistance' } as const;
const LIKE_A_RIVAL_MATCHING = { kind: 'secondMatching' } as const;

export function vertexDetail({ answer }: GraphAnalysis, vertex: number): VertexDetail {
  const value = (given: Answer) => (given.weight === null ? given.reason : given.weight);
  return {
    eccentricity: value(answer({ kind: 'eccentricity', vertex })),
    shortestCycle: value(answer({ kind: 'cycleThrough', vertex })),
  };
}

export function edgeDetail(analysis: GraphAnalysis, edge: number): EdgeDetail {
  const cycle = analysis.attemptLike(LIKE_A_DISTANCE, ({ engine }) => engine.distances.edgeCycleWeight(edge));
  const costs = analysis.attemptLike(LIKE_A_RIVAL_MATCHING, ({ engine }) => engine.matchings.matchingCosts(edge));
  return {
    shortestCycle: valueOf(cycle, (weight) => weight),
    costToForce: valueOf(costs, ({ force }) => force),
    costToDrop: valueOf(costs, ({ drop }) => drop),
  };
}

export function allDetails(analysis: GraphAnalysis): Details {
  const { graph } = analysis;
  const eccentricities = analysis.attemptLike(LIKE_A_DISTANCE, ({ engine }) => engine.distances.allEccentricities());
  const edgeCycles = analysis.attemptLike(LIKE_A_DISTANCE, ({ engine }) => engine.distances.allEdgeCycleWeights());
  const vertexCycles = 'reason' in edgeCycles ? edgeCycles : { result: leastAtEachVertex(graph, edgeCycles.result) };
  const costs = analysis.attemptLike(LIKE_A_RIVAL_MATCHING, ({ engine }) => engine.matchings.allMatchingCosts());
  return {
    vertices: Array.from({ length: graph.vertexCount }, (_, vertex) => ({
      eccentricity: valueOf(eccentricities, (all) => all[vertex], 'unreachable'),
      shortestCycle: valueOf(vertexCycles, (all) => all[vertex]),
    })),
    edges: Array.from({ length: edgeCount(graph) }, (_, edge) => ({
      shortestCycle: valueOf(edgeCycles, (all) => all[edge]),
      costToForce: valueOf(costs, (all) => all[edge].force),
      costToDrop: valueOf(costs, (all) => all[edge].drop),
    })),
  };
}

function valueOf<T>(outcome: Attempted<T>, read: (result: T) => Weight, ifInfinite: Reason = 'none'): Value {
  if ('reason' in outcome) return outcome.reason;
  const value = read(outcome.result);
  return value === Infinity ? ifInfinite : value;
}

function leastAtEachVertex(graph: Graph, byEdge: ArrayLike<Weight>): Weight[] {
  const least = new Array<Weight>(graph.vertexCount).fill(Infinity);
  for (let edge = 0; edge < byEdge.length; edge++) {
    for (const end of [graph.from[edge], graph.to[edge]]) if (byEdge[edge] < least[end]) least[end] = byEdge[edge];
  }
  return least;
}
