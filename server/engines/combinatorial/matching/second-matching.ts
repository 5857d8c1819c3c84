import type { Budget } from '../../../graph/budget.js';
import type { Matching } from '../../../graph/engine.js';
import { Forest } from '../../../graph/forest.js';
import { edgeCount, otherEnd } from '../../../graph/graph.js';
import { enclosingDuals } from '../../../graph/matching-certificate.js';
import { LARGEST_SUM } from '../../../graph/weights.js';
import { searchOrder } from '../cycles/search-order.js';
import { exchangeableEdges, leadingEdges, unmatchedEdges } from './exchangeable-edges.js';
import type { EdgeAt, Rematcher } from './rematcher.js';
import { matchingOf, type Solution } from './solution.js';

const BOUND_GROWTH = 8;

/** Another perfect matching of the same weight. */
export function tiedMatching(rematcher: Rematcher, budget: Budget): Matching | undefined {
  return lightestOtherWithin(rematcher, slacksOf(rematcher.solution), 0, budget);
}

/** The lightest other perfect matching, where none ties. The lower a bound, the less it leaves to search. */
export function heavierMatching(rematcher: Rematcher, budget: Budget): Matching | undefined {
  const { solution } = rematcher;
  if (exchangeableEdges(solution, unmatchedEdges(solution), budget).length === 0) return undefined;
  const slack = slacksOf(solution);
  const leastSlack = slack.reduce((least, value) => (value > 0 && value < least ? value : least), LARGEST_SUM);
  for (let bound = Math.ceil(leastSlack); ; bound = Math.min(BOUND_GROWTH * bound, LARGEST_SUM)) {
    const found = lightestOtherWithin(rematcher, slack, bound, budget);
    if (found || bound === LARGEST_SUM) return found;
  }
}

/**
 * The lightest other perfect matching, if it is at most `bound` heavier. It differs by one alternating cycle, so this
 * searches for the cheapest cycle through each matched edge in turn, and then takes its two ends out. Whenever the
 * searches have cost about as much as a pass over the graph, the edges that can no longer help are dropped too.
 */
function lightestOtherWithin(
  rematcher: Rematcher,
  slack: Float64Array,
  bound: number,
  budget: Budget,
): Matching | undefined {
  const { solution } = rematcher;
  const { graph, edgeAt } = solution;
  const { from, to } = graph;
  let best: EdgeAt | undefined;

  rematcher.leavingOutEdges((leaveOut) => {
    const isDone = new Uint8Array(graph.vertexCount);
    for (let edges = unmatchedEdges(solution); ;) {
      const before = budget.steps;
      const open = edges.filter((edge) => slack[edge] <= bound && !isDone[from[edge]] && !isDone[to[edge]]);
      const leading = new Set(leadingEdges(solution, open, bound, budget).map((edge) => from[edge]));
      if (leading.size === 0) return;
      const kept = exchangeableEdges(solution, open, budget);
      const isKept = new Uint8Array(edgeCount(graph));
      for (const edge of kept) isKept[edge] = 1;
      for (const edge of edges) if (!isKept[edge]) leaveOut(edge);
      edges = kept;

      const nextPruning = budget.steps + (budget.steps - before) / 2;
      for (const vertex of searchOrder(solution.arcs)) {
        if (isDone[vertex] || !leading.has(vertex)) continue;
        const exchange = rematcher.cheapestExchange(vertex, (edge) => edge !== edgeAt[vertex], bound);
        if (exchange) [best, bound] = [rematcher.matchingWith(exchange), exchange.cost - 1];
        if (bound < 0) return;
        for (const end of [vertex, otherEnd(graph, edgeAt[vertex], vertex)]) {
          isDone[end] = 1;
          for (const edge of rematcher.edgesAt(end)) if (edge !== edgeAt[end]) leaveOut(edge);
        }
        if (budget.steps >= nextPruning) break;
      }
    }
  });
  return best && matchingOf(graph, best);
}

/** By edge, in the graph's weights: a lower bound on the cost to force it. */
function slacksOf({ graph, duals }: Solution): Float64Array {
  const { from, to } = graph;
  const { scale, vertex, parent } = duals;
  const forest = new Forest(parent);
  const enclosing = enclosingDuals(duals, forest);
  return graph.weight.map((weight, edge) => {
    const holder = forest.commonAncestor(from[edge], to[edge]);
    const half = holder < 0 ? 0 : enclosing[holder] / 2;
    return weight - (vertex[from[edge]] - half + (vertex[to[edge]] - half)) / scale;
  });
}
