import { type Adjacency, adjacencyOf } from './adjacency.js';
import type { Graph } from './graph.js';

export interface Components {
  readonly count: number;
  /** By vertex. */
  readonly componentOf: Int32Array;
}

/** Ignores the direction of edges. Components are numbered in the order of their first vertices. */
export function connectedComponents(
  graph: Graph,
  { start, head }: Adjacency = adjacencyOf({ ...graph, directed: false }),
): Components {
  const componentOf = new Int32Array(graph.vertexCount).fill(-1);
  const stack = new Int32Array(graph.vertexCount);
  let count = 0;
  for (let root = 0; root < graph.vertexCount; root++) {
    if (componentOf[root] >= 0) continue;
    componentOf[root] = count;
    stack[0] = root;
    for (let height = 1; height > 0;) {
      const vertex = stack[--height];
      for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
        if (componentOf[head[arc]] >= 0) continue;
        componentOf[head[arc]] = count;
        stack[height++] = head[arc];
      }
    }
    count++;
  }
  return { count, componentOf };
}

/** Tarjan's algorithm. An arc between two components leads from the higher number to the lower, so 0 is a sink. */
export function stronglyConnectedComponents(graph: Graph, { start, head }: Adjacency = adjacencyOf(graph)): Components {
  const { vertexCount } = graph;
  const componentOf = new Int32Array(vertexCount).fill(-1);
  const visitTime = new Int32Array(vertexCount);
  const low = new Int32Array(vertexCount);
  const nextArc = start.slice();
  const path = new Int32Array(vertexCount);
  const unassigned = new Int32Array(vertexCount);
  let [count, time, unassignedCount] = [0, 0, 0];

  for (let root = 0; root < vertexCount; root++) {
    if (visitTime[root] > 0) continue;
    path[0] = root;
    for (let depth = 0; depth >= 0;) {
      const vertex = path[depth];
      if (visitTime[vertex] === 0) {
        visitTime[vertex] = low[vertex] = ++time;
        unassigned[unassignedCount++] = vertex;
      }
      if (nextArc[vertex] < start[vertex + 1]) {
        const next = head[nextArc[vertex]++];
        if (visitTime[next] === 0) path[++depth] = next;
        else if (componentOf[next] < 0) low[vertex] = Math.min(low[vertex], visitTime[next]);
        continue;
      }
      if (low[vertex] === visitTime[vertex]) {
        while (componentOf[vertex] < 0) componentOf[unassigned[--unassignedCount]] = count;
        count++;
      }
      if (--depth >= 0) low[path[depth]] = Math.min(low[path[depth]], low[vertex]);
    }
  }
  return { count, componentOf };
}

/** The vertices of each component, in increasing order, as views of one array. */
export function membersOf({ count, componentOf }: Components): Int32Array[] {
  const start = new Int32Array(count + 1);
  for (const component of componentOf) start[component + 1]++;
  for (let component = 0; component < count; component++) start[component + 1] += start[component];
  const next = start.slice();
  const members = new Int32Array(componentOf.length);
  componentOf.forEach((component, vertex) => (members[next[component]++] = vertex));
  return Array.from({ length: count }, (_, component) => members.subarray(start[component], start[component + 1]));
}

/** Connected components, or in a digraph strongly connected ones. */
export function mutualComponents(graph: Graph): Components {
  return graph.directed ? stronglyConnectedComponents(graph) : connectedComponents(graph);
}

/** The members of each, the largest first, and among equals that with the first vertex. */
export function largestFirst(components: Components): Int32Array[] {
  return membersOf(components).sort((a, b) => b.length - a.length || a[0] - b[0]);
}

export function outsideLargestComponent(graph: Graph, components = mutualComponents(graph)): number[] {
  return largestFirst(components)
    .slice(1)
    .flatMap((members) => [...members]);
}
