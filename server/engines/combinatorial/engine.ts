import type { Budget } from '../../graph/budget.js';
import type { Engine } from '../../graph/engine.js';
import type { Graph, Weight } from '../../graph/graph.js';
import { createDistanceEngine } from './distance-engine.js';
import { createFailureScreen } from './failures/screen.js';
import { createMatchingEngine } from './matching-engine.js';
import { createProductEngine } from './rates/product-engine.js';
import { createWideEngine } from './wide/engine.js';

/** Dijkstra, Bellman–Ford and blossoms, whose cost does not grow with the weights. See docs/combinatorial.md. */
export function createCombinatorialEngine(graph: Graph, budget: Budget): Engine<Weight> {
  if (graph.wide) return createWideEngine(graph, graph.wide, budget);
  const distances = createDistanceEngine(graph, budget);
  return {
    distances,
    matchings: createMatchingEngine(graph, budget),
    failures: createFailureScreen(graph, distances.potentials, budget),
    products: graph.factors && createProductEngine(graph, graph.factors, budget),
  };
}
