// §3: other matchings as lightest perfect matchings. Each graph keeps the original edges first, under their indexes.

import type { Budget } from '../../../graph/budget.js';
import { blankGraph, edgeCount, type Graph, negated } from '../../../graph/graph.js';

const BYTES_PER_EDGE = 16;

/** Room for more vertices, and for more edges of weight 0 whose ends are still to be set. */
function extended(graph: Graph, vertexCount: number, addedEdges: number): Graph {
  const larger = blankGraph(false, vertexCount, edgeCount(graph) + addedEdges);
  larger.from.set(graph.from);
  larger.to.set(graph.to);
  larger.weight.set(graph.weight);
  return larger;
}

/** Adds vertices that are joined to every original one at no cost. */
export function withUniversalVertices(graph: Graph, count: number): Graph {
  const { vertexCount } = graph;
  const larger = extended(graph, vertexCount + count, count * vertexCount);
  for (let added = 0, edge = edgeCount(graph); added < count; added++) {
    for (let vertex = 0; vertex < vertexCount; vertex++, edge++) {
      larger.from[edge] = vertex;
      larger.to[edge] = vertexCount + added;
    }
  }
  return larger;
}

/** n − 2k added vertices take all but 2k of the original ones. */
export function forMatchingOfSize(graph: Graph, size: number, budget: Budget): Graph {
  const added = graph.vertexCount - 2 * size;
  budget.reserve(BYTES_PER_EDGE * added * graph.vertexCount);
  // Exactly k original edges are used, so they can all move to start at 0, which keeps the series short.
  const lightest = graph.weight.reduce((least, weight) => Math.min(least, weight), Infinity);
  return withUniversalVertices({ ...graph, weight: graph.weight.map((weight) => weight - lightest) }, added);
}

/** The vertices left over pair up at no cost, with one added vertex if their number is odd. */
export function forMaxMatching(graph: Graph, budget: Budget): Graph {
  const vertexCount = graph.vertexCount + (graph.vertexCount % 2);
  const pairs = (vertexCount * (vertexCount - 1)) / 2;
  budget.reserve(BYTES_PER_EDGE * pairs);
  const complete = extended(negated(graph), vertexCount, pairs);
  for (let u = 0, edge = edgeCount(graph); u < vertexCount; u++) {
    for (let v = 0; v < u; v++, edge++) {
      complete.from[edge] = u;
      complete.to[edge] = v;
    }
  }
  return complete;
}
