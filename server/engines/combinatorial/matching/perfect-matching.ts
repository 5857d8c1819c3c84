import type { Budget } from '../../../graph/budget.js';
import { connectedComponents } from '../../../graph/components.js';
import type { Graph } from '../../../graph/graph.js';
import { LARGEST_SUM } from '../../../graph/weights.js';
import { reserveTables } from '../memory.js';
import { AlternatingTrees } from './alternating-trees.js';
import { type Arcs, arcsOf, NONE } from './arcs.js';
import { Blossoms } from './blossoms.js';
import { certify, readSolution, type Solution } from './solution.js';

/**
 * The dual objective starts at most 4 · LARGEST_SUM below the optimum and gains at least 2 per unit of time.
 * A search that lasts longer would prove too much, so there is no perfect matching.
 */
const HORIZON = 2 * LARGEST_SUM;

/** A perfect matching of least weight, with its certified duals. */
export function solvePerfectMatching(graph: Graph, budget: Budget): Solution | undefined {
  if (graph.vertexCount % 2 === 1) return undefined;
  reserveTables('matching', graph, budget);
  const arcs = arcsOf(graph);
  if (leavesStrandAVertex(arcs) || hasOddComponent(graph, arcs)) return undefined;

  const blossoms = greedyStart(arcs);
  const trees = new AlternatingTrees(arcs, blossoms, budget);
  let unmatched = 0;
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    if (blossoms.mate[vertex] !== NONE) continue;
    trees.plant(vertex);
    unmatched++;
  }
  while (2 * trees.augmentations < unmatched) if (!trees.step(HORIZON)) return undefined;

  const solution = readSolution(graph, arcs, blossoms, trees);
  certify(graph, solution.matching.edges, solution.duals);
  return solution;
}

/** Gives each vertex half its lightest edge as its dual, then raises each until an edge is tight, and takes that. */
function greedyStart(arcs: Arcs): Blossoms {
  const { vertexCount, start, head, twin, cost } = arcs;
  const duals = new Float64Array(vertexCount).fill(Infinity);
  const mate = new Int32Array(vertexCount).fill(NONE);
  for (let arc = 0; arc < head.length; arc++) duals[head[arc]] = Math.min(duals[head[arc]], cost[arc] / 2);

  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (mate[vertex] !== NONE) continue;
    let highest = Infinity;
    let chosen = NONE;
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
      const room = cost[arc] - duals[head[arc]];
      if (room > highest || (room === highest && chosen !== NONE)) continue;
      highest = room;
      chosen = mate[head[arc]] === NONE ? arc : NONE;
    }
    duals[vertex] = highest;
    if (chosen === NONE) continue;
    mate[vertex] = chosen;
    mate[head[chosen]] = twin[chosen];
  }
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (mate[vertex] === NONE) duals[vertex] = 2 * Math.floor(duals[vertex] / 2);
  }
  return new Blossoms(arcs, duals, mate);
}

/** A vertex with one edge left has no choice. Following that up rules out most real graphs in linear time. */
function leavesStrandAVertex({ vertexCount, start, head }: Arcs): boolean {
  const degree = new Int32Array(vertexCount);
  const isTaken = new Uint8Array(vertexCount);
  const forced = [];
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    degree[vertex] = start[vertex + 1] - start[vertex];
    if (degree[vertex] <= 1) forced.push(vertex);
  }
  for (const leaf of forced) {
    if (isTaken[leaf]) continue;
    if (degree[leaf] === 0) return true;
    let arc = start[leaf];
    while (isTaken[head[arc]]) arc++;
    const partner = head[arc];
    isTaken[leaf] = isTaken[partner] = 1;
    for (arc = start[partner]; arc < start[partner + 1]; arc++) if (--degree[head[arc]] === 1) forced.push(head[arc]);
  }
  return false;
}

function hasOddComponent(graph: Graph, arcs: Arcs): boolean {
  const { count, componentOf } = connectedComponents(graph, arcs);
  const isOdd = new Uint8Array(count);
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) isOdd[componentOf[vertex]] ^= 1;
  return isOdd.includes(1);
}
