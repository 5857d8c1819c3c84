import { edgesWhere, type Graph, isLoop } from '../../../graph/graph.js';

/** An edge between two parts of a blossom, which are nodes. */
export interface Link {
  readonly edge: number;
  readonly ends: readonly [number, number];
}

export interface Blossom {
  /** The least threshold at which its vertices hang together. */
  readonly threshold: number;
  readonly parts: number[];
  readonly links: Link[];
}

/** Nodes are the vertices followed by the blossoms, inner ones first. In a connected graph the last holds all. */
export interface BlossomTree {
  readonly blossoms: readonly Blossom[];
  /** By node; −1 at the top. */
  readonly parent: readonly number[];
}

/**
 * Algorithm 5. Give edge uv the weight w(uv) + w(M(u)) + w(M(v)), where M(u) is the lightest matching that leaves out
 * u and one other vertex. The components of the edges up to each threshold are then the blossoms of an optimal dual
 * (Lemma 28). `withoutVertex` holds the w(M(u)), all less any one constant.
 */
export function thresholdBlossoms(graph: Graph, withoutVertex: ArrayLike<number>): BlossomTree {
  const { vertexCount, from, to } = graph;
  const thresholdOf = graph.weight.map((weight, edge) => weight + withoutVertex[from[edge]] + withoutVertex[to[edge]]);
  const edges = edgesWhere(graph, (edge) => !isLoop(graph, edge)).sort((a, b) => thresholdOf[a] - thresholdOf[b]);
  const blossoms: Blossom[] = [];
  const parent = new Array<number>(vertexCount).fill(-1);
  let topOf = Array.from(parent, (_, vertex) => vertex);

  for (let next = 0; next < edges.length;) {
    const threshold = thresholdOf[edges[next]];
    const linksAt = new Map<number, Link[]>();
    for (; next < edges.length && thresholdOf[edges[next]] === threshold; next++) {
      const edge = edges[next];
      if (topOf[from[edge]] === topOf[to[edge]]) continue;
      const link: Link = { edge, ends: [topOf[from[edge]], topOf[to[edge]]] };
      for (const node of link.ends) {
        const links = linksAt.get(node);
        if (links) links.push(link);
        else linksAt.set(node, [link]);
      }
    }
    if (linksAt.size === 0) continue;

    for (const start of linksAt.keys()) {
      if (parent[start] >= 0) continue;
      const blossom: Blossom = { threshold, parts: [start], links: [] };
      const node = (parent[start] = parent.push(-1) - 1);
      for (const part of blossom.parts) {
        for (const link of linksAt.get(part) ?? []) {
          if (link.ends[0] === part) blossom.links.push(link);
          const other = link.ends[0] + link.ends[1] - part;
          if (parent[other] < 0) blossom.parts.push(other);
          parent[other] = node;
        }
      }
      blossoms.push(blossom);
    }
    topOf = topOf.map((top) => (parent[top] < 0 ? top : parent[top]));
  }
  return { blossoms, parent };
}
