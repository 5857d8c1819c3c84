import type { Budget } from '../../graph/budget.js';
import type { Engine } from '../../graph/engine.js';
import type { Graph } from '../../graph/graph.js';
import { createDistanceEngine } from './distance-engine.js';
import { createMatchingEngine } from './matching-engine.js';

/** Dijkstra, Bellman–Ford and blossoms, whose cost does not grow with the weights. See docs/combinatorial.md. */
export function createCombinatorialEngine(graph: Graph, budget: Budget): Engine {
  return { distances: createDistanceEngine(graph, budget), matchings: createMatchingEngine(graph, budget) };
}
