import { adjacencyOf } from '../../../graph/adjacency.js';
import type { Budget } from '../../../graph/budget.js';
import { Dijkstra } from '../../../graph/dijkstra.js';
import { edgeCount, type Graph, otherEnd } from '../../../graph/graph.js';
import type { CycleSearch } from './cycle-search.js';

/**
 * For weights of at least 0. Name each branch of the tree of shortest paths after its first edge: a lightest cycle
 * through the root is two paths and an edge between different branches. All of it lies within half its weight.
 */
export function undirectedCycleSearch(graph: Graph, budget: Budget): CycleSearch {
  const adjacency = adjacencyOf(graph);
  const { start, head, edge: edgeOf } = adjacency;
  const dijkstra = new Dijkstra(graph, budget, undefined, adjacency);
  const branchOf = new Int32Array(graph.vertexCount);
  const lightest = new Float64Array(edgeCount(graph));

  /** Reports each cycle by its middle edge and its two edges at the root. `radius` is asked after each vertex. */
  function findCycles(
    root: number,
    radius: (reached: number) => number,
    report: (weight: number, middle: number, first: number, last: number) => void,
  ): void {
    const onSettled = (vertex: number) => {
      if (vertex === root) return radius(0);
      const treeEdge = dijkstra.edgeInto(vertex);
      const parent = otherEnd(graph, treeEdge, vertex);
      const branch = (branchOf[vertex] = parent === root ? treeEdge : branchOf[parent]);
      const distance = dijkstra.distanceTo(vertex);
      for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
        const next = head[arc];
        const edge = edgeOf[arc];
        if (!dijkstra.isSettled(next)) continue;
        const otherBranch = next === root ? edge : branchOf[next];
        if (otherBranch !== branch)
          report(distance + graph.weight[edge] + dijkstra.distanceTo(next), edge, branch, otherBranch);
      }
      return radius(distance);
    };
    dijkstra.search(root, { onSettled });
  }

  const search: CycleSearch = {
    through(vertex, bound) {
      let middle = -1;
      findCycles(
        vertex,
        () => bound / 2,
        (weight, edge) => {
          if (weight <= bound) [middle, bound] = [edge, weight - 1];
        },
      );
      if (middle < 0) return undefined;
      const [out, back] = [dijkstra.walkTo(graph.from[middle]), dijkstra.walkTo(graph.to[middle])];
      return (
        out &&
        back && {
          weight: bound + 1,
          vertices: out.vertices.concat(back.vertices.slice(1).reverse()),
          edges: out.edges.concat(middle, back.edges.toReversed()),
        }
      );
    },

    onCyclesWith: (vertex, bound) => search.through(vertex, bound)?.vertices ?? [],

    throughEdges(vertex, edges) {
      for (const edge of edges) lightest[edge] = Infinity;
      // An edge is final once the search has passed half its cycle.
      let final = 0;
      findCycles(
        vertex,
        (reached) => {
          while (final < edges.length && lightest[edges[final]] <= 2 * reached) final++;
          return final < edges.length ? Infinity : -1;
        },
        (weight, _, first, last) => {
          lightest[first] = Math.min(lightest[first], weight);
          lightest[last] = Math.min(lightest[last], weight);
        },
      );
      return edges.map((edge) => lightest[edge]);
    },
  };
  return search;
}
