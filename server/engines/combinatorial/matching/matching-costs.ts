import type { Budget } from '../../../graph/budget.js';
import type { MatchingCosts } from '../../../graph/engine.js';
import { edgeCount, type Graph, isLoop, otherEnd } from '../../../graph/graph.js';
import { type EdgesAt, searchOrder } from '../cycles/search-order.js';
import { type Routine, SharedWork } from '../sharing/shared-work.js';
import { exchangeableEdges, unmatchedEdges } from './exchangeable-edges.js';
import { solvePerfectMatching } from './perfect-matching.js';
import { Rematcher } from './rematcher.js';

/** The solver has no randomness, so solving again gives the matching that the other thread has. */
export const FORCE_COSTS: Routine<{ graph: Graph; leftOut: readonly number[] }, EdgesAt, number[]> = {
  name: 'force costs',
  prepare({ graph, leftOut }, budget) {
    const solution = solvePerfectMatching(graph, budget);
    if (!solution) throw new Error('there is no perfect matching to start from');
    const rematcher = new Rematcher(solution);
    for (const edge of leftOut) rematcher.leaveOut(edge);
    return costsBy(rematcher);
  },
};

function costsBy(rematcher: Rematcher) {
  return ({ vertex, edges }: EdgesAt) => rematcher.forceCosts(vertex, edges);
}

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
  const { graph, edgeAt } = solution;
  const force = new Float64Array(edgeCount(graph)).fill(Infinity);
  for (const edge of edgeAt) force[edge] = 0;
  const unmatched = unmatchedEdges(solution);
  const isOpen = new Uint8Array(edgeCount(graph));
  for (const edge of exchangeableEdges(solution, unmatched, budget)) isOpen[edge] = 1;
  const leftOut = unmatched.filter((edge) => !isOpen[edge]);

  return rematcher.leavingOutEdges((leaveOut) => {
    for (const edge of leftOut) leaveOut(edge);
    const { searches, standIn } = planSearches(rematcher, isOpen);
    new SharedWork(FORCE_COSTS, { graph, leftOut }, budget, costsBy(rematcher))
      .map(searches)
      .forEach((costs, i) => costs.forEach((cost, place) => (force[searches[i].edges[place]] = cost)));
    return force.map((_, edge) => force[standIn[edge]]);
  });
}

/** Closes the open edges. `standIn` has, for each of them, one that is searched and shares its cost. */
function planSearches(rematcher: Rematcher, isOpen: Uint8Array): { searches: EdgesAt[]; standIn: Int32Array } {
  const { graph, edgeAt, arcs } = rematcher.solution;
  const standIn = Int32Array.from(isOpen.keys());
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
      standIn[next] = standIn[edge];
      [edge, end] = [next, otherEnd(graph, next, partner)];
    }
  };

  const searches = [];
  for (const vertex of searchOrder(arcs)) {
    const edges = rematcher.edgesAt(vertex).filter((edge) => isOpen[edge]);
    if (edges.length > 0) searches.push({ vertex, edges });
    for (const edge of edges) {
      isOpen[edge] = 0;
      passOn(edge, graph.from[edge]);
      passOn(edge, graph.to[edge]);
    }
  }
  return { searches, standIn };
}
