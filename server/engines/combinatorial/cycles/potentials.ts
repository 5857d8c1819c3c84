import { adjacencyOf } from '../../../graph/adjacency.js';
import type { Budget } from '../../../graph/budget.js';
import { membersOf, stronglyConnectedComponents } from '../../../graph/components.js';
import type { Walk } from '../../../graph/engine.js';
import { type Graph, totalWeight } from '../../../graph/graph.js';

const OUTSIDE = -1;

/** For a digraph, loops aside: potentials that leave no reduced weight negative, or else a negative cycle. */
export function findPotentials(graph: Graph, budget: Budget): Float64Array | Walk {
  const { weight } = graph;
  const potentials = new Float64Array(graph.vertexCount);
  const cycle = relaxAll(graph, budget, (edge, tail, head) => {
    const improved = potentials[tail] + weight[edge];
    if (improved >= potentials[head]) return false;
    potentials[head] = improved;
    return true;
  });
  return cycle ? { ...cycle, weight: totalWeight(graph, cycle.edges) } : potentials;
}

/**
 * Relaxes arcs, loops aside, until none improves its head, or gives a cycle around which that would never end. The
 * caller keeps the labels, which start equal, in any arithmetic; `relax` says whether it has improved one.
 *
 * Bellman–Ford on one strongly connected component after another, with Tarjan's subtree disassembly: when a vertex
 * improves, its descendants leave the tree of paths until the improvement reaches them. A cycle is so noticed the moment
 * that it closes, and every potential is the weight of a simple path.
 */
export function relaxAll(
  graph: Graph,
  budget: Budget,
  relax: (edge: number, tail: number, head: number) => boolean,
): Omit<Walk, 'weight'> | undefined {
  const { vertexCount } = graph;
  const adjacency = adjacencyOf(graph);
  const { start, head, edge } = adjacency;
  const components = stronglyConnectedComponents(graph, adjacency);
  const { componentOf } = components;
  const parentEdge = new Int32Array(vertexCount);
  // The tree is a circular list in preorder, under a root of depth 0.
  const root = vertexCount;
  const next = new Int32Array(vertexCount + 1).fill(root);
  const previous = new Int32Array(vertexCount + 1).fill(root);
  const depth = new Int32Array(vertexCount + 1);
  const isQueued = new Uint8Array(vertexCount);
  let queue: number[] = [];

  function hang(vertex: number, parent: number): void {
    depth[vertex] = depth[parent] + 1;
    previous[(next[vertex] = next[parent])] = vertex;
    next[(previous[vertex] = parent)] = vertex;
    if (!isQueued[vertex]) queue.push(vertex);
    isQueued[vertex] = 1;
  }

  function cutSubtree(top: number): void {
    let after = next[top];
    for (; depth[after] > depth[top]; after = next[after]) depth[after] = OUTSIDE;
    previous[(next[previous[top]] = after)] = previous[top];
    depth[top] = OUTSIDE;
  }

  for (const members of membersOf(components).reverse()) {
    for (const vertex of members) hang(vertex, root);
    while (queue.length > 0) {
      const pass = queue;
      queue = [];
      for (const vertex of pass) {
        isQueued[vertex] = 0;
        if (depth[vertex] === OUTSIDE) continue;
        budget.spend(1 + start[vertex + 1] - start[vertex]);
        for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
          const target = head[arc];
          if (!relax(edge[arc], vertex, target) || componentOf[target] !== componentOf[vertex]) continue;
          parentEdge[target] = edge[arc];
          if (depth[target] !== OUTSIDE) cutSubtree(target);
          if (depth[vertex] === OUTSIDE) return cycleOfParents(graph, parentEdge, target);
          hang(target, vertex);
        }
      }
    }
  }
  return undefined;
}

function cycleOfParents(graph: Graph, parentEdge: Int32Array, first: number): Omit<Walk, 'weight'> {
  const edges = [];
  let vertex = first;
  do {
    edges.push(parentEdge[vertex]);
    vertex = graph.from[parentEdge[vertex]];
  } while (vertex !== first);
  edges.reverse();
  return { vertices: edges.map((edge) => graph.from[edge]), edges };
}
