import type { Budget } from '../../../graph/budget.js';
import type { MatchingCosts } from '../../../graph/engine.js';
import { edgeCount, isLoop, otherEnd } from '../../../graph/graph.js';
import { searchOrder } from '../cycles/search-order.js';
import { exchangeableEdges, unmatchedEdges } from './exchangeable-edges.js';
import type { Rematcher } from './rematcher.js';

/** One search. */
export function matchingCosts(rematcher: Rematcher, edge: number): MatchingCosts {
  const { graph, edgeAt } = rematcher.solution;
  const end = graph.from[edge];
  if (isLoop(graph, edge)) return { force: Infinity, drop: 0 };
  if (edgeAt[end] !== edge) return { force: rematcher.forceCosts(end, [edge])[0], drop: 0 };
  return { force: 0, drop: rematcher.cheapestExchange(end, (other) => other !== edge)?.cost ?? Infinity };
}

/** At most one search per vertex. To drop a matched edge is to force the cheapest other one at either end. */
export function allMatchingCosts(rematcher: Rematcher, budget: Budget): MatchingCosts[] {
  const { graph, edgeAt } = rematcher.solution;
  const force = allForceCosts(rematcher, budget);
  const drop = new Float64Array(edgeCount(graph));
  for (const edge of edgeAt) drop[edge] = Infinity;
  for (const edge of unmatchedEdges(rematcher.solution)) {
    for (const end of [graph.from[edge], graph.to[edge]]) drop[edgeAt[end]] = Math.min(drop[edgeAt[end]], force[edge]);
  }
  return Array.from(force, (cost, edge) => ({ force: cost, drop: drop[edge] }));
}

function allForceCosts(rematcher: Rematcher, budget: Budget): Float64Array {
  const { solution } = rematcher;
  const { graph, edgeAt, arcs } = solution;
  const force = new Float64Array(edgeCount(graph)).fill(Infinity);
  for (const edge of edgeAt) force[edge] = 0;
  const unmatched = unmatchedEdges(solution);
  const isOpen = new Uint8Array(edgeCount(graph));
  for (const edge of exchangeableEdges(solution, unmatched, budget)) isOpen[edge] = 1;

  rematcher.leavingOutEdges((leaveOut) => {
    for (const edge of unmatched) if (!isOpen[edge]) leaveOut(edge);
    const onlyAlternative = Int32Array.from(edgeAt, (matched, vertex) => {
      const others = rematcher.edgesAt(vertex).filter((edge) => edge !== matched);
      return others.length === 1 ? others[0] : -1;
    });
    // An alternating cycle that has no choice at either end of a matched edge takes both edges or neither.
    const passOn = (edge: number, end: number) => {
      while (onlyAlternative[end] === edge) {
        const partner = otherEnd(graph, edgeAt[end], end);
        const next = onlyAlternative[partner];
        if (next < 0 || !isOpen[next]) return;
        isOpen[next] = 0;
        force[next] = force[edge];
        [edge, end] = [next, otherEnd(graph, next, partner)];
      }
    };

    for (const vertex of searchOrder(arcs)) {
      const edges = rematcher.edgesAt(vertex).filter((edge) => isOpen[edge]);
      rematcher.forceCosts(vertex, edges).forEach((cost, i) => {
        const edge = edges[i];
        isOpen[edge] = 0;
        force[edge] = cost;
        passOn(edge, graph.from[edge]);
        passOn(edge, graph.to[edge]);
      });
    }
  });
  return force;
}
