// The checks that questions build their own from.
import type { Found } from '../graph/answer.js';
import { edgeCount, type Graph, trueTotal } from '../graph/graph.js';

export function areDistinctBelow(indexes: readonly number[], count: number): boolean {
  const inRange = indexes.every((index) => Number.isInteger(index) && index >= 0 && index < count);
  return inRange && new Set(indexes).size === indexes.length;
}

export function isPath(graph: Graph, answer: Found, from?: number, to?: number): boolean {
  const { vertices = [] } = answer;
  const [first, last] = [vertices[0], vertices.at(-1)];
  return isWalk(graph, answer, false) && first === (from ?? first) && last === (to ?? last);
}

export function isCycle(graph: Graph, answer: Found): boolean {
  return isWalk(graph, answer, true);
}

export function isMatching(graph: Graph, answer: Found, size?: number): boolean {
  const { edges = [] } = answer;
  const ends = edges.flatMap((edge) => [graph.from[edge], graph.to[edge]]);
  return addsUp(graph, answer) && areDistinctBelow(ends, graph.vertexCount) && edges.length === (size ?? edges.length);
}

function addsUp(graph: Graph, { edges = [], weight }: Found): boolean {
  return areDistinctBelow(edges, edgeCount(graph)) && trueTotal(graph, edges) === weight;
}

function isWalk(graph: Graph, answer: Found, closed: boolean): boolean {
  const { vertices = [], edges = [] } = answer;
  const leadsOn = (edge: number, step: number) => {
    const [here, next] = [vertices[step], vertices[(step + 1) % vertices.length]];
    const [from, to] = [graph.from[edge], graph.to[edge]];
    return (from === here && to === next) || (!graph.directed && from === next && to === here);
  };
  return (
    vertices.length > 0 &&
    edges.length === vertices.length - (closed ? 0 : 1) &&
    areDistinctBelow(vertices, graph.vertexCount) &&
    addsUp(graph, answer) &&
    edges.every(leadsOn)
  );
}
