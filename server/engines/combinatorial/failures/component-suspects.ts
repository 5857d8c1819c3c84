import { type Adjacency, adjacencyOf, reversed } from '../../../graph/adjacency.js';
import type { Budget } from '../../../graph/budget.js';
import { connectedComponents, membersOf, mutualComponents } from '../../../graph/components.js';
import type { Failing, Suspect } from '../../../graph/engine.js';
import { edgeCount, edgesWhere, type Graph, withEdges, withTwin } from '../../../graph/graph.js';
import { edgesOnCycles } from '../cycles/edges-on-cycles.js';
import { type Dominators, dominatorsOf } from './dominators.js';

/** The most components that each failure can leave. For a graph, and for a digraph of two-way links, that is exact. */
export function componentSuspects(graph: Graph, failing: Failing, budget: Budget): Suspect[] {
  budget.spend(16 * (graph.vertexCount + edgeCount(graph)));
  const links = twoWayLinks(graph);
  const { count } = mutualComponents(graph);
  let gains: Int32Array;
  if (!links) gains = gainsInDigraph(graph, failing);
  else {
    const plain = { ...withEdges(graph, links), directed: false };
    gains = failing === 'edge' ? gainsOfBridges(plain) : gainsOfCutVertices(plain);
  }
  return Array.from(gains, (gain, at) => ({
    element: links && failing === 'edge' ? links[at] : at,
    most: count + gain,
  }));
}

/** One edge for each link, if all links go both ways. */
function twoWayLinks(graph: Graph): number[] | undefined {
  const { directed, twin } = graph;
  if (!directed) return edgesWhere(graph, () => true);
  return twin && !twin.includes(-1) ? edgesWhere(graph, (edge) => edge < twin[edge]) : undefined;
}

function gainsOfBridges(graph: Graph): Int32Array {
  const gains = graph.from.map((from, edge) => Number(from !== graph.to[edge]));
  for (const edge of edgesOnCycles(graph)) gains[edge] = 0;
  return gains;
}

/** Without a vertex, what it dominates falls into pieces: those of its children that edges join stay together. */
function gainsOfCutVertices(graph: Graph): Int32Array {
  const adjacency = adjacencyOf(graph);
  const roots = membersOf(connectedComponents(graph, adjacency)).map(([first]) => first);
  const { parent } = dominatorsOf(adjacency, adjacency, roots);
  const amongSiblings = edgesWhere(graph, (edge) => parent[graph.from[edge]] === parent[graph.to[edge]]);
  const gains = parent.map((above) => (above < 0 ? -1 : 0));
  for (const [first] of membersOf(connectedComponents(withEdges(graph, amongSiblings)))) {
    if (parent[first] >= 0) gains[parent[first]]++;
  }
  return gains;
}

/**
 * Take a root in each component. A vertex leaves the root's component only if the failure lies on every path to it from
 * the root, or on every path back, and each that leaves adds at most one component.
 */
function gainsInDigraph(graph: Graph, failing: Failing): Int32Array {
  const components = mutualComponents(graph);
  const { componentOf } = components;
  const members = membersOf(components);
  const inner = edgesWhere(graph, (edge) => componentOf[graph.from[edge]] === componentOf[graph.to[edge]]);
  const part = withEdges(graph, inner);
  const [leaving, entering] = [adjacencyOf(part), adjacencyOf(reversed(part))];
  const roots = members.map(([first]) => first);
  const [there, back] = [dominatorsOf(leaving, entering, roots), dominatorsOf(entering, leaving, roots)];
  const sizeAt = (vertex: number) => members[componentOf[vertex]].length;
  if (failing === 'vertex') {
    return componentOf.map((_, v) => Math.min(sizeAt(v) - 2, there.size[v] + back.size[v] - 2));
  }

  const gains = new Int32Array(edgeCount(graph));
  for (const [dominators, arcsIn] of [
    [there, entering],
    [back, leaving],
  ] as const) {
    for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
      const only = onlyWayInto(vertex, dominators, arcsIn);
      if (only === undefined) continue;
      for (const edge of withTwin(graph, inner[only])) {
        gains[edge] = Math.min(sizeAt(vertex) - 1, gains[edge] + dominators.size[vertex]);
      }
    }
  }
  return gains;
}

function onlyWayInto(vertex: number, { dominates }: Dominators, { start, head, edge }: Adjacency): number | undefined {
  const ways = edge
    .subarray(start[vertex], start[vertex + 1])
    .filter((_, i) => !dominates(vertex, head[start[vertex] + i]));
  return ways.length === 1 ? ways[0] : undefined;
}
