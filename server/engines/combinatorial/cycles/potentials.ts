import { adjacencyOf } from '../../../graph/adjacency.js';
import type { Budget } from '../../../graph/budget.js';
import { membersOf, stronglyConnectedComponents } from '../../../graph/components.js';
import type { Walk } from '../../../graph/engine.js';
import { type Graph, totalWeight } from '../../../graph/graph.js';

const OUTSIDE = -1;

/**
 * For a digraph, loops aside: potentials that leave no reduced weight negative, or else a negative cycle.
 *
 * Bellman–Ford on one strongly connected component after another, with Tarjan's subtree disassembly: when a vertex
 * improves, its descendants leave the tree of paths until the improvement reaches them. A cycle is so noticed the moment
 * that it closes, and every potential is the weight of a simple path.
 */
export function findPotentials(graph: Graph, budget: Budget): Float64Array | Walk {
  const { vertexCount, weight } = graph;
  const adjacency = adjacencyOf(graph);
  const { start, head, edge } = adjacency;
  const components = stronglyConnectedComponents(graph, adjacency);
  const { componentOf } = components;
  const potentials = new Float64Array(vertexCount);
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
          const improved = potentials[vertex] + weight[edge[arc]];
          if (improved >= potentials[target]) continue;
          potentials[target] = improved;
          if (componentOf[target] !== componentOf[vertex]) continue;
          parentEdge[target] = edge[arc];
          if (depth[target] !== OUTSIDE) cutSubtree(target);
          if (depth[vertex] === OUTSIDE) return cycleOfParents(graph, parentEdge, target);
          hang(target, vertex);
        }
      }
    }
  }
  return potentials;
}

function cycleOfParents(graph: Graph, parentEdge: Int32Array, first: number): Walk {
  const edges = [];
  let vertex = first;
  do {
    edges.push(parentEdge[vertex]);
    vertex = graph.from[parentEdge[vertex]];
  } while (vertex !== first);
  edges.reverse();
  return { weight: totalWeight(graph, edges), vertices: edges.map((edge) => graph.from[edge]), edges };
}
