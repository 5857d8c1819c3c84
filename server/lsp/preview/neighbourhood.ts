import type { Part } from '../../picture/figure.js';
import { adjacencyOf } from '../../graph/adjacency.js';
import { edgeCount, type Graph } from '../../graph/graph.js';

const MOST_SEED_VERTICES = 400;
const FEWEST_NEIGHBOURS = 30;
const MOST_NEIGHBOURS = 100;
const EDGES_PER_VERTEX = 2.5;

/** The seeds, or the first ones of too many, with as much of what lies around them as stays readable. */
export function neighbourhoodOf(graph: Graph, seeds: Part): Part & { readonly hasAllSeeds: boolean } {
  const [vertices, edges] = [new Set<number>(), new Set<number>()];
  for (const edge of seeds.edges) {
    if (vertices.size >= MOST_SEED_VERTICES) break;
    edges.add(edge);
    vertices.add(graph.from[edge]).add(graph.to[edge]);
  }
  for (const vertex of seeds.vertices) if (vertices.size < MOST_SEED_VERTICES) vertices.add(vertex);
  const hasAllSeeds = seeds.edges.every((edge) => edges.has(edge)) && seeds.vertices.every((at) => vertices.has(at));

  // Breadth first. Vertices at one distance take turns to add a neighbour, so that a hub cannot use up all the room.
  const room = vertices.size + Math.min(MOST_NEIGHBOURS, Math.max(FEWEST_NEIGHBOURS, vertices.size));
  const { start, head, edge: edgeOfArc } = adjacencyOf({ ...graph, directed: false });
  const nextArc = start.slice();
  for (let turns = [...vertices]; turns.length > 0;) {
    const further = [];
    for (let turn = 0; turn < turns.length && vertices.size < room; turn++) {
      const vertex = turns[turn];
      while (nextArc[vertex] < start[vertex + 1] && vertices.has(head[nextArc[vertex]])) nextArc[vertex]++;
      if (nextArc[vertex] === start[vertex + 1]) continue;
      vertices.add(head[nextArc[vertex]]);
      edges.add(edgeOfArc[nextArc[vertex]]);
      turns.push(vertex);
      further.push(head[nextArc[vertex]]);
    }
    turns = further;
  }

  for (let edge = 0; edge < edgeCount(graph) && edges.size < EDGES_PER_VERTEX * room; edge++) {
    if (vertices.has(graph.from[edge]) && vertices.has(graph.to[edge])) edges.add(edge);
  }
  const inOrder = (items: Set<number>) => [...items].sort((a, b) => a - b);
  return { vertices: inOrder(vertices), edges: inOrder(edges), hasAllSeeds };
}
